#include "core/targets/mcs51/stage/machine_program.h"

namespace rb::mcs51 {

VariableId MachineProgram::addPlaced(Variable variable, Placement placement) {
    variable.exposed = true;
    const VariableId id = program.add(std::move(variable));
    m_placements[id] = placement;
    return id;
}

VariableId MachineProgram::addResident(const QString& name, Range bounds) {
    return addPlaced({.name = name, .type = numberTypeFor(bounds), .bounds = bounds, .foreign = true},
                     Placement::Resident);
}

VariableId MachineProgram::addHardware(const QString& address, Type type) {
    return addPlaced({.name = address, .type = type, .foreign = true}, Placement::Hardware);
}

void MachineProgram::addBuffer(const QString& name, int bytes, Placement placement) {
    m_bufferBytes[addPlaced({name, Type::UInt8}, placement)] = bytes;
}

Placement MachineProgram::placementOf(VariableId id) const {
    const auto found = m_placements.find(id);
    return found == m_placements.end() ? Placement::Anywhere : found->second;
}

int MachineProgram::bytesOf(VariableId id) const {
    return isBuffer(id) ? m_bufferBytes.at(id) : mcs51::bytesOf(program.variables[id]);
}

int bytesOf(const Variable& variable) {
    return variable.words > 0 ? 2 * variable.words : bytesFor(variable.range);
}

int bytesFor(Range range) {
    if (range.lowest < 0)
        return bitsOf(numberTypeFor(range)) / 8;
    int count = 1;
    while (range.highest >> (8 * count) != 0)
        ++count;
    return count;
}

} // namespace rb::mcs51
