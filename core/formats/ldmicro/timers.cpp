#include "core/base/spelling.h"
#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {
namespace {

/// An LDmicro timer counts `period` scans, and acts in the scan after them. Ours act in the last scan of their time.
class OwnTimer {
public:
    OwnTimer(const SourceElement& source, QString timer, qint64 period)
        : m_source(source), m_timer(std::move(timer)), m_period(period) {}

    Circuit circuit() const {
        const QString& kind = m_source.keyword;
        if (kind == "TON" || kind == "TOF")
            return {timed(kind == "TON" ? Op::OnDelay : Op::OffDelay, m_period + 1)};
        if (kind == "THI")
            return {timed(Op::Pulse, m_period)};
        if (kind == "TLO")
            return gap();
        if (kind == "TCY")
            return cycle();
        Circuit circuit = kind == "RTL" ? m_source.one(Op::Invert) : Circuit(); // RTL counts the scans without power.
        append(circuit, retentive());
        return circuit;
    }

private:
    Part timed(Op op, qint64 scans) const {
        const qint64 timeUs = scans * m_source.survey.tickUs;
        if (timeUs != parseInteger(m_source.fields[1]))
            m_source.note(Text::tr("The time of %1 is %2 here, so that it ends in the same scan as in LDmicro.")
                              .arg(m_source.fields[0])
                              .arg(formatDuration(timeUs)));
        return m_source.make(op, {m_timer, formatDuration(timeUs)});
    }

    /// A gap in the power, which is off until it has first come.
    Circuit gap() const {
        const QString seen = m_source.newRelay(m_timer + "_seen");
        return {Part::branch(m_source.one(Op::Set, {seen})), m_source.make(Op::OneShotDown), timed(Op::Pulse, m_period),
                m_source.make(Op::Invert), m_source.make(Op::Contact, {seen})};
    }

    /// Off and on in turn, each for the time.
    Circuit cycle() const {
        const QString phase = m_source.variables.helper(m_timer + "_phase", 2, m_source.line).text;
        return {Part::branch({timed(Op::OnDelay, m_period + 1), m_source.make(Op::Reset, {m_timer}),
                              m_source.make(Op::WordXor, {phase, "#1", phase})}),
                m_source.make(Op::Contact, {phase + ".0"})};
    }

    /// Once it has counted its period, LDmicro's comes on in the next scan, with power or without.
    Circuit retentive() const {
        Circuit circuit;
        if (m_period < wordMax)
            circuit = {Part::parallel(
                {{},
                 {m_source.make(Op::Invert), m_source.make(Op::Equal, {m_timer, Value::constant(m_period).text})}})};
        else
            m_source.note(Text::tr("%1 needs power in its last scan here. In LDmicro it ends without.").arg(m_timer));
        circuit.push_back(timed(Op::Retentive, m_period + 1));
        return circuit;
    }

    const SourceElement& m_source;
    QString m_timer;
    qint64 m_period;
};

/// A timer that counts scans in a word, as LDmicro's does, so that the program may write its count and its period.
class WordTimer {
public:
    WordTimer(const SourceElement& source, QString count, QString period)
        : m_source(source), m_count(std::move(count)), m_period(std::move(period)) {}

    Circuit circuit() const {
        const QString& kind = m_source.keyword;
        const Part invert = m_source.make(Op::Invert), never = m_source.never();
        if (kind == "TON")
            return {Part::branch({invert, clear()}), Part::parallel({{ended()}, {running(), advance(), never}})};
        if (kind == "TOF")
            return {Part::parallel({{clear()}, {invert, running(), advance()}})};
        if (kind == "THI")
            return pulse();
        if (kind == "TLO")
            return gap();
        if (kind == "TCY")
            return cycle();
        Circuit circuit = kind == "RTL" ? Circuit{invert} : Circuit();
        circuit.push_back(Part::parallel({{never, invert, ended()}, {running(), advance(), never}}));
        return circuit;
    }

private:
    Part running() const { return m_source.make(Op::Less, {m_count, m_period}); }
    Part ended() const { return m_source.make(Op::GreaterEqual, {m_count, m_period}); }
    Part advance() const { return m_source.make(Op::Add, {m_count, "#1", m_count}); }
    Part clear() const { return m_source.make(Op::Move, {"#0", m_count}); }

