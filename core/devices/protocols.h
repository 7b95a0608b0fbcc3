#pragma once

#include "core/devices/link_settings.h"

#include <QMap>
#include <memory>

namespace rb {

class LinkProfile;

/// A setting that cannot work with the others.
struct SettingFault {
    QString setting; ///< Its name in linkSettings().
    Text reason;
};

/// The one description of a protocol. Its codec and its twin are in comms.
struct ProtocolInfo {
    QString keyword; ///< In files and on the command line.
    Text name;
    QString addressPrefix; ///< May stand before an address.
    QStringList settings;  ///< Those of linkSettings() that it has, and that some other protocol lacks.
    bool binary = false;   ///< Any byte may be data, and its frames read better as hex.
    bool needsEightBits = false;
    bool madeForNetworks = false; ///< On a network there is no serial line behind it.
    int detectionOrder = 0;       ///< Detect tries the lowest first. At 0 it is found only by way of another.
    Text caution;                 ///< What a user should know before relying on it.
    Text nameForFirmware;         ///< Empty unless a controller's firmware can be its host.
    std::shared_ptr<const LinkProfile> (*makeProfile)(const LinkSettings& link) = nullptr;
    /// The rules that the members above do not express.
    QList<SettingFault> (*check)(const LinkSettings& link) = nullptr;

    bool has(const QString& setting) const { return settings.contains(setting); }
};

const QMap<Protocol, ProtocolInfo>& protocols();
inline const ProtocolInfo& infoOf(Protocol protocol) {
    return *protocols().find(protocol);
}
QStringList protocolKeywords();

} // namespace rb
