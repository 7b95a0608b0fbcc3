#include "core/ladder/argument.h"

#include "core/base/spelling.h"
#include "core/ladder/duration.h"
#include "core/ladder/message.h"

namespace rb {
namespace {

Result<Operand> writable(Operand operand, const QString& shownAs) {
    if (operand.isWritable())
        return operand;
    if (operand.isInput())
        return fail(Text::tr("%1 is an input and cannot be written. Use an output or a relay.").arg(shownAs));
    return fail(Text::tr("%1 cannot be written. Use an output, a relay or a D word.").arg(shownAs));
}

/// The "*" before a time's unit, or -1. One between brackets is the position's.
qsizetype findUnitSign(const QString& text) {
    const auto last = [&](QChar plain, QChar wide) {
        return std::max(text.lastIndexOf(plain), text.lastIndexOf(wide));
    };
    const qsizetype star = last('*', u'＊');
    return star > last(']', u'］') ? star : -1;
}

Result<Argument> resolveTime(const QString& text, const TagIndex& tags) {
    const qsizetype star = findUnitSign(text);
    const auto time = parseDuration(text.mid(star + 1));
    if (!time)
        return fail(time.error());
    if (star < 0)
        return Argument{{}, *time};
    if (*time == 0)
        return fail(Text::tr("The unit of %1 is zero. Use a unit such as 100ms.").arg(text));
    return resolveArgument(Param::Word, text.left(star), tags).map([&](Argument word) {
        word.timeUs = *time;
        return word;
    });
}

QString withArgumentReplaced(Param param, const QString& text, const TagIndex& tags,
                             const std::function<QString(const QString&)>& rename) {
    const auto inReference = [&](const QString& reference) {
        return findBracket(reference) < 0 ? rename(reference) : withPathsReplaced(reference, tags, rename);
    };
    if (param == Param::Formula)
        return withPathsReplaced(text, tags, rename);
    if (param == Param::Message)
        return withFieldsReplaced(text, tags, inReference);
    if (param == Param::Pin && text.contains('='))
        return PinText{PinText::of(text).pin, inReference(PinText::of(text).value)}.toString();
    if (param == Param::Time) {
        const qsizetype star = findUnitSign(text);
        return star < 0 ? text : inReference(text.left(star)) + text.mid(star);
    }
    return param == Param::BlockName || param == Param::Pin ? text : inReference(text);
}

} // namespace

Element respelled(Element element, const TagIndex& tags) {
    for (int i = 0; i < element.info().params.size(); ++i) {
        QString& argument = element.args[i];
        if (element.paramAt(i) >= Param::Time)
            continue;
        if (const int tag = tags.find(argument); tag >= 0)
            argument = tags.tags()[tag].name;
        else if (const auto operand = parseOperand(argument); operand && !operand->isConstant())
            argument = operand->toString();
    }
    return element;
}

Element withPathsReplaced(Element element, const TagIndex& tags, const std::function<QString(const QString&)>& rename) {
    for (int i = 0; i < element.args.size() && element.op != Op::Placeholder; ++i)
        if (const QString text = withArgumentReplaced(element.paramAt(i), element.args.at(i), tags, rename);
            text != element.args.at(i))
            element.args[i] = text;
    return element;
}

QStringList pathsIn(const Element& element, const TagIndex& tags) {
    QStringList paths;
    withPathsReplaced(element, tags, [&](const QString& path) { return paths.emplace_back(path); });
    return paths;
}

QStringList namesFitting(Param param, const TagIndex& tags) {
    const auto fits = [&](const Result<Operand>& operand) { return operand && fitOperand(param, *operand, {}); };
    QStringList names;
    for (int i = 0; i < tags.tags().size(); ++i)
        if (fits(tags.operandOf(i)))
            names << tags.tags()[i].name + (tags.namedBy(i)->isTable() ? "[0]" : "");
    for (const Instance& instance : tags.instances()) {
        for (const Tag& variable : instance.block ? instance.block->source.variables : QList<Tag>()) {
            const QString path = instance.name + '.' + variable.name;
            if (variable.isPin() && resolveArgument(param, path, tags))
                names << path;
        }
    }
    for (const QString& special : specialNames())
        if (fits(parseOperand(special)))
            names << special;
    return names;
}

Result<Operand> fitOperand(Param param, Operand operand, const QString& shownAs) {
    const Operand bit = operand.asBit();
    switch (param) {
    case Param::ResetTarget:
        if (bit.area == Area::TimerBit || bit.area == Area::CounterBit)
            return bit.whole();
        [[fallthrough]];
    case Param::Bit:
    case Param::BitTarget:
        if (!bit.isBit())
            return fail(Text::tr("%1 is a word, but a bit is needed here, such as 0000, M0 or D5.3.").arg(shownAs));
        return param == Param::Bit ? bit : writable(bit, shownAs);
    case Param::Word:
    case Param::Formula:
    case Param::Time:
    case Param::WordTarget:
        if (!operand.isWord())
            return fail(Text::tr("%1 is a bit, but a word is needed here, such as D0, CH08 or #12.").arg(shownAs));
        return param == Param::WordTarget ? writable(operand, shownAs) : operand;
    case Param::Timer:
        if (operand.area != Area::Timer)
            return fail(Text::tr("%1 is not a timer. Use T0 to T255.").arg(shownAs));
        break;
    case Param::Counter:
        if (operand.area != Area::Counter)
            return fail(Text::tr("%1 is not a counter. Use C0 to C255.").arg(shownAs));
        break;
    case Param::Message:
    case Param::BlockName:
    case Param::InstanceName:
    case Param::Pin: return fail(Text::tr("%1 is an operand, and none is needed here.").arg(shownAs));
    }
    return operand;
}

Result<Argument> resolveArgument(Param param, const QString& text, const TagIndex& tags) {
    if (param == Param::Time)
        return resolveTime(text, tags);
    auto reference = readReference(text, tags);
    if (!reference)
        return fail(reference.error());
    const auto operand = fitOperand(param, reference->operand, text);
    if (!operand)
        return fail(operand.error());
    const bool writes = isTarget(param) || param == Param::Timer || param == Param::Counter;
    if (const auto allowed = writes ? tags.checkMayWrite(*operand) : Result<void>(); !allowed)
        return fail(allowed.error());
    if (reference->kind == Formula::Kind::Item)
        return Argument{*operand, 0, std::move(*reference)};
    return Argument{*operand};
}

} // namespace rb
