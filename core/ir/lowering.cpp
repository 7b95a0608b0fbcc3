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
    const auto note = [&](Operand operand, int length) {
        noteUse(program, operand, surroundings.monitored);
        program.wordLayout.note(operand, length);
    };
    for (const auto& rung : ladder.allRungs())
        for (const Use& use : rung->uses)
            note(use.operand, use.length);
    for (const InitialValue& initial : ladder.initialValues)
        note(initial.operand, 1);
    for (const Operand operand : surroundings.shared + surroundings.observed)
        note(operand, 1);
    program.wordLayout.finish(surroundings.monitored);
}

void putInitialValue(std::vector<quint16>& words, int offset, const InitialValue& initial) {
    const Operand operand = initial.operand;
    if (operand.isBit()) {
        words[offset] = quint16((words[offset] & ~(1 << operand.bit)) | initial.value << operand.bit);
        return;
    }
    for (int word = 0; word < operand.words(); ++word)
        words[offset + word] = quint16(initial.value >> (16 * word));
}

void applyInitialValues(Symbols& symbols, const Program& ladder) {
    for (const InitialValue& initial : ladder.initialValues) {
        const Access access = symbols.of(initial.operand);
        if (Variable& variable = symbols[access.variable]; variable.words > 0) {
            putInitialValue(variable.initialWords, symbols.offsetOf(initial.operand), initial);
            continue;
        }
        qint64& value = symbols[access.variable].initial;
        value = access.bit < 0 ? initial.value : qint16((value & ~(1 << access.bit)) | initial.value << access.bit);
    }
}

void exposeObserved(Symbols& symbols, const Surroundings& surroundings) {
    const std::set<Operand> changed(surroundings.changed.begin(), surroundings.changed.end());
    for (const Operand operand : surroundings.observed) {
        if (operand.isConstant() || operand.isInput())
            continue;
        Variable& variable = symbols[symbols.of(operand).variable];
        variable.exposed = true;
        variable.foreign = variable.foreign || changed.contains(operand);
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

IrProgram lower(const Program& ladder, Surroundings surroundings) {
    IrProgram program;
    program.retained = ladder.retained;
    for (const Operand operand : ladder.retained) {
        surroundings.observed << operand;
        surroundings.changed << operand;
    }
    surveyUses(program, ladder, surroundings);
    Symbols symbols(program);
    Timers timers(ladder, symbols);
    Forces forces(symbols);
    if (surroundings.monitored)
        forces.allow(program.terminalChannels);
    program.firstOfRungs = VariableId(program.variables.size());
    RungLowering rungs(ladder, symbols, timers, forces);
    for (int rung = 0; rung < int(ladder.rungs.size()); ++rung)
        program.sections.push_back({Section::Kind::Rung, rungs.lower(ladder.rungs[rung]->network, rung), rung});
    applyInitialValues(symbols, ladder);
    exposeObserved(symbols, surroundings);
    program.sections.push_back({Section::Kind::BetweenScans, advanceSpecials(symbols, timers)});
    return program;
}

} // namespace rb::ir
