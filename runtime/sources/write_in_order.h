#pragma once

#include "core/devices/data_source.h"

namespace rb {

/// `done` also hears how many steps succeeded. `proceed` is asked before each.
void writeInOrder(DataSource& source, const WriteSteps& steps,
                  const std::function<void(const Result<void>&, int)>& done, const std::function<bool()>& proceed = {},
                  int first = 0);

} // namespace rb
