#include "capi/handles.h"

#include "capi/forking.h"

#include <bit>
#include <map>

namespace rb::capi {
namespace {

struct OpenLinks {
    std::mutex mutex;
    std::map<rb_link*, std::shared_ptr<Session>> sessions, abandoned, inherited;
    std::uintptr_t lastHandle = 0x52420000; ///< Far from the small numbers that a mistake would pass.
};

/// Never destroyed, since the host's threads may still be making calls when the process ends.
OpenLinks& openLinks() {
    static auto* const links = new OpenLinks;
    return *links;
}

// Links that were never closed must stand still before Qt is unloaded. The host's own static objects are gone by then,
// so their destructors can still use and close a link.
const auto haltAtExit = qScopeGuard([] {
    const std::unique_lock lock(openLinks().mutex, std::try_to_lock); // On Windows its holder may be dead by now.
    if (!lock.owns_lock())
        return;
    for (const auto& each : openLinks().sessions)
        each.second->abandon();
    openLinks().abandoned.merge(openLinks().sessions); // A still later call fails, and does not wait for ever.
});

// A child has none of the links' threads, so a call on an inherited link would wait for ever. Nor can one be
// destroyed there, as that too waits for its threads.
[[maybe_unused]] const bool followsForks = aroundFork({.before = [] { openLinks().mutex.lock(); },
                                                       .inParent = [] { openLinks().mutex.unlock(); },
                                                       .inChild =
                                                           [] {
                                                               openLinks().inherited.merge(openLinks().sessions);
                                                               openLinks().mutex.unlock();
                                                           }});

} // namespace

std::shared_ptr<Session> addSession(const LinkSettings& settings, const QString& language) {
    const std::lock_guard lock(openLinks().mutex);
    auto* const handle = std::bit_cast<rb_link*>(++openLinks().lastHandle);
    return openLinks().sessions[handle] = std::make_shared<Session>(handle, settings, language);
}

std::shared_ptr<Session> findSession(rb_link* handle) {
    const std::lock_guard lock(openLinks().mutex);
    const auto found = openLinks().sessions.find(handle);
    return found == openLinks().sessions.end() ? nullptr : found->second;
}

Completion whyNotOpen(rb_link* handle) {
    const std::lock_guard lock(openLinks().mutex);
    if (!openLinks().inherited.contains(handle))
        return Completion::notOpen();
    return {RB_LINK_INVALID,
            Text::tr("This link was opened before fork(), and works only in the parent. Open links after forking.")};
}

bool closeSession(rb_link* handle) {
    std::unique_lock lock(openLinks().mutex);
    const auto removed = openLinks().sessions.extract(handle);
    lock.unlock();
    if (removed)
        removed.mapped()->close();
    return !removed.empty();
}

} // namespace rb::capi
