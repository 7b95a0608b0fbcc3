#include "core/ladder/ladder_test.h"

namespace rb {
namespace {

constexpr int maxRecordedSteps = 5000;
constexpr qint64 maxRecordedScans = 1'000'000;

class TestRecorder {
public:
    TestRecorder(const Program& program, const TagIndex& tags, const QList<Operand>& also)
        : m_engine(program), m_tags(tags) {
        for (const auto& rung : program.rungs)
            for (const Use& use : rung->uses)
                if (use.writes && (use.operand.isOutput() || use.operand.area == Area::AnalogOut))
                    m_last[use.operand] = std::nullopt;
        for (const Operand operand : also)
            if (!operand.comesFromOutside() && operand.area != Area::Timer)
                m_last[operand] = std::nullopt;
    }

    QList<TestStep> steps;

    void runTo(qint64 scans) {
        while (m_engine.state().scans < scans && steps.size() <= maxRecordedSteps) {
            m_engine.scan();
            const auto changed = [this](const auto& entry) { return entry.second != m_engine.get(entry.first); };
            if (std::none_of(m_last.begin(), m_last.end(), changed))
                continue;
            // Expecting the old value one scan earlier pins the moment of the change from both sides.
            if (m_engine.state().scans - m_written > 1) {
                waitUntil(m_engine.state().scans - 1);
                for (const auto& entry : m_last)
                    if (changed(entry) && entry.second)
                        add(TestStep::Kind::Expect, entry.first, *entry.second);
            }
            waitUntil(m_engine.state().scans);
            for (auto& entry : m_last)
                if (changed(entry))
                    add(TestStep::Kind::Expect, entry.first, entry.second.emplace(m_engine.get(entry.first)));
        }
    }

    void set(Operand operand, int value) {
        waitUntil(m_engine.state().scans);
        m_engine.set(operand, value);
        add(TestStep::Kind::Set, operand, value);
        if (m_last.contains(operand))
            m_last[operand] = value;
    }

    void cutPower() {
        waitUntil(m_engine.state().scans);
        m_engine.cutPower();
        steps << TestStep{TestStep::Kind::PowerCut};
        for (auto& [operand, last] : m_last)
            last.reset();
    }

    void finish() {
        if (m_written == m_engine.state().scans)
            return;
        waitUntil(m_engine.state().scans);
        for (const auto& entry : m_last)
            add(TestStep::Kind::Expect, entry.first, m_engine.get(entry.first));
    }

private:
    void add(TestStep::Kind kind, Operand operand, int value) {
        steps << TestStep{kind, m_tags.nameOf(operand), valueText(operand, value)};
    }

    void waitUntil(qint64 scan) {
        const qint64 scans = scan - std::exchange(m_written, scan);
        if (scans > 0)
            steps << TestStep{
                TestStep::Kind::Wait, {}, scans == 1 ? "1" : formatDuration(scans * m_engine.program().tickUs)};
    }

    Interpreter m_engine;
    const TagIndex& m_tags;
    std::map<Operand, std::optional<int>> m_last;
    qint64 m_written = 0;
};

} // namespace

Result<QList<TestStep>> recordTest(const Timeline& timeline, const TagIndex& tags, const QList<Operand>& also) {
    const auto tooLong =
        fail(Text::tr("This simulation is too long to record. Restart it and do only what the test should show."));
    const Program& program = timeline.now().program();
    if (timeline.followsAnEdit())
        return fail(
            Text::tr("The ladder was changed during this simulation. Restart it and do what the test should show."));
    if (timeline.hasForgottenEvents() ||
        timeline.position() > std::min(maxRecordedScans, maxDurationUs / program.tickUs))
        return tooLong;
    TestRecorder recorder(program, tags, also);
    Interpreter inputs((Program()));
    for (const Timeline::Event& event : timeline.events()) {
        if (event.kind == Timeline::Event::Kind::Byte)
            return fail(Text::tr(
                "Text was typed at the terminal, which a test cannot do. Restart the simulation and leave it out."));
        if (event.kind == Timeline::Event::Kind::PowerCut) {
            recorder.runTo(event.scan);
            recorder.cutPower();
            continue;
        }
        if (event.kind != Timeline::Event::Kind::Set && !event.operand.isInput())
            return fail(Text::tr("%1 was forced, which a test cannot do. Restart the simulation and set it instead.")
                            .arg(tags.nameOf(event.operand)));
        recorder.runTo(event.scan);
        // A test has no forces. It sets an input to whatever the forces and the switches together make of it.
        event.applyTo(inputs);
        recorder.set(event.operand, event.operand.isInput() ? inputs.get(event.operand) : event.value);
    }
    recorder.runTo(timeline.position());
    recorder.finish();
    if (recorder.steps.size() > maxRecordedSteps)
        return tooLong;
    return recorder.steps;
}

} // namespace rb
