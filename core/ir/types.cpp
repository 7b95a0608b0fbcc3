#include "core/ir/types.h"

#include <array>
#include <cstdint>

namespace rb::ir {
namespace {

struct TypeInfo {
    int bits;
    Range bounds;
};

constexpr std::array<TypeInfo, 7> typeInfos = {{{1, bitRange},
                                                {8, byteRange},
                                                {16, wordRange},
                                                {16, {0, UINT16_MAX}},
                                                {32, {INT32_MIN, INT32_MAX}},
                                                {32, {0, UINT32_MAX}},
                                                {64, {INT64_MIN, INT64_MAX}}}};

} // namespace

int bitsOf(Type type) {
    return typeInfos.at(size_t(type)).bits;
}

Range boundsOf(Type type) {
    return typeInfos.at(size_t(type)).bounds;
}

Type typeFor(NumberType type) {
    if (type == NumberType::Int)
        return Type::Int16;
    return type == NumberType::UInt ? Type::UInt16 : Type::Int32;
}

Type numberTypeFor(Range range) {
    Type type = Type::UInt8;
    while (!range.within(boundsOf(type)))
        type = Type(int(type) + 1);
    return type;
}

} // namespace rb::ir
