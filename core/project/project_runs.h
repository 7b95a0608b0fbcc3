#pragma once

#include "core/project/project.h"
#include "core/targets/compiler.h"

namespace rb {

enum class EngineKind { Interpreter, Mcs51 };

inline const QStringList engineKeywords = {"interpreter", "mcs51"};

CompileJob compileJobFor(const Project& project, const Checker& checker);

/// A fresh engine, through which `observed` can be read and `changed` can also be set. It has no input filter.
Outcome<std::unique_ptr<Engine>> makeEngine(EngineKind kind, CompileJob job, const QList<Operand>& observed,
                                            const QList<Operand>& changed);

/// The results of a project's tests, and the coils that they did not drive both ways.
struct TestReport {
    QList<TestResult> results;
    int coils = 0;
    QList<Coverage::Gap> gaps;
};

/// `proceed` is asked now and then, with the number of tests done; it may return false to give up.
Outcome<TestReport> runTests(const QList<LadderTest>& tests, const CompileJob& job, EngineKind kind,
                             const std::function<bool(int)>& proceed = {});

Text describe(const Coverage::Gap& gap, const Ladder& ladder);

/// Code size, RAM use and worst-case scan time, a sentence each.
QList<Text> describe(const Firmware& firmware, const Target& target);

} // namespace rb
