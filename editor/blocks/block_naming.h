#pragma once

#include "core/ladder/ladder.h"

class QWidget;

namespace rb {

/// Asks until the name is one that a new block can have. Empty if the user gives up.
QString askBlockName(QWidget* parent, const Ladder& ladder, const QString& question);

} // namespace rb
