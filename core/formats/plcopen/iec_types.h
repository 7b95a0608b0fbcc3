#pragma once

#include "core/ladder/number.h"

#include <QString>

namespace rb::plcopen {

/// A number type of IEC 61131-3, and how our words hold it. A type of 64 bits is held in 32.
struct IecType {
    enum class Kind { Signed, Unsigned, Real };

    QString name;
    Kind kind = Kind::Signed;
    int bits = 16;

    bool isReal() const { return kind == Kind::Real; }
    /// It lies in a DINT, bit for bit, so its upper half looks negative to our elements.
    bool isLongUnsigned() const { return kind == Kind::Unsigned && bits >= 32; }
    int heldBits() const { return std::min(bits, 32); }
    NumberType storage() const;
    /// As a tag has it: empty for an INT.
    QString tagType() const;

    qint64 lowest() const;
    qint64 highest() const;
    bool holds(double value) const;
    bool holds(const IecType& other) const;
    bool isLike(const IecType& other) const { return kind == other.kind && heldBits() == other.heldBits(); }
    /// The whole number of this type that has the value's low bits.
    qint64 wrapped(qint64 value) const;
};

/// Null if the name, in upper case, is not that of a number type.
const IecType* findIecType(const QString& name);
const IecType& intType();
const IecType& dintType();
const IecType& udintType();
const IecType& realType();

/// The type that holds the values of both, or the DINT where none does.
const IecType& widerType(const IecType& a, const IecType& b);

} // namespace rb::plcopen
