#pragma once

#include <QString>

namespace rb {

/// A tag that is being dragged: its name, in UTF-8.
inline const QString tagMimeType = "application/x-rungbench-tag";

} // namespace rb
