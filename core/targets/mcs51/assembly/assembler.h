#pragma once

#include "core/base/diagnostic.h"
#include "core/targets/code_image.h"

#include <QHash>

namespace rb::mcs51 {

struct Assembled {
    CodeImage image;
    QHash<QString, int> symbols;
};

/// Assembles 8051 source in the part of as31's syntax that the compiler writes: lower-case instructions, labels,
/// .org, .equ and .db, sums and differences, `*` for the current address, and `byte.bit`.
Outcome<Assembled> assemble(const QString& source);

} // namespace rb::mcs51
