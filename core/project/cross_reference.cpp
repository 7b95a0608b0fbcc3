#include "core/project/cross_reference.h"

#include "core/devices/exchange_table.h"
#include "core/screens/screen_check.h"

#include <algorithm>

namespace rb {

QString CrossReference::elementText(const Project& project) const {
    const PanelDesign& panel = project.panel;
    if (place.alarm >= 0)
        return panel.alarms.value(place.alarm).message.in(interfaceLanguage());
    if (place.screen >= 0)
        return panel.screens.value(place.screen).objects.value(place.object).text.in(interfaceLanguage());
    if (place.rung < 0)
        return Text::tr("Exchange table").toString();
    return project.ladder.rungs.value(place.rung).element(use.row, use.column).toString();
}

std::vector<CrossReference> crossReferencesOf(const Project& project, const Checker& checked, const QString& filter) {
    const TagIndex& tags = checked.tags();
    const auto sought = tags.resolve(filter);
    std::vector<CrossReference> entries;
    const auto add = [&](const Use& use, const Place& place) {
        const Operand operand = use.operand;
        const bool wanted = sought ? operand == *sought || operand.whole() == *sought || operand == sought->whole()
                                   : filter.isEmpty() || tags.nameOf(operand).contains(filter, Qt::CaseInsensitive);
        if (wanted)
            entries.push_back({use, place});
    };
    const auto& rungs = checked.program().rungs;
    for (int rung = 0; rung < int(rungs.size()); ++rung)
        for (const Use& use : rungs[rung]->uses)
            add(use, use.place(rung));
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
