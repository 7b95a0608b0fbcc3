#include "comms/link/write_tickets.h"

#include "core/devices/link_settings.h"

namespace rb {
namespace {

bool reachSameDisplay(int station, int other) {
    return station == other || station == allStations || other == allStations;
}

Failure takenAlong(Failure::Kind cause) {
    using enum Failure::Kind;
    const Text reason = Text::tr("Another write to this display failed while this one waited, so it was not sent.");
    if (cause == NoAnswer || cause == Unknown)
        return {NoAnswer, reason};
    return {cause == Down ? Down : Cancelled, reason};
}

} // namespace

WriteTickets::Ticket WriteTickets::admit(int station, qint64 askedAt, qint64 now) {
    while (!m_waiting.empty() && m_waiting.front().expired())
        m_waiting.pop_front();
    auto ticket = std::make_shared<Entry>(Entry{station, now, now - askedAt});
    for (auto loss = m_lastLosses.cbegin(); loss != m_lastLosses.cend(); ++loss)
        if (askedAt < loss->at && reachSameDisplay(station, loss.key()))
            ticket->voided = loss->reason;
    m_waiting.push_back(ticket);
    ++m_admitted;
    return ticket;
}

void WriteTickets::renew(const Ticket& ticket, qint64 now) {
    ticket->countedFrom = now;
    ticket->lostUs = 0;
}

void WriteTickets::loseTime(qint64 from, qint64 to) {
    if (to <= from)
        return;
    for (const auto& each : m_waiting)
        if (const Ticket ticket = each.lock())
            ticket->lostUs += std::max<qint64>(to - std::max(from, ticket->countedFrom), 0);
}

std::optional<Failure> WriteTickets::refusal(const Ticket& ticket) const {
    if (ticket->voided || timeLeftUs(ticket) >= 0)
        return ticket->voided;
    return Failure{Failure::Kind::NoAnswer,
                   Text::tr("The line was not free within %1 ms, and a write is never sent late. Try again.")
                       .arg(m_timeoutUs / 1000)};
}

void WriteTickets::fail(const Ticket& ticket, Failure::Kind cause, qint64 now) {
    // One that was itself taken along has no say over those that were asked for since.
    if (ticket->voided)
        return;
    m_lastLosses[ticket->station] = {now, takenAlong(cause)};
    voidFor(ticket->station, takenAlong(cause));
}

void WriteTickets::failAll(const Failure& reason, qint64 now) {
    m_lastLosses[allStations] = {now, reason};
    callOff(reason);
}

void WriteTickets::callOff(const Failure& reason) {
    voidFor(allStations, reason);
}

void WriteTickets::voidFor(int station, const Failure& reason) {
    for (const auto& each : m_waiting)
        if (const Ticket ticket = each.lock(); ticket && !ticket->voided && reachSameDisplay(ticket->station, station))
            ticket->voided = reason;
}

bool WriteTickets::isWriting() {
    m_waiting.remove_if([](const std::weak_ptr<Entry>& each) { return each.expired(); });
    return !m_waiting.empty();
}

} // namespace rb
