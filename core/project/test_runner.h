#pragma once

#include "core/base/background_job.h"
#include "core/project/document.h"
#include "core/project/project_runs.h"

namespace rb {

/// Runs the project's ladder tests on another thread, and keeps their results until the tests or the program change.
class TestRunner : public QObject {
    Q_OBJECT
public:
    explicit TestRunner(const Document& document);

    /// The ladder must have no errors.
    void start(EngineKind engine);
    void cancel() { m_job.cancel(); }
    bool isRunning() const { return m_job.isRunning(); }
    /// The one that was last asked for.
    EngineKind engine() const { return m_engine; }
    const std::optional<TestReport>& report() const { return m_report; }

Q_SIGNALS:
    /// It fails only if the tests could not be run at all.
    void finished(const rb::Result<void>& outcome);

private:
    void take(const Outcome<TestReport>& report);

    const Document& m_document;
    EngineKind m_engine = EngineKind::Interpreter;
    std::optional<TestReport> m_report;
    BackgroundJob m_job;
};

} // namespace rb
