#pragma once

#include "core/base/diagnostic.h"

#include <functional>

namespace rb {

constexpr int maxTextLines = 2'000'000;
/// Words of a program, or cells of a table.
constexpr int maxTextItems = 8'000'000;

/// Refuses a text that is too large in one quick pass, before a reader spends time and memory on it. `countItems` is
/// given each line in turn. `checkLine` is called after it, for limits of the caller's own.
Outcome<void> checkTextLimits(QStringView text, const std::function<int(QStringView line)>& countItems,
                              const std::function<Result<void>(bool atEnd)>& checkLine = {});

} // namespace rb
