#include "core/project/project_runs.h"

namespace rb {
namespace {

Outcome<std::unique_ptr<Engine>> engineForTest(const LadderTest& test, const CompileJob& job, EngineKind kind) {
    QList<Operand> observed, changed;
    for (const TestStep& step : test.steps)
        if (const auto operand = job.tags.resolve(step.operand); operand && step.kind == TestStep::Kind::Set)
            changed << *operand;
        else if (operand)
            observed << *operand;
    return makeEngine(kind, job, observed, changed);
}

} // namespace

CompileJob compileJobFor(const Project& project, const Checker& checker) {
    CompileJob job{checker.program(), project.target, checker.tags()};
    for (const Rung& rung : project.ladder.rungs)
        job.rungComments << rung.comment;
    return job;
}

Outcome<std::unique_ptr<Engine>> makeEngine(EngineKind kind, CompileJob job, const QList<Operand>& observed,
                                            const QList<Operand>& changed) {
    if (kind == EngineKind::Interpreter)
        return std::make_unique<Interpreter>(job.program);
    job.observed = observed + changed;
    job.changed = changed;
    job.target.inputFilterMs = 0;
    auto firmware = compile(job);
    if (!firmware)
        return tl::unexpected(firmware.error());
    return startFirmware(std::move(*firmware), job.target);
}

Outcome<TestReport> runTests(const QList<LadderTest>& tests, const CompileJob& job, EngineKind kind,
                             const std::function<bool(int)>& proceed) {
    TestReport report;
    Coverage coverage(job.program);
    const auto goOn = [&] { return !proceed || proceed(int(report.results.size())); };
    for (const LadderTest& test : tests) {
        // Only the interpreter sees power flow, so it always runs, for the coverage.
        Interpreter interpreter(job.program);
        TestResult result = runTest(test, job.tags, job.program.tickUs, interpreter, [&] {
            coverage.observe(interpreter);
            return goOn();
        });
        if (kind != EngineKind::Interpreter) {
            const auto engine = engineForTest(test, job, kind);
            if (!engine)
                return tl::unexpected(engine.error());
            result = runTest(test, job.tags, job.program.tickUs, **engine, goOn);
        }
        report.results << result;
    }
    report.coils = coverage.outputs();
    report.gaps = coverage.gaps();
    return report;
}

Text describe(const Coverage::Gap& gap, const Ladder& ladder) {
    const QString coil =
        ladder.rungsAround(gap.place).value(gap.place.rung).element(gap.place.row, gap.place.column).toString();
    return (gap.everPowered ? Text::tr("No test leaves \"%1\" without power.") : Text::tr("No test powers \"%1\"."))
        .arg(coil);
}

QList<Text> describe(const Firmware& firmware, const Target& target) {
    return {Text::tr("Code: %1 bytes of %2").arg(firmware.codeBytes).arg(target.codeSpace()),
            Text::tr("RAM: %1 bytes of %2 internal, %3 bytes external")
                .arg(firmware.internalBytes)
                .arg(target.info().internalRam)
                .arg(firmware.externalBytes),
            Text::tr("Worst-case scan time: %1 cycles, %2 ms").arg(firmware.worstCycles).arg(firmware.worstMsText())};
}

} // namespace rb
