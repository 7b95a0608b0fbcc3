#include "app/gui/file_commands.h"

#include "core/base/files.h"
#include "core/formats/program_file.h"
#include "core/formats/tag_table.h"
#include "core/formats/text_decoding.h"
#include "editor/ladder/ladder_printer.h"
#include "ui/file_dialogs.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QMessageBox>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QSettings>

namespace rb {
namespace {

constexpr int recentFiles = 8;

QString examplePath(const QString& name) {
    return ":/examples/" + name + '.' + projectSuffix;
}

} // namespace

FileCommands::FileCommands(Panes& panes) : QObject(&panes), m_panes(panes), m_workspace(panes.workspace) {
    m_main = {
        makeAction(this, {"new", tr("New"), tr("Start an empty project"), QKeySequence::New},
                   [this] {
                       if (!mayLeave())
                           return;
                       m_workspace.editor.replace(newProject(), false);
                       m_workspace.setFile({}, {});
                       m_panes.goTo({0});
                   }),
        makeAction(this, {"open", tr("Open…"), tr("Open a project, or import a program"), QKeySequence::Open},
                   [this] { open(askOpenPath(&m_panes.window, tr("Open"), programKinds())); }),
        makeAction(this, {"save", tr("Save"), tr("Save the project"), QKeySequence::Save}, [this] { save(); }),
        makeAction(
            this,
            {"save-as", tr("Save as…"), tr("Save the project under another name"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
            [this] { saveAs(); }),
    };
}

QString FileCommands::programKinds() const {
    return tr("Projects and programs") + " (*." + programSuffixes().join(" *.") + ");;" + tr("All files") + " (*)";
}

void FileCommands::fill(QMenu* menu) {
    menu->addActions(m_main.first(2));
    QMenu* recent = menu->addMenu(icon("open"), tr("Recent files"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    QMenu* examples = menu->addMenu(icon("rung"), tr("Examples"));
    for (const auto& [name, title] :
         {std::pair("motor", tr("Motor with seal-in")), std::pair("traffic-light", tr("Traffic light with tests"))})
        examples->addAction(makeAction(this, {"rung", title, tr("Open a copy of this example")},
                                       [this, name = QString(name)] { openExample(name); }));
    menu->addActions(m_main.mid(2));
    menu->addSeparator();
    menu->addAction(makeAction(this, {"import", tr("Import tags…"), tr("Add and update tags from a CSV table")},
                               [this] { importTags(); }));
    fillExports(menu->addMenu(icon("export"), tr("Export")));
    menu->addAction(makeAction(this, {"print", tr("Print…"), tr("Print the ladder and its tags"), QKeySequence::Print},
                               [this] { print(); }));
    menu->addSeparator();
    menu->addAction(makeAction(
        this, {"diff", tr("Compare with the saved file"), tr("Show what has changed since the project was saved")},
        [this] {
            if (m_workspace.path().isEmpty())
                m_panes.banner->say(Tone::Muted, tr("This project has not been saved yet."));
            compareWith(m_workspace.path());
        }));
    menu->addAction(
        makeAction(this, {"diff", tr("Compare with a file…"), tr("Show how another project differs from this one")},
                   [this] { compareWith(askOpenPath(&m_panes.window, tr("Compare"), programKinds())); }));
    menu->addSeparator();
    menu->addAction(makeAction(this, {"quit", tr("Quit"), tr("Close Rungbench"), Qt::CTRL | Qt::Key_Q},
                               [this] { m_panes.window.close(); }));
}

void FileCommands::fillRecent(QMenu* menu) {
    menu->clear();
    for (const QString& path : QSettings().value("recent").toStringList())
        menu->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this, [this, path] { open(path); });
}

void FileCommands::remember(const QString& path) {
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeAll(path);
    QSettings().setValue("recent", (QStringList(path) + paths).mid(0, recentFiles));
}

void FileCommands::fillExports(QMenu* menu) {
    const auto add = [&](const QString& title, const QString& suffix,
                         const std::function<Outcome<QByteArray>()>& make) {
        menu->addAction(makeAction(this, {"export", title + "…", tr("Write the project in this form")},
                                   [=, this] { exportAs(suffix, title, make); }));
    };
    add("PDF", "pdf", [this] { return ladderPdf(m_workspace.project(), m_workspace.name()); });
    add(tr("Instruction list"), "il", [this] {
        return exportInstructionList(m_workspace.project()).map([this](const std::pair<QByteArray, Diagnostics>& text) {
            m_panes.problems->setReport(text.second);
            return text.first;
        });
    });
    add(tr("Tags as CSV"), "csv", [this] { return spreadsheetBytes(tagTableText(m_workspace.project().ladder.tags)); });
}

void FileCommands::exportAs(const QString& suffix, const QString& kind,
                            const std::function<Outcome<QByteArray>()>& make) {
    if (!m_panes.finishEditing())
        return;
    const auto bytes = make();
    if (!bytes)
        return m_panes.banner->say(Tone::Error, sentenceOf(bytes.error().first()));
    const QString path = askSavePath(&m_panes.window, tr("Export"),
                                     (m_workspace.name().isEmpty() ? "ladder" : m_workspace.name()) + '.' + suffix,
                                     kind + " (*." + suffix + ')');
    if (!path.isEmpty() && m_panes.report(writeFile(path, *bytes)))
        m_panes.banner->say(Tone::Good, tr("Written: %1").arg(QDir::toNativeSeparators(path)));
}

bool FileCommands::mayLeave() {
    const bool finished = m_panes.finishEditing();
    if (finished && !m_workspace.editor.isModified())
        return true;
    QMessageBox question(QMessageBox::Question, "Rungbench", tr("Save the changes to this project?"),
                         QMessageBox::NoButton, &m_panes.window);
    QPushButton* keep = question.addButton(tr("Save"), QMessageBox::AcceptRole);
    const QPushButton* drop = question.addButton(tr("Discard"), QMessageBox::DestructiveRole);
    question.addButton(tr("Cancel"), QMessageBox::RejectRole);
    question.setDefaultButton(keep);
    question.exec();
    return question.clickedButton() == drop || (question.clickedButton() == keep && save());
}

std::optional<LoadedProject> FileCommands::read(const QString& path) {
    auto loaded = openProgram(path);
    if (loaded)
        return std::move(*loaded);
    const auto& faults = loaded.error();
    const auto first = std::find_if(faults.begin(), faults.end(),
                                    [](const Diagnostic& each) { return each.severity == Severity::Error; });
    m_panes.banner->say(Tone::Error,
                        tr("%1 was not opened. %2").arg(QDir::toNativeSeparators(path), sentenceOf(*first)));
    return std::nullopt;
}

void FileCommands::open(const QString& path) {
    if (!path.isEmpty() && mayLeave())
        load(QFileInfo(path).absoluteFilePath(), false);
}

void FileCommands::openExample(const QString& name) {
    if (mayLeave())
        load(examplePath(name), true);
}

void FileCommands::load(const QString& path, bool asCopy) {
    const auto loaded = read(path);
    if (!loaded)
        return;
    const bool imported = !isProjectPath(path);
    m_workspace.editor.replace(loaded->project, imported);
    m_workspace.setFile(imported || asCopy ? QString() : path, QFileInfo(path).completeBaseName());
    if (!asCopy)
        remember(path);
    m_panes.goTo({0});
    m_panes.problems->setReport(loaded->report);
    if (!loaded->report.isEmpty())
        m_panes.reveal(m_panes.problems);
    if (imported)
        m_panes.banner->say(Tone::Muted, tr("Imported. Save it as a project; the original file stays as it is."));
}

bool FileCommands::save() {
    return m_workspace.path().isEmpty() ? saveAs() : saveTo(m_workspace.path());
}

bool FileCommands::saveAs() {
    if (!m_panes.finishEditing())
        return false;
    const QString suggested =
        !m_workspace.path().isEmpty()
            ? m_workspace.path()
            : (m_workspace.name().isEmpty() ? "project" : m_workspace.name()) + '.' + projectSuffix;
    const QString path =
        askSavePath(&m_panes.window, tr("Save as"), suggested, tr("Projects") + " (*." + projectSuffix + ')');
    if (path.isEmpty())
        return false;
    if (isProjectPath(path) || !QFileInfo::exists(path + '.' + projectSuffix))
        return saveTo(isProjectPath(path) ? path : path + '.' + projectSuffix);
    return m_panes.report(fail(
        Text::tr("A project's name ends in .rungbench, and %1 exists. Choose it by its whole name to overwrite it.")
            .arg(path + '.' + projectSuffix)));
}

bool FileCommands::saveTo(const QString& path) {
    if (!m_panes.finishEditing() || !m_panes.report(saveProject(m_workspace.project(), path)))
        return false;
    m_workspace.editor.stack().setClean();
    m_workspace.setFile(path, QFileInfo(path).completeBaseName());
    remember(path);
    m_panes.banner->hide();
    return true;
}

void FileCommands::importTags() {
    const QString path = askOpenPath(&m_panes.window, tr("Import tags"), "CSV (*.csv *.txt)");
    if (path.isEmpty())
        return;
    const auto file = readTextFile(path);
    if (!file)
        return m_panes.banner->say(Tone::Error, sentenceOf(file.error().first()));
    m_panes.reveal(m_panes.tags);
    m_panes.tags->takeTable(file->text);
    m_panes.problems->setReport(file->notes);
}

void FileCommands::print() {
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageMargins({15, 15, 15, 15}, QPageLayout::Millimeter);
    if (m_panes.finishEditing() && QPrintDialog(&printer, &m_panes.window).exec() == QDialog::Accepted)
        m_panes.report(printLadder(printer, m_workspace.project(), m_workspace.name()));
}

void FileCommands::compareWith(const QString& path) {
    if (path.isEmpty() || !m_panes.finishEditing())
        return;
    if (const auto other = read(path))
        m_panes.showDiff(other->project, QFileInfo(path).fileName());
}

} // namespace rb
