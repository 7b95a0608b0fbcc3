#include "core/targets/monitor_map.h"

namespace rb::monitorMap {

Entry entryOf(Operand operand) {
    const int index = operand.index;
    switch (operand.area) {
    case Area::Channel: return {100 + index};
    case Area::Special: return {150, index};
    case Area::Relay: return {300 + index / 16, index % 16};
    case Area::TimerBit: return {600 + index / 16, index % 16};
    case Area::CounterBit: return {620 + index / 16, index % 16};
    case Area::Timer: return {1000 + index};
    case Area::Counter: return {1300 + index};
    case Area::Word: return {4000 + index};
    case Area::ChannelBit:
    case Area::WordBit: return {entryOf(operand.whole()).address, operand.bit};
    case Area::AnalogIn:
    case Area::AnalogOut:
    case Area::None:
    case Area::Constant: break;
    }
    return {};
}

std::set<Operand> operandsOf(const Program& program) {
    std::set<Operand> operands = {Operand::of(Special::AlwaysOn), Operand::of(Special::AlwaysOff),
                                  Operand::of(Special::MathError), Operand::of(Special::ScanOverrun)};
    const auto add = [&](Operand operand, int length) {
        for (const Operand word : operand.whole().bareWords(length))
            operands.insert({word, word.asBit()});
    };
    for (const auto& rung : program.allRungs())
        for (const Use& use : rung->uses)
            add(use.operand, use.length);
    for (const InitialValue& initial : program.initialValues)
        add(initial.operand, 1);
    return operands;
}

} // namespace rb::monitorMap
