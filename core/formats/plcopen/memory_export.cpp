#include "core/formats/plcopen/memory_export.h"

namespace rb::plcopen {
namespace {

constexpr int bitsInChannel = 8, bitsInWord = 16;

Feeds unnamed(const std::vector<Feed>& inputs) {
    Feeds feeds;
    for (const Feed& input : inputs)
        feeds.emplace_back(QString(), input);
    return feeds;
}

/// Where an operand's first bit lies in its holder.
int bitWithin(Operand holder, Operand part) {
    return (part.index - holder.index) * bitsInWord + part.bit;
}

} // namespace

QSet<QString> MemoryExport::variablesOf(Operand operand) {
    QSet<QString> names;
    if (operand.area == Area::Channel)
        for (int bit = 0; bit < bitsInChannel; ++bit)
            names << m_declarations.nameOf(Operand::of(Area::ChannelBit, operand.index, bit));
    else
        for (const Operand part : operand.bareWords())
            names << m_declarations.variableOf(m_declarations.holderOf(part));
    return names;
}

bool MemoryExport::isWrittenInParts(Operand operand) const {
    return operand.area == Area::Channel || m_declarations.holderOf(operand) != operand;
}

Feed MemoryExport::call(const QString& function, const std::vector<Feed>& inputs) {
    return m_sheet.block(function, unnamed(inputs));
}

Feed MemoryExport::call(const Feed& power, const Term& term) {
    Feeds feeds = unnamed(term.inputs);
    feeds.emplace(feeds.begin(), "EN", power);
    return m_sheet.block(term.function, feeds);
}

Feed MemoryExport::feed(const Term& term) {
    return term.isAtHand() ? term.inputs.front() : call(term.function, term.inputs);
}

Feed MemoryExport::both(const Feed& a, const Feed& b) {
    if (a.isRail() || b.isRail())
        return a.isRail() ? b : a;
    return call("AND", {a, b});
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

Feed MemoryExport::held(const Term& term, const QString& stem) {
    const QString name = m_declarations.addHelper(stem, keywordOf(term.type));
    m_sheet.assign(feed(term), name);
    return Feed::variable(name);
}

Feed MemoryExport::pattern(const Term& term) {
    if (term.constant)
        return patternFeed(term.constant->value, term.type);
    return call(keywordOf(term.type) + "_TO_" + patternType(term.type), {feed(term)});
}

Term MemoryExport::fromPattern(const Feed& bits, NumberType type) {
    return Term::call(patternType(type) + "_TO_" + keywordOf(type), {bits}, type);
}

Feed MemoryExport::testBit(const Feed& bits, NumberType type, int bit, bool level) {
    const Feed alone = call("AND", {bits, patternFeed(qint64(1) << bit, type)});
    return call(level ? "NE" : "EQ", {alone, patternFeed(0, type)});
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
    const Operand holder = m_declarations.holderOf(bit);
    return both(power, modified(testBit(pattern(read(holder)), holder.type, bitWithin(holder, bit), true), modifier));
}

void MemoryExport::coil(const Feed& power, Operand bit, Modifier modifier) {
    if (bit.area != Area::WordBit)
        return m_sheet.coil(power, m_declarations.nameOf(bit), modifier);
    const Operand holder = m_declarations.holderOf(bit);
    const qint64 mask = qint64(1) << bitWithin(holder, bit);
    const Feed value = modified(power, modifier);
    const auto change = [&](const Feed& when, bool on) {
        const Feed bits = call(on ? "OR" : "AND", {pattern(read(holder)), patternFeed(on ? mask : ~mask, holder.type)});
        compute(when, fromPattern(bits, holder.type), holder);
    };
    change(value, modifier != Modifier::Reset);
    if (modifier != Modifier::Set && modifier != Modifier::Reset)
        change(call("NOT", {value}), false);
}

Term MemoryExport::variable(Operand holder) {
    return Term::of(Feed::variable(m_declarations.nameOf(holder)), m_declarations.typeOf(holder));
}

Term MemoryExport::read(Operand operand) {
    if (operand.isConstant())
        return Term::of(Number{operand.index, operand.type});
    if (operand.area == Area::Channel)
        return readChannel(operand.index);
    if (isWrittenInParts(operand))
        return readParts(operand);
    Term whole = variable(operand);
    if (whole.type == operand.type)
        return whole;
    // A timer that counts in a DINT still shows at most 32767.
    const Feed shown = call("MIN", {feed(whole), literalFeed(wordMax, whole.type)});
    return Term::call("DINT_TO_INT", {shown}, NumberType::Int);
}

Term MemoryExport::readChannel(int channel) {
    std::vector<Feed> weights;
    for (int bit = 0; bit < bitsInChannel; ++bit) {
        const Feed set = Feed::variable(m_declarations.nameOf(Operand::of(Area::ChannelBit, channel, bit)));
        weights.push_back(call("SEL", {set, Feed::constant("INT#0"), number(1 << bit)}));
    }
    return Term::of(call("ADD", weights), NumberType::Int).between(0, (1 << bitsInChannel) - 1);
}

Feed MemoryExport::wordWithin(const Feed& bits, NumberType type, bool high) {
    if (wordsOf(type) == 1)
        return bits;
    return call("DWORD_TO_WORD", {high ? call("SHR", {bits, number(bitsInWord)}) : bits});
}

Feed MemoryExport::widened(const Feed& word, bool high) {
    const Feed bits = call("WORD_TO_DWORD", {word});
    return high ? call("SHL", {bits, number(bitsInWord)}) : bits;
}

Term MemoryExport::readParts(Operand operand) {
    std::vector<Feed> words;
    for (const Operand word : operand.bareWords()) {
        const Operand holder = m_declarations.holderOf(word);
        words.push_back(wordWithin(pattern(variable(holder)), holder.type, word.index > holder.index));
    }
    if (words.size() == 1)
        return fromPattern(words.front(), operand.type);
    return fromPattern(call("OR", {widened(words[0], false), widened(words[1], true)}), operand.type);
}

void MemoryExport::compute(const Feed& power, const Term& result, const QString& target) {
    m_sheet.assign(call(power, result), target);
}

void MemoryExport::compute(const Feed& power, const Term& result, Operand target) {
    if (!isWrittenInParts(target))
        return compute(power, result, m_declarations.nameOf(target));
    const bool toChannel = target.area == Area::Channel;
    const QString helper = m_declarations.addHelper(toChannel ? "Channel" : "Value", keywordOf(target.type));
    compute(power, result, helper);
    const Feed bits = pattern(Term::of(Feed::variable(helper), target.type));
    if (!toChannel)
        return writeParts(power, bits, target);
    for (int bit = 0; bit < bitsInChannel; ++bit)
        for (const bool on : {true, false})
            coil(both(power, testBit(bits, target.type, bit, on)), Operand::of(Area::ChannelBit, target.index, bit),
                 on ? Modifier::Set : Modifier::Reset);
}

void MemoryExport::writeParts(const Feed& power, const Feed& bits, Operand target) {
    for (const Operand word : target.bareWords()) {
        const Operand holder = m_declarations.holderOf(word);
        Feed changed = wordWithin(bits, target.type, word.index > target.index);
        if (holder.words() == 2) {
            const bool high = word.index > holder.index;
            const Feed kept =
                call("AND", {pattern(variable(holder)), patternFeed(high ? 0xFFFF : 0xFFFF0000, holder.type)});
            changed = call("OR", {kept, widened(changed, high)});
        }
        compute(power, fromPattern(changed, holder.type), holder);
    }
}

} // namespace rb::plcopen
