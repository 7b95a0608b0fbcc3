#include "comms/link/copy_guard.h"

namespace rb {
namespace {

/// A stream keeps its order, so a copy follows its original directly. A datagram's copy may be overtaken.
constexpr size_t recentOnAStream = 1, recentDatagrams = 8;
constexpr qint64 knownForUs = 10'000'000;
constexpr qint64 longestUnsureUs = 1'000'000;
/// A gateway or a network may let a check's reply overtake an older one, which then comes among the next.
constexpr int waryForTimeouts = 5;
constexpr qsizetype mostKnown = 4096;

/// Over the words that both have.
qint64 distanceBetween(const QList<Words>& one, const QList<Words>& other) {
    qint64 distance = 0;
    for (qsizetype block = 0; block < std::min(one.size(), other.size()); ++block)
        for (qsizetype word = 0; word < std::min(one[block].size(), other[block].size()); ++word)
            distance += std::abs(qint16(one[block][word] - other[block][word]));
    return distance;
}

} // namespace

bool CopyGuard::looksCopied(const Exchange& exchange) const {
    return std::any_of(m_recent.begin(), m_recent.end(), [&](const Exchange& earlier) {
        // Where nothing marks the end of a reply, the start of a longer one passes for a shorter one.
        return earlier.bytes.startsWith(exchange.bytes) || exchange.bytes.startsWith(earlier.bytes);
    });
}

bool CopyGuard::looksLikeTheOneBefore(const Exchange& exchange) const {
    if (exchange.reply.blocks.isEmpty() || last()->reply.blocks.isEmpty() || exchange.request == last()->request)
        return false;
    const auto known = m_known.constFind(m_codec.encode(exchange.request));
    return known == m_known.constEnd() || distanceBetween(exchange.reply.blocks, last()->reply.blocks) <=
                                              distanceBetween(exchange.reply.blocks, known->blocks);
}

bool CopyGuard::doubts(const Exchange& exchange) const {
    // One damaged request can look like two to the display, which then refuses twice.
    if (m_fresh || exchange.at < m_waryUntil || exchange.reply.kind == Reply::Kind::Nak || looksCopied(exchange))
        return true;
    const bool fitsTheOneBefore = !m_codec.marksEndOfReply() || exchange.reply.answers(last()->request);
    return fitsTheOneBefore && (m_mayBeBehind || looksLikeTheOneBefore(exchange));
}

bool CopyGuard::isNoNews(const Exchange& exchange) const {
    if (m_fresh || exchange.request.isWrite() || exchange.reply.kind == Reply::Kind::Nak ||
        !exchange.reply.interrupts.isEmpty())
        return false;
    // A line that is one behind must not stay so for long, as a lost reply would then go unnoticed.
    if (exchange.at - m_inStepAt > longestUnsureUs)
        return false;
    // Whichever of two equal requests it answers, it has the right words.
    if (exchange.request == last()->request && last()->at > m_wroteAt)
        return true;
    const Known known = m_known.value(m_codec.encode(exchange.request));
    return known.blocks == exchange.reply.blocks && known.at > m_wroteAt && exchange.at - known.at < knownForUs;
}

void CopyGuard::noteUsed(const Exchange& exchange, bool inStep) {
    m_mayBeBehind = !inStep || looksCopied(exchange) || exchange.reply.kind == Reply::Kind::Nak;
    m_fresh = false;
    if (inStep)
        m_inStepAt = exchange.at;
    if (m_known.size() >= mostKnown)
        m_known.clear();
    if (!exchange.request.isWrite() && exchange.reply.kind != Reply::Kind::Nak)
        m_known[m_codec.encode(exchange.request)] = {exchange.reply.blocks, exchange.at};
    m_recent.push_back(exchange);
    if (m_recent.size() > (m_codec.settings().transport == TransportKind::Udp ? recentDatagrams : recentOnAStream))
        m_recent.pop_front();
}

void CopyGuard::startAfresh(const std::optional<Exchange>& last) {
    m_fresh = true;
    m_recent.clear();
    if (!last)
        return;
    m_recent.push_back(*last);
    m_waryUntil = last->at + waryForTimeouts * qint64(m_codec.settings().timeoutMs) * 1000;
}

} // namespace rb
