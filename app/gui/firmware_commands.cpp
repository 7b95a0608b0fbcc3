#include "app/gui/firmware_commands.h"

#include "comms/ui/board_panel.h"
#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "ui/file_dialogs.h"

#include <QApplication>
#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace rb {

FirmwareCommands::FirmwareCommands(Panes& panes)
    : QObject(&panes), m_panes(panes), m_workspace(panes.workspace), m_board(m_workspace.board) {
    m_actions = {
        makeAction(this,
                   {"chip", tr("Compile"),
                    tr("Make the firmware, and write its HEX file and listing beside the project"), Qt::Key_F7},
                   [this] { compileThen([this](const Firmware& firmware) { reportCompiled(firmware); }); }),
        makeAction(
            this,
            {"transfer", tr("Transfer"), tr("Compile, load the firmware into the board, and start it"), Qt::Key_F8},
            [this] { compileThen([this](const Firmware& firmware) { transferCompiled(firmware); }); }),
        makeAction(
            this, {"transfer", tr("Transfer a HEX file…"), tr("Load any Intel HEX file into the board, and start it")},
            [this] {
                transferFile(askOpenPath(&m_panes.window, tr("Transfer a HEX file"), "Intel HEX (*.hex *.ihx)"), false);
            }),
        makeToggle(this,
                   {"unlock", tr("Allow writes to the board"),
                    tr("Let this window set and force values on the board until Online ends")},
                   [this](bool on) { m_workspace.gate.allow(m_board.monitor(), on); }),
    };
    panes.board->addCommands(m_actions.first(2));
    connect(&panes, &Panes::transferRequested, m_actions[1], &QAction::trigger);
    connect(&m_board, &BoardSession::changed, this, &FirmwareCommands::refresh);
    connect(&m_board.monitor(), &LinkSession::stateChanged, this, &FirmwareCommands::refresh);
    connect(&m_board, &BoardSession::transferred, this, &FirmwareCommands::endTransfer);
    connect(&m_board, &BoardSession::progress, this,
            [this](int done, int total) { m_panes.progress->showProgress(tr("Transferring…"), done, total); });
    connect(&m_board, &BoardSession::resetNeeded, this, &FirmwareCommands::showTransfer);
    connect(panes.progress, &Banner::cancelled, this, [this] {
        if (m_job.isRunning())
            m_panes.progress->hide();
        m_job.cancel();
        m_board.cancelTransfer(Text::tr("The transfer was cancelled. Press reset on the board before the next one."));
    });
    connect(&m_workspace.editor.document(), &Document::changed, this, [this](const Change& change) {
        if (!change.affectsProgram() || !m_job.isRunning())
            return;
        m_job.cancel();
        m_panes.progress->hide();
        m_panes.banner->say(
            Tone::Warning,
            tr("The project changed while it was being compiled, so nothing was written or transferred. Try again."));
    });
    refresh();
    if (m_board.isTransferring()) // The window was made anew, in another language.
        showTransfer();
}

void FirmwareCommands::showTransfer() {
    m_panes.progress->showProgress(
        m_board.awaitsReset() ? Text::tr("Press reset on the board.").toString() : tr("Transferring…"), 0, 0);
    if (m_board.awaitsReset() && m_board.isVirtual())
        m_panes.progress->offer(tr("Reset the virtual board"), [board = &m_board] { board->pressReset(); });
}

void FirmwareCommands::fill(QMenu* menu) {
    menu->addActions(m_actions);
}

void FirmwareCommands::compileThen(const std::function<void(const Firmware&)>& next) {
    if (!m_panes.finishEditing())
        return;
    if (const auto runnable = m_workspace.checkRunnable(); !runnable) {
        reportNotCompiled(runnable.error().toString());
        return m_panes.reveal(m_panes.problems);
    }
    m_panes.banner->hide();
    m_panes.progress->showProgress(tr("Compiling…"), 0, 0);
    m_job.start([job = compileJobFor(m_workspace.project(), m_workspace.checked())](
                    const BackgroundJob::Cancelled&) { return compile(job); },
                [this, next](const Outcome<Firmware>& firmware) {
                    m_panes.progress->hide();
                    const Diagnostics& problems = firmware ? firmware->warnings : firmware.error();
                    m_workspace.findings.setReport(problems);
                    if (!problems.isEmpty())
                        m_panes.reveal(m_panes.problems);
                    if (!firmware)
                        return reportNotCompiled(sentenceOf(problems.first()));
                    m_workspace.findings.setListing(firmware->listing);
                    next(*firmware);
                });
}

QString FirmwareCommands::outputPath(const QString& suffix) const {
    if (m_workspace.path().isEmpty())
        return {};
    return QFileInfo(m_workspace.path()).dir().filePath(m_workspace.name() + suffix);
}

Result<void> FirmwareCommands::writeOutputs(const Firmware& firmware) const {
    if (m_workspace.path().isEmpty())
        return {};
    return writeFile(outputPath(".hex"), intelHexText(firmware.image)).and_then([&] {
        return writeFile(outputPath(".asm"), firmware.listing.toUtf8());
    });
}

