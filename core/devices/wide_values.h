#pragma once

#include "core/ladder/tag_index.h"

#include <map>

namespace rb {

/// Where a program's DINTs and REALs lie, for code that goes word by word and must not take one apart.
class WideValues {
public:
    WideValues() = default;
    explicit WideValues(const TagIndex& tags);

    /// The one whose low word this is.
    std::optional<Operand> startingAt(Operand word) const;
    /// The one whose high word this is.
    std::optional<Operand> endingAt(Operand word) const;
    /// The one that this bare word is a half of, or else the operand itself.
    Operand holding(Operand operand) const;
    /// Bare words, in which each two that make up one value have become that value.
    QList<Operand> joined(const QList<Operand>& words) const;

private:
    void add(const Named& named);

    std::map<int, NumberType> m_types; ///< By the low word's number.
};

} // namespace rb
