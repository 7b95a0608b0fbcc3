#include "core/formats/junit.h"
#include "core/ladder/simulator.h"
#include "core/project/renaming.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

class SimulatorTest : public QObject {
    Q_OBJECT

    const Project m_motor = projectFrom(
        "TAG Start 3200 / TAG Lamp 0001 / LD Start / OR 0000 / AND NOT 3201 / OUT 0000 / TON T0 1s / OUT Lamp");

private Q_SLOTS:
    void theEventsOfALongRunAreBounded() {
        Timeline timeline(jobFor(m_motor).program);
        constexpr int scans = 200'000;
        for (int scan = 0; scan < scans; ++scan) {
            timeline.set(operand("D5"), scan % 1000);
            timeline.scan();
        }
        QVERIFY(timeline.events().size() < Timeline::keptOldEvents + Timeline::keptScans + 1000);
        timeline.seek(scans - 19'876);
        QCOMPARE(timeline.get(operand("D5")), (scans - 19'877) % 1000);
        RB_CONTAINS(errorOf(recordTest(timeline, TagIndex(), {})), "too long to record");
    }

    void everyOneOfTheLast10000ScansComesBack() {
        RandomLadder random(3, {});
        Timeline timeline(jobFor(random.make()).program);
        const auto snapshot = [&] {
            QList<int> values;
            for (const Operand each : random.state())
                values << timeline.get(each);
            return values;
        };
        QList<QList<int>> history = {snapshot()};
        for (const QList<int>& row : random.inputs(25'000)) {
            timeline.set(operand("CH32"), row[0]);
            if (history.size() % 1700 == 0)
                timeline.force(operand("M2"), history.size() % 3400 == 0 ? std::nullopt : std::optional(1));
            timeline.scan();
            history << snapshot();
        }
        QVERIFY(timeline.earliest() > 0 && timeline.earliest() <= 15'000);
        for (int scan = 25'000; scan >= 15'000; scan -= 37) {
            timeline.seek(scan);
            QCOMPARE(snapshot(), history[scan]);
        }
        timeline.scan();
        QCOMPARE(snapshot(), history[timeline.position()]);
    }

    void aChangeInThePastDropsTheFuture() {
        Simulator simulator;
        simulator.load(jobFor(m_motor).program);
        simulator.setTraced({operand("0000")});
        for (int scan = 0; scan < 250; ++scan)
            simulator.stepForward();
        simulator.seek(2);
        must(simulator.setValue(operand("3200"), 1));
        simulator.stepForward();
        QCOMPARE(simulator.timeline().latest(), 3);
        QVERIFY(simulator.traces()[0].values == std::deque<int>({0, 0, 1}));
    }

    void aForceBeatsTheProgram() {
        Simulator simulator;
        simulator.load(jobFor(m_motor).program);
        must(simulator.force(operand("0001"), 1));
        simulator.stepForward();
        QCOMPARE(simulator.value(operand("CH00")), 2);
        RB_CONTAINS(errorOf(simulator.setValue(operand("0001"), 0)), "is forced");
        must(simulator.force(operand("0001"), std::nullopt));
        simulator.stepForward();
        QCOMPARE(simulator.value(operand("CH00")), 0);
    }

    void noSealInOutlastsAForce() {
        Interpreter engine(jobFor(projectFrom("LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000")).program);
        for (const char* name : {"0000", "CH00"}) {
            engine.force(operand(name), 1);
            QCOMPARE(trace(engine, "3201", {0, 1, 0}, "0000"), "1 1 1");
            engine.force(operand("0000"), std::nullopt);
            QCOMPARE(trace(engine, "3201", {0, 0}, "0000"), "0 0");
        }
    }

    void aReleasedInputFollowsItsSwitchAndRecordsSo() {
        const CompileJob job = jobFor(projectFrom("LD 3200 / OUT 0000"));
        Timeline timeline(job.program);
        QString seen;
        const auto scan = [&] {
            timeline.scan();
            seen += QString::number(timeline.get(operand("0000")));
        };
        for (const int position : {1, 0}) {
            timeline.force(operand("3200"), 1 - position);
            timeline.set(operand("CH32"), position);
            scan();
            timeline.force(operand("3200"), std::nullopt);
            scan();
        }
        QCOMPARE(seen, "0110");
        const LadderTest test{"", must(recordTest(timeline, job.tags, {}))};
        Interpreter fresh(job.program);
        QCOMPARE(runTest(test, job.tags, job.program.tickUs, fresh).verdict, TestResult::Verdict::Passed);
        QCOMPARE(fresh.get(operand("0000")), 0);
    }

    void whyIsThisOffNamesOnlyWhatBlocks() {
        const Program program = jobFor(m_motor).program;
        Interpreter engine(program);
        const auto blockers = [&](int inputs, int row) {
            trace(engine, "CH32", {inputs}, "0000");
            QStringList names;
            for (const Place& at : findBlockage(program.rungs[0]->network, engine.flow(0), row, 7).elements)
                names << m_motor.ladder.rungs[0].element(at.row, at.column).toString();
            return names.join(", ");
        };
        QCOMPARE(blockers(0, 0), "AND Start, AND 0000");
        QCOMPARE(blockers(3, 0), "AND NOT 3201");
        QCOMPARE(blockers(1, 1), "TON T0 1s");
        QCOMPARE(blockers(0, 0), "");
    }

    void aFailureNamesTheStepAndBothValues() {
        using enum TestStep::Kind;
        const QList<LadderTest> tests = {
            {"early <lamp>", {{Set, "Start", "1"}, {Wait, {}, "990ms"}, {Expect, "Lamp", "1"}}},
            {"in time", {{Set, "Start", "on"}, {Wait, {}, "100"}, {Expect, "0000", "1"}}},
            {"misspelt", {{Set, "Strat", "1"}}}};
        for (const EngineKind kind : {EngineKind::Interpreter, EngineKind::Mcs51}) {
            const TestReport report = must(runTests(tests, jobFor(m_motor), kind));
            QCOMPARE(textOf(report.results[0].message),
                     "Step 3: expected Lamp to be 1, but it was 0 after scan 99 (990ms).");
            QCOMPARE(report.results[1].verdict, TestResult::Verdict::Passed);
            QCOMPARE(report.gaps.size(), 1);
            QCOMPARE(textOf(describe(report.gaps[0], m_motor.ladder)), "No test leaves \"OUT 0000\" without power.");
            RB_CONTAINS(junitReport("s", tests, report.results), "tests=\"3\" failures=\"1\" errors=\"1\"");
            RB_CONTAINS(junitReport("s", tests, report.results), "early &lt;lamp&gt;");
        }
    }

    void aRecordedTestPassesAndCatchesAChange() {
        const CompileJob job = jobFor(m_motor);
        Timeline timeline(job.program);
        trace(timeline, "3200", {0, 1, 0}, "0000");
        for (int scan = 0; scan < 150; ++scan)
            timeline.scan();
        const LadderTest test{"recorded", must(recordTest(timeline, job.tags))};
        QCOMPARE(must(runTests({test}, job, EngineKind::Interpreter)).results[0].verdict, TestResult::Verdict::Passed);
        for (const QString time : {"990ms", "1010ms"}) {
            Project changed = m_motor;
            QCOMPARE(replaceName(changed, "1s", time), 1);
            QCOMPARE(must(runTests({test}, jobFor(changed), EngineKind::Interpreter)).results[0].verdict,
                     TestResult::Verdict::Failed);
        }
    }
};

RB_TEST(SimulatorTest)

} // namespace rb::test

#include "simulator_test.moc"
