#pragma once

#include "core/values/address_space.h"

namespace rb {

/// A documented bit or word of a display or of the controller.
struct SystemWord {
    Spot spot;
    Text name;
    Text meaning;
    bool isFault = false;
    ValueFormat format = ValueFormat::Unsigned;
};

/// Those that tell of a fault come first.
QList<SystemWord> systemWordsOf(const AddressSpace& space);

} // namespace rb
