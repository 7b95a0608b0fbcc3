#include "editor/ladder/suggestions.h"

#include "core/ladder/argument.h"
#include "core/ladder/fx_devices.h"
#include "editor/blocks/block_library.h"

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

struct FreeOperand {
    Operand operand;
    QString title;
};

QList<FreeOperand> freeOperandsFor(Param param, const OperandSet& taken) {
    QList<FreeOperand> free;
    for (const auto& [kind, title] : kindsFor(param))
        if (const auto operand = nextFree(taken, kind))
            free << FreeOperand{*operand, title.arg(operand->toString()).toString()};
    return free;
}

bool needsNumber(Param param) {
    return param == Param::Word || param == Param::WordTarget || param == Param::Time;
}

/// The likely one comes first.
QList<DataType> typesFor(const NeededName& need) {
    constexpr int usualLength = 8;
    QList<NumberType> numbers = {NumberType::Int, NumberType::DInt, NumberType::Real};
    if (need.param == Param::Time)
        numbers.removeLast();
    numbers.removeAll(need.type);
    numbers.prepend(need.type);
    QList<DataType> types;
    for (const NumberType number : numbers.mid(0, 3))
        types << DataType{Area::Word, number, need.isTable ? usualLength : 0};
    return types;
}

NumberType widestTypeIn(const Element& element, const TagIndex& tags) {
    NumberType widest = NumberType::Int;
    for (const QString& path : pathsIn(element, tags))
        widest = std::max(widest, tags.resolvePath(path).value_or(Named()).operand.type);
    return widest;
}

QList<TagOffer> variableOffersFor(const QString& name, const NeededName& need) {
    using enum Tag::Role;
    QStringList types = {"BOOL"};
    if (need.param == Param::Timer || need.param == Param::Counter)
        types = QStringList{need.param == Param::Timer ? "TIMER" : "COUNTER"};
    if (needsNumber(need.param)) {
        types.clear();
        for (const DataType& type : typesFor(need))
            types << type.toString();
    }
    // A name that is read first may well be written later, as a seal-in's is.
    QList<Tag::Role> roles = isTarget(need.param) ? QList{Output, Local} : QList{Input, Output, Local};
    if (need.param == Param::Timer || need.param == Param::Counter || need.isTable)
        roles = {Local};
    QList<TagOffer> offers;
    for (const Tag::Role role : std::as_const(roles))
        for (const QString& type : std::as_const(types))
            offers << TagOffer{{.name = name, .type = type, .role = role}, roleName(role).toString() + ' ' + type};
    return offers;
}

} // namespace

bool couldBeNewName(const QString& name, const TagIndex& tags) {
    return !tags.knows(name) && checkTagName(name) && !looksLikeOperand(name) &&
           (tags.isInBlock() || !parseFxDevice(name)) && !name.front().isDigit();
}

QList<TagOffer> offersFor(const QString& name, const NeededName& need, const OperandSet& taken, bool inBlock) {
    if (inBlock)
        return variableOffersFor(name, need);
    QList<TagOffer> offers;
    for (const DataType& type : needsNumber(need.param) ? typesFor(need) : QList{DataType()}) {
        if (type == DataType()) {
            for (const FreeOperand& free : freeOperandsFor(need.param, taken))
                offers << TagOffer{{name, free.operand.toString()}, free.title};
        } else if (const auto free = nextFree(taken, type)) {
            offers << TagOffer{{.name = name, .operand = free->toString(), .type = type.toString()},
                               type.toString() + ' ' + free->toString()};
        }
    }
    return offers;
}

