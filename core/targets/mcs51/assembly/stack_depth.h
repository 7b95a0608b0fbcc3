#pragma once

#include "core/targets/mcs51/assembly/code.h"

namespace rb::mcs51 {

/// The most bytes of stack that the code from a label can use, over every path. The routine `resuming` goes on at
/// some point of the task that starts at the label `task`.
int deepestStack(const Lines& lines, const QString& start, const QString& resuming, const QString& task);

} // namespace rb::mcs51
