#pragma once

#include "core/ladder/operand.h"

#include <QHash>
#include <QList>

#include <map>

namespace rb {

/// A name for an operand.
struct Tag {
    QString name;
    QString operand;
    QString comment;
    QString initial; ///< The value before the first scan; empty for zero.

    bool operator==(const Tag&) const = default;
};

/// Whether the text can be a tag's name at all.
Result<void> checkTagName(const QString& name);

/// Looks names up. A tag wins over an operand of the same spelling.
class TagIndex {
public:
    TagIndex() = default;
    explicit TagIndex(const QList<Tag>& tags);

    const QList<Tag>& tags() const { return m_tags; }
    QStringList names() const;
    /// The position of the first tag with this name, or -1.
    int find(const QString& name) const { return findKey(keyOf(name)); }
    /// The tag that an argument such as Level, Level.3 or Level*1s refers to, or -1.
    int referredBy(const QString& argument) const;
    /// The first tag that names this operand, or null.
    const Tag* naming(Operand operand) const;
    const Result<Operand>& operandOf(int tag) const { return m_operands.at(tag); }

    /// Reads a tag, a tag with a bit suffix, an address or a constant.
    Result<Operand> resolve(const QString& text) const;
    /// The operand's tag if it has one, else its address.
    QString nameOf(Operand operand) const;

private:
    static QString keyOf(const QString& name);
    int findKey(const QString& key) const { return m_byKey.value(key, -1); }

    QList<Tag> m_tags;
    std::vector<Result<Operand>> m_operands;
    QHash<QString, int> m_byKey;
    std::map<Operand, int> m_byOperand;
};

/// Adds each tag. One whose name is there already gives that tag its operand.
void assignTags(QList<Tag>& tags, const QList<Tag>& assigned);

/// Splits an argument into the name in it and what follows: ".3", "*100ms", or nothing.
std::pair<QString, QString> splitArgument(const QString& argument);

} // namespace rb
