#include "core/targets/mcs51/stage/input_filter.h"

#include "core/ladder/duration.h"

#include <cmath>

namespace rb::mcs51 {

InputFilter::InputFilter(MachineProgram& machine, const Target& target, qint64 tickUs)
    : m_machine(machine), m_symbols(machine.program), m_target(target), m_tickUs(tickUs) {}

VariableId InputFilter::filter(VariableId raw) {
    // Scans that far apart see no bounce, and waiting for a second one would only lose short presses.
    if (m_target.inputFilterMs == 0 || m_tickUs > qint64(m_target.inputFilterMs) * 2000)
        return raw;
    const QString name = m_symbols[raw].name;
    m_ports.push_back(
        {raw, m_symbols.addNumber(name + "_earlier", byteRange), m_symbols.addNumber(name + "_settled", byteRange)});
    return m_ports.back().settled;
}

Block InputFilter::update() {
    if (m_ports.empty())
        return {};
    // The first scan takes the inputs as they are. Else a closed stop button would seem pressed for a moment.
    const Access started = {m_symbols.addBit("filter_started")};
    Block start = {assign(started, always(true))};
    for (const Port& port : m_ports)
        start = std::move(start) + Block{copy(port.earlier, {port.raw}), copy(port.settled, {port.raw})};
    if (!readsTimer())
        return {
            when(isOn(started), everyNthTime(ticksIn(qint64(m_target.inputFilterMs) * 1000, m_tickUs), look()), start)};

    // The timer's high byte counts 256 cycles at a time. One count is added, as the first may come at once.
    const auto counts = qint64(std::ceil(m_target.cyclesPerSecond() * m_target.inputFilterMs / 1000 / 256)) + 1;
    const VariableId timer = m_machine.addHardware("th0", Type::UInt8);
    const VariableId mark = m_symbols.addNumber("filter_mark", byteRange);
    const VariableId passed = m_symbols.addNumber("filter_passed", byteRange);
    const VariableId waited = m_symbols.addNumber("filter_waited", {0, wordMax});
    const Block keepTime = {compute(Operation::Add, mark, {mark}, {passed}),
                            compute(Operation::Add, waited, {waited}, {passed}),
                            when(!isLess({waited}, Value::of(counts)), Block{store(waited, 0)} + look())};
    return {
        when(isOn(started),
             {compute(Operation::Subtract, passed, {timer}, {mark}), when(!isEqual({passed}, Value::of(0)), keepTime)},
             start + Block{copy(mark, {timer})})};
}

/// Flips the settled bits that differ both from the earlier look and from this one.
Block InputFilter::look() {
    const VariableId differing = m_symbols.addNumber("filter_differing", byteRange);
    Block block;
    for (const Port& port : m_ports)
        block = std::move(block) + Block{compute(Operation::Xor, port.earlier, {port.earlier}, {port.settled}),
                                         compute(Operation::Xor, differing, {port.raw}, {port.settled}),
                                         compute(Operation::And, differing, {differing}, {port.earlier}),
                                         compute(Operation::Xor, port.settled, {differing}, {port.settled}),
                                         copy(port.earlier, {port.raw})};
    return block;
}

Block InputFilter::everyNthTime(qint64 n, Block block) {
    if (n == 1)
        return block;
    const VariableId left = m_symbols.addNumber("filter_left", {0, n}, n);
    return {countDown(left, Block{store(left, n)} + std::move(block))};
}

} // namespace rb::mcs51
