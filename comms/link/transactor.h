#pragma once

#include "comms/link/copy_guard.h"
#include "comms/link/line_input.h"
#include "comms/link/owed_replies.h"
#include "comms/link/write_tickets.h"

#include <map>

namespace rb {

/// Runs requests one at a time on a line that may lose, damage, double, delay or echo anything. It does no I/O and
/// has no clock: the caller passes the time, in microseconds, and calls poll() by deadline().
///
/// - A reply is used only when it is certain which request it answers. After a time-out or a damaged frame a station
///   gets nothing but checks, until one is answered: see OwedReplies. For replies that come twice see CopyGuard.
/// - A write happens now or never: see WriteTickets. It is sent again only after a NAK.
///
/// transactor.cpp has the queue and the sending, and transactor_replies.cpp what is made of the input.
class Transactor {
public:
    using Done = std::function<void(Answer<Reply>)>;

    struct Job {
        Request request;
        Done done;
        bool repeatable = true; ///< False for a read that destroys what it reads, or a try at a dead station.
        Urgency urgency = Urgency::Usual;
        QByteArray raw;              ///< Sent in place of the request, and followed by one time-out of rest.
        WriteTickets::Ticket ticket; ///< For each step of a write. A write that has none gets one.
    };

    struct Hooks {
        std::function<void(const QByteArray&)> send;
        std::function<void(const Reply&)> unasked;
        /// Whether all that was sent has left the computer.
        std::function<bool()> isDrained = [] { return true; };
        /// After each time-out or damaged frame. What has not left by then must never leave.
        std::function<void()> lineFault = [] {};
        /// A station has let a time-out pass, or with no reason is back.
        std::function<void(int station, const Text& reason)> silenceChanged = [](int, const Text&) {};
    };

    /// `owed` is what an earlier link to the same displays has left.
    Transactor(const LinkSettings& settings, Hooks hooks, OwedReplies owed = {});

    /// A write that nothing acknowledges succeeds, once it has left, with a Reply of the kind Notice.
    void submit(Job job, qint64 now);
    void receive(QByteArrayView bytes, qint64 now);
    /// The port has seen a parity or framing error.
    void receiveSpoiled(qint64 now);
    void poll(qint64 now);
    std::optional<qint64> deadline() const;
    /// Fails everything. Replies that are owed stay owed, as a serial device server keeps them.
    void abort(const Failure& reason, qint64 now);

    /// Polling will find out when such a station is back, so a write to it fails at once while it is silent.
    void setPolled(int station, bool polled) { m_stations[station].polled = polled; }
    /// Whether it has failed to answer a check, and not merely one request.
    bool isDead(int station) const;
    /// How many requests and checks it has left unanswered so far.
    qint64 timeOutsOf(int station) const;
    /// Whether a request is on the line that is no check, and whose time is not yet up.
    bool isAsking() const { return awaitsReply() || m_phase == Phase::Leaving; }
    WriteTickets& gate() { return m_tickets; }
    /// What is owed now, the reply to a request that is on the line included.
    OwedReplies owed() const;

    const Codec& codec() const { return *m_codec; }
    /// When the last request was sent.
    qint64 sentAt() const { return m_sentAt; }
    /// From sending the last answered request to its reply, less the time of both on the line.
    qint64 turnaroundUs() const { return m_turnaroundUs; }
    /// The same with that time.
    qint64 roundTripUs() const { return m_roundTripUs; }
    qint64 lineTimeUs(qsizetype bytes) const;
    /// When the rest after a broadcast ends.
    qint64 restsUntil() const { return m_notBefore; }

private:
    enum class Phase {
        Idle,
        Leaving,  ///< A frame has not yet left the computer. It gets no reply, or has already failed.
        Awaiting, ///< The reply to the current job.
        Waiting,  ///< To see whether anything follows a reply that is in doubt.
        Checking, ///< For the current job, whose station owes replies.
    };

    struct Attempt {
        Job job;
        int repeats = 0;
        int busyRetries = 0;
        int checks = 0;        ///< Since it was last sent.
        bool retrying = false; ///< TR goes out in place of the request.
        bool sent = false;
        std::optional<Failure> lastRefusal;
        std::optional<Text> faultWhileLeaving;
    };

