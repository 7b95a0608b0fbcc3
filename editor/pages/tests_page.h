#pragma once

#include "core/project/test_runner.h"
#include "ui/banner.h"
#include "ui/grid_view.h"

class QComboBox;

namespace rb {

/// The project's ladder tests: their steps as a table, their results, and the coils that they miss.
class TestsPage : public QWidget {
    Q_OBJECT

public:
    TestsPage(ProjectEditor& editor, TestRunner& runner, QWidget* parent = nullptr);

    void runAll();
    /// Adds a test with a name of its own, and shows it.
    void addTest(const QList<TestStep>& steps);

Q_SIGNALS:
    /// The user wants to see this test in the simulator, where it fails or ends.
    void replayRequested(const rb::LadderTest& test);
    void placeRequested(const rb::Place& place);

private:
    const QList<LadderTest>& tests() const { return m_editor.project().tests; }
    /// Null unless the tests have been run as they are now.
    const TestResult* resultOf(int test) const;
    Coverage::Gap gapAt(int row) const { return m_runner.report().value_or(TestReport()).gaps.value(row); }
    /// Null if there is none.
    const LadderTest* current() const {
        return m_current >= 0 && m_current < tests().size() ? &tests()[m_current] : nullptr;
    }
    QList<GridColumn> testColumns();
    QList<GridColumn> stepColumns();
    QList<GridColumn> gapColumns();
    QToolBar* makeButtons();
    Result<void> setStep(int row, const std::function<void(TestStep&)>& change, bool checksValue);
    void changeSteps(const std::function<void(QList<TestStep>&)>& change);
    void removeTests(const QList<int>& rows);
    void select(int test);
    void showOutcome(const Result<void>& outcome);
    void refresh();
    std::optional<Text> faultOfStep(int row) const;

    ProjectEditor& m_editor;
    TestRunner& m_runner;
    int m_current = 0;
    QList<GridModel*> m_models;
    GridView *m_tests, *m_steps, *m_gaps;
    QComboBox* m_engine;
    Banner* m_banner;
};

} // namespace rb
