#pragma once

#include <QString>

class QAbstractItemView;

namespace rb {

/// Says what to do, in the middle of a view that has no rows. `ownRows` do not count, such as a blank one for adding.
void showHintWhenEmpty(QAbstractItemView* view, const QString& hint, int ownRows = 0);

} // namespace rb
