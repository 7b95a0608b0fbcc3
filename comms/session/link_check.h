#pragma once

#include "comms/session/link_session.h"

namespace rb {

/// What the displays of a link have answered so far.
struct LinkVerdict {
    QList<Text> lines; ///< One for each display.
    bool allWork = true;
};

/// Sends each display of an open link one harmless request, once the link is up or has failed. `told` is called after
/// each answer, unless `context` has gone.
void testLink(LinkSession& link, QObject* context, const std::function<void(const LinkVerdict&)>& told);

} // namespace rb
