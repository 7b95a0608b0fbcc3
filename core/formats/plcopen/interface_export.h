#pragma once

#include "core/ladder/tag.h"

class QXmlStreamWriter;

namespace rb::plcopen {

/// One variable of an exported program or function block.
struct ExportedVariable {
    QString name;
    QString type; ///< Of an array, that of its items.
    Operand operand;
    QString ownName; ///< What the project calls it, if anything.
    QString comment;
    std::vector<Number> initial; ///< Without the zeros at the end.
    int length = 0;              ///< Of an array.
    Tag::Role role = Tag::Role::Local;
    bool retain = false;

    bool isPin() const { return role == Tag::Role::Input || role == Tag::Role::Output; }
};

/// Writes the lists of a POU's interface.
void writeVariableLists(QXmlStreamWriter& xml, const std::vector<ExportedVariable>& variables);

/// Writes the `addData` from which an import takes the name and the operand again. Either may be missing.
void writeTagData(QXmlStreamWriter& xml, const QString& ownName, Operand operand = {});

} // namespace rb::plcopen
