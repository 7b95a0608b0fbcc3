#include "core/formats/plcopen/export_limits.h"

#include "core/ladder/step_resolution.h"

namespace rb::plcopen {
namespace {

/// Every operand and item that the step names, with those that choose an item.
std::vector<Formula> referencesOf(const Step& step) {
    std::vector<Formula> references;
    for (int i = 0; i < int(step.operands.size()); ++i)
        if (!step.hasItem(i))
            references.push_back(step.reference(i));
    StepDetail detail = step.detail ? *step.detail : StepDetail();
    detail.forEachFormula([&](const Formula& formula) {
        forEachReference(formula, true, [&](const Formula& each) { references.push_back(each); });
    });
    return references;
}

Result<void> checkSpecial(Operand relay, qint64 tickUs) {
    if (relay.area != Area::Special || relay.index <= int(Special::FirstScan))
        return {};
    if (const qint64 periodUs = clockPeriodUs(Special(relay.index)); periodUs > 0)
        if (const ClockPhase phase(periodUs, tickUs); phase.period + phase.step <= wordMax)
            return {};
    return fail(Text::tr("PLCopen has nothing like %1. Replace it with logic of your own.").arg(relay.toString()));
}

Result<void> checkReference(const Formula& reference, const Declarations& declarations) {
    const Operand operand = reference.operand;
    const TagIndex& tags = declarations.tags();
    if (reference.kind == Formula::Kind::Item && !declarations.startsArray(operand, reference.length))
        return fail(
            instanceWith(operand, tags)
                ? Text::tr(
                      "PLCopen cannot choose an item in a table of another block. Give that block an input for the position and an output for the item.")
                : Text::tr(
                      "This table shares words with another tag, which PLCopen does not allow. Give each its own words."));
    if (declarations.holderOf(operand) == operand)
        return {};
    for (const Operand word : operand.whole().bareWords())
        if (const Operand holder = declarations.holderOf(word); holder.isReal() || operand.isReal())
            return fail(
                Text::tr(
                    "%1 is used as a REAL and also as a word or a bit, which PLCopen cannot do. Give each use its own words.")
                    .arg(tags.nameOf(operand.isReal() ? operand : holder)));
    return {};
}

Result<void> checkExportable(const Step& step, const Declarations& declarations, qint64 tickUs) {
    if (step.info().family == Family::Text)
        return fail(
            Text::tr("PLCopen has nothing like %1. Replace it with logic of your own.").arg(step.info().mnemonic));
    Result<void> verdict =
        step.info().family == Family::Contact ? checkSpecial(step.operands[0], tickUs) : Result<void>();
    for (const PinLink& pin : step.detail ? step.detail->pins : std::vector<PinLink>())
        verdict = verdict.and_then([&] { return checkSpecial(pin.from.operand, tickUs); });
    for (const Formula& reference : referencesOf(step))
        verdict = verdict.and_then([&] { return checkReference(reference, declarations); });
    return verdict;
}

bool calculatesInReal(const Step& step) {
    if (step.op == Op::Calculate) {
        const Formula& formula = *step.detail->formula;
        for (const auto kind :
             {Formula::Kind::Add, Formula::Kind::Subtract, Formula::Kind::Multiply, Formula::Kind::Divide})
            if (contains(formula, kind))
                return workingType(formula, step.operands[0]) == NumberType::Real;
        return false;
    }
    return arithmeticOf(step.op) && step.op != Op::Move &&
           std::any_of(step.operands.begin(), step.operands.end(), [](Operand each) { return each.isReal(); });
}

} // namespace

Diagnostics findExportLimits(const Program& body, const Declarations& declarations, const TimerPlan& timers) {
    Diagnostics found;
    for (const int tag : declarations.owners().tagsNotRetained())
        found << warningAt(
            {.tag = tag},
            Text::tr(
                "%1 is a part of a variable that is not retained, so in the export it starts afresh after a power cut.")
                .arg(declarations.tags().tags()[tag].name));
    bool hasRealArithmetic = false;
    for (int index = 0; index < int(body.rungs.size()); ++index) {
        for (const Step& step : body.rungs[index]->network.steps) {
            if (step.op == Op::Wire)
                continue;
            const Place place = step.place(index);
            if (const auto fits = checkExportable(step, declarations, body.tickUs); !fits)
                found << errorAt(place, fits.error());
            if (const auto longestUs = timers.limitUs(step))
                found << warningAt(place,
                                   Text::tr("In the export this timer waits at most %1, even if its time is longer.")
                                       .arg(formatDuration(*longestUs)));
            if (calculatesInReal(step) && !std::exchange(hasRealArithmetic, true))
                found << warningAt(
                    place,
                    Text::tr(
                        "Rungbench stores no REAL result beyond 3.4e38, and takes one below 1.2e-38 as zero. The export does not test for these, here or in the rungs that follow."));
        }
    }
    return found;
}

} // namespace rb::plcopen
