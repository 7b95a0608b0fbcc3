#include "core/targets/mcs51/wiring.h"

#include "core/ladder/operand_set.h"

#include <set>

namespace rb::mcs51 {

int cp32PortBase(int channel) {
    const int number = channel % firstInputChannel;
    return number == 0 ? 0xE0E0 : 0xE000 + (number - 1) * 0x20;
}

QList<Pin> pinsOf(const Target& target) {
    if (target.chip != Chip::Cp32)
        return target.pins;
    QList<Pin> pins;
    for (int channel = 0; channel < firstRelayChannel; ++channel)
        for (int bit = 0; bit < 8; ++bit)
            pins << Pin{firstInputChannel + channel, bit, cp32PortBase(channel), bit, true}
                 << Pin{channel, bit, cp32PortBase(channel) + 1, bit, false};
    return pins;
}

int restingLevels(const Target& target, int port) {
    int levels = 0xFF;
    for (const Pin& pin : pinsOf(target))
        if (pin.port == port && !pin.isInput() && !pin.activeLow)
            levels &= ~(1 << pin.portBit);
    return levels;
}

Diagnostics checkPins(const Target& target, const Program& program) {
    Diagnostics problems;
    OperandSet wired, reported;
    std::set<std::pair<int, int>> usedPins;
    for (const Pin& pin : pinsOf(target)) {
        if (!wired.insert(pin.operand()) || !usedPins.insert({pin.port, pin.portBit}).second)
            problems << errorAt({}, Text::tr("%1 or %2 is in the pin table twice. Remove one of the lines.")
                                        .arg(pin.operand().toString())
                                        .arg(pin.portName()));
        if (target.uart != UartRole::None && pin.port == 3 && pin.portBit < 2)
            problems << errorAt({}, Text::tr("The UART needs %1. Move %2 to another pin.")
                                        .arg(pin.portName())
                                        .arg(pin.operand().toString()));
    }
    for (int rung = 0; rung < int(program.rungs.size()); ++rung)
        for (const Use& use : program.rungs[rung]->uses)
            if ((use.operand.isInput() || use.operand.isOutput()) && !wired.overlaps(use.operand) &&
                reported.insert(use.operand))
                problems << errorAt(use.place(rung),
                                    Text::tr("%1 has no pin on this chip. Add it to the pin table, or use a relay.")
                                        .arg(use.operand.toString()));
    return problems;
}

} // namespace rb::mcs51
