#include "comms/link/left_replies.h"

#include "comms/link/pseudo_terminal.h"

#include <QDateTime>
#include <QFileInfo>

#include <mutex>

namespace rb {
namespace {

struct LeftReplies {
    std::mutex mutex;
    QHash<QString, OwedReplies> byPlace;
};

/// Never destroyed: a program that uses the C library may still be closing links while it exits.
LeftReplies& leftReplies() {
    static auto* const left = new LeftReplies;
    return *left;
}

} // namespace

QString placeOfLink(const LinkSettings& settings) {
    if (settings.transport == TransportKind::Virtual)
        return {};
    QStringList parts = {QString::number(int(settings.transport)), settings.endpoint,
                         QString::number(int(settings.protocol)), QString::number(settings.isMultiDrop())};
    // The names of pseudo-terminals are used again, for lines that have nothing to do with each other.
    if (settings.transport == TransportKind::Serial && PseudoTerminal::isOne(settings.endpoint))
        parts << QString::number(QFileInfo(settings.endpoint).metadataChangeTime().toMSecsSinceEpoch());
    return parts.join('\n');
}

void leaveOwedReplies(const QString& place, const OwedReplies& owed) {
    const std::lock_guard lock(leftReplies().mutex);
    if (!place.isEmpty() && !owed.isEmpty())
        leftReplies().byPlace.insert(place, owed);
}

OwedReplies takeOwedReplies(const QString& place) {
    const std::lock_guard lock(leftReplies().mutex);
    return leftReplies().byPlace.take(place);
}

} // namespace rb
