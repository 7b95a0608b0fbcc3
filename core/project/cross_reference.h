#pragma once

#include "core/project/project.h"

namespace rb {

/// One place where something is read or written.
struct CrossReference {
    Use use;
    Place place;     ///< Nowhere, for the exchange table.
    QString address; ///< Of a display's word on a screen, which has no operand.

    /// Empty for the variable of an instance, which has only a name.
    QString operandText() const;
    /// Empty if it has no name.
    QString tagText(const TagIndex& tags) const;
    /// The element, or the text of the screen's object or the alarm.
    QString elementText(const Project& project) const;
};

/// By operand, with what writes it first. `filter` is an operand or a part of a name; empty for all.
std::vector<CrossReference> crossReferencesOf(const Project& project, const Checker& checked,
                                              const QString& filter = {});

} // namespace rb
