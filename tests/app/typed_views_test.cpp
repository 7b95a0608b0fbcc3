#include "tests/app/rig.h"

#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSlider>

namespace rb::test {

/// Typed values, instances and the world outside the simulator, in the real window.
class TypedViewsTest : public QObject {
    Q_OBJECT

    static inline const QString block =
        "BLOCK Sum / INPUT Step : REAL = 0.5 / OUTPUT Total : REAL / LD ALWAYS_ON / ADD Total Step Total / END_BLOCK / ";

    static void become(Rig& rig, const QString& text) {
        rig.change([&](Project& project) { project.ladder = projectFrom(text).ladder; });
    }

    static void simulate(Rig& rig, const QString& text) {
        rig.workspace.editor.replace(emptyProject(), false);
        become(rig, text);
        rig.trigger("modeSimulate");
        rig.workspace.simulator.setRunning(false);
    }

    static void run(Rig& rig, int scans) {
        for (; scans > 0; --scans)
            rig.workspace.simulator.stepForward();
    }

    static QString cell(const GridView* grid, int row, int column) {
        return grid->model()->index(row, column).data().toString();
    }

    static void enter(QLineEdit* field, const QString& text) {
        field->selectAll();
        field->insert(text);
        QTest::keyClick(field, Qt::Key_Return);
    }

private Q_SLOTS:
    void theSignalsPaneComesOnlyWhenItHasAUse() {
        Rig rig;
        simulate(rig, "LD 3200 / OUT 0000");
        QVERIFY(!rig.panes.signalsView->isVisible());
        become(rig, "LD 3200 / MOV AI0 D0");
        QVERIFY(rig.panes.signalsView->isVisible());
        QVERIFY(!rig.panes.signalsView->findChild<QPlainTextEdit*>()->isVisible());
        rig.trigger("modeEdit");
        QVERIFY(!rig.panes.signalsView->isVisible());
    }

    void aSliderDrivesABar() {
        Rig rig;
        simulate(rig, "TAG Sensor AI2 / LD ALWAYS_ON / DIV Sensor #2 AO1");
        const QWidget* pane = rig.panes.signalsView;
        auto* slider = pane->findChild<QSlider*>("AI2");
        auto* number = pane->findChild<QLineEdit*>("AI2");
        const auto* bar = pane->findChild<QProgressBar*>("AO1");
        slider->setValue(600);
        run(rig, 2);
        QVERIFY(number->text() == "600" && bar->value() == 300);
        enter(number, "๔๐๐๐");
        run(rig, 1);
        QVERIFY(slider->value() == 4000 && slider->maximum() == 4095 && bar->value() == 1000);
        enter(number, "-1");
        RB_CONTAINS(rig.panes.banner->text(), "not a value for Sensor");
        QCOMPARE(number->text(), "4000");
        rig.workspace.simulator.seek(1);
        QVERIFY(slider->value() == 600 && bar->value() == 300);
        QCOMPARE(rig.workspace.simulator.timeline().latest(), 3); // Showing the past changes nothing in it.
    }

    void theTerminalShowsTheTextAsItWas() {
        Rig rig;
        simulate(rig, "LD ALWAYS_ON / GETC D0 / PUTC D0");
        const auto* text = rig.panes.signalsView->findChild<QPlainTextEdit*>();
        enter(rig.panes.signalsView->findChild<QLineEdit*>("terminal"), "น้ำ\x1b");
        run(rig, 20);
        QCOMPARE(text->toPlainText(), "น้ำ<1B>\n");
        rig.workspace.simulator.seek(0);
        QCOMPARE(text->toPlainText(), "");
    }

    void aPowerCutKeepsWhatIsRetained() {
        Rig rig;
        simulate(rig, "TAG Kept D0 RETAIN / LD ALWAYS_ON / ADD Kept #1 Kept / ADD D1 #1 D1");
        run(rig, 5);
        rig.trigger("power");
        run(rig, 1);
        const Simulator& simulator = rig.workspace.simulator;
        QVERIFY(simulator.value(operand("D0")) == 6 && simulator.value(operand("D1")) == 1);
    }

