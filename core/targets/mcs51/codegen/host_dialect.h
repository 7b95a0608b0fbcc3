#pragma once

#include "core/targets/target.h"

namespace rb::mcs51 {

/// What a protocol puts into the host's task. Each text is assembly.
struct HostDialect {
    QString opening; ///< Sends what comes before a request's digits.
    QString closing; ///< Sends what comes after them.
    /// Reads the reply. It leaves for host_words with a read's digits in the frame, for host_good after a write, or
    /// for host_failed. It may pass interrupt codes to host_queue.
    QString reply;
    bool writesHaveCount = false;
    bool answersWrites = false;
    bool restsWhenBusy = false; ///< `reply` calls timeout_rest.
};

HostDialect hostDialectOf(const Target& target);
HostDialect memoryLinkDialect(const Target& target);
HostDialect gvDialect(const Target& target);

/// Assembly that sends these characters.
QString sending(const QByteArray& characters);
/// Assembly that sends the letter R or W, whichever the request is.
QString sendingReadOrWrite();

} // namespace rb::mcs51
