// The half of Transactor that queues and sends.
#include "comms/link/transactor.h"

#include <QScopedValueRollback>

namespace rb {
namespace {

constexpr qint64 broadcastRestUs = 100'000;
constexpr qint64 leavingLookUs = 2000;
/// The time that a caller may take to start its next write, without the others counting it as lost.
constexpr qint64 handOverUs = 50'000;
constexpr qsizetype longestReplyBytes = 4200;
/// Checks that are answered and still leave replies owed. A working display needs three at most.
constexpr int mostFruitlessChecks = 8;

} // namespace

Transactor::Transactor(const LinkSettings& settings, Hooks hooks, OwedReplies owed)
    : m_codec(makeCodec(settings)), m_hooks(std::move(hooks)), m_owed(std::move(owed)) {}

qint64 Transactor::lineTimeUs(qsizetype bytes) const {
    return settings().hasSerialLine() ? qint64(double(bytes) * settings().characterUs()) : 0;
}

bool Transactor::isDead(int station) const {
    const auto found = m_stations.find(station);
    return found != m_stations.end() && found->second.dead;
}

qint64 Transactor::timeOutsOf(int station) const {
    const auto found = m_stations.find(station);
    return found == m_stations.end() ? 0 : found->second.timeOuts;
}

OwedReplies Transactor::owed() const {
    OwedReplies all = m_owed;
    if (m_phase == Phase::Awaiting)
        all.add(*m_codec, m_current.job.request);
    return all;
}

void Transactor::submit(Job job, qint64 now) {
    if (job.request.isWrite() && !job.ticket)
        job.ticket = m_tickets.admit(job.request.station, now, now);
    Attempt attempt{std::move(job)};
    if (const auto refusal = refusalOf(attempt)) {
        const QScopedValueRollback busy(m_busy, true);
        complete(std::move(attempt), tl::unexpected(*refusal), now);
        dropRefused(now);
    } else {
        enqueue(std::move(attempt), false);
    }
    pump(now);
}

/// Puts it before or after the others of its urgency.
void Transactor::enqueue(Attempt attempt, bool first) {
    const Urgency urgency = attempt.job.urgency;
    const auto place = std::partition_point(m_queue.begin(), m_queue.end(), [&](const Attempt& each) {
        return each.job.urgency > urgency || (each.job.urgency == urgency && !first);
    });
    m_queue.insert(place, std::move(attempt));
}

std::optional<qint64> Transactor::deadline() const {
    std::optional<qint64> next;
    const auto consider = [&](qint64 time) { next = std::min(next.value_or(time), time); };
    if (m_phase != Phase::Idle)
        consider(m_dueAt);
    if (m_leaveBy)
        consider(*m_leaveBy);
    if (!m_paused && (m_input.hasPart() || m_disturbedSince || m_input.heldCount() > 0))
        consider(m_input.lastByteAt() + pauseUs());
    if (m_phase == Phase::Idle && m_input.hasPart())
        consider(m_input.lastByteAt() + timeoutUs());
    if (m_phase == Phase::Idle && !m_queue.empty() && !m_input.hasPart() && !m_disturbedSince)
        consider(m_notBefore);
    return next;
}

void Transactor::poll(qint64 now) {
    if (!m_paused && now >= m_input.lastByteAt() + pauseUs())
        notePause(now);
    if (m_phase == Phase::Leaving || (m_leaveBy && now >= *m_leaveBy))
        watchLeaving(now);
    if (m_phase == Phase::Waiting && now >= m_dueAt)
        endWaiting(now);
    if ((m_phase == Phase::Awaiting || m_phase == Phase::Checking) && now >= m_dueAt)
        expire(now);
    // Nothing comes unasked on a 1:n line, so there a half frame is not worth waiting for.
    if (m_phase == Phase::Idle && m_paused && (now >= m_input.lastByteAt() + timeoutUs() || settings().isMultiDrop()))
        m_input.dropPart();
    pump(now);
}

void Transactor::pump(qint64 now) {
    if (m_busy || m_phase != Phase::Idle)
        return;
    const QScopedValueRollback busy(m_busy, true);
    if (m_input.hasPart() && !m_paused && !m_disturbedSince)
        m_disturbedSince = now;
    if (m_disturbedSince && now > *m_disturbedSince + 2 * timeoutUs() + lineTimeUs(longestReplyBytes)) {
        m_disturbedSince = now;
        m_input.dropPart();
        failWaiting(
            {Failure::Kind::NoAnswer,
             Text::tr("The line never falls silent. Check the speed and parity, and that nothing else sends on it.")},
            now);
    }
    while (m_phase == Phase::Idle && !m_queue.empty() && !m_disturbedSince && !m_input.hasPart() &&
           now >= m_notBefore) {
        loseTimeUntil(now);
        m_current = std::move(m_queue.front());
        m_queue.pop_front();
        const bool needsCheck =
            m_owed.isOwedBy(station()) && (m_current.job.raw.isEmpty() || m_current.job.request.isWrite());
        if (const auto refusal = refusalOf(m_current))
            finish(tl::unexpected(*refusal), now);
        else if (needsCheck && m_current.checks++ > settings().retries + mostFruitlessChecks)
            finish(failure(Failure::Kind::NoAnswer, outOfStep()), now);
        else if (needsCheck)
            sendCheck(now);
        else
            sendJob(now);
    }
}

/// Why a step of a write must not be sent any more, if it must not.
std::optional<Failure> Transactor::refusalOf(const Attempt& attempt) {
    if (!attempt.job.ticket)
        return std::nullopt;
    const Station& target = m_stations[attempt.job.request.station];
    const bool mayGoToSilence = !attempt.job.raw.isEmpty() && !attempt.job.request.isWrite();
    std::optional<Failure> refusal = m_tickets.refusal(attempt.job.ticket);
    // The silence is the better explanation, unless the write was called off.
    const bool calledOff = refusal && refusal->kind != Failure::Kind::NoAnswer;
    if (target.silence && !calledOff && !mayGoToSilence && (target.polled || refusal))
        refusal = Failure{Failure::Kind::NoAnswer, *target.silence};
    return refusal && attempt.lastRefusal ? attempt.lastRefusal : refusal;
}

/// Fails the waiting writes that can no longer be sent, so that nobody has to wait for that news.
void Transactor::dropRefused(qint64 now) {
    const auto isRefused = [this](const Attempt& each) { return refusalOf(each).has_value(); };
    // Each failure may void more tickets, and its callback may queue more jobs.
    while (true) {
        const auto found = std::find_if(m_queue.begin(), m_queue.end(), isRefused);
        if (found == m_queue.end())
            return;
        Attempt attempt = std::move(*found);
        m_queue.erase(found);
        const Failure refusal = refusalOf(attempt).value_or(Failure());
        complete(std::move(attempt), tl::unexpected(refusal), now);
    }
}

void Transactor::failWaiting(const Failure& reason, qint64 now) {
    for (Attempt& attempt : std::exchange(m_queue, {}))
        complete(std::move(attempt), tl::unexpected(reason), now);
}

void Transactor::sendCheck(qint64 now) {
    const Request check = m_owed.nextCheck(*m_codec, station());
    m_candidate = {check};
    m_phase = Phase::Checking;
    transmit(m_codec->encode(check), m_codec->replyBytes(check), now);
    if (!m_codec->marksStartOfReply())
        m_dueAt += pauseUs(); // Its reply is read only when the line pauses.
    m_latestDueAt = m_dueAt + 2 * timeoutUs() + lineTimeUs(m_owed.bytes(*m_codec));
}

void Transactor::sendJob(qint64 now) {
    const Job& job = m_current.job;
    const Request& request = job.request;
    const bool raw = !job.raw.isEmpty(), broadcast = request.station == allStations;
    const qsizetype replyBytes = m_codec->replyBytes(request);
    const bool waits = !raw && !broadcast && (replyBytes > 0 || m_codec->refuses(request));
    m_current.sent = true;
    m_current.checks = 0;
    m_phase = waits ? Phase::Awaiting : Phase::Leaving;
    m_owed.noteSent(request);
    if (request.isWrite())
        m_copies.noteWrite(now);
    const Request retry{Request::Kind::Retry, request.station};
    transmit(raw ? job.raw : m_codec->encode(m_current.retrying ? retry : request), replyBytes, now);
    if (request.isWrite() || !waits)
        m_leaveBy = m_lineFreeAt + pauseUs() + (job.ticket ? m_tickets.timeLeftUs(job.ticket) : timeoutUs());
    if (waits)
        return;
    if (raw)
        oweRepliesTo(job.raw);
    qint64 restUs = qint64(settings().waitMs) * 1000;
    if (raw || broadcast)
        restUs = raw ? timeoutUs() : broadcastRestUs;
    if (restUs > 0)
        m_notBefore = m_lineFreeAt + restUs;
    watchLeaving(now);
}

void Transactor::transmit(const QByteArray& bytes, qsizetype replyBytes, qint64 now) {
    m_input.forgetNoise();
    m_input.noteSent(bytes);
    m_firstByteAt.reset();
    m_sentAt = now;
    m_lineFreeAt = std::max(now, m_lineFreeAt) + lineTimeUs(bytes.size());
    m_dueAt = m_lineFreeAt + lineTimeUs(std::max<qsizetype>(replyBytes, 8)) + timeoutUs();
    m_hooks.send(bytes);
}

void Transactor::oweRepliesTo(const QByteArray& raw) {
    for (const Request& request : m_codec->requestsIn(raw))
        m_owed.add(*m_codec, request);
    for (const int each : settings().displays())
        m_owed.addUnknown(*m_codec, each);
}

/// Flow control or a slow adapter can hold a frame back. A write must then be dropped, or it would go out late.
void Transactor::watchLeaving(qint64 now) {
    const QScopedValueRollback busy(m_busy, true);
    if (m_hooks.isDrained()) {
        m_leaveBy.reset();
        if (m_phase != Phase::Leaving)
            return;
        if (const auto reason = std::exchange(m_current.faultWhileLeaving, std::nullopt))
            return endInFault(*reason, now, false);
        // The rest after a frame starts when it has really left.
        if (m_notBefore > m_lineFreeAt && now > m_lineFreeAt)
            m_notBefore += now - m_lineFreeAt;
        m_stations[station()].mayRefuseLate = true;
        spareTimeUntil(now);
        finish(Reply{Reply::Kind::Notice}, now);
    } else if (now >= m_leaveBy.value_or(now)) {
        m_current.faultWhileLeaving.reset();
        endInFault(
            Text::tr(
                "The frame could not leave this computer in time, and was dropped. Check the flow control, the CTS wire and the adapter."),
            now, true);
    } else {
        m_dueAt = now + leavingLookUs;
    }
}

void Transactor::complete(Attempt attempt, Answer<Reply> answer, qint64 now) {
    const WriteTickets::Ticket ticket = std::move(attempt.job.ticket);
    if (!answer)
        answer.error().sent = attempt.sent;
    if (ticket && !answer)
        m_tickets.fail(ticket, answer.error().kind, now);
    if (ticket && answer && attempt.job.request.isWrite())
        WriteTickets::renew(ticket, now);
    attempt.job.done(std::move(answer));
}

/// Ends the current job.
void Transactor::finish(Answer<Reply> answer, qint64 now) {
    const bool failed = !answer;
    m_phase = Phase::Idle;
    m_leaveBy.reset();
    complete(std::exchange(m_current, {}), std::move(answer), now);
    if (failed)
        dropRefused(now);
}

/// Puts the current job back at the front.
void Transactor::repeat() {
    m_phase = Phase::Idle;
    m_leaveBy.reset();
    enqueue(std::exchange(m_current, {}), true);
}

void Transactor::loseTimeUntil(qint64 now) {
    m_tickets.loseTime(m_sparedUntil, now);
    m_sparedUntil = now;
}

/// An exchange has succeeded, so neither its time nor the rest after it is lost.
void Transactor::spareTimeUntil(qint64 now) {
    // It ends later than it was due only if this program did not run, as when the computer sleeps.
    m_tickets.loseTime(std::max(m_dueAt, m_lineFreeAt) + handOverUs, now);
    m_sparedUntil = std::max(now, m_current.job.raw.isEmpty() ? m_notBefore : 0) + handOverUs;
}

void Transactor::abort(const Failure& reason, qint64 now) {
    const QScopedValueRollback busy(m_busy, true);
    m_tickets.failAll(reason, now);
    m_input.dropPart();
    m_input.takeHeld();
    m_inputSpoiled = false;
    const bool inFlight = isAsking();
    // The rest after a check is for datagrams that it has overtaken, and the next link must wait for them too.
    const bool mayBeOvertaken = settings().transport == TransportKind::Udp && m_copies.isFresh() && now < m_notBefore;
    m_lineFreeAt = m_notBefore = 0;
    if (inFlight || mayBeOvertaken)
        distrust(now);
    m_disturbedSince.reset();
    m_copies.startAfresh();
    if (inFlight && m_current.job.request.isWrite())
        finish(tl::unexpected(Failure::inDoubt(reason.message)), now);
    else if (m_phase != Phase::Idle)
        finish(tl::unexpected(reason), now);
    failWaiting(reason, now);
}

} // namespace rb
