#include "editor/pages/tests_page.h"

#include "core/devices/ladder_values.h"
#include "ui/empty_hint.h"
#include "ui/floating_banners.h"

#include <QComboBox>
#include <QHeaderView>
#include <QSplitter>
#include <QToolBar>

namespace rb {

TestsPage::TestsPage(ProjectEditor& editor, TestRunner& runner, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_runner(runner), m_engine(new QComboBox), m_banner(new Banner) {
    m_models = {
        new GridModel(
            testColumns(), [this] { return int(tests().size()); }, tr("New test…"), this),
        new GridModel(
            stepColumns(), [this] { return current() ? int(current()->steps.size()) : 0; }, tr("New step…"), this),
        new GridModel(
            gapColumns(), [this] { return m_runner.report() ? int(m_runner.report()->gaps.size()) : 0; }, {}, this)};
    m_tests = new GridView(m_models[0]);
    m_steps = new GridView(m_models[1]);
    m_gaps = new GridView(m_models[2]);
    for (GridView* view : {m_tests, m_gaps})
        view->verticalHeader()->hide();
    showHintWhenEmpty(m_tests, tr("Type a name for a test. Or simulate the ladder, and choose Run > Record as a test."),
                      1);
    showHintWhenEmpty(m_steps,
                      tr("A test sets inputs, waits, and expects outputs. Choose a test, and add its steps here."), 1);
    showHintWhenEmpty(m_gaps, tr("Any coil that a run of the tests does not try is listed here."));
    auto* left = new QSplitter(Qt::Vertical);
    left->addWidget(m_tests);
    left->addWidget(m_gaps);
    auto* splitter = new QSplitter;
    splitter->addWidget(left);
    splitter->addWidget(m_steps);
    splitter->setSizes({380, 480});
    stack(this, {makeButtons(), splitter}, splitter);
    floatOver(this, {m_banner});
    setFocusProxy(m_tests);

    connect(m_tests->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) { select(index.row()); });
    connect(m_tests, &GridView::removeRequested, this, &TestsPage::removeTests);
    connect(m_tests, &GridView::rowActivated, this, [this] {
        if (current() && m_tests->currentIndex().column() == 1)
            Q_EMIT replayRequested(*current());
    });
    connect(m_steps, &GridView::removeRequested, this,
            [this](const QList<int>& rows) { changeSteps([&](QList<TestStep>& steps) { removeRows(steps, rows); }); });
    connect(m_gaps, &QTableView::clicked, this,
            [this](const QModelIndex& index) { Q_EMIT placeRequested(gapAt(index.row()).place); });
    connect(m_banner, &Banner::cancelled, this, [this] {
        m_runner.cancel();
        m_banner->hide();
    });
    connect(&editor.document(), &Document::changed, this, [this](const Change& change) {
        if (!change.has<TestsChanged>() && !change.affectsProgram())
            return;
        m_banner->hide();
        if (change.has<ProjectReplaced>())
            m_current = 0;
        refresh();
    });
    connect(&runner, &TestRunner::finished, this, &TestsPage::showOutcome);
    m_engine->setCurrentIndex(int(runner.engine()));
    if (runner.isRunning())
        m_banner->showProgress(tr("Running the tests…"), 0, 0);
    else
        showOutcome({});
}

QToolBar* TestsPage::makeButtons() {
    QToolBar* bar = makeBar(this);
    m_engine->addItems({tr("Interpreter"), tr("Firmware in the emulator")});
    m_engine->setAccessibleName(tr("Engine"));
    bar->addAction(makeAction(this, {"check", tr("Run all"), tr("Run every ladder test")}, [this] { runAll(); }));
    bar->addWidget(m_engine);
    bar->addAction(makeAction(
        this, {"play", tr("Open in simulator"), tr("Run this test in the simulator, up to its failure or its end")},
        [this] {
            if (current())
                Q_EMIT replayRequested(*current());
        }));
    bar->addAction(makeAction(this, {"row", tr("Insert step"), tr("Add a step above the current one")}, [this] {
        changeSteps([this](QList<TestStep>& steps) {
            steps.insert(std::clamp<qsizetype>(m_steps->currentRow(), 0, steps.size()),
                         {TestStep::Kind::Wait, {}, "1"});
        });
    }));
    bar->addAction(makeAction(this, {"delete", tr("Delete test"), tr("Delete the current test")}, [this] {
        if (m_tests->finishEditing() && m_steps->finishEditing() && current())
            removeTests({m_current});
    }));
    return bar;
}

QList<GridColumn> TestsPage::testColumns() {
    const auto rename = [this](int row, const QString& name) {
        m_editor.edit(tr("Change test"), [&](Project& project) { itemOrNew(project.tests, row).name = name; });
        return Result<void>();
    };
    GridColumn result{tr("Result"), 90, [this](int row) -> QString {
                          if (!resultOf(row))
                              return {};
                          return resultOf(row)->verdict == TestResult::Verdict::Passed ? tr("Passed") : tr("Failed");
                      }};
    result.extra = [this](int row, int role) -> QVariant {
        if (role != Qt::DecorationRole || !resultOf(row))
            return {};
        return resultOf(row)->verdict == TestResult::Verdict::Passed ? icon("check", colourOf(Tone::Good))
                                                                     : iconOf(Severity::Error);
    };
    return {{tr("Test"), 260, [this](int row) { return tests()[row].name; }, rename, true}, result};
}

QList<GridColumn> TestsPage::stepColumns() {
    const QStringList kinds = {tr("Set"), tr("Wait"), tr("Expect"), tr("Power cut")};
    GridColumn kind{tr("Step"),
                    110,
                    [this, kinds](int row) { return kinds[int(current()->steps[row].kind)]; },
                    [this, kinds](int row, const QString& text) {
                        return setStep(
                            row, [&](TestStep& step) { step.kind = TestStep::Kind(kinds.indexOf(text)); }, false);
                    },
                    true,
                    kinds};
    kind.extra = [this](int row, int role) -> QVariant {
        const auto fault = role == Qt::DecorationRole || role == Qt::ToolTipRole ? faultOfStep(row) : std::nullopt;
        if (!fault)
            return {};
        return role == Qt::ToolTipRole ? QVariant(plainToolTip(fault->toString())) : iconOf(Severity::Error);
    };
    GridColumn operand{tr("Operand"), 160, [this](int row) { return current()->steps[row].operand; },
                       [this](int row, const QString& text) {
                           return m_editor.document().tags().resolve(text.trimmed()).and_then([&](Operand) {
                               return setStep(
                                   row, [&](TestStep& step) { step.operand = text.trimmed(); }, false);
                           });
                       }};
    operand.completions = [this] { return valueNames(m_editor.document().tags()); };
    GridColumn value{tr("Value, time or scans"), 120, [this](int row) { return current()->steps[row].value; },
                     [this](int row, const QString& text) {
                         return setStep(
                             row, [&](TestStep& step) { step.value = text.trimmed(); }, true);
                     }};
    value.extra = [this](int row, int role) -> QVariant {
        if (role != Qt::ToolTipRole || current()->steps[row].kind != TestStep::Kind::Expect)
            return {};
        return tr("A value, or a range such as 95..105");
    };
    return {kind, operand, value};
}

QList<GridColumn> TestsPage::gapColumns() {
    return {{tr("Coils not driven both ways"), 300, [this](int row) {
                 const Coverage::Gap gap = gapAt(row);
                 return describe({.rung = gap.place.rung, .block = gap.place.block}, m_editor.project()).toString() +
                        ": " + describe(gap, m_editor.project().ladder).toString();
             }}};
}

std::optional<Text> TestsPage::faultOfStep(int row) const {
    if (resultOf(m_current) && resultOf(m_current)->step == row)
        return resultOf(m_current)->message;
    const auto resolved =
        resolveTestStep(current()->steps[row], m_editor.document().tags(), m_editor.project().ladder.effectiveTickUs());
    return resolved ? std::nullopt : std::optional(resolved.error());
}

Result<void> TestsPage::setStep(int row, const std::function<void(TestStep&)>& change, bool checksValue) {
    if (!current())
        return fail(Text::tr("Add a test first, in the list on the left."));
    TestStep step = current()->steps.value(row, {.value = "1"});
    const bool wasPowerCut = step.kind == TestStep::Kind::PowerCut;
    change(step);
    if (step.kind == TestStep::Kind::Wait)
        step.operand.clear();
    if (step.kind == TestStep::Kind::PowerCut && wasPowerCut && (!step.operand.isEmpty() || !step.value.isEmpty()))
        return fail(Text::tr("A power cut has no operand and no value."));
    if (step.kind == TestStep::Kind::PowerCut)
        step = {TestStep::Kind::PowerCut};
    else if (wasPowerCut)
        step.value = "1";
    const auto resolved =
        resolveTestStep(step, m_editor.document().tags(), m_editor.project().ladder.effectiveTickUs());
    if (checksValue && !resolved)
        return fail(resolved.error());
    changeSteps([&](QList<TestStep>& steps) { itemOrNew(steps, row) = step; });
    return {};
}

void TestsPage::changeSteps(const std::function<void(QList<TestStep>&)>& change) {
    if (current())
        m_editor.edit(tr("Change test"), [&](Project& project) { change(project.tests[m_current].steps); });
}

void TestsPage::addTest(const QList<TestStep>& steps) {
    m_editor.edit(tr("Add test"), [&](Project& project) {
        project.tests << LadderTest{tr("Test %1").arg(project.tests.size() + 1), steps};
    });
    m_tests->goTo(int(tests().size()) - 1);
    select(int(tests().size()) - 1);
}

void TestsPage::removeTests(const QList<int>& rows) {
    m_editor.edit(tr("Delete test"), [&](Project& project) { removeRows(project.tests, rows); });
    select(m_tests->currentRow());
}

void TestsPage::select(int test) {
    if (!m_steps->finishEditing())
        m_steps->reset(); // A refused cell must not land in another test.
    m_current = test;
    m_models[1]->refresh();
    if (!resultOf(test) || !current() || resultOf(test)->verdict == TestResult::Verdict::Passed)
        return;
    m_banner->say(Tone::Error, current()->name + ": " + resultOf(test)->message.toString());
    m_steps->goTo(resultOf(test)->step);
}

void TestsPage::refresh() {
    for (GridModel* model : std::as_const(m_models))
        model->refresh();
}

void TestsPage::runAll() {
    if (!m_steps->finishEditing() || !m_tests->finishEditing())
        return;
    if (hasErrors(m_editor.document().checked().problems()))
        return m_banner->say(Tone::Error, tr("The ladder has errors. Correct those in the Problems list first."));
    if (tests().isEmpty())
        return m_banner->say(Tone::Muted,
                             tr("There are no tests yet. Type one here, or record one from a simulation."));
    m_banner->showProgress(tr("Running the tests…"), 0, 0);
    m_runner.start(EngineKind(m_engine->currentIndex()));
}

const TestResult* TestsPage::resultOf(int test) const {
    const auto& report = m_runner.report();
    return report && test >= 0 && test < report->results.size() ? &report->results[test] : nullptr;
}

void TestsPage::showOutcome(const Result<void>& outcome) {
    const auto& report = m_runner.report();
    if (!outcome)
        m_banner->say(Tone::Error, outcome.error().toString());
    if (!outcome || !report)
        return;
    refresh();
    const auto failed = std::find_if(report->results.begin(), report->results.end(), [](const TestResult& each) {
        return each.verdict != TestResult::Verdict::Passed;
    });
    m_banner->say(Tone::Good, tr("Every test passed. Coils driven both ways: %1 of %2.")
                                  .arg(report->coils - report->gaps.size())
                                  .arg(report->coils));
    if (failed == report->results.end())
        return;
    m_tests->goTo(int(failed - report->results.begin()));
    select(int(failed - report->results.begin()));
}

} // namespace rb
