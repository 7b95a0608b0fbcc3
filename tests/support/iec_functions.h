#pragma once

#include "core/base/text.h"

#include <vector>

namespace rb::test {

/// A value of IEC 61131-3. A whole-number literal has no type until it meets one. A TIME is in microseconds.
struct IecValue {
    QString type;
    double value = 0;
};

/// What a strict compiler refuses, or a PLC stops at.
struct IecFault {
    QString what;
};

std::optional<IecValue> iecLiteral(const QString& text);

/// Throws unless the value has this type, or is a literal that fits it.
IecValue iecExpect(const IecValue& value, const QString& type);

/// A standard function. It converts nothing by itself, whole numbers wrap, and a REAL is the PC's float. If it is not
/// `enabled` it only checks the types, and gives a value of no use.
IecValue iecFunction(const QString& name, std::vector<IecValue> inputs, bool enabled);

} // namespace rb::test
