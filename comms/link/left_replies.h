#pragma once

#include "comms/link/owed_replies.h"

/// A display does not notice that its host has closed the link and opened it again, and still answers its backlog.
/// So what is owed to a link when it ends goes to the next link of this program that leads to the same place.
namespace rb {

/// Names the place. It is empty for a link whose other end starts afresh with it.
QString placeOfLink(const LinkSettings& settings);

void leaveOwedReplies(const QString& place, const OwedReplies& owed);
OwedReplies takeOwedReplies(const QString& place);

} // namespace rb
