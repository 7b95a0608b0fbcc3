#pragma once

#include "capi/rungbench_link.h"
#include "comms/link/word_jobs.h"

#include <functional>

namespace rb::capi {

/// How a call ended, in the terms of the C header.
struct Completion {
    int status = RB_LINK_OK;
    Text message;
    int nak = -1;
    Words words;

    static Completion of(const Failure& failure);
    static Completion of(const WriteReport& report);
    static Completion cancelled() { return {RB_LINK_CANCELLED, Text::tr("Cancelled.")}; }
    static Completion notOpen();
};

using Completed = std::function<void(const Completion&)>;

/// A value, or how the call ends for want of it.
template <typename T>
using Checked = tl::expected<T, Completion>;

inline tl::unexpected<Completion> invalid(Text reason) {
    return tl::unexpected(Completion{RB_LINK_INVALID, std::move(reason)});
}

/// Makes this the last error of the calling thread, and gives its status.
int recordForThread(const Completion& completion, const QString& language);

} // namespace rb::capi
