#pragma once

#include "core/base/text.h"

#include <QByteArray>

namespace rb {

constexpr qint64 maxFileBytes = qint64(64) * 1024 * 1024;

/// Reads a whole file, and refuses one above maxFileBytes.
Result<QByteArray> readFile(const QString& path);

/// Writes a whole file atomically: on failure the old file is untouched. A device or pipe is written in place.
Result<void> writeFile(const QString& path, const QByteArray& bytes);

/// Whether two paths lead to one existing file.
bool isSameFile(const QString& a, const QString& b);

} // namespace rb
