#pragma once

#include "core/formats/plcopen/findings.h"
#include "core/formats/plcopen/rung_merger.h"
#include "core/formats/plcopen/signals.h"

namespace rb::plcopen {

/// Combines signals, and writes the rungs that work them out. Relays and words are added where a rung needs them.
class Logic {
public:
    Logic(ImportBuilder& builder, Findings& findings) : m_builder(builder), m_findings(findings), m_merger(builder) {}

    /// Where in the source the next elements come from. Helpers are named after `stem`.
    struct Origin {
        int network = 0;
        int line = 0;
        QString stem;
    };

    Origin origin;
    Circuit guard; ///< Steps on the way to a value run only under this power, as within an IF.
    bool setsConstants =
        false;                ///< TRUE and FALSE are stored with SET and RST, since text often writes a bit many times.
    bool isForExport = false; ///< The source is our own export, so it stands for elements of ours.

    ImportBuilder& builder() { return m_builder; }
    Findings& findings() { return m_findings; }
    const IecType& timeType() const { return m_findings.timeType(); }
    RungMerger& merger() { return m_merger; }
    qint64 tickUs() const { return m_builder.project().ladder.effectiveTickUs(); }
    void note(const Text& message) { m_merger.note(origin.line, message); }
    void noteOnce(const Text& message);
    QString helper(const QString& purpose, FreeKind kind);
    Signal word(const QString& purpose, const IecType& type);

    Circuit only(Op op, const QStringList& args = {}) const { return {part(op, args, origin.line)}; }
    Circuit contact(const QString& tag) const { return only(Op::Contact, {tag}); }
    Circuit off() const { return contact("ALWAYS_OFF"); }
    static bool isOff(const Circuit& power);

    Circuit both(Circuit first, Circuit second);
    Circuit either(std::vector<Circuit> legs);
    Circuit anyOf(const QStringList& relays);
    /// The power, through a closed contact of each relay.
    Circuit unlessAny(Circuit power, const QStringList& relays);
    Circuit opposite(Circuit power);
    /// Passes the power through an element that works on power, such as a one-shot.
    Circuit through(Circuit power, Op op);
    /// A contact on a relay that takes the power now.
    Circuit stored(Circuit power, const QString& purpose);
    /// The power in a form that several rungs in a row can repeat, while they write no tag but `written`.
    Circuit repeatable(Circuit power, const QString& purpose, const QStringList& written = {});

    Circuit asPower(const Signal& signal);
    /// A Word for any signal. A time gives its ticks.
    Signal asNumber(const Signal& signal);
    /// An argument that has the signal's type, or a DINT for what has left the range of that.
    QString asWord(const Signal& signal);
    /// As a timer's argument.
    QString asTime(const Signal& signal);

    /// The power, followed by the placeholders for the words that asWord() could not carry over.
    Circuit withPlaceholders(Circuit power);

    /// Writes a rung: the power, and an element at its end.
    void drive(Circuit power, Op op, const QStringList& args);
    /// Writes the rung that puts a number, which may be pending, in a word.
    void work(Circuit power, const Signal& number, const Signal& target);
    /// Gives the bit the value while `enable` is on, and leaves it alone otherwise.
    void assignWhile(const Circuit& enable, Circuit value, const QString& bit);
    /// Hands over what is left.
    void finish();

private:
    Circuit split(Circuit power);
    Signal standIn(const QString& source);
    Signal ticksOf(const Signal& time);

    ImportBuilder& m_builder;
    Findings& m_findings;
    RungMerger m_merger;
    QSet<QString> m_noted;
    Circuit m_placeholders; ///< For words that could not be carried over. They go into the next rung.
};

} // namespace rb::plcopen
