#pragma once

#include "core/base/arguments.h"
#include "core/devices/link_settings.h"

/// LINK, the flags with which the command line and the C library name a link.
namespace rb {

struct Project;

/// The flags that make up LINK.
QList<Option> linkOptions();

/// Changes `settings` by the flags given, and checks the result. One transport must be given, unless `hasTransport`.
Result<LinkSettings> applyLinkOptions(const Arguments& arguments, LinkSettings settings, bool hasTransport = false);

/// The link that the flags describe. `project` is the one that --project names, or an empty one.
Result<LinkSettings> linkFromOptions(const Arguments& arguments, const Project& project);

} // namespace rb
