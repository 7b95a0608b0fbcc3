#pragma once

#include "core/project/link_settings.h"

namespace rb {

/// A setting that cannot work with the others.
struct SettingFault {
    QString setting; ///< Its name in linkSettings().
    Text reason;
};

QList<SettingFault> checkLinkSettings(const LinkSettings& settings);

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

Text protocolName(Protocol protocol);

} // namespace rb