    void forcesAndTheChartFollowAVariable() {
        Rig rig;
        simulate(rig, block + "LD ALWAYS_ON / CALL Sum A");
        const Simulator& simulator = rig.workspace.simulator;
        enter(rig.panes.chart->findChild<QLineEdit*>(), "A.Total");
        must(rig.workspace.live()->force(must(rig.workspace.runningTags().resolve("A.Step")), 0x3FC00000));
        run(rig, 2);
        become(rig, block + "LD ALWAYS_ON / CALL Sum B / LD ALWAYS_ON / CALL Sum A");
        run(rig, 1);
        QStringList curve;
        for (const int value : simulator.traces().at(0).values)
            curve << valueText(simulator.traces()[0].operand, value);
        QCOMPARE(curve.join(' '), "1.5 3 4.5");
        const auto* forces = rig.panes.forces->findChild<GridView*>();
        QCOMPARE(QStringList({cell(forces, 0, 0), cell(forces, 0, 1), cell(forces, 0, 2)}),
                 QStringList({"A.Step", "", "1.5"}));
        become(rig, block + "LD ALWAYS_ON / CALL Sum B");
        QVERIFY(simulator.traces().empty());
    }

    void aWatchListTakesATableAndRoundsOnlyWhatItShows() {
        Rig rig;
        simulate(rig, "TAG Gains D0 : REAL[2] = 0.126,2 / " + block + "LD ALWAYS_ON / CALL Sum A");
        rig.panes.watch->showListOf({});
        auto* grid = rig.panes.watch->findChild<GridView*>();
        Rig::typeInto(grid, 0, 0, "Gains");
        QCOMPARE(cell(grid, 1, 0), "Gains[1]");
        constexpr int value = 2, places = 9;
        Rig::typeInto(grid, 0, places, "1");
        QTRY_COMPARE(cell(grid, 0, value), "0.1");
        QCOMPARE(grid->model()->index(0, value).data(Qt::EditRole).toString(), "0.126");
        QVERIFY(qobject_cast<GridModel*>(grid->model())->column(0).completions().contains("A.Step"));
    }

