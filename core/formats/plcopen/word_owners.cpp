#include "core/formats/plcopen/word_owners.h"

namespace rb::plcopen {
namespace {

/// Bare words, or the bits of a channel.
QList<Operand> smallestParts(const Named& named) {
    if (named.operand.area != Area::Channel)
        return named.operand.bareWords(named.items());
    QList<Operand> bits;
    for (int bit = 0; bit < 8; ++bit)
        bits << Operand::of(Area::ChannelBit, named.operand.index, bit);
    return bits;
}

} // namespace

WordOwners::WordOwners(const TagIndex& tags, const Program& program) : m_tags(tags) {
    std::vector<int> typed;
    for (int tag = 0; tag < tags.tags().size(); ++tag)
        if (const auto& named = tags.namedBy(tag); named->operand.area == Area::Word && named->type() != DataType())
            typed.push_back(tag);
    const auto size = [&](int tag) { return tags.namedBy(tag)->type().words(); };
    std::stable_sort(typed.begin(), typed.end(), [&](int a, int b) { return size(a) > size(b); });
    for (const int tag : typed) {
        const QList<Operand> words = smallestParts(*tags.namedBy(tag));
        if (std::none_of(words.begin(), words.end(), [this](Operand word) { return ownerOf(word) >= 0; }))
            for (const Operand word : words)
                m_tagsByWord[word.index] = tag;
    }
    for (const Operand operand : program.retained)
        for (const Operand part : smallestParts({operand}))
            m_retained.insert(part);
}

int WordOwners::ownerOf(Operand operand) const {
    const auto found = m_tagsByWord.find(operand.index);
    return operand.whole().area == Area::Word && found != m_tagsByWord.end() ? found->second : -1;
}

Named WordOwners::variableAt(Operand operand) const {
    if (const int owner = ownerOf(operand); owner >= 0)
        return *m_tags.namedBy(owner);
    return {operand.whole().area == Area::Word ? Operand::of(Area::Word, operand.index) : operand};
}

bool WordOwners::isRetained(const Named& variable) const {
    const QList<Operand> parts = smallestParts(variable);
    return std::all_of(parts.begin(), parts.end(), [this](Operand part) { return m_retained.contains(part); });
}

QList<int> WordOwners::tagsNotRetained() const {
    QList<int> lost;
    for (int tag = 0; tag < m_tags.tags().size(); ++tag) {
        const Named& named = *m_tags.namedBy(tag);
        if (!m_tags.tags()[tag].retain || ownerOf(named.operand) == tag)
            continue;
        const QList<Operand> parts = smallestParts(named);
        if (!std::all_of(parts.begin(), parts.end(), [this](Operand part) { return isRetained(variableAt(part)); }))
            lost << tag;
    }
    return lost;
}

const Instance* instanceWith(Operand operand, const TagIndex& tags) {
    if (!operand.isInBlock())
        return nullptr;
    for (const Instance& each : tags.instances())
        if (each.block && each.block->names.frame().holds(each.start.movedBack(operand)))
            return &each;
    return nullptr;
}

} // namespace rb::plcopen
