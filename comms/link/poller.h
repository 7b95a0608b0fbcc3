#pragma once

#include "comms/link/poll_planner.h"
#include "comms/link/word_jobs.h"

#include <QMap>

namespace rb {

/// The outcome of polling a block once.
struct Reading {
    int station = noStation;
    WordBlock block;   ///< With its words only if the quality is good.
    qint64 timeUs = 0; ///< When it was asked for, by the link's clock.
    Quality quality = Quality::Good;
    Text problem;
    qint64 liveForUs = 0; ///< By then the word should long have been read again.
};

/// Reads the wanted words of each station round and round, one request at a time, so that anything else asked of the
/// link goes ahead of the next poll. Stations that do not answer are tried only now and then.
class Poller : public QObject {
    Q_OBJECT

public:
    explicit Poller(Link& link);

    /// By station. It takes effect with the next cycle.
    void setWanted(const QMap<int, QList<WordBlock>>& wanted);
    /// The least time from the start of one cycle to the start of the next.
    void setInterval(int milliseconds) { m_intervalMs = milliseconds; }
    void start();
    void stop();
    /// If this station is taken for dead, its next try comes sooner than usual.
    void hurry(int station);

Q_SIGNALS:
    void read(const rb::Reading& reading);
    /// An interrupt that had to be asked for.
    void interrupted(int station, const rb::Interrupt& interrupt);
    void cycleDone(double milliseconds);

private:
    struct Station {
        QList<WordBlock> wanted;
        ReadPlan plan;
        std::optional<Text> silence; ///< Why it is taken for dead.
        qint64 triedAtMs = 0;
    };

    struct Task {
        int station;
        QList<WordBlock> blocks; ///< Empty to ask for interrupts.
        int asked = 0;
    };

    void beginCycle();
    void replan();
    std::optional<int> stationToProbe() const;
    void next();
    void poll(const Task& task);
    void askForInterrupt(const Task& task);
    void noteFailure(int station, const Failure& failure);
    void skipRestOf(int station, const Text& problem);
    void endCycle();
    qint64 nowMs() const { return m_link.clock().nowMs(); }
    void report(int station, const QList<WordBlock>& blocks, Quality quality, const Text& problem = {});

    Link& m_link;
    QMap<int, Station> m_stations;
    std::deque<Task> m_tasks;
    QTimer m_rest;
    qint64 m_cycleStartUs = 0, m_faultsBefore = 0, m_writesBefore = 0;
    qint64 m_plannedCycleUs = 0, m_cleanCycleUs = 0; ///< The latter is the last with no fault and no write.
    double m_turnaroundUs = 2000, m_plannedTurnaroundUs = -1;
    qint64 m_probedAtMs = 0;
    int m_timeoutsToNextProbe = 0;
    int m_intervalMs = 0;
    bool m_running = false, m_inCycle = false, m_answered = false, m_beganAmidWrites = false;
};

} // namespace rb
