#include "core/ladder/tag.h"

#include "core/base/spelling.h"
#include "core/ladder/tag_index.h"

#include <QRegularExpression>

namespace rb {

Result<void> checkTagName(const QString& name) {
    const QString plain = plainSpelling(name);
    const auto forbidden = [](QChar c) {
        return c.isSpace() || c.category() == QChar::Other_Control || QStringView(u";,.\"“*=<>#?").contains(c);
    };
    if (plain.isEmpty())
        return fail(Text::tr("A tag needs a name."));
    if (std::any_of(plain.begin(), plain.end(), forbidden) || parseInteger(plain))
        return fail(
            Text::tr(
                "\"%1\" cannot be a tag's name. It must not be a number, or contain spaces or any of ; , . \" * = < > # ?")
                .arg(name));
    if (specialNames().contains(plain.toUpper()))
        return fail(Text::tr("%1 is a special relay. Choose another name for the tag.").arg(name));
    return {};
}

void assignTags(QList<Tag>& tags, const QList<Tag>& assigned) {
    if (assigned.isEmpty())
        return;
    const TagIndex known(tags);
    for (const Tag& tag : assigned) {
        if (const int index = known.find(tag.name); index >= 0)
            tags[index].operand = tag.operand;
        else
            tags << tag;
    }
}

std::pair<QString, QString> splitArgument(const QString& argument) {
    const auto endsName = [](QChar c) { return QStringView(u".*．＊").contains(c); };
    const qsizetype end = std::find_if(argument.begin(), argument.end(), endsName) - argument.begin();
    if (end == argument.size())
        return {argument, {}};
    return {argument.left(end), argument.mid(end)};
}

const QStringList& roleKeywords() {
    static const QStringList keywords = {"TAG", "INPUT", "OUTPUT", "LOCAL"};
    return keywords;
}

Text roleName(Tag::Role role) {
    if (role == Tag::Role::Input)
        return Text::tr("Input");
    return role == Tag::Role::Output ? Text::tr("Output") : Text::tr("Local");
}

QString summaryOf(const Tag& tag) {
    const QString operand = tag.role == Tag::Role::Global ? " = " + tag.operand : QString();
    return (tag.name + operand + (tag.type.isEmpty() ? QString() : " : " + tag.type) + "  " + tag.comment).trimmed();
}

QString DataType::toString() const {
    if (area == Area::Relay)
        return "BOOL";
    if (area != Area::Word)
        return area == Area::Timer ? "TIMER" : "COUNTER";
    return keywordOf(number) + (length > 0 ? '[' + QString::number(length) + ']' : QString());
}

Result<DataType> parseDataType(const QString& text) {
    static const QRegularExpression form(R"(^([A-Z]+)(?:\[([0-9]{1,9})\])?$)");
    static const QList<DataType> known = {{Area::Relay},
                                          {Area::Timer},
                                          {Area::Counter},
                                          {Area::Word, NumberType::Int},
                                          {Area::Word, NumberType::UInt},
                                          {Area::Word, NumberType::DInt},
                                          {Area::Word, NumberType::Real}};
    const auto match = form.match(plainSpelling(text).toUpper().remove(' '));
    for (DataType type : known) {
        if (type.toString() != match.captured(1))
            continue;
        if (!match.hasCaptured(2))
            return type;
        type.length = match.captured(2).toInt();
        if (type.area != Area::Word || type.length < 1 || type.words() > wordCount)
            return fail(Text::tr("%1 cannot be a table. A table holds INT, UINT, DINT or REAL, in 1 to %2 words.")
                            .arg(text)
                            .arg(wordCount));
        return type;
    }
    return fail(
        Text::tr("\"%1\" is not a type. Use BOOL, INT, UINT, DINT, REAL, TIMER, COUNTER, or a table such as INT[8].")
            .arg(text));
}

QString respelledType(const QString& text) {
    return text.isEmpty() ? text : parseDataType(text).map(&DataType::toString).value_or(text);
}

int Named::positionOf(Operand part) const {
    const Operand whole = operand.isBit() ? part : part.whole();
    if (operand.area != Area::Word)
        return whole == operand ? 0 : -1;
    const int offset = whole.index - operand.index;
    return whole.area == Area::Word && offset >= 0 && offset < items() * operand.words() ? offset / operand.words()
                                                                                         : -1;
}

DataType Named::type() const {
    if (operand.isBit())
        return {Area::Relay};
    if (operand.area == Area::Timer || operand.area == Area::Counter)
        return {operand.area};
    return {Area::Word, operand.type, length};
}

Result<Named> placeTag(const Tag& tag) {
    const auto operand = parseOperand(tag.operand);
    if (!operand || tag.type.isEmpty())
        return operand.map([](Operand plain) { return Named{plain}; });
    const auto type = parseDataType(tag.type);
    if (!type)
        return fail(type.error());
    if (*type == Named{*operand}.type() || (*type == DataType() && operand->isWord() && !operand->isConstant()))
        return Named{*operand};
    if (type->area != Area::Word || operand->area != Area::Word)
        return fail(
            Text::tr("%1 cannot have the type %2. Change one of them: UINT, DINT, REAL and tables lie in D words.")
                .arg(operand->toString())
                .arg(type->toString()));
    if (operand->index + type->words() > wordCount)
        return fail(Text::tr("%1 takes %2 words, and from %3 on there are fewer. Use a lower address.")
                        .arg(type->toString())
                        .arg(type->words())
                        .arg(operand->toString()));
    return Named{Operand::word(operand->index, type->number), type->length};
}

Result<std::vector<InitialValue>> initialValuesOf(const Tag& tag, const Named& named) {
    std::vector<InitialValue> values;
    if (tag.initial.isEmpty())
        return values;
    if (!named.operand.isWritable())
        return fail(
            Text::tr("%1 cannot have an initial value, because it cannot be written. Remove the value.").arg(tag.name));
    const QStringList texts = named.isTable() ? plainSpelling(tag.initial).split(',') : QStringList{tag.initial};
    if (texts.size() > named.items())
        return fail(Text::tr("%1 has room for %2 values, and %3 are given. Remove some, or make the table longer.")
                        .arg(tag.name)
                        .arg(named.items())
                        .arg(texts.size()));
    for (const QString& text : texts) {
        const Operand item = named.operand.item(int(values.size()));
        const auto value = parseValueFor(item, text.trimmed(), item.isInBlock() ? tag.name : QString());
        if (!value)
            return fail(value.error());
        values.push_back({item, *value});
    }
    return values;
}

Result<void> checkRetain(const Tag& tag, Operand operand) {
    const bool isMemory =
        operand.isWritable() && !operand.isOutput() && !operand.isAnalog() && operand.area != Area::Special;
    if (tag.retain && !isMemory)
        return fail(
            Text::tr("%1 cannot be retained. Only a relay, a word or a counter outlasts a power cut.").arg(tag.name));
    return {};
}

} // namespace rb
