#include "core/ir/lowering.h"

#include "core/ir/rung_lowering.h"

namespace rb::ir {
namespace {

/// Notes what the use of an operand means for the program as a whole.
void noteUse(IrProgram& program, Operand operand, bool monitored) {
    if (operand.area == Area::Channel || (operand.inChannel() && monitored))
        program.wholeChannels.insert(operand.index);
    if (operand.isInput() || operand.isOutput())
        program.terminalChannels.insert(operand.index);
    const bool isClock = operand.area == Area::Special && clockPeriodUs(Special(operand.index)) > 0;
    if (operand.whole().area == Area::Timer || isClock)
        program.keepsTime = true;
}

void surveyUses(IrProgram& program, const Program& ladder, const Surroundings& surroundings) {
    for (const auto& rung : ladder.rungs)
        for (const Use& use : rung->uses)
            noteUse(program, use.operand, surroundings.monitored);
    for (const InitialValue& initial : ladder.initialValues)
        noteUse(program, initial.operand, surroundings.monitored);
    for (const Operand operand : surroundings.shared + surroundings.observed)
        noteUse(program, operand, surroundings.monitored);
}

void applyInitialValues(Symbols& symbols, const Program& ladder) {
    for (const InitialValue& initial : ladder.initialValues) {
        const Access access = symbols.of(initial.operand);
        qint64& value = symbols[access.variable].initial;
        value = access.bit < 0 ? initial.value : qint16((value & ~(1 << access.bit)) | initial.value << access.bit);
    }
}

void exposeObserved(Symbols& symbols, const Surroundings& surroundings) {
    for (const Operand operand : surroundings.observed) {
        if (operand.isConstant() || operand.isInput())
            continue;
        Variable& variable = symbols[symbols.of(operand).variable];
        variable.exposed = true;
        variable.foreign = variable.foreign || surroundings.changed.contains(operand);
    }
}

Block advanceSpecials(Symbols& symbols, Timers& timers) {
    Block block;
    if (const Operand first = Operand::of(Special::FirstScan); symbols.has(first)) {
        symbols[symbols.of(first).variable].initial = 1;
        block.push_back(assign(symbols.of(first), always(false)));
    }
    for (const Special clock : {Special::Clock100ms, Special::Clock1s, Special::Clock1min})
        if (symbols.has(Operand::of(clock)))
            block = std::move(block) + timers.advanceClock(clock);
    return block;
}

} // namespace

IrProgram lower(const Program& ladder, const Surroundings& surroundings) {
    IrProgram program;
    surveyUses(program, ladder, surroundings);
    Symbols symbols(program);
    Timers timers(ladder, symbols);
    Forces forces(symbols);
    if (surroundings.monitored)
        forces.allow(program.terminalChannels);
    program.firstOfRungs = VariableId(program.variables.size());
    RungLowering rungs(symbols, timers, forces);
    for (int rung = 0; rung < int(ladder.rungs.size()); ++rung)
        program.sections.push_back({Section::Kind::Rung, rungs.lower(ladder.rungs[rung]->network, rung), rung});
    applyInitialValues(symbols, ladder);
    exposeObserved(symbols, surroundings);
    program.sections.push_back({Section::Kind::BetweenScans, advanceSpecials(symbols, timers)});
    return program;
}

} // namespace rb::ir
