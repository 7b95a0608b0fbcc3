#include "core/targets/monitor_map.h"

namespace rb::monitorMap {

namespace {

constexpr int firstWordAddress = 4000, endAddress = 10'000;
constexpr int shownBlockRelays = 4096, shownBlockTimers = 512, shownBlockCounters = 512;

/// One kind of operand has two ranges: that of the numbered ones, and that of the blocks'.
struct Ranges {
    int numbered = 0;
    int address = 0, blockAddress = 0;

    Entry word(int index) const { return {index < numbered ? address + index : blockAddress + index - numbered}; }
    Entry bit(int index) const {
        return {index < numbered ? address + index / 16 : blockAddress + (index - numbered) / 16, index % 16};
    }
};

} // namespace

bool reaches(Operand operand) {
    const Area area = operand.whole().area;
    if (area == Area::Word)
        return firstWordAddress + operand.index + operand.words() <= endAddress;
    if (area == Area::Relay)
        return operand.index < relayCount + shownBlockRelays;
    if (area == Area::Timer)
        return operand.index < timerCount + shownBlockTimers;
    if (area == Area::Counter)
        return operand.index < counterCount + shownBlockCounters;
    return !operand.isAnalog();
}

int longCountAddress(Operand timer) {
    return Ranges{timerCount, 1600, 3300}.word(timer.index).address;
}

Entry entryOf(Operand operand) {
    const int index = operand.index;
    switch (operand.area) {
    case Area::Channel: return {100 + index};
    case Area::Special: return {150, index};
    case Area::Relay: return Ranges{relayCount, 300, 720}.bit(index);
    case Area::TimerBit: return Ranges{timerCount, 600, 640}.bit(index);
    case Area::CounterBit: return Ranges{counterCount, 620, 680}.bit(index);
    case Area::Timer: return Ranges{timerCount, 1000, 2100}.word(index);
    case Area::Counter: return Ranges{counterCount, 1300, 2700}.word(index);
    case Area::Word: return {firstWordAddress + index};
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
            if (reaches(word))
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
