#include "editor/ladder/suggestions.h"

#include "core/ladder/argument.h"

#include <set>

namespace rb {
namespace {

constexpr int mostSuggestions = 200;

QList<std::pair<FreeKind, Text>> kindsFor(Param param) {
    const std::pair input(FreeKind::Input, Text::tr("Input %1")), output(FreeKind::Output, Text::tr("Output %1")),
        relay(FreeKind::Relay, Text::tr("Relay %1"));
    const std::pair word(FreeKind::Word, Text::tr("Word %1")), timer(FreeKind::Timer, Text::tr("Timer %1")),
        counter(FreeKind::Counter, Text::tr("Counter %1"));
    switch (param) {
    case Param::Bit: return {input, output, relay};
    case Param::BitTarget:
    case Param::ResetTarget: return {output, relay};
    case Param::Timer: return {timer};
    case Param::Counter: return {counter};
    case Param::Message:
    case Param::BlockName:
    case Param::InstanceName:
    case Param::Pin: return {};
    case Param::Formula:
    case Param::Word:
    case Param::WordTarget:
    case Param::Time: break;
    }
    return {word};
}

} // namespace

QList<FreeOperand> freeOperandsFor(Param param, const OperandSet& taken) {
    QList<FreeOperand> free;
    for (const auto& [kind, title] : kindsFor(param))
        if (const auto operand = nextFree(taken, kind))
            free << FreeOperand{*operand, title.arg(operand->toString()).toString()};
    return free;
}

QList<Suggestion> namesStartingWith(const QString& start, Param param, const TagIndex& tags) {
    QList<Suggestion> found;
    for (const QString& name : namesFitting(param, tags)) {
        if (found.size() == mostSuggestions || !name.startsWith(start, Qt::CaseInsensitive))
            continue;
        const Tag tag = tags.tags().value(tags.find(name));
        found << Suggestion{name, (tag.operand + "  " + tag.comment).simplified()};
    }
    return found;
}

QList<Suggestion> everySuggestion(Param param, const Checker& checked) {
    QList<Suggestion> all;
    if (param == Param::Time) {
        for (const char* time : {"500ms", "1s", "2s", "3s", "5s", "10s", "30s", "1min", "10min"})
            all << Suggestion{time};
        return all;
    }
    if (param == Param::Word)
        for (const char* number : {"#0", "#1", "#5", "#10", "#100"})
            all << Suggestion{number};
    for (const FreeOperand& free : freeOperandsFor(param, checked.taken()))
        all << Suggestion{free.operand.toString(), Text::tr("%1, not used yet").arg(free.title).toString()};

    std::set<Operand> unnamed;
    for (const auto& rung : checked.program().rungs)
        for (const Use& use : rung->uses)
            if (unnamed.size() < mostSuggestions && use.operand.area != Area::Special &&
                !checked.tags().naming(use.operand) && fitOperand(param, use.operand, {}))
                unnamed.insert(use.operand.whole().asBit() == use.operand ? use.operand.whole() : use.operand);
    for (const Operand operand : unnamed)
        all << Suggestion{operand.toString()};
    return all + namesStartingWith({}, param, checked.tags());
}

} // namespace rb
