#pragma once

#include "core/ladder/operand.h"

#include <QList>

namespace rb {

/// A name for an operand, or a variable of a function block.
struct Tag {
    /// A block's variables have no operand: each instance has memory of its own for them.
    enum class Role { Global, Input, Output, Local };

    QString name;
    QString operand;
    QString comment;
    QString initial; ///< The value before the first scan; empty for zero. A table's have commas between them.
    QString type;    ///< Such as "REAL" or "INT[8]". Empty for that of the operand.
    bool retain = false;
    Role role = Role::Global;

    bool isPin() const { return role == Role::Input || role == Role::Output; }
    bool operator==(const Tag&) const = default;
};

/// "TAG", "INPUT", "OUTPUT" and "LOCAL", in the order of Tag::Role.
const QStringList& roleKeywords();

/// What the user reads for a variable's role.
Text roleName(Tag::Role role);

/// A tag's type, once it has been understood.
struct DataType {
    Area area = Area::Word; ///< Relay for any bit, or Word, Timer or Counter.
    NumberType number = NumberType::Int;
    int length = 0; ///< Of a table.

    int words() const { return std::max(length, 1) * wordsOf(number); }
    QString toString() const;
    bool operator==(const DataType&) const = default;
};

Result<DataType> parseDataType(const QString& text);

/// A valid type in its usual spelling. Other text stays as it is.
QString respelledType(const QString& text);

/// What a name stands for: one operand, or a table that starts with it.
struct Named {
    Operand operand;
    int length = 0;

    bool isTable() const { return length > 0; }
    int items() const { return std::max(length, 1); }
    /// The position of the item that is, or has a part in, this operand. -1 if there is none.
    int positionOf(Operand part) const;
    DataType type() const;
    bool operator==(const Named&) const = default;
};

/// Gives a global tag's operand its type.
Result<Named> placeTag(const Tag& tag);

struct InitialValue {
    Operand operand;
    int value = 0;

    bool operator==(const InitialValue&) const = default;
};

/// One for each value that the tag gives.
Result<std::vector<InitialValue>> initialValuesOf(const Tag& tag, const Named& named);

/// Whether the tag may be marked RETAIN, if it is.
Result<void> checkRetain(const Tag& tag, Operand operand);

/// "Level = D4 : REAL  its comment", for a tool tip.
QString summaryOf(const Tag& tag);

/// Whether the text can be a tag's name at all.
Result<void> checkTagName(const QString& name);

/// Splits an argument into the name in it and what follows: ".3", "*100ms", or nothing.
std::pair<QString, QString> splitArgument(const QString& argument);

/// Adds each tag. One whose name is there already gives that tag its operand.
void assignTags(QList<Tag>& tags, const QList<Tag>& assigned);

} // namespace rb
