#include "core/project/test_runner.h"

namespace rb {

TestRunner::TestRunner(const Document& document) : m_document(document) {
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (!change.has<TestsChanged>() && !change.affectsProgram())
            return;
        m_job.cancel(); // Results of another program would mislead.
        m_report.reset();
    });
}

void TestRunner::start(EngineKind engine) {
    m_engine = engine;
    const Project& project = m_document.project();
    const auto run = [tests = project.tests, job = compileJobFor(project, m_document.checked()),
                      engine](const BackgroundJob::Cancelled& cancelled) {
        return runTests(tests, job, engine, [&](int) { return !*cancelled; });
    };
    m_job.start(run, std::bind_front(&TestRunner::take, this));
}

void TestRunner::take(const Outcome<TestReport>& report) {
    if (report)
        m_report = *report;
    Q_EMIT finished(report ? Result<void>() : fail(report.error().first().message));
}

} // namespace rb
