#pragma once

#include <QByteArray>
#include <QMap>

namespace rb {

/// Bytes of code by address: runs that neither overlap nor touch.
using CodeImage = QMap<int, QByteArray>;

} // namespace rb
