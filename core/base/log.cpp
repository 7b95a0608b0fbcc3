#include "core/base/log.h"

namespace rb {

Q_LOGGING_CATEGORY(writeLog, "rungbench.write", QtWarningMsg)

} // namespace rb