QList<NeededName> namesNeededBy(const Element& element, const TagIndex& tags) {
    const bool mixesTypes = element.info().family == Family::Data || element.info().family == Family::Compare;
    const NumberType likely = mixesTypes ? widestTypeIn(element, tags) : NumberType::Int;
    QList<NeededName> needed;
    for (int i = 0; i < element.args.size() && element.op != Op::Placeholder; ++i) {
        const Param param = element.paramAt(i);
        const QString& argument = element.args[i];
        const PinText given = PinText::of(argument);
        if (takesOperand(param) && findBracket(argument) < 0) {
            needed << NeededName{argument, param, likely};
        } else if (param == Param::Pin && findBracket(given.value) < 0) {
            const auto pin = tags.resolve(element.args[1] + '.' + given.pin);
            if (pin && !parseValueFor(*pin, given.value))
                needed << NeededName{given.value, pinParam(*pin, !tags.checkMayWrite(*pin)), pin->type};
        } else if (param != Param::BlockName && param != Param::InstanceName) {
            Element alone = unfinishedElement(element.op);
            alone.args.resize(element.args.size(), "?");
            alone.args[i] = argument;
            for (const QString& path : pathsIn(alone, tags))
                if (path != "?" && !tags.resolvePath(path))
                    needed << NeededName{path, Param::Word, argument.contains('[' + path) ? NumberType::Int : likely,
                                         argument.contains(path + '[')};
        }
    }
    return needed;
}

QList<Suggestion> blocksStartingWith(const QString& start, const TagIndex& tags) {
    QList<Suggestion> found;
    const auto add = [&](const FunctionBlock& block) {
        if (block.name.startsWith(start, Qt::CaseInsensitive))
            found << Suggestion{block.name, block.help};
    };
    for (const auto& block : tags.blocks() ? *tags.blocks() : BlockTable())
        add(block->source);
    for (const QList<FunctionBlock>& entry : blockLibrary())
        if (!tags.block(entry.first().name))
            add(entry.first());
    return found;
}

QList<Suggestion> pinsStartingWith(const QString& start, const Element& call, const TagIndex& tags) {
    const LaidOutBlock* own = tags.block(call.args.value(0));
    QList<Suggestion> found;
    const FunctionBlock block = own ? own->source : libraryEntry(call.args.value(0)).value(0);
    for (const Tag& variable : block.variables)
        if (variable.isPin() && variable.name.startsWith(start, Qt::CaseInsensitive) &&
            pinValueOf(call, variable.name).isEmpty())
            found << Suggestion{variable.name + '=', (variable.type + "  " + variable.comment).simplified()};
    return found;
}

QList<Suggestion> namesStartingWith(const QString& start, Param param, const TagIndex& tags) {
    QList<Suggestion> found;
    for (const QString& name : namesFitting(param, tags)) {
        if (found.size() == mostSuggestions || !name.startsWith(start, Qt::CaseInsensitive))
            continue;
        const Tag* member = tags.variableHolding(tags.resolve(name).value_or(Operand()));
        const Tag tag = member ? *member : tags.tags().value(tags.referredBy(name));
        found << Suggestion{name, (tag.operand + ' ' + tag.type + "  " + tag.comment).simplified()};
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
    if (checked.tags().isInBlock() || !takesOperand(param))
        return all + namesStartingWith({}, param, checked.tags());
    for (const FreeOperand& free : freeOperandsFor(param, checked.taken()))
        all << Suggestion{free.operand.toString(), Text::tr("%1, not used yet").arg(free.title).toString()};

    std::set<Operand> unnamed;
    for (const auto& rung : checked.program().rungs)
        for (const Use& use : rung->uses)
            if (unnamed.size() < mostSuggestions && use.operand.area != Area::Special &&
                checked.tags().nameOf(use.operand) == use.operand.toString() && !checked.tags().naming(use.operand) &&
                fitOperand(param, use.operand, {}))
                unnamed.insert(use.operand.whole().asBit() == use.operand ? use.operand.whole() : use.operand);
    for (const Operand operand : unnamed)
        all << Suggestion{operand.toString()};
    return all + namesStartingWith({}, param, checked.tags());
}

} // namespace rb
