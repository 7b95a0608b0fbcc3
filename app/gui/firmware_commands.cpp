#include "app/gui/firmware_commands.h"

#include "core/base/files.h"
#include "core/formats/text_decoding.h"
#include "ui/file_dialogs.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace rb {

FirmwareCommands::FirmwareCommands(Panes& panes)
    : QObject(&panes), m_panes(panes), m_workspace(panes.workspace), m_board(m_workspace.board) {
    m_actions = {
        makeAction(this,
                   {"chip", tr("Compile"),
                    tr("Make the firmware, and write its HEX file and listing beside the project"), Qt::Key_F7},
                   [this] { compileThen([this](const Firmware& firmware) { writeOutputs(firmware); }); }),
        makeAction(
            this,
            {"transfer", tr("Transfer"), tr("Compile, load the firmware into the board, and start it"), Qt::Key_F8},
            [this] {
                compileThen(
                    [this](const Firmware& firmware) { transfer(firmware.image, m_workspace.project().target); });
            }),
        makeAction(
            this, {"transfer", tr("Transfer a HEX file…"), tr("Load any Intel HEX file into the board, and start it")},
            [this] {
                transferFile(askOpenPath(&m_panes.window, tr("Transfer a HEX file"), "Intel HEX (*.hex *.ihx)"), false);
            }),
        makeToggle(this,
                   {"unlock", tr("Allow writes to the board"),
                    tr("Let this window set and force values on the board until Online ends")},
                   [this](bool on) { m_board.monitor().allowWrites(on); }),
    };
    connect(&m_board, &BoardSession::changed, this, &FirmwareCommands::refresh);
    connect(&m_board.monitor(), &LinkSession::stateChanged, this, &FirmwareCommands::refresh);
    connect(&m_board, &BoardSession::transferred, this, &FirmwareCommands::endTransfer);
    connect(&m_board, &BoardSession::progress, this,
            [this](int done, int total) { m_panes.progress->showProgress(tr("Transferring…"), done, total); });
    connect(&m_board, &BoardSession::resetNeeded, this,
            [this] { m_panes.progress->showProgress(Text::tr("Press reset on the board.").toString(), 0, 0); });
    const auto stopCompiling = [this] {
        if (m_job.isRunning())
            m_panes.progress->hide();
        m_job.cancel();
    };
    connect(panes.progress, &Banner::cancelled, this, stopCompiling);
    connect(panes.progress, &Banner::cancelled, &m_board, &BoardSession::cancelTransfer);
    connect(&m_workspace.editor.document(), &Document::changed, this, [stopCompiling](const Document::Change& change) {
        if (change.affectsProgram())
            stopCompiling();
    });
    refresh();
}

void FirmwareCommands::fill(QMenu* menu) {
    menu->addActions(m_actions);
}

void FirmwareCommands::compileThen(const std::function<void(const Firmware&)>& next) {
    if (!m_panes.finishEditing())
        return;
    if (!m_panes.report(m_workspace.checkRunnable()))
        return m_panes.reveal(m_panes.problems);
    m_panes.banner->hide();
    m_panes.progress->showProgress(tr("Compiling…"), 0, 0);
    m_job.start([job = compileJobFor(m_workspace.project(), m_workspace.checked())](
                    const BackgroundJob::Cancelled&) { return compile(job); },
                [this, next](const Outcome<Firmware>& firmware) {
                    m_panes.progress->hide();
                    const Diagnostics& problems = firmware ? firmware->warnings : firmware.error();
                    m_panes.problems->setReport(problems);
                    if (!problems.isEmpty())
                        m_panes.reveal(m_panes.problems);
                    if (!firmware)
                        return m_panes.banner->say(Tone::Error, sentenceOf(problems.first()));
                    m_panes.listing->setPlainText(firmware->listing);
                    next(*firmware);
                });
}

void FirmwareCommands::writeOutputs(const Firmware& firmware) {
    QStringList lines;
    for (const Text& line : describe(firmware, m_workspace.project().target))
        lines << line.toString();
    QString where = tr("Save the project, and Compile writes the HEX file beside it.");
    if (!m_workspace.path().isEmpty()) {
        const QString stem = QFileInfo(m_workspace.path()).dir().filePath(m_workspace.name());
        if (!m_panes.report(writeFile(stem + ".hex", intelHexText(firmware.image)).and_then([&] {
                return writeFile(stem + ".asm", firmware.listing.toUtf8());
            })))
            return;
        where = tr("Written: %1").arg(QDir::toNativeSeparators(stem + ".hex"));
    }
    m_panes.banner->say(firmware.warnings.isEmpty() ? Tone::Good : Tone::Warning, lines.join("  ·  ") + '\n' + where);
}

void FirmwareCommands::transferFile(const QString& path, bool asks) {
    if (path.isEmpty() || m_board.isTransferring())
        return;
    const auto image = readTextFile(path).and_then([](const DecodedText& file) { return readIntelHex(file.text); });
    if (!image)
        return m_panes.banner->say(Tone::Error,
                                   tr("Nothing was transferred. %1").arg(sentenceOf(image.error().first())));
    transfer(*image, m_workspace.project().target, asks);
}

void FirmwareCommands::transfer(const CodeImage& image, const Target& target, bool asks) {
    if (asks && m_board.isVirtual() &&
        QMessageBox::question(&m_panes.window, "Rungbench",
                              tr("This is firmware. Transfer it to the virtual board?")) != QMessageBox::Yes)
        return;
    if (!m_board.isVirtual()) {
        if (!m_panes.report(Cp32Loader::checkImage(image)))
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
    m_transferredRole = target.uart;
    m_panes.reveal(m_panes.board);
    m_panes.progress->showProgress(tr("Transferring…"), 0, 0);
    m_board.transfer(image, target);
}

void FirmwareCommands::endTransfer(const Result<void>& outcome) {
    m_panes.progress->hide();
    if (!m_panes.report(outcome))
        return;
    LinkSession* link = m_panes.comms->session();
    const bool joins = m_board.isVirtual() && m_transferredRole == UartRole::DisplayHost && link && link->isVirtual();
    if (joins)
        m_board.joinTo(*link);
    m_panes.banner->say(
        Tone::Good,
        joins ? tr("Transferred and started. The board's UART now leads to the virtual display of the link %1.")
                    .arg(link->settings().name)
              : tr("Transferred and started."));
}

void FirmwareCommands::refresh() {
    for (QAction* action : m_actions.first(3))
        action->setEnabled(!m_board.isTransferring());
    m_actions.last()->setEnabled(m_board.monitor().isOpen());
    m_actions.last()->setChecked(m_board.monitor().writesAllowed());
}

} // namespace rb
