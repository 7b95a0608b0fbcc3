#include "comms/link/poller.h"

namespace rb {
namespace {

constexpr int idleCycleMs = 100;
constexpr int mostAsksInACycle = 64;
/// A try at a dead station costs one time-out, so this leaves the others nine tenths of the line.
constexpr int timeoutsBetweenProbes = 9;
constexpr int timeoutsBetweenHurriedProbes = 2;
/// A word stays live for this long and two cycles, unless a poll fails first.
constexpr qint64 liveMarginUs = 1'500'000;

} // namespace

Poller::Poller(Link& link) : QObject(&link), m_link(link), m_rest(this) {
    m_rest.setSingleShot(true);
    m_rest.setTimerType(Qt::PreciseTimer);
    connect(&m_rest, &QTimer::timeout, this, &Poller::beginCycle);
    connect(&link, &Link::silenceChanged, this, [this](int station, const Text& reason) {
        if (reason.isEmpty() && m_stations.contains(station))
            m_stations[station].silence.reset();
    });
    for (const int station : link.settings().displays())
        if (station != allStations)
            m_stations.insert(station, {});
}

void Poller::setWanted(const QMap<int, QList<WordBlock>>& wanted) {
    for (auto station = m_stations.begin(); station != m_stations.end(); ++station) {
        station->wanted = wanted.value(station.key());
        m_link.setPolled(station.key(), !station->wanted.isEmpty());
    }
    m_plannedTurnaroundUs = -1;
}

void Poller::start() {
    m_running = true;
    if (!m_inCycle)
        m_rest.start(0);
}

void Poller::stop() {
    m_running = false;
    m_rest.stop();
    m_tasks.clear();
}

void Poller::hurry(int station) {
    if (!m_stations.contains(station) || !m_stations[station].silence)
        return;
    m_stations[station].triedAtMs = 0;
    m_timeoutsToNextProbe = timeoutsBetweenHurriedProbes;
}

void Poller::replan() {
    if (m_plannedTurnaroundUs >= 0 &&
        std::abs(m_turnaroundUs - m_plannedTurnaroundUs) < 500 + m_plannedTurnaroundUs / 4)
        return;
    m_plannedTurnaroundUs = m_turnaroundUs;
    const double byteUs = std::max(double(m_link.transactor().lineTimeUs(1000)) / 1000, 0.1);
    const ReadCosts costs =
        ReadCosts::of(m_link.transactor().codec(), byteUs, m_turnaroundUs + m_link.settings().waitMs * 1000);

    const bool blind = m_link.profile().hasUnknownAreas();
    m_plannedCycleUs = 0;
    for (Station& station : m_stations) {
        station.plan = planReads(station.wanted, costs,
                                 [&](int address) { return blind || m_link.profile().isClearedByReading(address); });
        for (const QList<WordBlock>& request : std::as_const(station.plan))
            m_plannedCycleUs += qint64(costs.of(request));
    }
}

std::optional<int> Poller::stationToProbe() const {
    const auto works = [](const Station& each) { return !each.silence && !each.plan.isEmpty(); };
    const qint64 dueAtMs = m_probedAtMs + qint64(m_timeoutsToNextProbe) * m_link.settings().timeoutMs;
    if (nowMs() < dueAtMs && std::any_of(m_stations.begin(), m_stations.end(), works))
        return std::nullopt;
    std::optional<int> longestAgo;
    for (auto each = m_stations.begin(); each != m_stations.end(); ++each)
        if (each->silence && (!each->plan.isEmpty() || m_link.profile().interruptsWait()) &&
            (!longestAgo || each->triedAtMs < m_stations[*longestAgo].triedAtMs))
            longestAgo = each.key();
    return longestAgo;
}

void Poller::beginCycle() {
    m_inCycle = true;
    m_answered = false;
    m_beganAmidWrites = m_link.isWriting();
    m_cycleStartUs = m_link.clock().nowUs();
    m_faultsBefore = m_link.faults();
    m_writesBefore = m_link.writesAdmitted();
    replan();
    const auto probed = stationToProbe();
    for (auto station = m_stations.cbegin(); station != m_stations.cend(); ++station) {
        const bool skipped = station->silence && station.key() != probed;
        for (const QList<WordBlock>& blocks : station->plan) {
            if (skipped)
                report(station.key(), blocks, Quality::Stale, station->silence.value_or(Text()));
            else
                m_tasks.push_back({station.key(), blocks});
        }
        if (!skipped && m_link.profile().interruptsWait())
            m_tasks.push_back({station.key(), {}});
    }
    next();
}

void Poller::next() {
    // A try at a dead station would use up the time in which a write to another must go out.
    while (!m_tasks.empty() && m_stations[m_tasks.front().station].silence && m_link.isWriting())
        skipRestOf(m_tasks.front().station, m_stations[m_tasks.front().station].silence.value_or(Text()));
    if (m_tasks.empty())
        return endCycle();
    const Task task = std::move(m_tasks.front());
    m_tasks.pop_front();
    if (task.blocks.isEmpty())
        askForInterrupt(task);
    else
        poll(task);
}

void Poller::endCycle() {
    m_inCycle = false;
    if (!m_running)
        return;
    const qint64 tookUs = m_link.clock().nowUs() - m_cycleStartUs;
    const bool heldUp =
        m_link.faults() != m_faultsBefore || m_beganAmidWrites || m_link.writesAdmitted() != m_writesBefore;
    if (m_answered && !heldUp)
        m_cleanCycleUs = tookUs;
    // With nothing to read, or the link down, a cycle takes no time at all.
    m_rest.start(int(std::max<qint64>(std::max(m_intervalMs, m_answered ? 0 : idleCycleMs) - tookUs / 1000, 0)));
    Q_EMIT cycleDone(double(tookUs) / 1000);
}

void Poller::poll(const Task& task) {
    // On a shared line the retries of one station would hold up the others; the next cycle is its retry.
    const bool repeatable = m_stations.size() == 1 || !m_stations[task.station].silence;
    readOnce(m_link, task.station, task.blocks, repeatable, [this, task](const Answer<QList<WordBlock>>& answer) {
        if (answer) {
            m_answered = true;
            m_stations[task.station].silence.reset();
            m_turnaroundUs += (double(m_link.transactor().turnaroundUs()) - m_turnaroundUs) / 8;
            report(task.station, *answer, Quality::Good);
        } else {
            report(task.station, task.blocks,
                   answer.error().kind == Failure::Kind::Refused ? Quality::Refused : Quality::Stale,
                   answer.error().message);
            noteFailure(task.station, answer.error());
        }
        next();
    });
}

void Poller::askForInterrupt(const Task& task) {
    m_link.submit({{Request::Kind::AskInterrupt, task.station},
                   [this, task](const Answer<Reply>& answer) {
                       if (answer) {
                           m_stations[task.station].silence.reset();
                           for (const Interrupt& interrupt : answer->interrupts)
                               Q_EMIT interrupted(task.station, interrupt);
                           const bool more = answer->code > 0 || !answer->interrupts.isEmpty();
                           if (more && task.asked < mostAsksInACycle && m_running)
                               m_tasks.push_front({task.station, {}, task.asked + 1});
                       } else {
                           noteFailure(task.station, answer.error());
                       }
                       next();
                   },
                   false});
}

/// Gives up on a dead station for the rest of the cycle.
void Poller::noteFailure(int station, const Failure& failure) {
    if (failure.kind == Failure::Kind::Refused)
        return;
    const bool unanswered = failure.kind == Failure::Kind::NoAnswer;
    if (unanswered && !m_link.transactor().isDead(station))
        return; // Only this request is in trouble, as far as is known.
    if (unanswered && m_stations.size() > 1) {
        m_stations[station].silence = failure.message;
        m_stations[station].triedAtMs = nowMs();
        m_probedAtMs = nowMs();
        m_timeoutsToNextProbe = timeoutsBetweenProbes;
    }
    skipRestOf(station, failure.message);
}

void Poller::skipRestOf(int station, const Text& problem) {
    for (; !m_tasks.empty() && m_tasks.front().station == station; m_tasks.pop_front())
        report(station, m_tasks.front().blocks, Quality::Stale, problem);
}

void Poller::report(int station, const QList<WordBlock>& blocks, Quality quality, const Text& problem) {
    // A backup makes cycles long for a while, so what was measured counts for only one of the two.
    const qint64 cycleUs = std::max(m_plannedCycleUs, qint64(m_intervalMs) * 1000);
    const qint64 liveForUs = liveMarginUs + cycleUs + std::max(cycleUs, m_cleanCycleUs);
    for (const WordBlock& block : blocks)
        Q_EMIT read({station, block, m_link.transactor().sentAt(), quality, problem, liveForUs});
}

} // namespace rb
