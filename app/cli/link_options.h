#pragma once

#include "app/cli/command.h"
#include "comms/session/link_flags.h"

namespace rb::cli {

/// The link that a command line describes.
struct LinkChoice {
    LinkSettings settings;
    Project project;

    /// What errors are reported against.
    QString name() const {
        return settings.endpoint.isEmpty() || settings.transport == TransportKind::Virtual ? "rungbench-cli"
                                                                                           : settings.endpoint;
    }
    /// Reads an address, or a tag of the project.
    Result<int> address(const QString& text) const;
};

/// Prints what is wrong, and gives the exit status if there is no such link.
tl::expected<LinkChoice, int> chooseLink(const Arguments& arguments);

/// A word to write: decimal, signed or not, or 0x hex.
Result<quint16> parseWord(const QString& text);

} // namespace rb::cli