    void aBoardGivesAndTakesWholeValues() {
        Rig rig;
        rig.workspace.editor.replace(newProject(), false);
        become(rig,
               "TAG Big D0 : DINT = 100000 / TAG Twice D2 : DINT / TAG Steps D10 : UINT[3] = 1,40000 / "
               "BLOCK Half / INPUT In : REAL = 3 / OUTPUT Out : REAL / LD ALWAYS_ON / MUL In #0.5 Out / END_BLOCK / "
               "LD ALWAYS_ON / ADD Big Big Twice / MOV Steps[D5] D6 / CALL Half A");
        rig.trigger("transfer");
        QTRY_VERIFY_WITH_TIMEOUT(rig.panes.banner->text().contains("Transferred"), 30'000);
        rig.trigger("modeOnline");
        for (const char* name : {"Big", "Twice", "A.In", "A.Out", "Steps"})
            rig.panes.watch->watch(name);
        auto* grid = rig.panes.watch->findChild<GridView*>();
        constexpr int value = 2;
        const auto shown = [&] {
            return cell(grid, 1, value) + ' ' + cell(grid, 3, value) + ' ' + cell(grid, 5, value);
        };
        QTRY_COMPARE_WITH_TIMEOUT(shown(), "200000 1.5 40000", 20'000);
        Rig::typeInto(grid, 0, value, "-70000");
        Rig::typeInto(grid, 2, value, "0,2");
        Rig::typeInto(grid, 5, value, "65535");
        QTRY_COMPARE_WITH_TIMEOUT(shown(), "-140000 0.1 65535", 20'000);
    }

    void aBoardExchangesWholeValuesWithEitherDisplay() {
        for (const Protocol protocol : {LinkSettings().protocol, Protocol::Gv}) {
            Rig rig;
            rig.workspace.editor.replace(emptyProject(), false);
            become(rig, "TAG Big D0 : DINT / BLOCK Times / INPUT In : REAL / OUTPUT Out : REAL / LD ALWAYS_ON / "
                        "MUL In #1000 Out / END_BLOCK / LD ALWAYS_ON / CALL Times A Out=Big");
            rig.change([&](Project& project) {
                project.links[0].protocol = project.target.hostProtocol = protocol;
                project.target.uart = UartRole::DisplayHost;
                project.target.exchanges = {{false, "A.In", 100, 2}, {true, "Big", 200, 2}, {true, "A.Out", 202, 2}};
            });
            rig.trigger("transfer");
            QTRY_VERIFY_WITH_TIMEOUT(rig.panes.banner->text().contains("virtual display"), 30'000);
            rig.touch(101, 0x42C9); // 100.5
            // 100500 is 00018894h, and as a REAL 47C44A00h.
            QTRY_COMPARE_WITH_TIMEOUT(QList({rig.word(200), rig.word(201), rig.word(202), rig.word(203)}),
                                      QList({0x8894, 1, 0x4A00, 0x47C4}), 20'000);
        }
    }

    void aTestHasRangesAndPowerCuts() {
        Rig rig;
        simulate(rig, block + "LD ALWAYS_ON / CALL Sum A");
        using Kind = TestStep::Kind;
        rig.panes.tests->addTest({{Kind::Wait, {}, "4"}, {Kind::Wait, {}, "1"}, {Kind::Wait, {}, "1"}, {Kind::Expect}});
        GridModel* steps = rig.panes.tests->findChildren<GridModel*>().at(1);
        must(steps->trySet(steps->index(1, 0), "Power cut"));
        RB_CONTAINS(errorOf(steps->trySet(steps->index(1, 2), "5")), "no value");
        QVERIFY(steps->column(1).completions().contains("A.Total"));
        must(steps->trySet(steps->index(3, 1), "A.Total"));
        must(steps->trySet(steps->index(3, 2), "0,4..๐,๖"));
        rig.panes.tests->runAll();
        QTRY_VERIFY(rig.workspace.tests.report());
        QCOMPARE(rig.workspace.tests.report().value_or(TestReport()).results.at(0).verdict,
                 TestResult::Verdict::Passed);
    }

    void theTargetPageCountsWordsAndLeadsToWhatItRefuses() {
        Rig rig;
        rig.workspace.editor.replace(emptyProject(), false);
        become(rig, "TAG Gains D0 : REAL[3] / TAG Big D10 : DINT / LD 3200 / OUT 0000 / LD 3200 / MOV AI3 D20");
        rig.panes.reveal(rig.panes.target);
        GridModel* ranges = rig.panes.target->findChildren<GridModel*>().at(1);
        const auto count = [&] { return rig.workspace.project().target.exchanges.at(0).count; };
        must(ranges->trySet(ranges->index(0, 0), "Gains"));
        QCOMPARE(count(), 6);
        RB_CONTAINS(errorOf(ranges->trySet(ranges->index(0, 3), "5")), "half of Gains[2]");
        must(ranges->trySet(ranges->index(0, 0), "Big"));
        QCOMPARE(count(), 2);

        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        const auto buttons = rig.panes.target->findChildren<QPushButton*>();
        QCOMPARE(buttons.size(), 1);
        RB_CONTAINS(buttons[0]->parent()->findChildren<QLabel*>().last()->text(), "cannot read AI3");
        buttons[0]->click();
        QVERIFY(rig.panes.ladder->isVisible() && rig.panes.ladder->view().cursor().rung == 1);
    }
};

RB_TEST(TypedViewsTest)

} // namespace rb::test

#include "typed_views_test.moc"
