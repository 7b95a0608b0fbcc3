#pragma once

#include "core/ladder/tag_index.h"

namespace rb {

/// A variable of an instance, at any depth.
struct InstanceVariable {
    QString path; ///< Such as "Line.Pump.Ready".
    Named named;

    bool operator==(const InstanceVariable&) const = default;
};

QList<InstanceVariable> variablesOfInstances(const TagIndex& tags);

/// Every name to offer where any value will do: the tags, then the instances' pins, then their other variables.
QStringList valueNames(const TagIndex& tags);

/// The name of each item if the text names a whole table, and else nothing.
QStringList itemNames(const QString& text, const TagIndex& tags);

} // namespace rb
