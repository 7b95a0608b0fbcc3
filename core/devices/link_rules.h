#pragma once

#include "core/devices/protocols.h"

namespace rb {

QList<SettingFault> checkLinkSettings(const LinkSettings& settings);

/// For an option that is on, and that the protocol does not have.
SettingFault missingOption(const QString& setting);

/// Whether a setting means anything with this protocol and transport.
bool settingApplies(const QString& name, const LinkSettings& settings);

struct NetworkAddress {
    QString host;
    quint16 port = 0;
};

/// Reads HOST:PORT. With no host it is the loopback address.
Result<NetworkAddress> parseNetworkAddress(const QString& text);

/// The settings as command-line flags.
QStringList linkFlags(const LinkSettings& settings);

} // namespace rb
