#pragma once

#include <QLoggingCategory>

namespace rb {

// The categories of the log. Each is silent until it is turned on. Its lines are in English, for a bug report.
Q_DECLARE_LOGGING_CATEGORY(writeLog)

} // namespace rb
