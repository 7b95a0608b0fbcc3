#pragma once

#include "core/base/diagnostic.h"
#include "core/devices/address_book.h"
#include "core/screens/object_kinds.h"

namespace rb {

/// Whether a text fits an object. It takes fonts, so it comes from outside.
using TextFits = std::function<bool(const ScreenObject& object, const QString& text)>;

/// The problems of the screens and alarms. They stop neither the ladder nor the panel.
Diagnostics checkScreens(const PanelDesign& panel, const AddressBook& addresses, const TextFits& fits);

/// Checks a screen's binding, on whichever of the display and the controller has it.
Result<void> checkBinding(const AddressBook& addresses, const Binding& binding, bool writes);

/// Visits every tag or address that the panel names.
void forEachBinding(const PanelDesign& panel,
                    const std::function<void(const Place&, const Binding&, bool writes)>& visit);

} // namespace rb