    struct Station {
        std::optional<Text> silence; ///< Why it counts as silent.
        qint64 timeOuts = 0;
        bool dead = false;
        bool polled = false;
        bool mayRefuseLate = false; ///< It was sent a write that gets no ACK, and has answered nothing since.
    };

    void enqueue(Attempt attempt, bool first);
    void pump(qint64 now);
    std::optional<Failure> refusalOf(const Attempt& attempt);
    void dropRefused(qint64 now);
    void failWaiting(const Failure& reason, qint64 now);
    void sendCheck(qint64 now);
    void sendJob(qint64 now);
    void transmit(const QByteArray& bytes, qsizetype replyBytes, qint64 now);
    void oweRepliesTo(const QByteArray& raw);
    void watchLeaving(qint64 now);
    void complete(Attempt attempt, Answer<Reply> answer, qint64 now);
    void finish(Answer<Reply> answer, qint64 now);
    void repeat();
    void loseTimeUntil(qint64 now);
    void spareTimeUntil(qint64 now);

    void parse(qint64 now, Silence silence);
    Decoded<Reply> decode(QByteArrayView bytes, Silence silence) const;
    void notePause(qint64 now);
    void takeUnasked(const Reply& reply);
    void takeOwed(const LineInput::Frame& frame, qint64 now);
    void takeStray(const LineInput::Frame& frame, qint64 now);
    void takeAnswer(const LineInput::Frame& frame, qint64 now);
    void startWaiting(qint64 now);
    void endWaiting(qint64 now);
    void use(bool waited, qint64 now);
    qint64 restAfterReplyUs() const;
    void takeNak(const Reply& reply, qint64 now);
    void expire(qint64 now);
    Text silenceText() const;
    static Text outOfStep();
    void fault(const Text& reason, qint64 now);
    void endInFault(const Text& reason, qint64 now, bool timedOut);
    void distrust(qint64 now);
    void releaseInterrupts();

    const LinkSettings& settings() const { return m_codec->settings(); }
    int station() const { return m_current.job.request.station; }
    bool awaitsReply() const { return m_phase == Phase::Awaiting || m_phase == Phase::Waiting; }
    /// Whether input is read as late replies, and not as the answer to a job.
    bool readsOwed() const { return !awaitsReply() && !m_owed.isEmpty(); }
    qint64 timeoutUs() const { return qint64(settings().timeoutMs) * 1000; }
    qint64 pauseUs() const { return std::min(timeoutUs(), 30'000 + lineTimeUs(4)); }

    std::unique_ptr<Codec> m_codec;
    Hooks m_hooks;
    OwedReplies m_owed;
    CopyGuard m_copies{*m_codec};
    WriteTickets m_tickets{timeoutUs()};
    LineInput m_input{*m_codec};
    std::map<int, Station> m_stations;

    std::deque<Attempt> m_queue;
    Phase m_phase = Phase::Idle;
    Attempt m_current;               ///< Unless it is idle.
    CopyGuard::Exchange m_candidate; ///< The reply that is about to be used.

    qint64 m_sentAt = 0;
    qint64 m_lineFreeAt = 0;                ///< When all that was sent should have left.
    qint64 m_dueAt = 0;                     ///< When the present phase ends, unless more comes.
    qint64 m_latestDueAt = 0;               ///< When it ends however much comes.
    qint64 m_notBefore = 0;                 ///< The end of a rest.
    qint64 m_sparedUntil = 0;               ///< From then on, waiting writes are losing time.
    std::optional<qint64> m_leaveBy;        ///< A write that has not left by then is dropped.
    std::optional<qint64> m_firstByteAt;    ///< Since the last request.
    std::optional<qint64> m_disturbedSince; ///< Nothing is sent until the line has paused.
    qint64 m_waitUs = 0;                    ///< How long a reply that is in doubt waits.
    qint64 m_startUs = 0;                   ///< The longest that a display has lately taken to start a reply.
    qint64 m_turnaroundUs = 0, m_roundTripUs = 0;
    bool m_paused = true;        ///< Nothing has come for a moment.
    bool m_inputSpoiled = false; ///< All input is dropped until the line pauses.
    bool m_nakInDoubt = false;
    bool m_busy = false; ///< Callbacks may submit; nothing is sent until they return.
};

} // namespace rb
