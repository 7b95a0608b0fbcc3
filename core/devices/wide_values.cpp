#include "core/devices/wide_values.h"

#include "core/devices/ladder_values.h"

namespace rb {

WideValues::WideValues(const TagIndex& tags) {
    for (int tag = 0; tag < tags.tags().size(); ++tag)
        if (const Result<Named>& named = tags.namedBy(tag))
            add(*named);
    for (const InstanceVariable& variable : variablesOfInstances(tags))
        add(variable.named);
}

void WideValues::add(const Named& named) {
    if (named.operand.area != Area::Word || named.operand.words() == 1)
        return;
    for (int position = 0; position < named.items(); ++position)
        m_types.emplace(named.operand.item(position).index, named.operand.type);
}

std::optional<Operand> WideValues::startingAt(Operand word) const {
    const auto found = m_types.find(word.index);
    if (word.area != Area::Word || found == m_types.end())
        return std::nullopt;
    return Operand::word(word.index, found->second);
}

std::optional<Operand> WideValues::endingAt(Operand word) const {
    return startingAt(Operand::of(word.area, word.index - 1));
}

Operand WideValues::holding(Operand operand) const {
    return startingAt(operand).value_or(endingAt(operand).value_or(operand));
}

QList<Operand> WideValues::joined(const QList<Operand>& words) const {
    QList<Operand> values;
    for (qsizetype i = 0; i < words.size(); i += values.last().words()) {
        const auto wide = startingAt(words[i]);
        const bool hasBothHalves = wide && words.value(i + 1) == Operand::of(Area::Word, wide->index + 1);
        values << (hasBothHalves ? *wide : words[i]);
    }
    return values;
}

} // namespace rb
