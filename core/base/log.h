#pragma once

#include "core/base/text.h"

#include <QLoggingCategory>

namespace rb {

// The categories of the log. They are silent until it is started. Its lines are in English, for a report.
Q_DECLARE_LOGGING_CATEGORY(projectLog)
Q_DECLARE_LOGGING_CATEGORY(compilerLog)
Q_DECLARE_LOGGING_CATEGORY(runtimeLog)
Q_DECLARE_LOGGING_CATEGORY(linkLog)
Q_DECLARE_LOGGING_CATEGORY(trafficLog)
Q_DECLARE_LOGGING_CATEGORY(writeLog)

constexpr int logFormatVersion = 1;
constexpr qint64 mostLogBytes = 8 << 20;

/// Adds every category, and Qt's own warnings, to the end of a file. It refuses a file that holds anything but a log.
/// Past `mostBytes` the file becomes PATH.old, and a new one begins. Any thread may log.
Result<void> startLog(const QString& path, qint64 mostBytes = mostLogBytes);
void stopLog();
/// Empty while there is no log.
QString logPath();

} // namespace rb
