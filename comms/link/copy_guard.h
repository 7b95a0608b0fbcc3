#pragma once

#include "comms/protocol/codec.h"

#include <QHash>

#include <deque>

namespace rb {

/// Finds the replies that may be meant for another request although no time-out has passed.
///
/// If a reply comes twice, its copy passes for the answer to the next request, and each reply from then on for the
/// one after. A copy looks just like a word that happens to hold the same value, so nothing extra is sent for it.
/// The host waits a moment instead: if it was a copy, the true reply is right behind it. A request that is doubled is
/// answered twice, perhaps with words that have moved on, so the host also waits when a reply is more like the one
/// before than like its own last. So it does for the first reply on a link, which may be owed to another program.
class CopyGuard {
public:
    struct Exchange {
        Request request;
        Reply reply;
        QByteArray bytes; ///< Of the reply.
        qint64 at = 0;
    };

    explicit CopyGuard(const Codec& codec) : m_codec(codec) {}

    /// Whether the reply must not be used before the line has shown that nothing follows it.
    bool doubts(const Exchange& exchange) const;
    /// Whether the words are those that the same request read a moment ago. Such a reply is no news even if it is a
    /// copy, so polling need not wait for it.
    bool isNoNews(const Exchange& exchange) const;
    /// `inStep` says that the reply was not in doubt, or that the line showed that nothing followed it.
    void noteUsed(const Exchange& exchange, bool inStep);
    void noteWrite(qint64 now) { m_wroteAt = now; }
    /// After a fault. `last` is the exchange that ended it, if there was one.
    void startAfresh(const std::optional<Exchange>& last = std::nullopt);

    /// The exchange whose reply was used last, or null.
    const Exchange* last() const { return m_recent.empty() ? nullptr : &m_recent.back(); }
    /// Whether anything has been used since the last fault.
    bool isFresh() const { return m_fresh; }

private:
    struct Known {
        QList<Words> blocks;
        qint64 at = 0;
    };

    bool looksCopied(const Exchange& exchange) const;
    bool looksLikeTheOneBefore(const Exchange& exchange) const;

    const Codec& m_codec;
    std::deque<Exchange> m_recent;
    QHash<QByteArray, Known> m_known; ///< By the bytes of the request.
    qint64 m_inStepAt = 0;            ///< When a reply last showed that the line is not behind.
    qint64 m_wroteAt = 0, m_waryUntil = 0;
    bool m_fresh = true;
    bool m_mayBeBehind = false; ///< A reply that may have been a copy was used, and nothing has ruled it out since.
};

} // namespace rb
