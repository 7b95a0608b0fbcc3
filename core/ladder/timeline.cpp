#include "core/ladder/timeline.h"

#include "core/ladder/program_change.h"

namespace rb {
namespace {

constexpr qint64 scansPerKeyframe = 100;

} // namespace

Timeline::Timeline(Program program) : m_now(std::move(program)) {
    m_keyframes.push_back({m_now.state(), 0});
}

Timeline::Timeline(const Timeline& before, Program edited)
    : m_now(std::move(edited)), m_latest(before.position()), m_followsAnEdit(true) {
    m_now.restore(stateAfterEdit(before.now(), m_now.program()));
    m_keyframes.push_back({m_now.state(), 0});
}

void Timeline::force(Operand operand, std::optional<int> value) {
    record({position(), value ? Event::Kind::Force : Event::Kind::Release, operand, value.value_or(0)});
}

void Timeline::scan() {
    while (m_applied < m_events.size() && m_events[m_applied].scan == position())
        apply(m_events[m_applied]);
    m_now.scan();
    if (position() <= m_latest)
        return;
    m_latest = position();
    if ((m_latest - earliest()) % scansPerKeyframe == 0)
        m_keyframes.push_back({m_now.state(), m_applied});
    if (m_latest - earliest() >= keptScans + scansPerKeyframe) {
        m_keyframes.pop_front();
        forgetOldEvents();
    }
}

void Timeline::forgetOldEvents() {
    const size_t old = m_keyframes.front().applied;
    if (old <= keptOldEvents)
        return;
    m_events.erase(m_events.begin(), m_events.begin() + qsizetype(old));
    m_applied -= old;
    for (Keyframe& keyframe : m_keyframes)
        keyframe.applied -= old;
    m_forgot = true;
}

void Timeline::seek(qint64 scans) {
    scans = std::clamp(scans, earliest(), latest());
    const Keyframe& before = m_keyframes.at((scans - earliest()) / scansPerKeyframe);
    m_now.restore(before.state);
    m_applied = before.applied;
    while (position() < scans)
        scan();
    // Back at the present, what was done since the last scan is still in force.
    while (scans == latest() && m_applied < m_events.size())
        apply(m_events[m_applied]);
}

void Timeline::record(const Event& event) {
    m_events.resize(m_applied);
    m_latest = position();
    while (m_keyframes.back().state.scans > m_latest)
        m_keyframes.pop_back();
    m_events.push_back(event);
    apply(event);
}

void Timeline::apply(const Event& event) {
    ++m_applied;
    event.applyTo(m_now);
}

void Timeline::Event::applyTo(Interpreter& interpreter) const {
    switch (kind) {
    case Kind::Set: return interpreter.set(operand, value);
    case Kind::Force: return interpreter.force(operand, value);
    case Kind::Release: return interpreter.force(operand, std::nullopt);
    case Kind::PowerCut: return interpreter.cutPower();
    case Kind::Byte: return interpreter.receive(char(value));
    }
}

} // namespace rb
