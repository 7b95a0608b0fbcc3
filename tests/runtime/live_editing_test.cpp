#include "core/ladder/timer_progress.h"
#include "runtime/workspace.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class LiveEditingTest : public QObject {
    Q_OBJECT

    struct Running : Workspace {
        explicit Running(const QString& text) {
            editor.replace(projectFrom(text), false);
            must(setMode(Mode::Simulate));
            simulator.setRunning(false);
        }

        void become(const QString& text) {
            editor.edit({}, [&](Project& project) { project.ladder = projectFrom(text).ladder; });
        }

        void run(int scans) {
            for (; scans > 0; --scans)
                simulator.stepForward();
        }

        int get(const char* name) const { return simulator.value(operand(name)).value_or(-1); }
    };

private Q_SLOTS:
    void memoryForcesAndEdgesOutlastAnEdit() {
        Running plant("LD 3200 / CTU C0 #5 / LD 3200 / TON T0 1s / LD UP 3200 / ADD D0 #1 D0 / LD 3200 / SET M0");
        must(plant.live()->setValue(operand("3200"), 1));
        must(plant.live()->force(operand("M9"), 1));
        plant.run(60);
        plant.become(
            "TAG Limit D1 = 7 / TAG Sum D0 = 99 / LD M9 / OUT 0001 / LD 3200 / AND NOT 3201 / CTU C0 #1 / LD 3200 / TON T0 700ms / OUT 0000 / "
            "LD UP 3200 / ADD D0 #1 D0 / LD UP M0 / SET 0002");
        QCOMPARE(plant.mode(), Workspace::Mode::Simulate);
        plant.run(9);
        QCOMPARE(QList({plant.get("C0"), plant.get("D0"), plant.get("D1"), plant.get("M0"), plant.get("CH00")}),
                 QList({1, 1, 7, 1, 2}));
        plant.run(1);
        QCOMPARE(plant.get("0000"), 1);

        plant.run(250);
        plant.simulator.seek(169);
        QCOMPARE(plant.get("T0"), 169);
        plant.simulator.seek(0);
        QCOMPARE(plant.get("T0"), 60);
        RB_CONTAINS(errorOf(recordTest(plant.simulator.timeline(), {}, {})), "was changed");
    }

    void noEditMakesAnEdge() {
        Running plant("LD X1 / MPS / AND X2 / INCP D1 / MPP / INCP D0 / OUT C0 K9");
        must(plant.live()->setValue(operand("3201"), 1));
        plant.run(2);
        plant.become("LD X1 / INCP D0");
        plant.run(2);
        plant.editor.stack().undo();
        plant.run(2);
        QCOMPARE(QList({plant.get("D0"), plant.get("D1"), plant.get("C0")}), QList({1, 0, 1}));
    }

    void aLadderWithErrorsWaits() {
        Running plant("LD ALWAYS_ON / ADD D0 #1 D0");
        plant.run(3);
        plant.become("LD ALWAYS_ON / ADD D0 #1 D0 / LD 3200");
        plant.run(5);
        QVERIFY(plant.get("D0") == 3 && plant.live()->flow(0).empty() && plant.simulator.awaitsEdit());
        plant.editor.stack().undo();
        plant.run(1);
        QCOMPARE(plant.get("D0"), 4);
        plant.become("; only a comment / LD ALWAYS_ON / ADD D0 #1 D0");
        plant.simulator.seek(1);
        QCOMPARE(plant.get("D0"), 1);
    }

    void anEditThatChangesNoLogicChangesNoScan() {
        for (quint32 seed = 0; seed < 40; ++seed) {
            RandomLadder random(seed, {});
            const Project project = random.make();
            Project shifted = project;
            shifted.ladder.rungs.prepend(Rung());
            Timeline plain(jobFor(project).program), edited = plain;
            int scan = 0;
            for (const QList<int>& channels : random.inputs(60)) {
                if (++scan % 7 == 0)
                    edited = Timeline(edited, jobFor(scan % 2 == 0 ? project : shifted).program);
                for (Timeline* each : {&plain, &edited}) {
                    each->set(operand("CH32"), channels[0]);
                    each->scan();
                }
                for (const Operand each : random.state())
                    QVERIFY2(plain.get(each) == edited.get(each),
                             qPrintable(QString("seed %1, %2").arg(seed).arg(each.toString())));
            }
        }
    }

    void eachTapIsSeenHoweverShort() {
        Running plant("LD M0 / SET M1");
        plant.simulator.setRunning(true);
        Source& controller = *plant.sources.live({});
        const Footprint bit = must(plant.sources.addresses().resolve({{}, "M0"})).footprint();
        controller.hold(bit, [](const Result<void>& held, bool) { QVERIFY(held); });
        controller.letGo(bit, [](const Result<void>& released) { QVERIFY(released); });
        QTRY_COMPARE(QList({plant.get("M0"), plant.get("M1")}), QList({0, 1}));
    }

    void aLongTimerShowsItsTime() {
        Running plant("TICK 100ms / LD ALWAYS_ON / TON T0 2h");
        const auto progress = [&] {
            return timerProgress({Op::OnDelay, {"T0", "2h"}}, {}, *plant.live(), 100'000).value_or(TimerProgress());
        };
        plant.run(36);
        QCOMPARE(progress().text(), "3.60 s");
        plant.run(54'000 - 36);
        QVERIFY(progress().text() == "1:30:00" && progress().share() == 0.75);
        plant.run(20'000);
        QCOMPARE(progress().text(), "2:00:00");
    }
};

RB_TEST(LiveEditingTest)

} // namespace rb::test

#include "live_editing_test.moc"
