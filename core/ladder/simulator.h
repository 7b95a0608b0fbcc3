#pragma once

#include "core/ladder/linking.h"
#include "core/ladder/live_values.h"
#include "core/ladder/timeline.h"

#include <QElapsedTimer>
#include <QTimer>
#include <set>

namespace rb {

/// Runs a program against the clock, in short slices of the event loop, and keeps what a timing chart shows.
class Simulator : public LiveValues {
    Q_OBJECT

public:
    /// The values of one operand after each scan, as far back as they are kept.
    struct Trace {
        Operand operand;
        std::deque<int> values; ///< The last is that after timeline().latest() scans.
    };

    explicit Simulator(QObject* parent = nullptr);

    /// Starts afresh, paused before the first scan.
    void load(const Program& program);
    /// Starts afresh, lets `script` drive the program, and pauses where it ends.
    void replay(const Program& program, const std::function<void(Engine&)>& script);

    /// Goes on with an edited program, and keeps the memory. It cannot go back past a change of the logic.
    void takeEdit(const Program& edited);
    /// For an edit that cannot run. No scan runs, and no flow is known, until the next program comes.
    void awaitEdit();
    bool awaitsEdit() const { return m_awaitsEdit; }

    void setRunning(bool running);
    bool isRunning() const { return m_timer.isActive(); }
    bool isPaused() const override { return !isRunning() || m_awaitsEdit; }
    /// How many times faster than real time.
    void setSpeed(double speed);
    double speed() const { return m_speed; }
    void stepForward();
    void seek(qint64 scans);
    void cutPower();
    /// As typed at a terminal on the UART.
    void receive(const QByteArray& bytes);
    const Timeline& timeline() const { return *m_timeline; }

    void setTraced(const QList<Operand>& operands);
    /// After an edit, `moved` gives what each traced operand is now, if anything. One of another type loses its past.
    void moveTraces(const std::function<std::optional<Operand>(Operand)>& moved);
    const std::vector<Trace>& traces() const { return m_traces; }

    std::optional<int> value(Operand operand) const override;
    std::optional<Elapsed> elapsed(Operand timer) const override;
    QString nameOf(Operand operand) const override {
        return addressOrName(m_timeline->now().program().instances, operand);
    }
    RungFlow flow(int rung) const override;
    std::map<Operand, int> forced() const override { return m_timeline->now().state().forced; }
    Result<void> setValue(Operand operand, int value) override;
    Result<void> checkForce(Operand operand) const override;
    Result<void> force(Operand operand, std::optional<int> value) override;

Q_SIGNALS:
    void runningChanged(bool running);

private:
    void runSlice();
    void scanOnce();
    void retrace();
    void dropTraced(qint64 scans);
    Result<void> intervene(Operand operand, const std::function<void()>& action);

    std::unique_ptr<Timeline> m_timeline = std::make_unique<Timeline>(Program());
    std::vector<Trace> m_traces;
    QTimer m_timer;
    QElapsedTimer m_clock;
    double m_speed = 1;
    double m_owedUs = 0;
    bool m_awaitsEdit = false;
    std::set<Operand> m_unseen; ///< The bits that were turned on since the last scan.
};

} // namespace rb
