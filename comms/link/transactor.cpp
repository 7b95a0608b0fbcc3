#include "comms/link/transactor.h"

#include "comms/protocol/frame_text.h"
#include "comms/protocol/gv_codec.h"

#include <QScopedValueRollback>

#include <bit>

namespace rb {
namespace {

constexpr qint64 broadcastRestUs = 100'000;
constexpr qint64 busyRestUs = 100'000;
constexpr int mostBusyRetries = 10;
constexpr size_t mostEchoes = 64;
constexpr qsizetype longestReplyBytes = 4200;

Reply unconfirmed() {
    return {Reply::Kind::Notice};
}

} // namespace

qint64 Transactor::lineTimeUs(qsizetype bytes) const {
    const LinkSettings& settings = m_codec->settings();
    const bool direct = settings.protocol == Protocol::MemoryLinkLan && settings.transport != TransportKind::Serial;
    return direct ? 0 : qint64(double(bytes) * settings.characterUs());
}

void Transactor::submit(Job job, qint64 now) {
    const auto lessUrgent =
        std::find_if(m_queue.begin(), m_queue.end(), [&](const auto& each) { return each.job.urgency < job.urgency; });
    m_queue.insert(lessUrgent, {std::move(job)});
    pump(now);
}

void Transactor::receive(QByteArrayView bytes, qint64 now) {
    if (m_buffer.isEmpty())
        m_bufferSince = now;
    m_lastByteAt = now;
    m_paused = false;
    if (m_quietAt) {
        m_quietAt = std::max(*m_quietAt, now + timeoutUs());
        return;
    }
    m_buffer.append(bytes);
    parse(now, Silence::None);
    pump(now);
}

std::optional<qint64> Transactor::deadline() const {
    if (m_quietAt)
        return m_queue.empty() ? *m_quietAt : std::min(*m_quietAt, m_giveUpAt);
    std::optional<qint64> next;
    const auto consider = [&](qint64 time) { next = std::min(next.value_or(time), time); };
    if (m_current)
        consider(m_replyDueAt);
    if (!m_buffer.isEmpty() && (!m_paused || !m_current))
        consider(m_lastByteAt + (m_paused ? timeoutUs() : pauseUs()));
    if (!m_current && m_buffer.isEmpty() && !m_queue.empty())
        consider(m_notBefore);
    return next;
}

void Transactor::poll(qint64 now) {
    if (m_quietAt && now >= *m_quietAt)
        m_quietAt.reset();
    if (m_quietAt && now >= m_giveUpAt && !m_queue.empty()) {
        const QScopedValueRollback busy(m_busy, true);
        m_giveUpAt = now + 2 * timeoutUs();
        for (Attempt& attempt : std::exchange(m_queue, {}))
            attempt.job.done(failure(
                Failure::Kind::NoAnswer,
                Text::tr(
                    "The line never falls silent. Check the speed and parity, and that nothing else sends on it.")));
    }
    if (!m_buffer.isEmpty() && now >= m_lastByteAt + pauseUs() && !std::exchange(m_paused, true))
        parse(now, Silence::Pause);
    if (m_current && now >= m_replyDueAt)
        expire(now);
    // Nothing comes unasked on a 1:n line, so there a half frame is not worth waiting for.
    if (!m_current && m_paused && (now >= m_lastByteAt + timeoutUs() || m_codec->settings().isMultiDrop()))
        m_buffer.clear();
    if (!m_current && !m_buffer.isEmpty() && now > m_bufferSince + 2 * timeoutUs() + lineTimeUs(longestReplyBytes))
        goQuiet(now);
    pump(now);
}

void Transactor::pump(qint64 now) {
    while (!m_busy && !m_current && !m_quietAt && m_buffer.isEmpty() && !m_queue.empty() && now >= m_notBefore) {
        const QScopedValueRollback busy(m_busy, true);
        m_current = std::move(m_queue.front());
        m_queue.pop_front();
        send(now);
    }
}

void Transactor::send(qint64 now) {
    if (!m_current)
        return;
    const Job& job = m_current->job;
    const Request& request = job.request;
    const bool raw = !job.raw.isEmpty();
    const QByteArray bytes =
        raw ? job.raw : m_codec->encode(m_current->retrying ? Request{Request::Kind::Retry, request.station} : request);
    const qsizetype replyBytes = m_codec->replyBytes(request);
    const bool broadcast = request.station == allStations;
    const bool waits = !raw && !broadcast && (replyBytes > 0 || m_codec->refuses(request));
    m_noise.clear();
    m_echoes.push_back(bytes);
    if (m_echoes.size() > mostEchoes)
        m_echoes.pop_front();
    m_sentAt = std::max(now, m_lineFreeAt);
    m_lineFreeAt = m_sentAt + lineTimeUs(bytes.size());
    m_replyDueAt = m_lineFreeAt + lineTimeUs(std::max<qsizetype>(replyBytes, 8)) + timeoutUs();
    if (const qint64 rest = broadcast ? broadcastRestUs : qint64(m_codec->settings().waitMs) * 1000; !waits && rest > 0)
        m_notBefore = m_lineFreeAt + rest;
    m_hooks.send(bytes);
    if (raw)
        goQuiet(m_lineFreeAt);
    if (!waits)
        finish(unconfirmed());
}

/// The length of the echo at the start of the bytes: 0 if there is none, and nothing if it is too early to tell.
std::optional<qsizetype> Transactor::echoLength(QByteArrayView bytes, Silence silence) const {
    for (const QByteArray& sent : m_echoes) {
        if (bytes.size() < sent.size() && sent.startsWith(bytes) && silence != Silence::TimeOut)
            return std::nullopt;
        if (!bytes.startsWith(sent))
            continue;
        if (!sent.startsWith("\x1BI") || m_codec->settings().protocol != Protocol::MemoryLinkBinary)
            return sent.size();
        // A binary answer to ESC I starts just as the question does. It was an echo if a frame starts after it.
        const QByteArrayView rest = bytes.sliced(sent.size());
        if (rest.size() < 2 && silence != Silence::TimeOut)
            return std::nullopt;
        return rest.isEmpty() || rest.startsWith("\x1BI") ? sent.size() : 0;
    }
    return 0;
}

void Transactor::parse(qint64 now, Silence silence) {
    const QScopedValueRollback busy(m_busy, true);
    while (!m_buffer.isEmpty()) {
        const auto echo = echoLength(m_buffer, silence);
        if (!echo)
            return;
        if (*echo > 0) {
            m_buffer.remove(0, *echo);
            continue;
        }
        const Decoded<Reply> decoded = m_codec->decodeReply(m_buffer, awaited(), silence);
        if (decoded.status == Decoded<Reply>::Status::Incomplete)
            return;
        const QByteArray taken = m_buffer.left(decoded.length);
        m_buffer.remove(0, decoded.length);
        m_bufferSince = now;
        if (decoded.status == Decoded<Reply>::Status::Good)
            take(decoded, now);
        else if (decoded.status == Decoded<Reply>::Status::Damaged)
            fault(describe(decoded.fault), now);
        else if (m_noise.size() < longestReplyBytes &&
                 (decoded.status == Decoded<Reply>::Status::Noise || !m_heldInterrupts.isEmpty()))
            m_noise += taken;
    }
}

void Transactor::take(const Decoded<Reply>& decoded, qint64 now) {
    const Reply& reply = decoded.message;
    if (reply.isUnasked()) {
        // In normal mode a reply that lost its ESC looks like a row of interrupts, so these wait for a good reply.
        if (!m_current || m_codec->settings().protocol != Protocol::MemoryLink)
            m_hooks.unasked(reply);
        else if (m_heldInterrupts.size() < longestReplyBytes)
            m_heldInterrupts << reply;
        return;
    }
    if (!m_current)
        return;
    const bool verdict = reply.kind == Reply::Kind::Ack || reply.kind == Reply::Kind::Nak;
    // Another station's late reply, or a stray ACK, is no reason to give up on ours.
    if (reply.station != m_current->job.request.station || (verdict && !reply.answers(m_current->job.request)))
        return;
    if (!reply.answers(m_current->job.request))
        return fault(describe(Fault::Count), now);
    // In binary the code for a bad sum is 06h, the same as ACK.
    const bool nakWasHit = m_noise.size() == 1 && std::popcount(quint8(m_noise[0] ^ ascii::nak)) == 1 &&
                           isBinaryProtocol(m_codec->settings().protocol);
    if (reply.kind == Reply::Kind::Ack && nakWasHit)
        return fault(describe(Fault::Format), now);

    m_turnaroundUs = std::max<qint64>(now - m_lineFreeAt - lineTimeUs(decoded.length), 0);
    m_roundTripUs = std::max<qint64>(now - m_sentAt, 0);
    m_lineFreeAt = now;
    // A line end may still be on its way, and a 2-wire line must be free before the next request.
    const bool sharesWires = m_codec->settings().sio == SioType::TwoWire && m_codec->settings().crLf;
    m_notBefore = now + qint64(m_codec->settings().waitMs) * 1000 + (sharesWires ? lineTimeUs(2) : 0);
    m_echoes.clear();
    if (reply.kind == Reply::Kind::Nak) {
        // It may be a byte of a damaged reply, or its code may still follow.
        const bool doubtful =
            decoded.cutShort || !m_noise.isEmpty() || !m_buffer.isEmpty() || !m_heldInterrupts.isEmpty();
        if (doubtful)
            goQuiet(now);
        return takeNak(reply, now);
    }
    releaseInterrupts();
    finish(reply);
}

void Transactor::takeNak(const Reply& reply, qint64 now) {
    if (!m_current)
        return;
    Attempt& attempt = *m_current;
    const bool busy =
        m_codec->settings().protocol == Protocol::Gv && reply.code == gvError::busy && attempt.job.request.isWrite();
    if (busy ? attempt.busyRetries++ < mostBusyRetries
             : m_codec->isWorthRepeating(reply.code) && attempt.repeats++ < m_codec->settings().retries) {
        attempt.retrying = attempt.retrying || busy;
        if (busy)
            m_notBefore = now + busyRestUs;
        m_queue.push_front(std::move(attempt));
        m_current.reset();
        return;
    }
    const QString name = reply.code < 0 ? "NAK" : "NAK " + hexDigits(reply.code, 2);
    finish(failure(Failure::Kind::Refused,
                   Text::tr("The display refused (%1). %2").arg(name).arg(m_codec->explain(reply.code)), reply.code));
}

void Transactor::expire(qint64 now) {
    parse(now, Silence::TimeOut);
    if (!m_current)
        return;
    const QScopedValueRollback busy(m_busy, true);
    const bool heard = !m_buffer.isEmpty() || !m_noise.isEmpty();
    if (!heard && m_codec->replyBytes(m_current->job.request) == 0)
        return finish(unconfirmed()); // No NAK came.
    if (!heard && m_heldInterrupts.size() < 4)
        releaseInterrupts();
    const LinkSettings& settings = m_codec->settings();
    if (heard || !m_heldInterrupts.isEmpty())
        fault(Text::tr(
                  "What came back is not a reply. Check the speed, parity, protocol and its options, or try Detect."),
              now);
    else if (settings.isNetwork())
        fault(Text::tr("No reply from %1 within %2 ms. Check the protocol and its options, and the station.")
                  .arg(settings.endpoint)
                  .arg(settings.timeoutMs),
              now);
    else
        fault(
            Text::tr(
                "No reply within %1 ms at %2. Check the cable, the power, the speed, parity and protocol, and the station, or try Detect.")
                .arg(settings.timeoutMs)
                .arg(settings.lineSummary()),
            now);
}

void Transactor::fault(const Text& reason, qint64 now) {
    goQuiet(now);
    if (m_hooks.lineFault)
        m_hooks.lineFault();
    if (!m_current)
        return;
    if (m_current->job.request.isWrite())
        return finish(failure(
            Failure::Kind::Unknown,
            Text::tr(
                "It is unknown whether the write happened, and it was not sent again. Read the value to find out. %1")
                .arg(reason)));
    if (!m_current->job.repeatable || m_current->repeats++ >= m_codec->settings().retries)
        return finish(failure(Failure::Kind::NoAnswer, reason));
    m_queue.push_front(std::move(*m_current));
    m_current.reset();
}

void Transactor::goQuiet(qint64 now) {
    m_buffer.clear();
    m_echoes.clear();
    m_heldInterrupts.clear();
    m_quietAt = now + timeoutUs();
    m_giveUpAt = now + 3 * timeoutUs() + lineTimeUs(m_current ? 2 * m_codec->replyBytes(m_current->job.request) : 0);
}

void Transactor::finish(Answer<Reply> answer) {
    if (!m_current)
        return;
    const Done done = std::move(m_current->job.done);
    m_current.reset();
    done(std::move(answer));
}

void Transactor::releaseInterrupts() {
    for (const Reply& held : std::exchange(m_heldInterrupts, {}))
        m_hooks.unasked(held);
}

void Transactor::abort(const Failure& reason) {
    const QScopedValueRollback busy(m_busy, true);
    std::deque<Attempt> waiting = std::exchange(m_queue, {});
    m_buffer.clear();
    m_echoes.clear();
    m_heldInterrupts.clear();
    m_quietAt.reset();
    m_lineFreeAt = m_notBefore = 0;
    if (m_current && m_current->job.request.isWrite())
        finish(failure(
            Failure::Kind::Unknown,
            Text::tr(
                "It is unknown whether the write happened, and it was not sent again. Read the value to find out. %1")
                .arg(reason.message)));
    finish(tl::unexpected(reason));
    for (Attempt& attempt : waiting)
        attempt.job.done(tl::unexpected(reason));
}

} // namespace rb
