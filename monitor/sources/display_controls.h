#pragma once

#include "core/values/data_source.h"

#include <QDateTime>

namespace rb {

/// Writes that go out in order, each only if the one before succeeded.
using WriteSteps = QList<std::pair<Spot, Words>>;

/// `done` also hears how many steps succeeded. `proceed` is asked before each.
void writeInOrder(DataSource& source, const WriteSteps& steps,
                  const std::function<void(const Result<void>&, int)>& done, const std::function<bool()>& proceed = {},
                  int first = 0);

/// What a host writes to control a display. Each is empty where the display has no such control.
WriteSteps screenSteps(const Profile& profile, int screen);
/// Window 0 hides the window.
WriteSteps windowSteps(const Profile& profile, int window);
WriteSteps clockSteps(const Profile& profile, const QDateTime& time);

} // namespace rb
