#include "core/ladder/ladder_test.h"

#include "core/base/spelling.h"

#include <QRegularExpression>

namespace rb {
namespace {

Result<ResolvedTestStep> resolveWait(const QString& text, qint64 tickUs) {
    static const QRegularExpression scans(R"(^([0-9]{1,8})\s*(scans?)?$)");
    if (const auto match = scans.match(nameKey(text).trimmed()); match.hasMatch())
        return ResolvedTestStep{{}, match.captured(1).toLongLong()};
    if (const auto time = parseDuration(text))
        return ResolvedTestStep{{}, ticksIn(*time, tickUs)};
    return fail(Text::tr("\"%1\" is not a wait. Give a number of scans, or a time such as 2s.").arg(text));
}

bool isExpected(const ResolvedTestStep& step, int value) {
    const NumberType type = step.operand.type;
    return std::is_gteq(compare({value, type}, {int(step.amount), type})) &&
           std::is_lteq(compare({value, type}, {step.highest, type}));
}

QString expectedText(const ResolvedTestStep& step) {
    const QString lowest = valueText(step.operand, int(step.amount));
    return step.amount == step.highest ? lowest : lowest + ".." + valueText(step.operand, step.highest);
}

} // namespace

Result<ResolvedTestStep> resolveTestStep(const TestStep& step, const TagIndex& tags, qint64 tickUs) {
    if (step.kind == TestStep::Kind::Wait)
        return resolveWait(step.value, tickUs);
    if (step.kind == TestStep::Kind::PowerCut)
        return ResolvedTestStep();
    const auto operand = tags.resolve(step.operand);
    if (!operand)
        return fail(operand.error());
    if (step.kind == TestStep::Kind::Set && !operand->isSettable())
        return fail(Text::tr("%1 cannot be set: only the controller changes it.").arg(step.operand));
    const QStringList ends = step.kind == TestStep::Kind::Expect && step.value.count("..") == 1
                                 ? step.value.split("..")
                                 : QStringList{step.value};
    const QString name = operand->isInBlock() ? step.operand : QString();
    const auto lowest = parseValueFor(*operand, ends.first(), name),
               highest = parseValueFor(*operand, ends.last(), name);
    if (!lowest || !highest)
        return fail(lowest ? highest.error() : lowest.error());
    return ResolvedTestStep{*operand, *lowest, *highest};
}

TestResult runTest(const LadderTest& test, const TagIndex& tags, qint64 tickUs, Engine& engine,
                   const std::function<bool()>& afterScan) {
    qint64 scans = 0;
    for (int index = 0; index < test.steps.size(); ++index) {
        const TestStep& step = test.steps[index];
        const auto resolved = resolveTestStep(step, tags, tickUs);
        if (!resolved)
            return {TestResult::Verdict::Invalid, index, scans,
                    Text::tr("Step %1: %2").arg(index + 1).arg(resolved.error())};
        if (step.kind == TestStep::Kind::Set)
            engine.set(resolved->operand, int(resolved->amount));
        if (step.kind == TestStep::Kind::PowerCut)
            engine.cutPower();
        for (qint64 left = resolved->amount; step.kind == TestStep::Kind::Wait && left > 0; --left, ++scans) {
            engine.scan();
            if (afterScan && !afterScan())
                return {TestResult::Verdict::Invalid, index, scans, Text::tr("Cancelled.")};
        }
        if (step.kind == TestStep::Kind::Expect && !isExpected(*resolved, engine.get(resolved->operand)))
            return {TestResult::Verdict::Failed, index, scans,
                    Text::tr("Step %1: expected %2 to be %3, but it was %4 after scan %5 (%6).")
                        .arg(index + 1)
                        .arg(step.operand)
                        .arg(expectedText(*resolved))
                        .arg(valueText(resolved->operand, engine.get(resolved->operand)))
                        .arg(scans)
                        .arg(formatDuration(scans * tickUs))};
    }
    return {TestResult::Verdict::Passed, -1, scans, {}};
}

Coverage::Coverage(const Program& program) {
    size_t position = 0;
    std::map<Place, size_t> outputAt;
    const auto note = [&](const CheckedRung& checked, int rung, int block) {
        for (const Step& step : checked.network.steps) {
            if (step.info().family == Family::Coil) {
                const Place place = {.rung = rung, .row = step.row, .column = step.column, .block = block};
                const auto [known, isNew] = outputAt.emplace(place, m_outputs.size());
                if (isNew)
                    m_outputs.push_back({place});
                m_outputs[known->second].steps.push_back(position);
            }
            ++position;
        }
    };
    for (int rung = 0; rung < int(program.rungs.size()); ++rung)
        note(*program.rungs[rung], rung, -1);
    for (const LinkedInstance& instance : program.instances)
        for (int rung = 0; rung < instance.rungs; ++rung)
            note(*program.instanceRungs[instance.firstRung + rung], rung, instance.block->position);
}

void Coverage::observe(const Interpreter& interpreter) {
    for (Output& output : m_outputs)
        for (const size_t step : output.steps)
            output.seen.at(interpreter.state().steps[step].powered) = true;
}

QList<Coverage::Gap> Coverage::gaps() const {
    QList<Gap> gaps;
    for (const Output& output : m_outputs)
        if (!output.seen[0] || !output.seen[1])
            gaps << Gap{output.place, output.seen[1]};
    return gaps;
}

} // namespace rb
