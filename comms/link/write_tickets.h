#pragma once

#include "comms/link/failure.h"

#include <QHash>

#include <list>
#include <memory>

namespace rb {

/// Keeps the deadline and the order of the writes on one line: a write happens now or never.
///
/// A write gets a ticket when it is asked for. The ticket runs out once the write has lost one time-out; waiting
/// behind exchanges that succeed loses nothing. It is also void as soon as another write to its station has failed,
/// so that an earlier command never lands after a later one was lost. Times are in microseconds.
class WriteTickets {
public:
    struct Entry {
        int station = 0;
        qint64 countedFrom = 0;
        qint64 lostUs = 0;
        std::optional<Failure> voided;
    };
    /// The write counts as waiting for as long as anybody holds its ticket.
    using Ticket = std::shared_ptr<Entry>;

    explicit WriteTickets(qint64 timeoutUs) : m_timeoutUs(timeoutUs) {}

    /// `askedAt` is before `now` if the write comes from another thread.
    Ticket admit(int station, qint64 askedAt, qint64 now);
    /// A frame of a long write is done, which is when its next frame is asked for.
    static void renew(const Ticket& ticket, qint64 now);
    /// The line has got nothing done from one time to the other.
    void loseTime(qint64 from, qint64 to);
    qint64 timeLeftUs(const Ticket& ticket) const { return m_timeoutUs - ticket->lostUs; }
    /// Why the write must not be sent any more, if it must not.
    std::optional<Failure> refusal(const Ticket& ticket) const;

    /// This write has failed, and takes with it those that wait for its station.
    void fail(const Ticket& ticket, Failure::Kind cause, qint64 now);
    /// The link has gone, which also takes the writes that are on their way here from another thread.
    void failAll(const Failure& reason, qint64 now);
    /// Calls off those that are waiting here now.
    void callOff(const Failure& reason);

    bool isWriting();
    /// How many writes have been asked for so far.
    qint64 admitted() const { return m_admitted; }

private:
    struct Loss {
        qint64 at = 0;
        Failure reason;
    };

    void voidFor(int station, const Failure& reason);

    qint64 m_timeoutUs;
    qint64 m_admitted = 0;
    std::list<std::weak_ptr<Entry>> m_waiting;
    QHash<int, Loss> m_lastLosses; ///< By station, for writes that were on their way here at the time.
};

} // namespace rb
