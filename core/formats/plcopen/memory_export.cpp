#include "core/formats/plcopen/memory_export.h"

#include "core/base/spelling.h"

namespace rb::plcopen {
namespace {

constexpr int bitsInChannel = 8;

Feeds unnamed(const std::vector<Feed>& inputs) {
    Feeds feeds;
    for (const Feed& input : inputs)
        feeds.emplace_back(QString(), input);
    return feeds;
}

} // namespace

QSet<QString> MemoryExport::variablesOf(Operand operand) {
    QSet<QString> names;
    if (operand.area == Area::Channel)
        for (int bit = 0; bit < bitsInChannel; ++bit)
            names << m_declarations.nameOf(Operand::of(Area::ChannelBit, operand.index, bit));
    else
        names << m_declarations.nameOf(operand.area == Area::WordBit ? operand.whole() : operand);
    return names;
}

Feed MemoryExport::mask(int bits) {
    return Feed::constant("WORD#16#" + hexDigits(quint16(bits), 4));
}

Feed MemoryExport::call(const QString& function, const std::vector<Feed>& inputs) {
    return m_sheet.block(function, unnamed(inputs));
}

Feed MemoryExport::both(const Feed& a, const Feed& b) {
    return a.outlets == Feed::rail().outlets ? b : call("AND", {a, b});
}

Feed MemoryExport::edge(const Feed& power, bool rising) {
    const QString type = rising ? "R_TRIG" : "F_TRIG";
    return m_sheet.block(type, unnamed({power}), m_declarations.addHelper(rising ? "Rise" : "Fall", type));
}

Feed MemoryExport::held(const Feed& power) {
    const QString name = m_declarations.addHelper("Power", "BOOL");
    m_sheet.coil(power, name);
    return m_sheet.contact(Feed::rail(), name);
}

Feed MemoryExport::heldWord(Operand operand) {
    const QString name = m_declarations.addHelper("Value", "INT");
    m_sheet.assign(word(operand), name);
    return Feed::variable(name);
}

Feed MemoryExport::pattern(Operand operand) {
    return operand.isConstant() ? mask(operand.index) : call("INT_TO_WORD", {word(operand)});
}

Feed MemoryExport::testBit(const Feed& bits, int bit, bool level) {
    return call(level ? "NE" : "EQ", {call("AND", {bits, mask(1 << bit)}), mask(0)});
}

Feed MemoryExport::modified(const Feed& power, Modifier modifier) {
    if (modifier == Modifier::Rising || modifier == Modifier::Falling)
        return edge(power, modifier == Modifier::Rising);
    return modifier == Modifier::Negated ? call("NOT", {power}) : power;
}

Feed MemoryExport::contact(const Feed& power, Operand bit, Modifier modifier) {
    if (bit == Operand::of(Special::AlwaysOn) && modifier == Modifier::None)
        return power;
    if (bit.area != Area::WordBit)
        return m_sheet.contact(power, m_declarations.nameOf(bit), modifier);
    return both(power, modified(testBit(pattern(bit.whole()), bit.bit, true), modifier));
}

void MemoryExport::coil(const Feed& power, Operand bit, Modifier modifier) {
    if (bit.area != Area::WordBit)
        return m_sheet.coil(power, m_declarations.nameOf(bit), modifier);
    const Feed value = modified(power, modifier);
    const auto change = [&](const Feed& when, bool on) {
        compute(when, "WORD_TO_INT",
                {call(on ? "OR" : "AND", {pattern(bit.whole()), mask(on ? 1 << bit.bit : ~(1 << bit.bit))})},
                bit.whole());
    };
    change(value, modifier != Modifier::Reset);
    if (modifier != Modifier::Set && modifier != Modifier::Reset)
        change(call("NOT", {value}), false);
}

Feed MemoryExport::word(Operand operand) {
    if (operand.isConstant())
        return number(operand.index);
    if (operand.area != Area::Channel)
        return Feed::variable(m_declarations.nameOf(operand));
    std::vector<Feed> weights;
    for (int bit = 0; bit < bitsInChannel; ++bit) {
        const Feed set = Feed::variable(m_declarations.nameOf(Operand::of(Area::ChannelBit, operand.index, bit)));
        weights.push_back(call("SEL", {set, Feed::constant("INT#0"), number(1 << bit)}));
    }
    return call("ADD", weights);
}

void MemoryExport::compute(const Feed& power, const QString& function, const std::vector<Feed>& inputs,
                           Operand target) {
    Feeds feeds = unnamed(inputs);
    feeds.emplace(feeds.begin(), "EN", power);
    const bool toChannel = target.area == Area::Channel;
    const QString name = toChannel ? m_declarations.addHelper("Channel", "INT") : m_declarations.nameOf(target);
    m_sheet.assign(m_sheet.block(function, feeds), name);
    if (!toChannel)
        return;
    const Feed bits = call("INT_TO_WORD", {Feed::variable(name)});
    for (int bit = 0; bit < bitsInChannel; ++bit)
        for (const bool on : {true, false})
            coil(both(power, testBit(bits, bit, on)), Operand::of(Area::ChannelBit, target.index, bit),
                 on ? Modifier::Set : Modifier::Reset);
}

} // namespace rb::plcopen
