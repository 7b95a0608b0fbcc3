#pragma once

#include "core/formats/plcopen/xml_tree.h"

#include <QHash>

#include <optional>

namespace rb::plcopen {

/// A variable's type, after following the names that the project gives to other types.
struct DeclaredType {
    QString name; ///< In upper case: an elementary type or a block; for an array, that of its items. An enumeration is
                  ///< an INT.
    qint64 first = 0, length = 0;        ///< Of an array.
    const XmlElement* members = nullptr; ///< Of a structure.
    const XmlElement* initial = nullptr; ///< The value of a variable that gives none of its own.
};

/// The types that a project declares.
class DataTypes {
public:
    explicit DataTypes(const XmlElement& project);

    /// `type` is an element such as `type` or `returnType`.
    DeclaredType resolve(const XmlElement& type) const { return resolve(type, 0); }
    /// The position of a value in its enumeration, from "Idle" or "Mode#Idle".
    std::optional<int> enumerated(const QString& text) const;

private:
    DeclaredType resolve(const XmlElement& type, int depth) const;
    DeclaredType resolveArray(const XmlElement& array, int depth) const;

    QHash<QString, const XmlElement*> m_declared;
    mutable QHash<const XmlElement*, DeclaredType> m_resolved;
    QHash<QString, std::optional<int>> m_values; ///< Nothing for a name that enumerations have at different positions.
};

} // namespace rb::plcopen
