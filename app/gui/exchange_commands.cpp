#include "app/gui/exchange_commands.h"

#include "core/base/files.h"
#include "core/base/headed_table.h"
#include "core/base/text_decoding.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/program_file.h"
#include "core/formats/recipe_table.h"
#include "core/formats/tag_table.h"
#include "core/screens/panel_texts.h"
#include "editor/ladder/ladder_printer.h"
#include "editor/pages/print_preview.h"
#include "ui/file_dialogs.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QPrintDialog>
#include <QPrinter>

namespace rb {

ExchangeCommands::ExchangeCommands(Panes& panes) : QObject(&panes), m_panes(panes), m_workspace(panes.workspace) {
    connect(panes.fileProgress, &Banner::cancelled, this, [this] {
        if (m_job.isRunning())
            m_panes.fileProgress->hide();
        m_job.cancel();
    });
}

void ExchangeCommands::fill(QMenu* menu) {
    menu->addAction(makeAction(
        this, {"import", tr("Import a table…"), tr("Take tags, recipes or screen texts from a CSV table")},
        [this] { importTable(askOpenPath(&m_panes.window, tr("Import a table"), "CSV (*.csv *.tsv *.txt)")); }));
    fillExports(menu->addMenu(icon("export"), tr("Export")));
    menu->addAction(makeAction(this,
                               {"print", tr("Print…"),
                                tr("See the pages first, then print the ladder, its tags and the cross reference"),
                                QKeySequence::Print},
                               [this] { print(); }));
}

void ExchangeCommands::fillExports(QMenu* menu) {
    const auto add = [&](const QString& title, const QString& suffix, const Exporter& make) {
        menu->addAction(makeAction(this, {"export", title + "…", tr("Write the project in this form")},
                                   [=, this] { exportAs(suffix, title, make); }));
    };
    const auto whole = [](const QByteArray& bytes) { return std::pair(bytes, Diagnostics()); };
    menu->addAction(
        makeAction(this, {"export", "PDF…", tr("Write the project in this form")}, [this] { exportPdf(); }));
    add(tr("Instruction list"), "il",
        [](const Project& project, const QString&) { return exportInstructionList(project); });
    add("PLCopen XML", "xml", [](const Project& project, const QString&) { return exportPlcopen(project); });
    add(tr("Tags as CSV"), "tags.csv", [whole](const Project& project, const QString&) {
        return whole(spreadsheetBytes(tagTableText(project.ladder.tags)));
    });
    add(tr("Recipes as CSV"), "recipes.csv", [whole](const Project& project, const QString&) {
        return whole(spreadsheetBytes(recipeTableText(project.recipes)));
    });
    add(tr("Screen texts as CSV"), "texts.csv", [whole](const Project& project, const QString&) {
        return whole(spreadsheetBytes(textTableText(project.panel)));
    });
}

void ExchangeCommands::exportAs(const QString& suffix, const QString& kind, const Exporter& make) {
    if (!m_panes.finishEditing())
        return;
    m_panes.fileProgress->showProgress(tr("Exporting…"), 0, 0);
    m_job.start([make, project = m_workspace.project(),
                 name = m_workspace.name()](const BackgroundJob::Cancelled&) { return make(project, name); },
                [this, suffix, kind](const Exported& exported) { writeExport(suffix, kind, exported); });
}

void ExchangeCommands::writeExport(const QString& suffix, const QString& kind, const Exported& exported) {
    m_panes.fileProgress->hide();
    const Diagnostics& notes = exported ? exported->second : exported.error();
    m_workspace.findings.setReport(notes);
    if (!notes.isEmpty())
        m_panes.reveal(m_panes.problems);
    if (!exported)
        return m_panes.banner->say(Tone::Error, sentenceOf(notes.first()));
    const QString path = askSavePath(&m_panes.window, tr("Export"),
                                     (m_workspace.name().isEmpty() ? "ladder" : m_workspace.name()) + '.' + suffix,
                                     kind + " (*." + suffix.section('.', -1) + ')');
    if (!path.isEmpty() && m_panes.report(writeFile(path, exported->first)))
        m_panes.banner->say(Tone::Good, tr("Written: %1").arg(QDir::toNativeSeparators(path)));
}

void ExchangeCommands::importTable(const QString& path, const QString& encoding) {
    if (path.isEmpty() || !m_panes.finishEditing())
        return;
    const auto take = [this](QWidget* page, const std::function<void(Project&)>& change) {
        m_workspace.editor.edit(tr("Import a table"), change);
        m_panes.reveal(page);
        m_panes.banner->say(Tone::Good, tr("The table was taken. Undo takes it out again."));
    };
    const auto file = readTextFile(path, encoding);
    const auto taken = file.and_then([&](const DecodedText& table) -> Outcome<void> {
        if (readHeadedTable(table.text, {"recipe", "address"}))
            return readRecipeTable(table.text, m_workspace.project()).map([&](const QList<Recipe>& recipes) {
                take(m_panes.recipes, [&](Project& project) { project.recipes = recipes; });
            });
        if (const auto texts = readHeadedTable(table.text, {"key"}, {"en", "ja", "th"});
            texts && texts->columns.size() > 1)
            return readTextTable(table.text, m_workspace.project().panel).map([&](const PanelDesign& panel) {
                take(m_panes.screens, [&](Project& project) { project.panel = panel; });
            });
        if (readHeadedTable(table.text, {"address", "value"}) && !readTagTable(table.text))
            return failAtLine(0, Text::tr("This is a backup of a display's memory. Use Display > Restore the memory."));
        m_panes.reveal(m_panes.tags);
        m_panes.tags->takeTable(table.text);
        return {};
    });
    if (!taken)
        return m_panes.banner->say(
            Tone::Error,
            tr("%1 was not opened. %2").arg(QDir::toNativeSeparators(path), sentenceOf(taken.error().first())));
    m_workspace.findings.setReport(file->notes);
}

void ExchangeCommands::exportPdf() {
    exportAs("pdf", "PDF", [choices = PrintPreview::choices()](const Project& project, const QString& name) {
        return std::pair(ladderPdf(project, name, choices), Diagnostics());
    });
}

void ExchangeCommands::print() {
    if (!m_panes.finishEditing())
        return;
    const int answer = PrintPreview(m_workspace.project(), m_workspace.name(), &m_panes.window).exec();
    if (answer == PrintPreview::ToPdf)
        exportPdf();
    if (answer != PrintPreview::ToPrinter)
        return;
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(usualPageLayout());
    if (QPrintDialog(&printer, &m_panes.window).exec() == QDialog::Accepted)
        m_panes.report(printLadder(printer, m_workspace.project(), m_workspace.name(), PrintPreview::choices()));
}

} // namespace rb
