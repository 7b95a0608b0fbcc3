#pragma once

#include "ui/settings_form.h"

namespace rb {

/// Adds a row for a colour, which is typed as "#rrggbb" or chosen in a dialog.
void addColourField(SettingsForm& form, const QString& name, const QString& label);

} // namespace rb
