#include "core/ladder/simulator.h"

#include "core/ladder/program_change.h"

namespace rb {
namespace {

constexpr int slicePeriodMs = 40;
constexpr int sliceBudgetMs = 25;

} // namespace

Simulator::Simulator(QObject* parent) : LiveValues(parent) {
    m_timer.setInterval(slicePeriodMs);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Simulator::runSlice);
}

void Simulator::load(const Program& program) {
    replay(program, [](Engine&) {});
}

void Simulator::replay(const Program& program, const std::function<void(Engine&)>& script) {
    setRunning(false);
    m_awaitsEdit = false;
    m_unseen.clear();
    m_timeline = std::make_unique<Timeline>(program);
    script(*m_timeline);
    retrace();
}

void Simulator::takeEdit(const Program& edited) {
    m_awaitsEdit = false;
    if (!runsAlike(m_timeline->now().program(), edited)) {
        dropTraced(m_timeline->latest() - m_timeline->position());
        m_timeline = std::make_unique<Timeline>(*m_timeline, edited);
    }
    Q_EMIT updated();
}

void Simulator::awaitEdit() {
    m_awaitsEdit = true;
    Q_EMIT updated();
}

void Simulator::dropTraced(qint64 scans) {
    for (Trace& trace : m_traces)
        trace.values.resize(std::max<qint64>(0, qint64(trace.values.size()) - scans));
}

void Simulator::setRunning(bool running) {
    if (running == isRunning())
        return;
    m_owedUs = 0;
    m_clock.start();
    if (running)
        m_timer.start();
    else
        m_timer.stop();
    Q_EMIT runningChanged(running);
}

void Simulator::setSpeed(double speed) {
    m_speed = speed;
}

void Simulator::stepForward() {
    setRunning(false);
    scanOnce();
    Q_EMIT updated();
}

void Simulator::seek(qint64 scans) {
    setRunning(false);
    m_timeline->seek(scans);
    Q_EMIT updated();
}

void Simulator::cutPower() {
    dropTraced(m_timeline->latest() - m_timeline->position());
    m_timeline->cutPower();
    Q_EMIT updated();
}

void Simulator::receive(const QByteArray& bytes) {
    dropTraced(m_timeline->latest() - m_timeline->position());
    for (const char byte : bytes)
        m_timeline->receive(byte);
    Q_EMIT updated();
}

void Simulator::runSlice() {
    const auto tick = double(m_timeline->now().program().tickUs);
    m_owedUs += double(m_clock.nsecsElapsed()) / 1000 * m_speed;
    m_clock.start();
    for (; m_owedUs >= tick; m_owedUs -= tick) {
        scanOnce();
        if (m_clock.elapsed() > sliceBudgetMs)
            m_owedUs = tick; // The PC cannot keep up: run slower, and stay responsive.
    }
    Q_EMIT updated();
}

void Simulator::scanOnce() {
    if (m_awaitsEdit)
        return;
    m_unseen.clear();
    const bool isNew = m_timeline->position() == m_timeline->latest();
    m_timeline->scan();
    if (!isNew)
        return;
    for (Trace& trace : m_traces) {
        trace.values.push_back(m_timeline->get(trace.operand));
        if (qint64(trace.values.size()) > Timeline::keptScans)
            trace.values.pop_front();
    }
}

void Simulator::setTraced(const QList<Operand>& operands) {
    m_traces.clear();
    for (const Operand operand : operands)
        m_traces.push_back({operand, {}});
    retrace();
}

void Simulator::moveTraces(const std::function<std::optional<Operand>(Operand)>& moved) {
    for (Trace& trace : std::exchange(m_traces, {})) {
        const auto now = moved(trace.operand);
        if (!now)
            continue;
        if (now->type != trace.operand.type || now->area != trace.operand.area)
            trace.values.clear();
        m_traces.push_back({*now, std::move(trace.values)});
    }
    Q_EMIT updated();
}

void Simulator::retrace() {
    if (!m_traces.empty()) {
        size_t steps = 1;
        for (const auto& rung : m_timeline->now().program().allRungs())
            steps += rung->network.steps.size();
        // Filling in the past means running it again, so a large program gets less of it.
        constexpr size_t affordableSteps = 20'000'000;
        Timeline past = *m_timeline;
        past.seek(past.latest() - std::min(Timeline::keptScans, qint64(affordableSteps / steps)));
        for (Trace& trace : m_traces)
            trace.values.clear();
        while (past.position() < past.latest()) {
            past.scan();
            for (Trace& trace : m_traces)
                trace.values.push_back(past.get(trace.operand));
        }
    }
    Q_EMIT updated();
}

/// An edit that cannot run may have moved the memory of instances, and the program here is still the one before it.
std::optional<int> Simulator::value(Operand operand) const {
    return m_awaitsEdit && operand.isInBlock() ? std::nullopt : std::optional(m_timeline->get(operand));
}

std::optional<LiveValues::Elapsed> Simulator::elapsed(Operand timer) const {
    if (!value(timer))
        return std::nullopt;
    return Elapsed{m_timeline->now().state().memory.elapsed(timer.index)};
}

RungFlow Simulator::flow(int rung) const {
    const bool known = !m_awaitsEdit && m_timeline->position() > 0 && rung < m_timeline->now().program().rungsInAll();
    return known ? m_timeline->now().flow(rung) : RungFlow();
}

Result<void> Simulator::checkForce(Operand operand) const {
    if (!value(operand))
        return fail(
            Text::tr("The variables of blocks cannot be set while the ladder has errors. Correct those first."));
    if (!operand.isSettable())
        return fail(Text::tr("%1 cannot be set: only the controller changes it.").arg(nameOf(operand)));
    return {};
}

Result<void> Simulator::intervene(Operand operand, const std::function<void()>& action) {
    return checkForce(operand).map([&] {
        dropTraced(m_timeline->latest() - m_timeline->position());
        action();
        Q_EMIT updated();
    });
}

Result<void> Simulator::setValue(Operand operand, int value) {
    if (const auto held = forceOver(operand))
        return fail(Text::tr("%1 is forced. Release it first.").arg(nameOf(*held)));
    // Scans run in slices, and a tap of a switch may be shorter than one. The ladder must still see it.
    if (isRunning() && value == 0 && m_unseen.contains(operand)) {
        scanOnce();
        m_owedUs -= double(m_timeline->now().program().tickUs);
    }
    return intervene(operand, [&] {
        m_timeline->set(operand, value);
        if (operand.isBit() && value != 0)
            m_unseen.insert(operand);
    });
}

Result<void> Simulator::force(Operand operand, std::optional<int> value) {
    return intervene(operand, [&] { m_timeline->force(operand, value); });
}

} // namespace rb
