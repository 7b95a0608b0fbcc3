#include "comms/session/link_writer.h"

namespace rb {
namespace {

auto failingTo(const WordsWritten& done) {
    return [done](const Failure& failure) { done({.failure = failure}); };
}

auto failingTo(const LinkWriter::Answered& done) {
    return [done](const Failure& failure) { done(tl::unexpected(failure), 0); };
}

} // namespace

// A writer is made for one call, so what runs later keeps the session and not this.

void LinkWriter::withTicket(int station, const Writing& work, const LinkSession::Refused& refused) {
    if (m_session.isOpen() && !m_session.writesAllowed()) {
        const LinkNews& news = m_session.m_news;
        const bool stillLost = m_session.hasPermissionLapsed() && news.state == Link::State::Down;
        return refused(stillLost ? Failure{Failure::Kind::Down, news.reason} : m_session.readOnlyFailure());
    }
    m_session.withLink(
        [session = &m_session, station, work, refused, askedAt = m_session.clock().nowUs()](LinkWorker& worker) {
            // The permission may have lapsed there before the news of it came here.
            if (const auto obstacle = worker.obstacleToWriting())
                return deliver(session, [refused, failure = *obstacle] { refused(failure); });
            work(*worker.link(), worker.link()->admitWrite(station, askedAt));
        },
        refused);
}

WordsWritten LinkWriter::pendingUntil(const WordsWritten& done) {
    ++m_session.m_pendingWrites;
    return [session = &m_session, done](const WriteReport& report) {
        --session->m_pendingWrites;
        done(report);
    };
}

WordsWritten LinkWriter::reportingTo(const WordsWritten& done) {
    return
        [session = &m_session, done](const WriteReport& report) { deliver(session, [done, report] { done(report); }); };
}

void LinkWriter::write(int station, const QList<WordBlock>& blocks, const WordsWritten& done, ReadBack readBack,
                       const JobControl& control) {
    const WordsWritten end = pendingUntil(done);
    withTicket(
        station,
        [station, blocks, readBack = std::max(readBack, readBackIf(m_session.settings().verifyWrites)),
         report = reportingTo(end),
         control = m_session.reportingTo(control)](Link& link, const WriteTickets::Ticket& ticket) {
            writeWords(link, station, blocks, readBack, report,
                       {control.cancelled, control.progress, control.urgency, ticket});
        },
        failingTo(end));
}

void LinkWriter::writeBits(int station, int address, quint16 mask, quint16 value, const WordsWritten& done) {
    const WordsWritten end = pendingUntil(done);
    withTicket(
        station,
        [station, address, mask, value, report = reportingTo(end)](Link& link, const WriteTickets::Ticket& ticket) {
            rb::writeBits(link, station, address, mask, value, report, ticket);
        },
        failingTo(end));
}

// It needs no permission to find that the bits are off already.
void LinkWriter::ensureBitsOff(int station, int address, quint16 mask, const WordsWritten& done) {
    const WordsWritten end = pendingUntil(done);
    m_session.withLink(
        [station, address, mask, report = reportingTo(end), askedAt = m_session.clock().nowUs()](LinkWorker& worker) {
            Link& link = *worker.link();
            worker.poller()->hurry(station); // The bits stay on until it is found to be back.
            rb::ensureBitsOff(link, station, address, mask, worker.obstacleToWriting(), report,
                              link.admitWrite(station, askedAt));
        },
        failingTo(end));
}

void LinkWriter::submit(const Transactor::Job& job, const Answered& done) {
    const Writing send = [session = &m_session, job, done](Link& link, const WriteTickets::Ticket& ticket) {
        Transactor::Job admitted = job;
        admitted.ticket = ticket;
        admitted.urgency = Urgency::Ahead;
        session->submit(link, std::move(admitted), done);
    };
    withTicket(job.request.station, send, failingTo(done));
}

void LinkWriter::command(const Request& request, const Answered& done) {
    submit({request}, done);
}

void LinkWriter::sendRaw(const QByteArray& bytes, const Answered& done) {
    const auto codec = makeCodec(m_session.settings());
    // A write among them is held to the rules for any other.
    const QList<Request> requests = codec->requestsIn(bytes);
    const auto write = std::find_if(requests.begin(), requests.end(), std::mem_fn(&Request::isWrite));
    const Request meant =
        write == requests.end() ? Request{.station = m_session.settings().displays().first()} : *write;
    const Transactor::Job job{.request = meant, .raw = bytes};
    // A whole frame that only reads is harmless; anything else might write.
    const Decoded<Request> decoded = codec->decodeRequest(bytes);
    if (decoded.status != Decoded<Request>::Status::Good || decoded.length != bytes.size() || decoded.message.isWrite())
        return submit(job, done);
    m_session.withLink(
        [session = &m_session, job, done](LinkWorker& worker) { session->submit(*worker.link(), job, done); },
        failingTo(done));
}

} // namespace rb
