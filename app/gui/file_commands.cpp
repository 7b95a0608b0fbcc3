#include "app/gui/file_commands.h"

#include "app/gui/examples.h"
#include "app/gui/manual_window.h"
#include "app/gui/panel_page.h"
#include "app/gui/start_page.h"
#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "core/formats/program_file.h"
#include "ui/file_dialogs.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace rb {
namespace {

constexpr int recentFiles = 8;

/// Asks a question with three answers, and gives the role of the one chosen.
QMessageBox::ButtonRole askOfThree(QWidget* parent, const QString& text, const QString& accept, const QString& destroy,
                                   const QString& reject) {
    QMessageBox question(QMessageBox::Question, "Rungbench", text, QMessageBox::NoButton, parent);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(question.addButton(accept, QMessageBox::AcceptRole));
    question.addButton(destroy, QMessageBox::DestructiveRole);
    question.addButton(reject, QMessageBox::RejectRole);
    question.exec();
    return question.buttonRole(question.clickedButton());
}

} // namespace

FileCommands::FileCommands(Panes& panes)
    : QObject(&panes), m_panes(panes), m_workspace(panes.workspace), m_exchange(new ExchangeCommands(panes)),
      m_loader(new ProgramLoader(*panes.fileProgress, this)) {
    connect(m_panes.problems, &ProblemsView::otherOrderRequested, this, &FileCommands::importAgain);
    connect(m_panes.problems, &ProblemsView::importNotesDismissed, this, [this] {
        if (m_panes.banner->text() == importedWithNotes())
            m_panes.banner->hide();
    });
    m_main = {
        makeAction(this, {"new", tr("New"), tr("Start an empty project"), QKeySequence::New}, [this] { startNew(); }),
        makeAction(this, {"open", tr("Open…"), tr("Open a project, or import a program"), QKeySequence::Open},
                   [this] { open(askProgram(tr("Open"), true)); }),
        makeAction(this, {"save", tr("Save"), tr("Save the project"), QKeySequence::Save}, [this] { save(); }),
        makeAction(
            this,
            {"save-as", tr("Save as…"), tr("Save the project under another name"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
            [this] { saveAs(); }),
    };
    connectStartPage();
}

QString FileCommands::askProgram(const QString& title, bool anyKind) const {
    const QString others =
        tr("Tables, recordings, captures and HEX files") + " (*.csv *.tsv *.rbrec *.rbcap *.hex *.ihx);;";
    return askOpenPath(&m_panes.window, title,
                       tr("Projects and programs") + " (*." + programSuffixes().join(" *.") + ");;" +
                           (anyKind ? others : QString()) + tr("All files") + " (*)");
}

void FileCommands::fill(QMenu* menu) {
    menu->addActions(m_main.first(2));
    QMenu* encodings = menu->addMenu(icon("open"), tr("Open with an encoding"));
    for (const QString& encoding : encodingNames())
        encodings->addAction(
            makeAction(this, {"open", encoding.toUpper() + "…", tr("Open a file whose text was guessed wrongly")},
                       [this, encoding] { open(askProgram(tr("Open"), true), encoding); }));
    QMenu* recent = menu->addMenu(icon("open"), tr("Recent files"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    QMenu* offered = menu->addMenu(icon("rung"), tr("Examples"));
    for (const Example& example : examples())
        offered->addAction(makeAction(this, {"rung", example.title.toString(), example.summary.toString()},
                                      [this, name = example.name] { openExample(name); }));
    menu->addActions(m_main.mid(2));
    menu->addSeparator();
    m_exchange->fill(menu);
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
                   [this] { compareWith(askProgram(tr("Compare"), false)); }));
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

void FileCommands::connectStartPage() {
    const StartPage* page = m_panes.start;
    connect(page, &StartPage::newRequested, m_main[0], &QAction::trigger);
    connect(page, &StartPage::openRequested, m_main[1], &QAction::trigger);
    connect(page, &StartPage::exampleRequested, this, [this](const QString& name) { openExample(name); });
    connect(page, &StartPage::fileRequested, this, [this](const QString& path) { open(path); });
    connect(page, &StartPage::tutorialRequested, this, [this] { ManualWindow::open(&m_panes.window, "tutorial"); });
    connect(page, &StartPage::runRequested, this,
            [this](const QString& example) { openExample(example, [this] { m_panes.panel->run(true); }); });
}

void FileCommands::startNew() {
    if (mayLeave([this] { startNew(); }))
        take(newProject(), false, {});
}

bool FileCommands::mayLeave(const std::function<void()>& again) {
    if (!mayEndPanel(m_workspace.panel, &m_panes.window, again))
        return false;
    if (m_panes.finishEditing() && !m_workspace.editor.isModified())
        return true;
    const auto answer =
        askOfThree(&m_panes.window, tr("Save the changes to this project?"), tr("Save"), tr("Discard"), tr("Cancel"));
    return answer == QMessageBox::DestructiveRole || (answer == QMessageBox::AcceptRole && save());
}

template <typename Loaded>
std::optional<Loaded> FileCommands::accept(const QString& path, Outcome<Loaded> loaded) {
    if (loaded)
        return std::move(*loaded);
    const auto& faults = loaded.error();
    const auto first = std::find_if(faults.begin(), faults.end(),
                                    [](const Diagnostic& each) { return each.severity == Severity::Error; });
    m_panes.banner->say(Tone::Error,
                        tr("%1 was not opened. %2").arg(QDir::toNativeSeparators(path), sentenceOf(*first)));
    return std::nullopt;
}

void FileCommands::open(const QString& path, const QString& encoding) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "csv" || suffix == "tsv") {
        m_exchange->importTable(path, encoding);
    } else if (suffix == recordingSuffix) {
        m_panes.replay->open(path);
    } else if (suffix == "rbcap") {
        m_panes.reveal(m_panes.traffic);
        m_panes.traffic->openCapture(path);
    } else if (suffix == "hex" || suffix == "ihx") {
        Q_EMIT hexFileOpened(path);
    } else if (!path.isEmpty() && mayLeave([=, this] { open(path, encoding); })) {
        load(QFileInfo(path).absoluteFilePath(), {encoding});
    }
}

void FileCommands::openExample(const QString& name, const std::function<void()>& then) {
    if (!mayLeave([=, this] { openExample(name, then); }))
        return;
    const auto loaded = accept(name, loadExample(name));
    if (!loaded)
        return;
    take(loaded->project, false, {{}, name});
    if (then)
        then();
}

void FileCommands::take(const Project& project, bool modified, const ProjectFile& file,
                        const std::optional<Checker>& checked) {
    m_loader->cancel();
    m_workspace.findings.setOtherImport(std::nullopt);
    m_workspace.panel.stop();
    m_workspace.editor.replace(project, modified, checked);
    m_workspace.setFile(file);
    m_panes.goTo({0});
}

QString FileCommands::importedWithNotes() {
    return tr(
        "Imported, with notes. The Problems list says what was changed or left out; the original file stays as it is.");
}

void FileCommands::importAgain() {
    if (!m_workspace.findings.otherImport() ||
        QMessageBox::question(
            &m_panes.window, "Rungbench",
            tr("The other order of the coils changes what the program does, and your edits are not carried over. Import again?"),
            QMessageBox::Yes | QMessageBox::Cancel, QMessageBox::Cancel) != QMessageBox::Yes)
        return;
    loadOtherImport();
}

void FileCommands::loadOtherImport() {
    const auto other = m_workspace.findings.otherImport(); // A copy, since loading clears it.
    const auto again = [this] { loadOtherImport(); };
    // An import counts as unsaved from the start, but until it is edited there is nothing to lose.
    const bool untouched = m_panes.finishEditing() && m_workspace.editor.stack().count() == 0;
    if (!other)
        return;
    const bool mayLoad = untouched ? mayEndPanel(m_workspace.panel, &m_panes.window, again) : mayLeave(again);
    if (mayLoad)
        load(other->path, other->choices);
}

void FileCommands::load(const QString& path, const ImportChoices& choices) {
    m_loader->load(
        path, choices, [this, path, choices, before = m_workspace.project()](const ProgramLoader::Loaded& read) {
            // The window was in use while a large file was being read.
            const bool asksAgain =
                read.tookLong && read.program &&
                (!m_panes.finishEditing() || m_workspace.project() != before || m_workspace.panel.isRunning());
            if (!asksAgain || mayLeave([=, this] { load(path, choices); }))
                takeLoaded(path, choices, read);
        });
}

void FileCommands::takeLoaded(const QString& path, const ImportChoices& choices, const ProgramLoader::Loaded& read) {
    const auto loaded = accept(path, read.program);
    if (!loaded)
        return;
    const QFileInfo file(path);
    const bool imported = !isProjectPath(path),
               asCopy = !file.isWritable() || file.path().endsWith("/doc/rungbench/examples");
    take(loaded->project, imported, {imported || asCopy ? QString() : path, file.completeBaseName(), read.digest},
         read.checked);
    remember(path);
    m_workspace.findings.setImportNotes(loaded->report);
    if (loaded->decidingOrder)
        m_workspace.findings.setOtherImport({{path, {choices.encoding, otherOrder(*loaded->decidingOrder)}}});
    if (!loaded->report.isEmpty())
        m_panes.reveal(m_panes.problems);
    if (imported && !loaded->report.isEmpty())
        m_panes.banner->say(Tone::Warning, importedWithNotes());
    else if (imported || asCopy)
        m_panes.banner->say(Tone::Muted,
                            imported ? tr("Imported. Save it as a project; the original file stays as it is.")
                                     : tr("The file is read-only, so this is a copy. Saving asks for a new name."));
}

void FileCommands::offerRecovery() {
    for (const Recovery::Leftover& leftover : Recovery::leftovers()) {
        const QString name = !leftover.origin.path.isEmpty()  ? QDir::toNativeSeparators(leftover.origin.path)
                             : leftover.origin.name.isEmpty() ? tr("Untitled")
                                                              : leftover.origin.name;
        const auto answer =
            askOfThree(&m_panes.window,
                       tr("Rungbench ended on %1 with unsaved changes to %2. Take them up again?")
                           .arg(QFileInfo(leftover.path).lastModified().toString("yyyy-MM-dd HH:mm"), name),
                       tr("Recover"), tr("Discard"), tr("Ask again later"));
        if (answer == QMessageBox::DestructiveRole)
            leftover.remove();
        const auto loaded = answer == QMessageBox::AcceptRole && mayLeave()
                                ? accept(leftover.path, openProgram(leftover.path))
                                : std::nullopt;
        if (!loaded)
            continue;
        take(loaded->project, true, leftover.origin);
        if (m_workspace.recovery.flush())
            leftover.remove();
        return m_panes.banner->say(Tone::Good, tr("The changes are back, and not saved yet."));
    }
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

bool FileCommands::mayOverwrite(const QString& path) {
    if (!isSameFile(path, m_workspace.path()) || ProjectFile::digestOf(path) == m_workspace.file().digest)
        return true;
    const auto answer =
        askOfThree(&m_panes.window,
                   tr("%1 was changed by someone else after you opened it. Saving would lose their changes.")
                       .arg(QDir::toNativeSeparators(path)),
                   tr("Compare"), tr("Overwrite"), tr("Cancel"));
    if (answer == QMessageBox::AcceptRole)
        compareWith(path);
    return answer == QMessageBox::DestructiveRole;
}

bool FileCommands::saveTo(const QString& path) {
    if (!m_panes.finishEditing() || !mayOverwrite(path) || !m_panes.report(saveProject(m_workspace.project(), path)))
        return false;
    m_workspace.editor.stack().setClean();
    m_workspace.setFile({path, QFileInfo(path).completeBaseName(), ProjectFile::digestOf(path)});
    remember(path);
    m_panes.banner->hide();
    return true;
}

void FileCommands::compareWith(const QString& path) {
    if (path.isEmpty() || !m_panes.finishEditing())
        return;
    m_loader->load(path, {}, [this, path](const ProgramLoader::Loaded& read) {
        if (const auto other = accept(path, read.program))
            m_workspace.findings.compareWith({other->project, QFileInfo(path).fileName()});
    });
}

} // namespace rb
