#include "core/formats/plcopen/iec_types.h"

#include <vector>

namespace rb::plcopen {

NumberType IecType::storage() const {
    if (isReal())
        return NumberType::Real;
    if (bits > 16)
        return NumberType::DInt;
    return kind == Kind::Unsigned && bits == 16 ? NumberType::UInt : NumberType::Int;
}

QString IecType::tagType() const {
    return storage() == NumberType::Int ? QString() : keywordOf(storage());
}

qint64 IecType::lowest() const {
    return kind == Kind::Unsigned ? 0 : -(qint64(1) << (heldBits() - 1));
}

qint64 IecType::highest() const {
    return lowest() + (qint64(1) << heldBits()) - 1;
}

bool IecType::holds(double value) const {
    return isReal() || (value >= double(lowest()) && value <= double(highest()));
}

bool IecType::holds(const IecType& other) const {
    return isReal() || (!other.isReal() && lowest() <= other.lowest() && highest() >= other.highest());
}

qint64 IecType::wrapped(qint64 value) const {
    const qint64 span = qint64(1) << heldBits(), low = value & (span - 1);
    return low > highest() ? low - span : low;
}

const IecType* findIecType(const QString& name) {
    using enum IecType::Kind;
    static const std::vector<IecType> types = {{"INT", Signed, 16},     {"DINT", Signed, 32},   {"REAL", Real, 32},
                                               {"UDINT", Unsigned, 32}, {"SINT", Signed, 8},    {"LINT", Signed, 64},
                                               {"USINT", Unsigned, 8},  {"UINT", Unsigned, 16}, {"ULINT", Unsigned, 64},
                                               {"BYTE", Unsigned, 8},   {"WORD", Unsigned, 16}, {"DWORD", Unsigned, 32},
                                               {"LWORD", Unsigned, 64}, {"LREAL", Real, 64}};
    for (const IecType& type : types)
        if (type.name == name)
            return &type;
    return nullptr;
}

const IecType& intType() {
    static const IecType& type = *findIecType("INT");
    return type;
}

const IecType& dintType() {
    static const IecType& type = *findIecType("DINT");
    return type;
}

const IecType& udintType() {
    static const IecType& type = *findIecType("UDINT");
    return type;
}

const IecType& realType() {
    static const IecType& type = *findIecType("REAL");
    return type;
}

const IecType& widerType(const IecType& a, const IecType& b) {
    for (const IecType* each : {&a, &b, &intType()})
        if (each->holds(a) && each->holds(b))
            return *each;
    return dintType();
}

} // namespace rb::plcopen
