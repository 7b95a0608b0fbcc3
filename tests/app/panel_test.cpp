#include "app/gui/examples.h"
#include "core/project/project_runs.h"
#include "editor/panel/keypad.h"
#include "tests/app/rig.h"
#include "tests/support/links.h"
#include "tests/support/programs.h"

#include <QLabel>
#include <QPushButton>
#include <QTcpServer>
#include <QTcpSocket>

namespace rb::test {

/// The running screens, touched with the mouse.
class PanelTest : public QObject {
    Q_OBJECT

    /// The first object in view of this kind that has this English caption or this binding.
    static PanelItem item(Rig& rig, ObjectKind kind, const QString& name = {}) {
        for (const PanelItem& each : rig.workspace.panel.engine().items())
            if (each.object.kind == kind &&
                (name.isEmpty() || each.object.text.in(0) == name || each.object.binding == name))
                return each;
        return {};
    }

    static QPoint pointOf(Rig& rig, ObjectKind kind, const QString& name = {}) {
        return rig.panes.panel->view().transform().map(item(rig, kind, name).object.rect().center());
    }
    static void tap(Rig& rig, ObjectKind kind, const QString& name = {}) {
        QTest::mouseClick(&rig.panes.panel->view(), Qt::LeftButton, {}, pointOf(rig, kind, name));
    }

