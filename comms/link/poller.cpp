#include "comms/link/poller.h"

#include <QDateTime>

namespace rb {
namespace {

constexpr int idleCycleMs = 100;
constexpr int mostAsksInACycle = 64;
/// A try at a dead station costs two time-outs, so this leaves the others four fifths of the line.
constexpr int timeoutsBetweenProbes = 8;

} // namespace

Poller::Poller(Link& link) : QObject(&link), m_link(link), m_rest(this) {
    m_clock.start();
    m_rest.setSingleShot(true);
    m_rest.setTimerType(Qt::PreciseTimer);
    connect(&m_rest, &QTimer::timeout, this, &Poller::beginCycle);
    for (const int station : link.settings().displays())
        if (station != allStations)
            m_stations.insert(station, {});
}

void Poller::setWanted(const QMap<int, QList<WordBlock>>& wanted) {
    for (auto station = m_stations.begin(); station != m_stations.end(); ++station)
        station->wanted = wanted.value(station.key());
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

void Poller::replan() {
    if (m_plannedTurnaroundUs >= 0 &&
        std::abs(m_turnaroundUs - m_plannedTurnaroundUs) < 500 + m_plannedTurnaroundUs / 4)
        return;
    m_plannedTurnaroundUs = m_turnaroundUs;
    const double byteUs = std::max(double(m_link.transactor().lineTimeUs(1000)) / 1000, 0.1);
    const ReadCosts costs =
        ReadCosts::of(m_link.transactor().codec(), byteUs, m_turnaroundUs + m_link.settings().waitMs * 1000);

    const bool blind = m_link.profile().hasUnknownAreas();
    for (Station& station : m_stations)
        station.plan = planReads(station.wanted, costs,
                                 [&](int address) { return blind || m_link.profile().isClearedByReading(address); });
}

std::optional<int> Poller::stationToProbe() const {
    const auto works = [](const Station& each) { return !each.silence && !each.plan.isEmpty(); };
    if (m_clock.elapsed() < m_probeAt && std::any_of(m_stations.begin(), m_stations.end(), works))
        return std::nullopt;
    std::optional<int> longestAgo;
    for (auto each = m_stations.begin(); each != m_stations.end(); ++each)
        if (each->silence && (!each->plan.isEmpty() || m_link.profile().interruptsWait()) &&
            (!longestAgo || each->triedAt < m_stations[*longestAgo].triedAt))
            longestAgo = each.key();
    return longestAgo;
}

void Poller::beginCycle() {
    m_inCycle = true;
    m_answered = false;
    m_cycle.start();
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
    if (!m_tasks.empty()) {
        const Task task = std::move(m_tasks.front());
        m_tasks.pop_front();
        return task.blocks.isEmpty() ? askForInterrupt(task) : poll(task);
    }
    m_inCycle = false;
    if (!m_running)
        return;
    // With nothing to read, or the link down, a cycle takes no time at all.
    m_rest.start(int(std::max<qint64>(std::max(m_intervalMs, m_answered ? 0 : idleCycleMs) - m_cycle.elapsed(), 0)));
    Q_EMIT cycleDone(double(m_cycle.nsecsElapsed()) / 1e6);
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
                       } else if (m_stations[task.station].plan.isEmpty()) {
                           noteFailure(task.station, answer.error());
                       }
                       next();
                   },
                   false});
}

/// Gives up on a silent station for the rest of the cycle.
void Poller::noteFailure(int station, const Failure& failure) {
    if (failure.kind == Failure::Kind::Refused)
        return;
    if (failure.kind == Failure::Kind::NoAnswer && m_stations.size() > 1) {
        m_stations[station].silence = failure.message;
        m_stations[station].triedAt = m_clock.elapsed();
        m_probeAt = m_clock.elapsed() + qint64(timeoutsBetweenProbes + 1) * m_link.settings().timeoutMs;
    }
    if (failure.kind == Failure::Kind::NoAnswer && m_stations.size() == 1 && m_answered)
        return; // Only this block is in trouble.
    for (; !m_tasks.empty() && m_tasks.front().station == station; m_tasks.pop_front())
        report(station, m_tasks.front().blocks, Quality::Stale, failure.message);
}

void Poller::report(int station, const QList<WordBlock>& blocks, Quality quality, const Text& problem) {
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    for (const WordBlock& block : blocks)
        Q_EMIT read({station, block, now, quality, problem});
}

} // namespace rb
