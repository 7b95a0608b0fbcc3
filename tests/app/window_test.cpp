#include "core/base/files.h"
#include "core/formats/intel_hex.h"
#include "core/formats/program_file.h"
#include "tests/app/rig.h"
#include "tests/support/judges.h"

#include <QAbstractItemModelTester>
#include <QDir>
#include <QMenu>
#include <QSettings>
#include <QTemporaryDir>

namespace rb::test {

class WindowTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private Q_SLOTS:
    void noWayOutDropsEditsWithoutAsking() {
        Rig rig;
        const QString path = m_folder.filePath("recent.rungbench");
        QVERIFY(rig.window.files().saveTo(path));
        rig.change([](Project& project) { project.title = "edited"; });
        auto* recent = rig.window.findChild<QMenu*>("recent");
        Q_EMIT recent->aboutToShow();
        const std::vector<std::function<void()>> ways = {[&] { rig.trigger("new"); },
                                                         [&] { rig.trigger("quit"); },
                                                         [&] { rig.window.close(); },
                                                         [&] { recent->actions().first()->trigger(); },
                                                         [&] { rig.window.files().open(path); },
                                                         [&] { rig.window.files().openExample("traffic-light"); }};
        for (const auto& way : ways) {
            QVERIFY(asks(way, QMessageBox::RejectRole));
            QVERIFY(rig.workspace.project().title == "edited" && rig.window.isVisible());
        }
        QVERIFY(asks(ways[0], QMessageBox::AcceptRole));
        QCOMPARE(must(openProgram(path)).project.title, "edited");
        QVERIFY(!asks(ways[0], QMessageBox::RejectRole));
    }

    void aFailedSaveKeepsTheEdits() {
        Rig rig;
        rig.change([](Project& project) { project.title = "edited"; });
        QVERIFY(!rig.window.files().saveTo(m_folder.filePath("missing/a.rungbench")));
        RB_CONTAINS(rig.panes.banner->text(), "cannot be written");
        QVERIFY(rig.workspace.editor.isModified());
    }

