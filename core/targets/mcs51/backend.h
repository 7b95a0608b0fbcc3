#pragma once

#include "core/targets/compiler.h"

namespace rb::mcs51 {

const Backend& backend();

} // namespace rb::mcs51
