#include "core/project/cross_reference.h"

#include "core/devices/exchange_table.h"
#include "core/ladder/formula.h"
#include "core/ladder/operand_set.h"
#include "core/screens/screen_check.h"

#include <algorithm>

namespace rb {

QString CrossReference::operandText() const {
    const Operand operand = use.operand;
    if (!operand.isValid() || operand.isInBlock())
        return address;
    const QList<Operand> words = operand.bareWords(use.length);
    return words.size() == 1 ? operand.toString() : words.first().toString() + "–" + words.last().toString();
}

QString CrossReference::tagText(const TagIndex& tags) const {
    const Tag* tag = tags.naming(use.operand);
    if (tag && (use.length > 1 || !tags.resolvePath(tag->name).value_or(Named()).isTable()))
        return tag->name;
    const QString name = use.operand.isValid() ? tags.nameOf(use.operand) : QString();
    return name == use.operand.toString() ? QString() : name;
}

QString CrossReference::elementText(const Project& project) const {
    const PanelDesign& panel = project.panel;
    if (place.alarm >= 0)
        return panel.alarms.value(place.alarm).message.in(interfaceLanguage());
    if (place.screen >= 0)
        return panel.screens.value(place.screen).objects.value(place.object).text.in(interfaceLanguage());
    if (place.rung < 0)
        return Text::tr("Exchange table").toString();
    return project.ladder.rungsAround(place).value(place.rung).element(use.row, use.column).toString();
}

std::vector<CrossReference> crossReferencesOf(const Project& project, const Checker& checked, const QString& filter) {
    const TagIndex& tags = checked.tags();
    const auto sought = findBracket(filter) < 0 ? tags.resolvePath(filter)
                                                : tags.resolve(filter).map([](Operand item) { return Named{item}; });
    OperandSet soughtMemory;
    if (sought)
        soughtMemory.insert(sought->operand, sought->items());
    std::vector<CrossReference> entries;
    const auto add = [&](const Use& use, const Place& place) {
        const Operand operand = use.operand;
        const bool wanted = sought ? soughtMemory.overlaps(operand, use.length)
                                   : filter.isEmpty() || tags.nameOf(operand).contains(filter, Qt::CaseInsensitive);
        if (wanted)
            entries.push_back({use, place});
    };
    const auto& rungs = checked.program().rungs;
    for (int rung = 0; rung < int(rungs.size()); ++rung)
        for (const Use& use : rungs[rung]->uses)
            add(use, use.place(rung));
    for (const LinkedInstance& instance : checked.program().instances)
        for (int rung = 0; rung < instance.rungs; ++rung)
            for (const Use& use : checked.program().instanceRungs[instance.firstRung + rung]->uses)
                add(use, {.rung = rung, .row = use.row, .column = use.column, .block = instance.block->position});
    forEachBinding(project.panel, [&](const Place& place, const Binding& binding, bool writes) {
        const bool isBit = binding.need == Binding::Need::Bit;
        const QString& text = binding.text;
        if (const auto operand = resolveOutsideLadder(text, tags); operand && (isBit || operand->isWord()))
            add({isBit ? operand->asBit() : *operand, Op::Empty, writes}, place);
        else if (!text.isEmpty() && text.contains(filter, Qt::CaseInsensitive))
            entries.push_back({{{}, Op::Empty, writes}, place, text});
    });
    for (const Exchange& exchange : project.target.exchanges)
        for (const Operand operand : exchangedOperands(exchange, tags).value_or(QList<Operand>()))
            add({operand, Op::Empty, !exchange.toDisplay}, {});
    std::stable_sort(entries.begin(), entries.end(), [](const CrossReference& a, const CrossReference& b) {
        return std::tuple(a.use.operand.whole(), a.use.operand.bit, !a.use.writes) <
               std::tuple(b.use.operand.whole(), b.use.operand.bit, !b.use.writes);
    });
    return entries;
}

} // namespace rb
