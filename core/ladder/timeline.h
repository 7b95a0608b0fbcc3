#pragma once

#include "core/ladder/interpreter.h"

#include <deque>

namespace rb {

/// An interpreter that can go back. It keeps a state every few hundred scans and everything that was done to it
/// from outside, and reaches any scan between by running again.
class Timeline : public Engine {
public:
    static constexpr qint64 keptScans = 20'000;
    /// Beyond this many, events from before the earliest scan are forgotten. A recorded test holds far fewer.
    static constexpr size_t keptOldEvents = 20'000;

    /// Something done from outside, after `scan` scans.
    struct Event {
        enum class Kind { Set, Force, Release, PowerCut, Byte };
        qint64 scan = 0;
        Kind kind = Kind::Set;
        Operand operand;
        int value = 0;

        void applyTo(Interpreter& interpreter) const;
    };

    explicit Timeline(Program program);
    /// Goes on from the present of another, with an edited program. It has no past.
    Timeline(const Timeline& before, Program edited);

    /// Changing anything while in the past drops the future.
    void set(Operand operand, int value) override { record({position(), Event::Kind::Set, operand, value}); }
    void force(Operand operand, std::optional<int> value);
    void cutPower() override { record({position(), Event::Kind::PowerCut}); }
    void receive(char byte) { record({position(), Event::Kind::Byte, {}, byte}); }
    int get(Operand operand) const override { return m_now.get(operand); }
    /// In the past this repeats what happened.
    void scan() override;

    /// Goes to just after the given number of scans, as far as they are kept.
    void seek(qint64 scans);
    qint64 position() const { return m_now.state().scans; }
    qint64 earliest() const { return m_keyframes.front().state.scans; }
    qint64 latest() const { return m_latest; }

    const Interpreter& now() const { return m_now; }
    /// The events up to the present position: from the start, unless some have been forgotten.
    std::span<const Event> events() const { return std::span(m_events).first(m_applied); }
    bool hasForgottenEvents() const { return m_forgot; }
    bool followsAnEdit() const { return m_followsAnEdit; }

private:
    struct Keyframe {
        Interpreter::State state;
        size_t applied;
    };

    void record(const Event& event);
    void apply(const Event& event);
    void forgetOldEvents();

    Interpreter m_now;
    std::deque<Keyframe> m_keyframes;
    std::vector<Event> m_events;
    size_t m_applied = 0;
    qint64 m_latest = 0;
    bool m_forgot = false, m_followsAnEdit = false;
};

} // namespace rb
