#include "core/formats/plcopen/rung_export.h"

// Calls of the project's own function blocks.
namespace rb::plcopen {
namespace {

/// Whether the pin may be left as it is, which a wire to a box cannot do.
bool mayKeepValue(const PinLink& pin) {
    return pin.from.kind == Formula::Kind::Item || (pin.from.operand.isReal() && !pin.to.operand.isReal());
}

} // namespace

void RungExport::drawCall(const Step& step, Feed power) {
    const Instance& instance = m_declarations.tags().instances().at(step.detail->instance);
    const QString name = m_declarations.nameOf(instance);
    Declarations& inside = m_declarations.inside(instance);
    QSet<QString> written = {name};
    for (const PinLink& pin : step.detail->pins)
        if (pin.to.operand.area != Area::Special)
            written += m_memory.variablesOf(pin.to.operand);
    power = protect(written, power, true);

    // OpenPLC copies what is wired to a box even while EN is off. That only shows if the inputs are read outside.
    const bool storesAll = m_usage.at(instance.block->position).inputsAreRead;
    std::vector<const PinLink*> wired;
    for (const PinLink& pin : step.detail->pins) {
        if (!pin.isOutput && (storesAll || mayKeepValue(pin)))
            copyPin(pin, power);
        else if (!pin.isOutput)
            wired.push_back(&pin);
    }
    Feeds inputs = {{"EN", power}};
    for (const PinLink* pin : wired)
        inputs.emplace_back(inside.nameOf(instance.start.movedBack(pin->to.operand)), valueFor(*pin));
    QStringList outputs;
    for (const ExportedVariable& variable : inside.variables()) {
        if (variable.role == Tag::Role::Output && variable.operand.isValid())
            outputs << variable.name;
        else if (variable.isPin() && variable.operand.area == Area::Special)
            inputs.emplace_back(variable.name, Feed::variable(m_declarations.nameOf(variable.operand)));
    }

    // The coil makes the block run now, before its outputs are read.
    const QString called = m_declarations.addHelper(name + "_called", "BOOL");
    m_sheet.coil(m_sheet.instance(m_declarations.typeOf(instance), name, inputs, outputs), called);
    for (const PinLink& pin : step.detail->pins)
        if (pin.isOutput)
            copyPin(pin, power);
}

Feed RungExport::valueFor(const PinLink& pin) {
    const Operand source = pin.from.operand;
    if (source.isBit())
        return source.area == Area::WordBit ? isOn(source) : Feed::variable(m_declarations.nameOf(source));
    NumberExport numbers = plainNumbers();
    return numbers.feed(numbers.converted(m_memory.read(source), pin.to.operand.type));
}

void RungExport::copyPin(const PinLink& pin, const Feed& power) {
    const Operand source = pin.from.operand, target = pin.to.operand;
    if (target.area == Area::Special)
        return;
    if (target.isWord()) {
        NumberExport numbers(m_memory, power);
        const Term value = numbers.read(numbers.locate(pin.from));
        numbers.store(value, numbers.locate(pin.to));
    } else if (power.isRail()) {
        m_memory.coil(isOn(source), target);
    } else {
        m_memory.coil(m_memory.contact(power, source), target, Modifier::Set);
        m_memory.coil(m_memory.contact(power, source, Modifier::Negated), target, Modifier::Reset);
    }
}

void RungExport::drawMirror(const Declarations::Mirror& mirror) {
    if (mirror.operand.isBit())
        m_sheet.coil(isOn(mirror.operand), mirror.name);
    else
        m_sheet.assign(m_memory.feed(m_memory.read(mirror.operand)), mirror.name);
}

} // namespace rb::plcopen
