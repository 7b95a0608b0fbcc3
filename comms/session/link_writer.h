#pragma once

#include "comms/session/link_session.h"

namespace rb {

/// All that can change a device through a session. The build keeps this header from the views, whose only way here
/// is the runtime's WriteGate.
class LinkWriter {
public:
    using Answered = LinkSession::Answered;

    explicit LinkWriter(LinkSession& session) : m_session(session) {}

    /// A link to real hardware is read-only each time it is opened, until this is set. It is read-only again once its
    /// port or connection has gone, unless the permission is to last.
    void allowWrites(bool allowed) { m_session.allowWrites(allowed); }
    /// For an unattended panel, where nobody could be asked again.
    void makePermissionLast() { m_session.m_permissionLasts = true; }

    /// It also reads back if the link's settings say so.
    void write(int station, const QList<WordBlock>& blocks, const WordsWritten& done,
               ReadBack readBack = ReadBack::None, const JobControl& control = {});
    void writeBits(int station, int address, quint16 mask, quint16 value, const WordsWritten& done);
    /// Succeeds only once the bits read as off.
    void ensureBitsOff(int station, int address, quint16 mask, const WordsWritten& done);
    /// Any one request that changes the device.
    void command(const Request& request, const Answered& done);
    /// Sends bytes as they are. Unless they are one whole request to read, writes must be allowed.
    void sendRaw(const QByteArray& bytes, const Answered& done);

private:
    using Writing = std::function<void(Link&, const WriteTickets::Ticket&)>;

    /// Runs work with the open link, or calls `refused`. It needs permission, and its time starts now.
    void withTicket(int station, const Writing& work, const LinkSession::Refused& refused);
    void submit(const Transactor::Job& job, const Answered& done);
    /// Counts a write as pending, and gives what ends it. Call that on this thread.
    WordsWritten pendingUntil(const WordsWritten& done);
    WordsWritten reportingTo(const WordsWritten& done);

    LinkSession& m_session;
};

} // namespace rb
