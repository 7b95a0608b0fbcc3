// The half of Transactor that takes what comes in, or fails to.
#include "comms/link/transactor.h"
#include "comms/protocol/frame_text.h"

#include <QScopedValueRollback>

#include <bit>

namespace rb {
namespace {

using Status = Decoded<Reply>::Status;

constexpr qint64 busyRestUs = 100'000;
constexpr int mostBusyRetries = 10;
/// A reply in doubt waits as long as the display takes to start one, and by these much longer.
constexpr qint64 leastMarginUs = 2000, mostMarginUs = 20'000;
/// For the first reply that time is not known: it may have waited in a backlog.
constexpr qint64 longestFirstWaitUs = 100'000;
/// Adapters and device servers pass bytes on in pieces, so a reply shows only once its first piece is whole.
constexpr qsizetype usualPieceBytes = 32;

bool isVerdict(const Reply& reply) {
    return reply.kind == Reply::Kind::Ack || reply.kind == Reply::Kind::Nak;
}

} // namespace

void Transactor::receive(QByteArrayView bytes, qint64 now) {
    m_input.append(bytes, now);
    m_paused = false;
    if (!m_firstByteAt)
        m_firstByteAt = now;
    // A check's reply may stand behind a long backlog.
    if (m_phase == Phase::Checking)
        m_dueAt = std::clamp(now + timeoutUs(), m_dueAt, m_latestDueAt);
    if (m_phase == Phase::Waiting)
        m_dueAt = std::min(now + m_waitUs, m_latestDueAt);
    parse(now, Silence::None);
    if (m_phase == Phase::Idle && !m_input.hasPart() && m_owed.isEmpty())
        m_disturbedSince.reset();
    pump(now);
}

void Transactor::receiveSpoiled(qint64 now) {
    const QScopedValueRollback busy(m_busy, true);
    m_input.append({}, now);
    m_paused = false;
    m_inputSpoiled = true;
    if (awaitsReply())
        return fault(
            Text::tr("A character came with a parity or framing error. Check the speed, the parity and the cable."),
            now);
    m_input.dropPart();
    m_input.takeHeld();
    m_disturbedSince = m_disturbedSince.value_or(now);
    // It may have been the reply to nothing, as when a reply came twice.
    if (m_phase == Phase::Idle)
        distrust(now);
}

void Transactor::parse(qint64 now, Silence silence) {
    const QScopedValueRollback busy(m_busy, true);
    if (m_inputSpoiled)
        return m_input.dropPart();
    const LineInput::Decoder decoder = [&](QByteArrayView bytes) { return decode(bytes, silence); };
    while (const auto frame = m_input.next(decoder, silence)) {
        const bool good = frame->decoded.status == Status::Good;
        if (good && frame->decoded.message.isUnasked())
            takeUnasked(frame->decoded.message);
        else if (readsOwed())
            takeOwed(*frame, now);
        else if (!good)
            fault(describe(frame->decoded.fault), now);
        else if (m_phase == Phase::Awaiting)
            takeAnswer(*frame, now);
        else
            takeStray(*frame, now);
    }
}

Decoded<Reply> Transactor::decode(QByteArrayView bytes, Silence silence) const {
    if (readsOwed())
        return m_owed.decode(*m_codec, bytes, silence);
    const CopyGuard::Exchange* last = m_copies.last();
    const Request* awaited = awaitsReply() ? &m_current.job.request : nullptr;
    if (!awaited && last && !last->request.isWrite() && bytes.startsWith(last->bytes))
        return {Status::Filler, last->bytes.size()}; // A copy, which does no harm now.
    if (!awaited && last && last->bytes.startsWith(bytes) && silence == Silence::None)
        return {};
    Decoded<Reply> decoded = m_codec->decodeReply(bytes, awaited, silence);
    const bool answers = decoded.status == Status::Good && awaited && decoded.message.answers(*awaited);
    // Nor does a copy that cannot be taken for the reply.
    if (!answers && last && m_codec->marksEndOfReply() && !isVerdict(last->reply) && bytes.startsWith(last->bytes))
        return {Status::Filler, last->bytes.size()};
    return decoded;
}

void Transactor::notePause(qint64 now) {
    m_paused = true;
    parse(now, Silence::Pause);
    m_inputSpoiled = false;
    m_disturbedSince.reset();
    if (awaitsReply())
        return;
    const QScopedValueRollback busy(m_busy, true);
    if (m_input.noise().isEmpty() && !m_input.hasPart())
        releaseInterrupts();
    m_input.takeHeld();
    if (m_phase == Phase::Idle)
        m_input.forgetNoise();
}

void Transactor::takeUnasked(const Reply& reply) {
    if (m_codec->hasBareInterrupts() && (awaitsReply() || readsOwed()))
        m_input.hold(reply);
    else
        m_hooks.unasked(reply);
}

void Transactor::releaseInterrupts() {
    for (const Reply& held : m_input.takeHeld())
        m_hooks.unasked(held);
}

/// A frame that comes while replies are owed. None is used: they only show how far the display has got.
void Transactor::takeOwed(const LineInput::Frame& frame, qint64 now) {
    if (frame.decoded.status != Status::Good)
        return m_input.addNoise(frame.bytes);
    const Reply& reply = frame.decoded.message;
    const bool owed = m_owed.isOwedBy(reply.station);
    const bool latest = m_owed.hear(*m_codec, frame.decoded);
    if (m_input.noise().isEmpty())
        releaseInterrupts();
    m_input.takeHeld();
    if (owed && !m_owed.isOwedBy(reply.station)) {
        m_copies.startAfresh(CopyGuard::Exchange{m_candidate.request, reply, frame.bytes, now});
        m_input.forgetEchoes();
        m_startUs = std::max(m_startUs, std::min(m_input.lastByteAt() - m_lineFreeAt, longestFirstWaitUs));
        m_lineFreeAt = std::min(m_lineFreeAt, now);
        m_notBefore = std::max(m_notBefore, now + restAfterReplyUs());
        Station& back = m_stations[reply.station];
        // The check's datagram may have overtaken an older one. Unless a new port shuts that out, it gets the rest
        // of its time-out too.
        if (settings().transport == TransportKind::Udp) {
            const bool mayBeOnTime = !back.silence && settings().localPort != 0;
            m_notBefore = std::max(m_notBefore, now + timeoutUs() / 2 + (mayBeOnTime ? timeoutUs() : 0));
        }
        back.dead = back.mayRefuseLate = false;
        if (std::exchange(back.silence, std::nullopt))
            m_hooks.silenceChanged(reply.station, {});
    }
    if (latest && m_phase == Phase::Checking && reply.station == station()) {
        m_notBefore = std::max(m_notBefore, now + restAfterReplyUs());
        repeat();
    }
}

/// A reply that comes when none is awaited, or right behind one.
void Transactor::takeStray(const LineInput::Frame& frame, qint64 now) {
    const Reply& reply = frame.decoded.message;
    if (m_phase == Phase::Waiting) {
        const bool needless = reply.kind == Reply::Kind::Ack && !m_current.job.request.isWrite();
        const bool anothers = reply.station != station() && m_codec->marksStartOfReply();
        // Of two equal replies it does not matter which is the copy.
        if (needless || anothers || reply == m_candidate.reply)
            return;
    } else if (isVerdict(reply)) {
        return; // The display may have ACK or NAK on, although the link's settings do not say so.
    }
    m_owed.addLike(*m_codec, reply);
    fault(outOfStep(), now);
}

void Transactor::takeAnswer(const LineInput::Frame& frame, qint64 now) {
    const Reply& reply = frame.decoded.message;
    const Request& request = m_current.job.request;
    // Another station's late reply, or a stray ACK, is no reason to give up on ours. But where binary data ends is
    // known only from the request, so the rest of such a reply could pass for anything.
    if (!reply.answers(request) && (isVerdict(reply) || (reply.station != station() && m_codec->marksStartOfReply())))
        return;
    if (!reply.answers(request)) {
        m_owed.addLike(*m_codec, reply);
        return fault(describe(Fault::Count), now);
    }
    // In binary the code for a bad sum is 06h, the same as ACK.
    const QByteArray& noise = m_input.noise();
    const bool nakWasHit = noise.size() == 1 && std::popcount(quint8(noise[0] ^ ascii::nak)) == 1;
    const bool amidLateData = !noise.isEmpty() && !m_owed.isEmpty();
    if (reply.kind == Reply::Kind::Ack && !m_codec->marksStartOfReply() && (nakWasHit || amidLateData))
        return fault(describe(Fault::Format), now);

    m_turnaroundUs = std::max<qint64>(now - m_lineFreeAt - lineTimeUs(frame.bytes.size()), 0);
    m_roundTripUs = now - m_sentAt;
    m_candidate = {request, reply, frame.bytes, now};
    m_nakInDoubt = frame.decoded.cutShort || !noise.isEmpty() || m_input.heldCount() > 0;
    const qint64 usualStartUs = m_startUs;
    m_startUs = std::max({m_startUs, m_turnaroundUs, m_firstByteAt.value_or(now) - m_lineFreeAt});
    const bool mayBeOld = m_current.job.repeatable || request.kind == Request::Kind::AskInterrupt;
    const bool amidOtherBytes = !m_codec->marksEndOfReply() && (m_input.hasPart() || !noise.isEmpty());
    const bool doubted =
        m_copies.doubts(m_candidate) && !(mayBeOld && !m_current.job.ticket && m_copies.isNoNews(m_candidate));
    if (frame.decoded.cutShort || !(doubted || amidOtherBytes))
        return use(false, now);
    if (m_copies.isFresh())
        m_startUs = std::max(usualStartUs, std::min(m_startUs, longestFirstWaitUs));
    startWaiting(now);
}

/// Waits for as long as the display would take to start another reply.
void Transactor::startWaiting(qint64 now) {
    const qsizetype firstPiece = std::min(m_candidate.bytes.size(), usualPieceBytes);
    const qint64 marginUs = m_copies.isFresh() ? mostMarginUs : std::clamp(m_startUs, leastMarginUs, mostMarginUs);
    m_waitUs = m_startUs + marginUs + lineTimeUs(firstPiece);
    m_tickets.loseTime(m_dueAt + timeoutUs(), now);
    m_dueAt = std::max(now, m_lineFreeAt) + m_waitUs;
    m_latestDueAt = m_dueAt + timeoutUs() + lineTimeUs(m_candidate.bytes.size());
    m_phase = Phase::Waiting;
    m_input.forgetNoise();
}

void Transactor::endWaiting(qint64 now) {
    const QScopedValueRollback busy(m_busy, true);
    if (m_input.hasPart() && now < m_latestDueAt) {
        m_dueAt = m_latestDueAt;
        return;
    }
    const bool followed = !m_input.noise().isEmpty();
    m_nakInDoubt = m_nakInDoubt || followed || m_input.heldCount() > 0;
    // Where nothing marks the end of a reply, what follows may be the rest of it.
    if (m_input.hasPart() || (followed && !m_codec->marksEndOfReply() && m_copies.last()))
        return fault(outOfStep(), now);
    // Nothing can be the reply to a frame that flow control still holds back.
    if (!m_hooks.isDrained())
        return fault(outOfStep(), now);
    use(true, now);
}

qint64 Transactor::restAfterReplyUs() const {
    // A line end may still be on its way, and a 2-wire line must be free before the next request.
    const bool sharesWires = settings().sio == SioType::TwoWire && settings().crLf;
    return qint64(settings().waitMs) * 1000 + (sharesWires ? lineTimeUs(2) : 0);
}

/// Ends the current exchange with the reply that has come.
void Transactor::use(bool waited, qint64 now) {
    const Reply reply = m_candidate.reply;
    const qint64 leftAt = std::exchange(m_lineFreeAt, now);
    m_notBefore = m_candidate.at + restAfterReplyUs();
    const bool inStep = waited || !m_copies.doubts(m_candidate);
    // A line that is one behind seems to answer at once, so only a reply that is certain may lower the estimate.
    if (inStep)
        m_startUs -= m_startUs / 8;
    m_copies.noteUsed(m_candidate, inStep);
    m_input.forgetEchoes();
    const bool mayBeLate = std::exchange(m_stations[station()].mayRefuseLate, false);
    if (reply.kind != Reply::Kind::Nak) {
        spareTimeUntil(now);
        releaseInterrupts();
        return finish(reply, now);
    }
    m_sparedUntil = std::max(m_sparedUntil, std::min(leftAt, now));
    if (mayBeLate && m_current.job.request.isWrite())
        return fault(Text::tr("The display refused this write, or the one before it. Turn ACK on to tell them apart."),
                     now);
    // It may be a byte of a damaged reply, or meant for an earlier write.
    if (mayBeLate || m_nakInDoubt)
        distrust(now);
    takeNak(reply, now);
}

void Transactor::takeNak(const Reply& reply, qint64 now) {
    const QString name = reply.code < 0 ? "NAK" : "NAK " + hexDigits(reply.code, 2);
    const Failure refusal{Failure::Kind::Refused,
                          Text::tr("The display refused (%1). %2").arg(name).arg(m_codec->explain(reply.code)),
                          reply.code};
    const bool busy = m_codec->meansBusy(reply.code) && m_current.job.request.isWrite();
    const bool garbled = m_codec->isWorthRepeating(reply.code);
    if (busy)
        m_notBefore = now + busyRestUs;
    if (!garbled)
        spareTimeUntil(now);
    const bool again =
        busy ? m_current.busyRetries++ < mostBusyRetries : garbled && m_current.repeats++ < settings().retries;
    if (!again)
        return finish(tl::unexpected(refusal), now);
    m_current.lastRefusal = refusal;
    m_current.retrying = m_current.retrying || busy;
    if (m_current.job.request.isWrite())
        m_current.job.urgency = Urgency::AtOnce; // TR stands for the last write, so no other may come between.
    repeat();
}

void Transactor::expire(qint64 now) {
    const qint64 sentAt = m_sentAt;
    parse(now, Silence::TimeOut);
    if (m_phase == Phase::Idle || m_phase == Phase::Waiting || m_sentAt != sentAt)
        return;
    const QScopedValueRollback busy(m_busy, true);
    if (!m_input.hasPart() && m_input.noise().isEmpty() && m_input.heldCount() < 4)
        releaseInterrupts();
    const bool heard = m_input.hasPart() || !m_input.noise().isEmpty() || m_input.heldCount() > 0;
    if (!heard && m_phase == Phase::Awaiting && m_codec->replyBytes(m_current.job.request) == 0 &&
        m_hooks.isDrained()) {
        m_stations[station()].mayRefuseLate = true;
        spareTimeUntil(now);
        return finish(Reply{Reply::Kind::Notice}, now); // No NAK came.
    }
    endInFault(
        heard ? Text::tr(
                    "What came back is not a reply. Check the speed, parity, protocol and its options, or try Detect.")
              : silenceText(),
        now, true);
}

Text Transactor::outOfStep() {
    return Text::tr("A reply came that was not asked for. Check that no other host uses this display.");
}

Text Transactor::silenceText() const {
    if (settings().isNetwork())
        return Text::tr("No reply from %1 within %2 ms. Check the protocol and its options, and the station.")
            .arg(settings().endpoint)
            .arg(settings().timeoutMs);
    return Text::
        tr("No reply within %1 ms at %2. Check the cable, the power, the speed, parity and protocol, and the station, or try Detect.")
            .arg(settings().timeoutMs)
            .arg(settings().lineSummary());
}

/// From now on the replies to the last two requests are owed: a copy may have put the line one behind.
void Transactor::distrust(qint64 now) {
    if (const CopyGuard::Exchange* last = m_copies.last())
        m_owed.add(*m_codec, last->request);
    if (awaitsReply())
        m_owed.add(*m_codec, m_current.job.request);
    else if (m_phase == Phase::Leaving)
        m_owed.addUnknown(*m_codec, station());
    else if (m_owed.isEmpty())
        m_owed.addUnknown(*m_codec, settings().displays().first());
    m_copies.startAfresh();
    if (!m_paused)
        m_disturbedSince = m_disturbedSince.value_or(now);
}

/// Something wrong has come in.
void Transactor::fault(const Text& reason, qint64 now) {
    if (!isAsking() || m_hooks.isDrained())
        return endInFault(reason, now, false);
    // A frame must not be cut short for that: a display that counts bytes would take the next one for its rest.
    distrust(now);
    m_input.dropPart();
    m_current.faultWhileLeaving = reason;
    m_leaveBy = m_leaveBy.value_or(m_dueAt);
    m_phase = Phase::Leaving;
    m_dueAt = now;
}

void Transactor::endInFault(const Text& reason, qint64 now, bool timedOut) {
    const Phase phase = m_phase;
    distrust(now);
    m_input.dropPart();
    m_input.takeHeld();
    if (m_paused)
        m_input.forgetNoise();
    else
        m_input.addNoise("?"); // What still comes of it is no interrupt.
    m_hooks.lineFault();
    if (phase == Phase::Idle)
        return;
    m_lineFreeAt = std::min(m_lineFreeAt, now);
    loseTimeUntil(now);
    Station& target = m_stations[station()];
    target.timeOuts += timedOut ? 1 : 0;
    target.dead = target.dead || phase == Phase::Checking;
    if (timedOut && station() != allStations && !std::exchange(target.silence, reason))
        m_hooks.silenceChanged(station(), reason);

    const Job& job = m_current.job;
    if (phase != Phase::Checking && job.request.isWrite())
        return finish(tl::unexpected(Failure::inDoubt(reason)), now);
    const bool mayRepeat = job.repeatable && job.raw.isEmpty() && !(job.ticket && timedOut);
    if (!mayRepeat || m_current.repeats++ >= settings().retries)
        return finish(failure(Failure::Kind::NoAnswer, reason), now);
    repeat();
    dropRefused(now);
}

} // namespace rb