void FirmwareCommands::reportCompiled(const Firmware& firmware) {
    if (!m_panes.report(writeOutputs(firmware)))
        return;
    QStringList lines;
    for (const Text& line : describe(firmware, m_workspace.project().target))
        lines << line.toString();
    const QString where = m_workspace.path().isEmpty()
                              ? tr("Save the project, and Compile writes the HEX file beside it.")
                              : tr("Written: %1").arg(QDir::toNativeSeparators(outputPath(".hex")));
    m_panes.banner->say(firmware.warnings.isEmpty() ? Tone::Good : Tone::Warning, lines.join("  ·  ") + '\n' + where);
}

void FirmwareCommands::reportNotCompiled(const QString& reason) {
    const bool leavesOld = !m_workspace.path().isEmpty() && QFileInfo::exists(outputPath(".hex"));
    m_panes.banner->say(Tone::Error,
                        leavesOld ? reason + '\n' + tr("The HEX file beside the project is of an earlier program.")
                                  : reason);
}

/// The files beside the project are never older than what is sent. A folder that takes none stops no transfer.
void FirmwareCommands::transferCompiled(const Firmware& firmware) {
    m_panes.report(writeOutputs(firmware));
    transfer({firmware.image, m_workspace.project().target, m_workspace.editor.document().fingerprint()});
}

void FirmwareCommands::transferFile(const QString& path, bool asks) {
    if (path.isEmpty() || m_board.isTransferring())
        return;
    const auto image = readTextFile(path).and_then([](const DecodedText& file) { return readIntelHex(file.text); });
    if (!image)
        return m_panes.banner->say(Tone::Error,
                                   tr("Nothing was transferred. %1").arg(sentenceOf(image.error().first())));
    transfer({*image, m_workspace.project().target}, asks);
}

/// A transfer takes the board's port, so a switch that is held there is let go first.
void FirmwareCommands::transfer(const BoardSession::Load& load, bool asks) {
    if (m_workspace.mode() != Workspace::Mode::Online && !m_workspace.isLeavingBoard())
        return askAndTransfer(load, asks);
    m_workspace.panel.engine().release();
    const Document& document = m_workspace.editor.document();
    m_workspace.panel.whenWritesEnd(this, [this, load, asks, &document, before = document.fingerprint()] {
        if (document.fingerprint() == before && !QApplication::activeModalWidget())
            askAndTransfer(load, asks);
        else
            m_panes.report(fail(Text::tr("Nothing was transferred. Transfer again.")));
    });
}

void FirmwareCommands::askAndTransfer(const BoardSession::Load& load, bool asks) {
    if (asks && m_board.isVirtual() &&
        QMessageBox::question(&m_panes.window, "Rungbench",
                              tr("This is firmware. Transfer it to the virtual board?")) != QMessageBox::Yes)
        return;
    if (!m_board.isVirtual()) {
        if (!m_panes.report(Cp32Loader::checkImage(load.image)))
            return;
        QMessageBox question(
            QMessageBox::Warning, "Rungbench",
            tr("This replaces the program in the board on %1 and starts it at once. The machine may move. Is everyone clear of it?")
                .arg(m_board.line().port),
            QMessageBox::NoButton, &m_panes.window);
        question.setTextFormat(Qt::PlainText);
        const QPushButton* start = question.addButton(tr("Transfer and start"), QMessageBox::AcceptRole);
        question.setDefaultButton(question.addButton(tr("Cancel"), QMessageBox::RejectRole));
        question.exec();
        if (question.clickedButton() != start)
            return;
    }
    if (m_workspace.mode() == Workspace::Mode::Online)
        m_workspace.setMode(Workspace::Mode::Edit);
    if (m_board.isVirtual())
        m_panes.reveal(m_panes.board);
    showTransfer();
    m_workspace.gate.transfer(m_board, load);
}

void FirmwareCommands::endTransfer(const Result<void>& outcome) {
    m_panes.progress->hide();
    const auto& load = m_board.load();
    if (!m_panes.report(outcome) || !load)
        return;
    LinkSession* link = m_panes.comms->session();
    const bool joins = m_board.isVirtual() && load->target.uart == UartRole::DisplayHost && link && link->isVirtual();
    if (joins)
        m_board.joinTo(*link);
    QStringList lines = {
        joins ? tr("Transferred and started. The board's UART now leads to the virtual display of the link %1.")
                    .arg(link->settings().name)
              : tr("Transferred and started.")};
    if (!load->fingerprint)
        lines << tr("This was a HEX file, which may not be the program that the editor shows.");
    else if (m_board.isOutdatedBy(m_workspace.editor.document()))
        lines << BoardPanel::outdatedText();
    if (load->fingerprint && !m_workspace.path().isEmpty() &&
        readFile(outputPath(".hex")).value_or(QByteArray()) != intelHexText(load->image))
        lines << tr("The HEX file beside the project could not be brought up to date.");
    m_panes.banner->say(lines.size() == 1 ? Tone::Good : Tone::Warning, lines.join('\n'));
    if (load->fingerprint && load->target.uart == UartRole::Monitor)
        m_panes.banner->offer(tr("Go Online"), [panes = &m_panes] { Q_EMIT panes->onlineRequested(); });
}

void FirmwareCommands::refresh() {
    for (QAction* action : m_actions.first(3))
        action->setEnabled(!m_board.isTransferring());
    m_actions.last()->setEnabled(m_board.monitor().isOpen());
    showPermission(permissionAction(), m_board.monitor().writesAllowed(), !m_board.isVirtual());
}

} // namespace rb
