#pragma once

#include "comms/session/board_session.h"
#include "core/ladder/live_values.h"
#include "runtime/sources/source.h"

namespace rb {

/// The one way from the workstation to anything that can be changed: a device's words, the running ladder, or a
/// board's firmware. It gives the permission, refuses what must not be written, knows what is on its way, and logs
/// each write with its outcome.
///
/// It holds nothing back. A write goes to its line at once, in the order asked, and its deadline starts then. Only the
/// line knows how much time it has lost, so WriteTickets there calls off a write that would be late.
class WriteGate : public QObject {
    Q_OBJECT
public:
    /// A link to a real device is read-only each time that it is opened, and again once it has been lost.
    void allow(LinkSession& link, bool allowed);
    /// For a panel where nobody could be asked again: this outlasts a loss.
    void allowUnattended(LinkSession& link);

    // A Source calls these for its own writes. Each outcome is an event of that source.
    void write(Source& source, Footprint footprint, const Words& words, const Source::Held& done);
    /// It is tried again and again, so only its success is an event.
    void letGo(Source& source, Footprint bit, const Source::Done& done);
    void store(Source& source, const QList<WordBlock>& blocks, const Source::Done& done, const JobControl& control);
    bool isPending(const Source& source, Footprint footprint) const;

    Result<void> set(LiveValues& ladder, Operand operand, int value);
    Result<void> force(LiveValues& ladder, Operand operand, std::optional<int> value);

    /// For the simulator, while it is a display's host.
    void exchange(LinkSession& link, int station, const WordBlock& block, const WordsWritten& done);
    void command(LinkSession& link, const Request& request, const LinkSession::Answered& done);
    void sendRaw(LinkSession& link, const QByteArray& bytes, const LinkSession::Answered& done);
    void transfer(BoardSession& board, const BoardSession::Load& load);

Q_SIGNALS:
    /// Any write has ended, whichever way it came.
    void ended(const rb::DeviceId& device, const rb::Text& what, const rb::Result<void>& outcome);

private:
    using Ending = std::function<void(const Result<void>&)>;
    struct Pending {
        QPointer<const Source> source;
        Footprint footprint;

        bool operator==(const Pending&) const = default;
    };

    /// Every write passes here before it goes out. Gives what to call with its outcome.
    Ending enter(const DeviceId& device, const Text& what);
    void endWhenWritten(LiveValues& ladder, const Result<void>& taken, const Ending& end);

    QList<Pending> m_pending;
    int m_writes = 0;
};

} // namespace rb
