#pragma once

#include "core/ladder/tag_index.h"
#include "core/ladder/timeline.h"

namespace rb {

/// One line of a ladder test, as the user wrote it.
struct TestStep {
    enum class Kind { Set, Wait, Expect, PowerCut };

    Kind kind = Kind::Set;
    QString operand; ///< Empty for a wait and for a power cut.
    QString value; ///< For a wait, a time such as "2s" or a number of scans. To expect, also a range such as "95..105".

    bool operator==(const TestStep&) const = default;
};

/// Steps that set operands, let time pass and expect values, from a fresh start.
struct LadderTest {
    QString name;
    QList<TestStep> steps;

    bool operator==(const LadderTest&) const = default;
};

/// A step that has been understood. For a wait the amount is in scans.
struct ResolvedTestStep {
    Operand operand;
    qint64 amount = 0;
    int highest = 0; ///< Any value from the amount up to this is expected.
};

Result<ResolvedTestStep> resolveTestStep(const TestStep& step, const TagIndex& tags, qint64 tickUs);

struct TestResult {
    enum class Verdict { Passed, Failed, Invalid };

    Verdict verdict = Verdict::Passed;
    int step = -1;    ///< The step that failed or is invalid.
    qint64 scans = 0; ///< How many ran.
    Text message;
};

/// Runs a test on a fresh engine, and leaves the engine at the failure if there is one.
/// `afterScan` may return false to give up.
TestResult runTest(const LadderTest& test, const TagIndex& tags, qint64 tickUs, Engine& engine,
                   const std::function<bool()>& afterScan = {});

/// Notes which outputs of a program have been seen both with and without power. For one in a block, any
/// instance will do.
class Coverage {
public:
    struct Gap {
        Place place;
        bool everPowered; ///< If so, it was never unpowered.
    };

    explicit Coverage(const Program& program);
    void observe(const Interpreter& interpreter);

    int outputs() const { return int(m_outputs.size()); }
    QList<Gap> gaps() const;

private:
    struct Output {
        Place place;
        std::vector<size_t> steps; ///< One for each instance, if it is in a block.
        std::array<bool, 2> seen{};
    };
    std::vector<Output> m_outputs;
};

/// Turns a simulation, from its start to its present scan, into a test: what was set, and each change of an output
/// or of one of the operands in `also`.
Result<QList<TestStep>> recordTest(const Timeline& timeline, const TagIndex& tags, const QList<Operand>& also = {});

} // namespace rb
