#include "core/ladder/frame.h"

#include <utility>

namespace rb {

Named Frame::add(const DataType& type) {
    if (type.area == Area::Relay)
        return {Operand::of(Area::Relay, relayCount + relays++)};
    if (type.area == Area::Timer)
        return {Operand::of(Area::Timer, timerCount + timers++)};
    if (type.area == Area::Counter)
        return {Operand::of(Area::Counter, counterCount + counters++)};
    return {Operand::word(wordCount + std::exchange(words, words + type.words()), type.number), type.length};
}

Operand Frame::moved(Operand operand) const {
    if (!operand.isInBlock())
        return operand;
    const Area area = operand.whole().area;
    if (area == Area::Relay)
        operand.index += relays;
    else if (area == Area::Word)
        operand.index += words;
    else
        operand.index += area == Area::Timer ? timers : counters;
    return operand;
}

bool Frame::isWithinLimits() const {
    return relays <= blockRelayCount && words <= blockWordCount && timers <= blockTimerCount &&
           counters <= blockCounterCount;
}

Frame Frame::operator+(const Frame& other) const {
    return {relays + other.relays, words + other.words, timers + other.timers, counters + other.counters};
}

} // namespace rb