    static void runAs(Rig& rig, PanelRole role) {
        rig.change([&](Project& project) {
            std::tie(project.panel.role, project.panel.source) = std::pair(role, DeviceId{"Display"});
        });
        rig.trigger("runPanel");
    }

private Q_SLOTS:
    void theTanksFirmwareAnswersThePanelOverItsUart() {
        Rig rig("tank");
        runAs(rig, PanelRole::Display);
        rig.trigger("transfer");
        QTRY_VERIFY_WITH_TIMEOUT(rig.panes.banner->text().contains("UART now leads"), 60'000);
        QTRY_VERIFY(item(rig, ObjectKind::Tank, "Level").look.number > 20);
        QCOMPARE(item(rig, ObjectKind::Lamp, "Running").look.raw, 0);
        tap(rig, ObjectKind::WordSwitch, "Motor ON");
        QTRY_COMPARE(item(rig, ObjectKind::Lamp, "Running").look.raw, 1);
        const auto level = item(rig, ObjectKind::Tank, "Level").look.number;
        QTRY_VERIFY(item(rig, ObjectKind::Tank, "Level").look.number > level);
        QVERIFY(rig.workspace.board.virtualState().outputs[0] == 1 && rig.workspace.mode() == Workspace::Mode::Edit &&
                !rig.link().isOpen());
    }

    void aHostOnTheLanControlsThePanel() {
        Rig rig("tank");
        QTcpServer finder;
        QVERIFY(finder.listen(QHostAddress::LocalHost));
        const quint16 port = finder.serverPort();
        finder.close();
        rig.change([&](Project& project) {
            (project.links[0] = linkFrom("transport=tcp endpoint=127.0.0.1:" + QString::number(port))).name = "Display";
        });
        runAs(rig, PanelRole::Display);
        const PanelEngine& engine = rig.workspace.panel.engine();
        QTRY_VERIFY(engine.trouble().toString().contains("Waiting for a host"));
        QVERIFY(item(rig, ObjectKind::Tank).look.stale);
        QTcpSocket host;
        host.connectToHost(QHostAddress::LocalHost, port);
        host.write(frame("<ESC>W0014003F<CR>"));
        QTRY_COMPARE(item(rig, ObjectKind::Tank, "Level").look.text, "63 %");
        tap(rig, ObjectKind::WordSwitch, "Display");
        QTRY_COMPARE(host.peek(9), "\x33");
        host.write(frame("<ESC>W000F00020001000100100020<CR><ESC>W000F0063<CR><ESC>W000B0043FFFF<CR>"));
        QTRY_VERIFY(engine.state() == (FaceState{2, 1, {16, 32}, false, true, true}));
        tap(rig, ObjectKind::ScreenSwitch, "Overview"); // It only wakes the panel.
        QTRY_COMPARE(host.peek(9), "\x33\xFF");
        QTRY_VERIFY(!engine.state().asleep && engine.state().screen == 2);
    }

    void aGvsSwitchesAndKeypadInterrupt() {
        Rig rig("oven");
        runAs(rig, PanelRole::Display);
        rig.trigger("connect");
        QList<int> codes;
        connect(&rig.link(), &LinkSession::interrupted, this,
                [&](int, const Interrupt& interrupt) { codes << interrupt.code; });
        QTRY_VERIFY(rig.link().isUp() && !item(rig, ObjectKind::Entry).look.stale);
        bool masked = false;
        rig.workspace.gate.command(rig.link(), {.kind = Request::Kind::SetMask, .value = 15},
                                   [&](const auto&, double) { masked = true; });
        QTRY_VERIFY(masked);
        tap(rig, ObjectKind::BitSwitch, "Start");
        tap(rig, ObjectKind::Entry);
        auto* keypad = rig.window.findChild<Keypad*>();
        const auto type = [&](const QString& keys) {
            for (const QString& key : keys.split(' '))
                keypad->findChild<QPushButton*>(key)->click();
        };
        type("2 5 0 . 1 check");
        RB_CONTAINS(keypad->findChild<QLabel*>()->text(), "from 30 to 250");
        QCOMPARE(rig.word(201), 0);
        type("6 0 . 5 check");
        QTRY_COMPARE(codes, QList({0, 0, 1}));
        QCOMPARE(rig.word(201), 605);
    }

    void aMomentarySwitchIsAlwaysLetGo() {
        const std::vector<std::function<void(Rig&)>> ways = {
            [](Rig& rig) {
                QTest::mouseRelease(&rig.panes.panel->view(), Qt::LeftButton, {}, {1, 1});
            },
            [](Rig& rig) {
                QCoreApplication::postEvent(&rig.panes.panel->view(), new QEvent(QEvent::WindowDeactivate));
            },
            [](Rig& rig) { rig.panes.reveal(rig.panes.ladder); }, [](Rig& rig) { rig.workspace.panel.stop(); },
            [](Rig& rig) { rig.touch(2, 5); }};
        for (const auto& way : ways) {
            for (const PanelRole role : {PanelRole::Display, PanelRole::Viewer}) {
                if (role == PanelRole::Viewer && &way == &ways.back())
                    continue; // A viewer does not follow the display's screen.
                Rig rig("oven");
                rig.change([](Project& project) { project.panel.screens << Screen{5}; });
                runAs(rig, role);
                QTRY_VERIFY(!item(rig, ObjectKind::BitSwitch, "Stop").look.stale);
                rig.workspace.panel.engine().press(item(rig, ObjectKind::BitSwitch, "Stop").object.rect().center());
                QTRY_COMPARE(rig.word(200), 2);
                way(rig);
                QTRY_COMPARE(rig.word(200), 0);
            }
        }
    }

    void aSwitchHeldOnABoardIsLetGoWhenOnlineEnds() {
        Rig rig("oven");
        rig.change([](Project& project) { project.target = {.uart = UartRole::Monitor}; });
        rig.trigger("transfer");
        QTRY_VERIFY_WITH_TIMEOUT(rig.panes.banner->text().contains("Transferred"), 60'000);
        rig.trigger("modeOnline");
        rig.trigger("runPanel");
        QTRY_VERIFY(!item(rig, ObjectKind::BitSwitch, "Stop").look.stale);
        rig.workspace.panel.engine().press(item(rig, ObjectKind::BitSwitch, "Stop").object.rect().center());
        QTRY_COMPARE(item(rig, ObjectKind::BitSwitch, "Stop").look.raw, 1);
        rig.trigger("modeEdit");
        rig.trigger("modeOnline");
        QTRY_VERIFY(!item(rig, ObjectKind::BitSwitch, "Stop").look.stale);
        QCOMPARE(item(rig, ObjectKind::BitSwitch, "Stop").look.raw, 0);

        // The same when an edit ends Online, and a simulation starts at once. No event is handled within the change.
        PanelEngine& panel = rig.workspace.panel.engine();
        panel.press(item(rig, ObjectKind::BitSwitch, "Stop").object.rect().center());
        QTRY_COMPARE(item(rig, ObjectKind::BitSwitch, "Stop").look.raw, 1);
        bool handledEvents = false;
        QTimer::singleShot(0, &panel, [&] { handledEvents = true; });
        rig.change([](Project& project) { project.ladder.rungs << Rung(); });
        rig.trigger("modeSimulate");
        QVERIFY(!handledEvents && panel.isWriting());
        QTRY_VERIFY(!rig.workspace.board.monitor().isOpen());
        QCOMPARE(panel.failures().toString(), "");
        rig.trigger("modeOnline");
        QTRY_VERIFY(!item(rig, ObjectKind::BitSwitch, "Stop").look.stale);
        QCOMPARE(item(rig, ObjectKind::BitSwitch, "Stop").look.raw, 0);

        // If the first try fails, it is tried again on the board, where nothing else can be written meanwhile.
        LinkSession& board = rig.workspace.board.monitor();
        panel.press(item(rig, ObjectKind::BitSwitch, "Stop").object.rect().center());
        QTRY_COMPARE(item(rig, ObjectKind::BitSwitch, "Stop").look.raw, 1);
        rig.workspace.gate.allow(board, false);
        rig.trigger("modeSimulate");
        RB_CONTAINS(panel.warning().toString(), "may still be on");
        rig.workspace.gate.allow(board, true);
        std::optional<bool> written;
        Source& controller = *rig.workspace.sources.live({});
        const Footprint stop = item(rig, ObjectKind::BitSwitch, "Stop").value->footprint();
        controller.write(stop, {1}, [&](const Result<void>& outcome) { written = outcome.has_value(); });
        QCOMPARE(written, false);
        QTRY_VERIFY(!board.isOpen() && controller.read(stop).isLive());
        rig.trigger("modeOnline");
        QTRY_VERIFY(!item(rig, ObjectKind::BitSwitch, "Stop").look.stale);
        QCOMPARE(item(rig, ObjectKind::BitSwitch, "Stop").look.raw, 0);
    }

    void aSecondTouchUndoesAToggleThatIsNotYetSeen() {
        Rig rig("oven");
        rig.change([](Project& project) {
            for (ScreenObject& object : project.panel.screens[0].objects)
                object.action = BitAction::Toggle;
        });
        runAs(rig, PanelRole::Viewer);
        QTRY_VERIFY(!item(rig, ObjectKind::BitSwitch, "Stop").look.stale);
        for (const char* name : {"Stop", "Stop", "Start"})
            tap(rig, ObjectKind::BitSwitch, name);
        QTRY_COMPARE(rig.word(200), 1);
    }

    void aViewerPollsItsScreenAndDoesNothingOnALostLink() {
        Rig rig("tank");
        runAs(rig, PanelRole::Viewer);
        QTRY_VERIFY(!item(rig, ObjectKind::Tank).look.stale);
        QVERIFY(!rig.link().sample(noStation, 30).value);
        rig.link().setPlugged(false);
        QTRY_VERIFY(item(rig, ObjectKind::Tank).look.stale && item(rig, ObjectKind::WordSwitch).look.stale);
        tap(rig, ObjectKind::WordSwitch, "Motor ON");
        rig.link().setPlugged(true);
        tap(rig, ObjectKind::ScreenSwitch, "Settings");
        QTRY_VERIFY(item(rig, ObjectKind::Entry).look.raw == 0);
        QVERIFY(rig.word(13) == 0 && rig.word(16) == 0);
    }

    void alarmsAreAcknowledgedAndOutliveTheProgram() {
        {
            Rig rig("tank");
            rig.panes.work().setJob(Job::Start);
            rig.window.findChild<QPushButton*>("runTank")->click();
            tap(rig, ObjectKind::WordSwitch, "Error");
            QTRY_COMPARE(item(rig, ObjectKind::AlarmList).look.alarms.size(), 1);
            rig.workspace.panel.engine().press(item(rig, ObjectKind::AlarmList).object.rect().topLeft());
            rig.workspace.panel.engine().release(item(rig, ObjectKind::AlarmList).object.rect().topLeft());
            tap(rig, ObjectKind::LanguageSwitch);
            QCOMPARE(rig.workspace.panel.engine().language(), 1);
        }
        Rig rig("tank");
        rig.trigger("runPanel");
        const AlarmEntry entry = item(rig, ObjectKind::AlarmList).look.alarms.value(0);
        QVERIFY(entry.alarm.bit == "Fault" && entry.acknowledgedMs >= entry.raisedMs && entry.clearedMs > 0);
    }

    void theDisplayCommandKnowsTheProjectsScreens() {
        const ServedDisplay display("--pty", "--project " + sourcePath("resources/examples/oven.rungbench"));
        const auto write = [&](const char* screen) {
            return runProgram(builtProgram("rungbench-cli"),
                              QStringList{"write", "2", screen} + display.link().split(' '))
                .status;
        };
        QVERIFY(write("0") == 0 && write("7") == 3);
    }
};

RB_TEST(PanelTest)

} // namespace rb::test

#include "panel_test.moc"
