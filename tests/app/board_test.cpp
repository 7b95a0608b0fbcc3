#include "comms/ui/board_panel.h"
#include "core/base/files.h"
#include "core/formats/intel_hex.h"
#include "tests/app/rig.h"

#include <QLabel>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace rb::test {

/// What is in the board is what the window shows, or the window says otherwise.
class BoardTest : public QObject {
    Q_OBJECT

    static bool transfers(Rig& rig) {
        rig.trigger("transfer");
        return QTest::qWaitFor([&] { return rig.panes.banner->text().contains("Transferred"); }, 20'000);
    }

    static bool saysOutdated(const Rig& rig) {
        const auto labels = rig.panes.board->findChildren<QLabel*>();
        return std::any_of(labels.begin(), labels.end(), [](const QLabel* label) {
            return label->text() == BoardPanel::outdatedText() && !label->isHidden();
        });
    }

    static void removeStop(Project& project) { project.ladder.rungs[0].setElement(0, 1, {Op::Wire}); }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void anEditWhileResetIsAwaitedStopsTheTransfer() {
        Rig rig;
        QVERIFY(transfers(rig));
        QSignalSpy resetNeeded(&rig.workspace.board, &BoardSession::resetNeeded);
        rig.trigger("transfer");
        QVERIFY(resetNeeded.wait(20'000));
        rig.change([](Project& project) { project.ladder.rungs[0].comment = "This changes nothing."; });
        QTest::qWait(50);
        QVERIFY(rig.workspace.board.isTransferring());
        rig.change(removeStop);
        rig.workspace.board.pressReset();
        QTRY_VERIFY(!rig.workspace.board.isTransferring());
        RB_CONTAINS(rig.panes.banner->text(), "The project changed during the transfer");
        QTRY_VERIFY(!rig.workspace.board.virtualState().running);
    }

    void aTransferThatNeverBeganLeavesTheBoardAsItWas() {
        Rig rig;
        QVERIFY(transfers(rig));
        rig.trigger("transfer");
        QTRY_VERIFY_WITH_TIMEOUT(rig.workspace.board.awaitsReset(), 20'000);
        rig.change(removeStop);
        QTRY_VERIFY(saysOutdated(rig));
    }

    void aNewWindowShowsAWaitingTransferAndCanCancelIt() {
        Rig rig;
        QVERIFY(transfers(rig));
        rig.trigger("transfer");
        QTRY_VERIFY_WITH_TIMEOUT(rig.workspace.board.awaitsReset(), 20'000);
        MainWindow fresh(rig.workspace);
        QCOMPARE(fresh.panes().progress->text(), "Press reset on the board.");
        Q_EMIT fresh.panes().progress->cancelled();
        QTRY_VERIFY(fresh.panes().banner->text().contains("cancelled"));
    }

    void anEditWhileCompilingIsTold() {
        Rig rig;
        rig.trigger("transfer");
        rig.change(removeStop);
        RB_CONTAINS(rig.panes.banner->text(), "nothing was written or transferred");
    }

    void theHexFileAndTheBoardPaneFollowATransfer() {
        Rig rig;
        QVERIFY(rig.window.files().saveTo(m_folder.filePath("m.rungbench")));
        must(writeFile(m_folder.filePath("m.hex"), "old"));
        QVERIFY(transfers(rig));
        QCOMPARE(rig.panes.banner->text(), "Transferred and started.");
        QCOMPARE(must(readFile(m_folder.filePath("m.hex"))),
                 intelHexText(must(compile(jobFor(rig.workspace.project()))).image));
        QVERIFY(!saysOutdated(rig));
        rig.change(removeStop);
        QVERIFY(saysOutdated(rig));
        rig.workspace.editor.stack().undo();
        QVERIFY(!saysOutdated(rig));
        rig.change([](Project& project) { project.ladder.rungs[0].setElement(0, 3, {}); });
        rig.trigger("chip");
        RB_CONTAINS(rig.panes.banner->text(), "The HEX file beside the project is of an earlier program.");
    }

    void anotherPolarityIsAnotherProgram() {
        Rig rig;
        rig.change([](Project& project) { project.target = {.chip = Chip::I8052, .uart = UartRole::Monitor}; });
        QVERIFY(transfers(rig));
        rig.trigger("modeOnline");
        QTRY_COMPARE(rig.workspace.boardMonitor.match(), BoardMonitor::Match::Same);
        rig.change([](Project& project) { project.target.pins[1].activeLow = false; });
        QCOMPARE(rig.workspace.mode(), Workspace::Mode::Edit);
        rig.trigger("modeOnline");
        QTRY_VERIFY(rig.panes.linkTrouble->text().contains("other pins or Target settings"));
        QVERIFY(!rig.workspace.live()->value(operand("0000")));
    }

    void leavingOnlineWithAForceIsTold() {
        Rig rig;
        rig.change([](Project& project) { project.target.uart = UartRole::Monitor; });
        QVERIFY(transfers(rig));
        rig.trigger("modeOnline");
        QTRY_VERIFY(rig.workspace.live()->isCurrent());
        must(rig.workspace.live()->force(operand("0000"), 1));
        QTRY_COMPARE(rig.workspace.live()->forced().size(), 1);
        rig.change(removeStop);
        QTRY_VERIFY(rig.panes.caution->text().contains("Online ended with forces on Motor."));
    }

    /// Being watched keeps a force alive, even on a channel that the project no longer has.
    void aForceUnderAnotherProgramIsSeenAndReleased() {
        Rig rig;
        rig.change([](Project& project) { project.target.uart = UartRole::Monitor; });
        QVERIFY(transfers(rig));
        rig.trigger("modeOnline");
        BoardMonitor& monitor = rig.workspace.boardMonitor;
        QTRY_VERIFY(monitor.isCurrent());
        must(monitor.force(operand("0000"), 1));
        QTRY_COMPARE(rig.workspace.board.virtualState().outputs[0], 1);
        rig.change([](Project& project) { project.ladder = projectFrom("LD 3200 / OUT 0100").ladder; });
        rig.trigger("modeOnline");
        QTRY_COMPARE(monitor.match(), BoardMonitor::Match::Different);
        QTRY_COMPARE(rig.panes.forces->findChild<GridView*>()->model()->rowCount(), 1);
        QVERIFY(monitor.forced() == (std::map<Operand, int>{{operand("0000"), 1}}));
        RB_CONTAINS(errorOf(monitor.force(operand("0000"), 0)), "not known to run this program");
        RB_CONTAINS(errorOf(monitor.force(operand("0001"), std::nullopt)), "not known to run this program");
        must(monitor.force(operand("0000"), std::nullopt));
        QTRY_COMPARE(rig.workspace.board.virtualState().outputs[0], 0);
        QTRY_VERIFY(monitor.forced().empty());
    }

    void olderFirmwareIsWatchedWithANote() {
        Rig rig;
        rig.change([](Project& project) {
            project.ladder = projectFrom("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000").ladder;
            project.target = {.chip = Chip::I8052, .uart = UartRole::Monitor};
        });
        const QByteArray hex = must(readFile(sourcePath("tests/data/version-1-monitor.hex")));
        rig.workspace.board.transfer({must(readIntelHex(QString::fromLatin1(hex))), rig.workspace.project().target});
        QTRY_VERIFY(rig.panes.banner->text().contains("This was a HEX file"));
        rig.trigger("modeOnline");
        QTRY_VERIFY(rig.panes.linkTrouble->text().contains("cannot be checked"));
        QTRY_COMPARE(rig.workspace.live()->value(operand("0000")), 0);
    }

    /// With values, a lane for a bit that is on would differ from one for a bit that is off.
    void theTimingChartShowsNoValuesOnline() {
        Rig rig;
        rig.change([](Project& project) {
            project.ladder = projectFrom("TAG x ALWAYS_ON / LD 3200 / OUT 0000").ladder;
            project.target.uart = UartRole::Monitor;
        });
        rig.panes.reveal(rig.panes.chart);
        const auto showsValues = [&] {
            QList<QImage> pictures;
            for (const char* special : {"ALWAYS_ON", "ALWAYS_OFF"}) {
                rig.change([&](Project& project) { project.ladder.tags[0].operand = special; });
                rig.workspace.simulator.setTraced({operand(special)});
                rig.workspace.simulator.seek(0);
                QCoreApplication::processEvents();
                pictures << rig.panes.chart->grab().toImage();
            }
            return pictures[0] != pictures[1];
        };
        rig.trigger("modeSimulate");
        QVERIFY(showsValues());
        rig.trigger("modeOnline");
        QVERIFY(!showsValues() && rig.workspace.mode() == Workspace::Mode::Online);
    }
};

RB_TEST(BoardTest)

} // namespace rb::test

#include "board_test.moc"
