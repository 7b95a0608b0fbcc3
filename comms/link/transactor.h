#pragma once

#include "comms/link/failure.h"
#include "comms/protocol/codec.h"

#include <deque>
#include <functional>

namespace rb {

/// Runs requests one at a time on a line that may lose, damage, delay or echo anything. It does no I/O and has no
/// clock: the caller passes the time, in microseconds, and calls poll() by deadline().
///
/// A reply does not name its address. So after a time-out or a damaged frame, all input is discarded until the line
/// has been quiet for one more time-out. A write is sent again only after a NAK.
class Transactor {
public:
    using Done = std::function<void(Answer<Reply>)>;

    struct Job {
        Request request;
        Done done;
        bool repeatable = true; ///< False for a read that destroys what it reads, or a probe.
        Urgency urgency = Urgency::Usual;
        QByteArray raw; ///< Sent in place of the request, and followed by a wait for the line to be quiet.
    };

    struct Hooks {
        std::function<void(const QByteArray&)> send;
        std::function<void(const Reply&)> unasked;
        std::function<void()> lineFault; ///< After each time-out or damaged frame.
    };

    Transactor(const LinkSettings& settings, Hooks hooks) : m_codec(makeCodec(settings)), m_hooks(std::move(hooks)) {}

    /// A write that nothing acknowledges succeeds, once sent, with a Reply of the kind Notice.
    void submit(Job job, qint64 now);
    void receive(QByteArrayView bytes, qint64 now);
    void poll(qint64 now);
    std::optional<qint64> deadline() const;
    /// Fails everything, and starts afresh.
    void abort(const Failure& reason);

    const Codec& codec() const { return *m_codec; }
    bool isIdle() const { return !m_current && m_queue.empty(); }
    /// From sending the last answered request to its reply, less the time of both on the line.
    qint64 turnaroundUs() const { return m_turnaroundUs; }
    /// The same with that time.
    qint64 roundTripUs() const { return m_roundTripUs; }
    qint64 lineTimeUs(qsizetype bytes) const;
    /// When the rest after a broadcast ends, and when all that was sent should long have left.
    qint64 restsUntil() const { return m_notBefore; }
    qint64 overdueAt() const { return std::max(m_notBefore, m_lineFreeAt) + timeoutUs(); }

private:
    struct Attempt {
        Job job;
        int repeats = 0;
        int busyRetries = 0;
        bool retrying = false; ///< TR goes out in place of the request.
    };

    void pump(qint64 now);
    void send(qint64 now);
    void parse(qint64 now, Silence silence);
    std::optional<qsizetype> echoLength(QByteArrayView bytes, Silence silence) const;
    void take(const Decoded<Reply>& decoded, qint64 now);
    void takeNak(const Reply& reply, qint64 now);
    void expire(qint64 now);
    void fault(const Text& reason, qint64 now);
    void goQuiet(qint64 now);
    void finish(Answer<Reply> answer);
    void releaseInterrupts();
    const Request* awaited() const { return m_current ? &m_current->job.request : nullptr; }
    qint64 timeoutUs() const { return qint64(m_codec->settings().timeoutMs) * 1000; }
    qint64 pauseUs() const { return std::min(timeoutUs(), 30'000 + lineTimeUs(4)); }

    std::unique_ptr<Codec> m_codec;
    Hooks m_hooks;
    std::deque<Attempt> m_queue;
    std::optional<Attempt> m_current;
    QByteArray m_buffer, m_noise;
    std::deque<QByteArray> m_echoes; ///< Frames sent that the line may still give back.
    QList<Reply> m_heldInterrupts;
    std::optional<qint64> m_quietAt;
    qint64 m_giveUpAt = 0, m_replyDueAt = 0, m_notBefore = 0, m_lineFreeAt = 0, m_lastByteAt = 0, m_bufferSince = 0,
           m_sentAt = 0;
    qint64 m_turnaroundUs = 0, m_roundTripUs = 0;
    bool m_paused = false;
    bool m_busy = false; ///< Callbacks may submit; nothing is sent until they return.
};

} // namespace rb
