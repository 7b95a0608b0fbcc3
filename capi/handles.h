#pragma once

#include "capi/session.h"

/// The open links. A handle is a number that is never used twice, so a stale one is an error and not a crash.
namespace rb::capi {

std::shared_ptr<Session> addSession(const LinkSettings& settings, const QString& language);
/// Null unless the handle is open.
std::shared_ptr<Session> findSession(rb_link* handle);
/// How a call ends whose handle is not open.
Completion whyNotOpen(rb_link* handle);
/// False unless the handle was open.
bool closeSession(rb_link* handle);

} // namespace rb::capi
