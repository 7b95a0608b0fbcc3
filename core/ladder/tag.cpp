#include "core/ladder/tag.h"

#include "core/base/spelling.h"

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

TagIndex::TagIndex(const QList<Tag>& tags) : m_tags(tags) {
    m_byKey.reserve(tags.size());
    m_operands.reserve(tags.size());
    for (int i = 0; i < tags.size(); ++i) {
        if (const QString key = keyOf(tags[i].name); !m_byKey.contains(key))
            m_byKey.insert(key, i);
        m_operands.push_back(parseOperand(tags[i].operand));
        if (m_operands.back())
            m_byOperand.emplace(*m_operands.back(), i);
    }
}

QStringList TagIndex::names() const {
    QStringList all;
    for (const Tag& tag : m_tags)
        all << tag.name;
    return all;
}

QString TagIndex::keyOf(const QString& name) {
    return nameKey(name.trimmed());
}

int TagIndex::referredBy(const QString& argument) const {
    return find(splitArgument(argument).first);
}

const Tag* TagIndex::naming(Operand operand) const {
    auto found = m_byOperand.find(operand);
    if (found == m_byOperand.end() && operand.whole().asBit() == operand)
        found = m_byOperand.find(operand.whole());
    return found == m_byOperand.end() ? nullptr : &m_tags.at(found->second);
}

Result<Operand> TagIndex::resolve(const QString& text) const {
    const auto [name, suffix] = splitArgument(text);
    const int tag = find(name);
    if (tag < 0)
        return parseOperand(text);
    const auto& operand = m_operands.at(tag);
    if (!operand)
        return fail(Text::tr("The tag %1 has no valid operand. Correct it in the tag table.").arg(name));
    return suffix.isEmpty() ? operand : parseOperand(operand->toString() + suffix);
}

QString TagIndex::nameOf(Operand operand) const {
    const auto found = m_byOperand.find(operand);
    return found == m_byOperand.end() ? operand.toString() : m_tags.at(found->second).name;
}

} // namespace rb