    void aClickedInputMakesPowerFlow() {
        Rig rig;
        rig.trigger("modeSimulate");
        LadderView& view = rig.panes.ladder->view();
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.rectOf({0, 0, 0}).center());
        QTRY_COMPARE(rig.workspace.simulator.value(operand("0000")), 1);
        rig.change([](Project& project) { project.ladder.rungs[0].setElement(0, 1, {Op::Wire}); });
        QVERIFY(rig.workspace.mode() == Workspace::Mode::Simulate &&
                rig.workspace.simulator.value(operand("0000")) == 1);
    }

    void theHexGoesBesideTheNewFileAndRunsInS51() {
        Rig rig;
        for (const char* name : {"first", "โฟลเดอร์ 2"})
            QVERIFY(QDir(m_folder.path()).mkdir(name) &&
                    rig.window.files().saveTo(m_folder.filePath(name) + "/m.rungbench"));
        rig.trigger("chip");
        QTRY_VERIFY(rig.panes.banner->text().contains("Worst-case scan time"));
        QVERIFY(!QFile::exists(m_folder.filePath("first/m.hex")));
        const CodeImage image =
            must(readIntelHex(QString::fromLatin1(must(readFile(m_folder.filePath("โฟลเดอร์ 2/m.hex"))))));
        QVERIFY(scanInS51(image, {}, {{0}, {1}, {0}, {2}}).outputs == std::vector<QList<int>>({{0}, {1}, {1}, {0}}));
    }

    void aWordTypedIntoTheWatchTableReadsBackAndGoesStale() {
        Rig rig;
        auto* grid = rig.panes.watch->findChild<GridView*>();
        const QAbstractItemModelTester tester(grid->model()),
            trafficTester(rig.panes.traffic->findChild<TrafficModel*>());
        const auto cell = [&](int row, int column) { return grid->model()->index(row, column).data().toString(); };
        rig.trigger("connect");
        QTRY_COMPARE(cell(0, 3), "live");
        Rig::typeInto(grid, 1, 2, "999", Qt::Key_Tab); // Only Enter writes.
        grid->finishEditing();
        Rig::typeInto(grid, 0, 2, "1234");
        QTRY_COMPARE(cell(0, 2), "1234");
        QCOMPARE(cell(1, 2), "0");
        Rig::typeInto(grid, 2, 2, "1");
        RB_CONTAINS(rig.panes.watch->findChild<Banner*>()->text(), "must not be written");
        rig.panes.comms->session()->setPlugged(false);
        QTRY_VERIFY(cell(0, 3).startsWith("stale") && rig.panes.linkTrouble->text().contains("unplugged"));
        rig.panes.comms->session()->setPlugged(true);
        QTRY_VERIFY(cell(0, 3) == "live" && rig.panes.linkTrouble->text().isEmpty());
        rig.panes.traffic->saveCapture(m_folder.filePath("a.rbcap"));
        rig.panes.traffic->openCapture(m_folder.filePath("a.rbcap"));
        auto* frames = rig.panes.traffic->findChild<TrafficModel*>();
        frames->setFilter("write at 100: 1234", false);
        QCOMPARE(frames->rowCount(), 1);
    }

    void aFailedTestOpensTheSimulatorAtItsScan() {
        Rig rig;
        rig.change([](Project& project) { project.tests[0].steps[4].value = "0"; });
        rig.panes.tests->runAll();
        QTRY_VERIFY(
            rig.panes.tests->findChild<Banner*>()->text().contains("Step 5: expected Motor to be 0, but it was 1"));
        Q_EMIT rig.panes.tests->replayRequested(rig.workspace.project().tests[0]);
        QVERIFY(rig.workspace.mode() == Workspace::Mode::Simulate && !rig.workspace.simulator.isRunning());
        QCOMPARE(rig.workspace.simulator.timeline().position(), 101);
    }

    void transferThenOnlineAndARealBoardAsksFirst() {
        Rig rig;
        rig.change([](Project& project) { project.target.uart = UartRole::Monitor; });
        rig.trigger("transfer");
        QTRY_VERIFY_WITH_TIMEOUT(rig.panes.banner->text().contains("Transferred"), 20'000);
        rig.trigger("modeOnline");
        rig.workspace.board.setInput(32, 0, true);
        QTRY_COMPARE(rig.workspace.live()->value(operand("0000")), 1);
        rig.workspace.board.setLine({"/dev/rungbench-missing"});
        QVERIFY(asks(
            [&] {
                rig.trigger("transfer");
                QTRY_VERIFY(rig.panes.progress->text().isEmpty());
            },
            QMessageBox::RejectRole));
        QCOMPARE(rig.panes.banner->text(), "");
    }

    void theSimulatorDrivesADisplay() {
        Rig rig;
        rig.change([](Project& project) {
            project.ladder = projectFrom("LD LINK_OK / ADD D0 D9 D1").ladder;
            project.target = {.interruptWord = "D9", .exchanges = {{false, "D0", 100, 1}, {true, "D1", 101, 1}}};
        });
        for (const char* name : {"connect", "modeSimulate", "display"})
            rig.trigger(name);
        LinkSession& link = *rig.panes.comms->session();
        QTRY_VERIFY(link.isUp());
        link.withVirtualDisplays([](DisplayServer& server) {
            server.bank().displays()[0]->touch(100, 1000);
            server.bank().displays()[0]->touch(13, 0x31);
        });
        QTRY_COMPARE(link.sample(noStation, 101).value.value_or(0), 1049);
        rig.trigger("connect"); // The link may lead to another machine next.
        QVERIFY(!rig.workspace.drivesDisplay());
    }
};

RB_TEST(WindowTest)

} // namespace rb::test

#include "window_test.moc"