    /// The next pulse can start only after a scan without power at the end of this one.
    Circuit pulse() const {
        const QString started = m_source.newRelay(m_count + "_started");
        const Part invert = m_source.make(Op::Invert), hasStarted = m_source.make(Op::Contact, {started});
        return {Part::branch(m_source.one(Op::Set, {started})),
                Part::branch({invert, hasStarted, ended(), clear(), m_source.make(Op::Reset, {started})}),
                m_source.never(),
                invert,
                hasStarted,
                running(),
                advance()};
    }

    Circuit gap() const {
        const QString seen = m_source.newRelay(m_count + "_seen");
        const Circuit invertOnceSeen = {m_source.make(Op::Invert), m_source.make(Op::Contact, {seen})};
        Circuit circuit = {Part::branch(m_source.one(Op::Set, {seen}))};
        append(circuit, invertOnceSeen);
        append(circuit, pulse());
        append(circuit, invertOnceSeen);
        return circuit;
    }

    Circuit cycle() const {
        const QString phase = m_source.variables.helper(m_count + "_phase", 2, m_source.line).text;
        return {Part::branch({m_source.make(Op::Invert), clear()}),
                Part::branch({ended(), m_source.make(Op::Move, {"#-1", m_count}),
                              m_source.make(Op::WordXor, {phase, "#1", phase})}),
                advance(), m_source.make(Op::Contact, {phase + ".0"})};
    }

    const SourceElement& m_source;
    QString m_count, m_period;
};

/// The number of scans: a constant, or a variable that holds it.
std::optional<Value> scansOf(const SourceElement& source) {
    if (const auto period = source.survey.periodOf(source.keyword, source.fields))
        return Value::constant(*period);
    if (!source.survey.timers.value(source.fields[0]).hasVariableTime)
        return std::nullopt;
    auto variable = source.value(source.fields[1]); // LDmicro does not add the adjustment to a variable.
    return variable && !variable->isConstant() ? variable : std::nullopt;
}

} // namespace

Converted timer(const SourceElement& source) {
    if (!source.has(2) && !source.has(3))
        return std::nullopt;
    const QString& name = source.fields[0];
    const auto scans = scansOf(source);
    const auto count = scans ? source.variables.value(name, source.line) : std::nullopt;
    if (!count || (count->kind != Value::Kind::Timer && count->kind != Value::Kind::Word))
        return std::nullopt;
    if (scans->isConstant() && source.survey.isShortened(source.keyword) && source.fields.value(2) == "0")
        source.note(
            Text::tr(
                "%1 runs as in LDmicro 2, because the file has format 0.1. In LDmicro 5 it would end one scan later.")
                .arg(name));
    if (count->kind == Value::Kind::Timer)
        return OwnTimer(source, count->text, scans->number).circuit();
    source.note(Text::tr("The timer %1 became a word that counts scans, as it does in LDmicro.").arg(name));
    if (!scans->isConstant() && source.keyword == "TOF")
        source.note(Text::tr("%1 starts off here. In LDmicro, a TOF whose time is a variable may start on.").arg(name));
    return WordTimer(source, count->text, scans->text).circuit();
}

Converted timeToCount(const SourceElement& source) {
    const auto scans = source.has(2) ? source.survey.periodOf(source.keyword, source.fields) : std::nullopt;
    const auto destination = scans ? source.destination(source.fields[0]) : std::nullopt;
    if (!destination)
        return std::nullopt;
    Series series(source);
    series.move(Value::constant(*scans), *destination);
    return series.finish();
}

} // namespace rb::ldmicro
