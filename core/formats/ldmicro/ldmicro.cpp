#include "core/formats/ldmicro/ldmicro.h"

#include "core/base/words.h"
#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/fields.h"

namespace rb::ldmicro {
namespace {

bool doesSomething(const Circuit& circuit) {
    bool found = false;
    forEachElement(circuit, [&](const Part& each) { found = found || each.element.info().hasEffect(); });
    return found;
}

int elementsIn(const Circuit& circuit) {
    int count = 0;
    forEachElement(circuit, [&](const Part&) { ++count; });
    return count;
}

/// Reads the structure of the file, and has each element converted.
class Reader {
public:
    explicit Reader(const QString& text) : m_lines(splitLines(text)), m_variables(m_builder, m_survey) {}

    Outcome<LoadedProject> read() {
        // Some releases of LDmicro 5 leave the number out.
        if (!next() || (m_text != "LDmicro0.1" && m_text != "LDmicro0.2" && m_text != "LDmicro"))
            return failAtLine(
                std::max(m_line, 1),
                Text::tr("This is not an LDmicro file: it does not start with LDmicro0.1 or LDmicro0.2."));
        m_survey.isNewFormat = m_text != "LDmicro0.1";
        while (next() && m_keyword != "PROGRAM") {
            if (m_text.startsWith("CYCLE="))
                readCycle();
            else
                m_survey.readHeader(m_text);
        }
        if (m_keyword != "PROGRAM")
            return failAtLine(m_line, Text::tr("The file has no PROGRAM section. It may be cut short."));
        surveyProgram();
        while (next() && !m_builder.hasFailed()) {
            if (m_keyword == "RUNG")
                readRung();
            else
                m_builder.refuse(
                    m_line, Text::tr("RUNG was expected here, not \"%1\". The file is damaged.").arg(m_text.left(40)));
        }
        if (m_inMasterControl)
            m_builder.addRung({part(Op::MasterReset)}, {}, m_line);
        if (!m_comments.isEmpty())
            m_builder.addRung({}, m_comments.join('\n'), m_line);
        return m_builder.finish();
    }

private:
    bool next() {
        while (m_line < m_lines.size()) {
            m_text = m_lines[m_line++].trimmed();
            m_keyword = m_text.simplified().section(' ', 0, 0);
            if (!m_text.isEmpty() && !m_text.startsWith(';'))
                return true;
        }
        m_keyword.clear();
        return false;
    }

    void readCycle() {
        const auto cycle = parseInteger(m_text.mid(6).simplified().section(' ', 0, 0));
        if (!cycle || *cycle < 0)
            return m_builder.refuse(m_line, Text::tr("CYCLE must be a number of microseconds."));
        const qint64 tick = std::clamp<qint64>(*cycle, 1000, 1'000'000);
        if (tick != *cycle)
            m_builder.noteFile(
                m_line,
                Text::tr("The cycle of %1 µs is outside 1 ms to 1 s, so the tick is %2. Timers keep their times.")
                    .arg(*cycle)
                    .arg(formatDuration(tick)));
        m_builder.project().ladder.tickUs = tick;
    }

    void surveyProgram() {
        m_survey.tickUs = m_builder.project().ladder.effectiveTickUs();
        for (int index = m_line; index < m_lines.size(); ++index) {
            const QStringList fields = splitFields(m_lines[index]);
            if (fields[0] == "COMMENT" || fields[0].startsWith(';'))
                continue;
            m_survey.readElement(fields, index + 1);
            for (const QString& field : fields.mid(1))
                m_builder.reserveName(field);
        }
    }

    void readRung() {
        const int line = m_line;
        m_elementsInRung = 0;
        m_linesWithEffect.clear();
        Circuit circuit = readSeries(0);
        bool endsControl = false;
        forEachElement(circuit,
                       [&](const Part& each) { endsControl = endsControl || each.element.op == Op::MasterReset; });
        if (endsControl) {
            circuit = withoutMasterReset(std::move(circuit));
            if (doesSomething(circuit))
                addRung(circuit, line);
            return addRung({part(Op::MasterReset, {}, line)}, line);
        }
        if (doesSomething(circuit))
            addRung(circuit, line);
        else if (elementsIn(circuit) > 0)
            m_builder.noteFile(line, Text::tr("This rung has no output, so it was left out."));
    }

    void addRung(const Circuit& circuit, int line) {
        m_builder.addRung(withoutIdleEnd(circuit), std::exchange(m_comments, {}).join('\n'), line);
    }

    static Circuit withoutMasterReset(Circuit circuit) {
        std::erase_if(circuit, [](const Part& each) { return each.element.op == Op::MasterReset; });
        for (Part& each : circuit)
            for (Circuit& leg : each.legs)
                leg = withoutMasterReset(std::move(leg));
        return circuit;
    }

    /// LDmicro lets a path end in contacts, which then do nothing.
    Circuit withoutIdleEnd(Circuit circuit) {
        while (!circuit.empty() && !doesSomething({circuit.back()})) {
            forEachElement({circuit.back()}, [this](const Part& each) {
                if (!m_linesWithEffect.contains(each.origin))
                    m_builder.note(each.origin, Text::tr("The power of \"%1\" reaches no output, so it was left out.")
                                                    .arg(each.element.toString()));
            });
            circuit.pop_back();
        }
        if (!circuit.empty())
            for (Circuit& leg : circuit.back().legs)
                leg = withoutIdleEnd(std::move(leg));
        return circuit;
    }

    /// Reads up to the matching END, and gives each thing found to `take`.
    void readUntilEnd(int depth, const std::function<void(Circuit)>& take) {
        const int opened = m_line;
        while (!m_builder.hasFailed()) {
            if (depth > maxNesting || m_elementsInRung > maxRows * maxColumns)
                return m_builder.refuse(
                    m_line, Text::tr("This rung is too large, or nested more than %1 deep. Split it with a relay.")
                                .arg(maxNesting));
            if (!next() || m_keyword == "RUNG")
                return m_builder.refuse(opened,
                                        Text::tr("What starts here has no END. The file is cut short or damaged."));
            if (m_keyword == "END")
                return;
            if (m_keyword == "COMMENT")
                m_comments << unescaped(m_text.mid(m_keyword.size() + 1));
            else if (m_keyword == "SERIES")
                take(readSeries(depth + 1));
            else if (m_keyword == "PARALLEL")
                take(readParallel(depth + 1));
            else
                take(readElement());
        }
    }

    /// The element's equivalent, or a placeholder.
    Circuit readElement() {
        const QStringList fields = splitFields(m_text);
        const SourceElement source{m_builder, m_survey, m_variables, m_text, m_line, fields[0], fields.mid(1)};
        Converted converted = convert(source);
        if (source.keyword == "MASTER_RELAY" && source.has(0)) {
            m_inMasterControl = !m_inMasterControl;
            converted = source.one(m_inMasterControl ? Op::MasterControl : Op::MasterReset);
        }
        Circuit circuit = converted ? std::move(*converted) : Circuit{m_builder.placeholder(m_text, m_line)};
        m_elementsInRung += elementsIn(circuit);
        if (doesSomething(circuit))
            m_linesWithEffect.insert(m_line);
        return circuit;
    }

    Circuit readSeries(int depth) {
        Circuit circuit;
        readUntilEnd(depth, [&](Circuit more) { append(circuit, std::move(more)); });
        return circuit;
    }

    Circuit readParallel(int depth) {
        std::vector<Circuit> legs;
        readUntilEnd(depth, [&](Circuit leg) { legs.push_back(std::move(leg)); });
        if (legs.size() < 2)
            return legs.empty() ? Circuit() : std::move(legs.front());
        return {Part::parallel(std::move(legs))};
    }

    static QString unescaped(const QString& text) {
        QStringList pieces = text.split("\\\\");
        for (QString& piece : pieces)
            piece.remove("\\r").replace("\\n", "\n");
        return pieces.join('\\').trimmed();
    }

    QStringList m_lines;
    int m_line = 0;
    QString m_text, m_keyword;
    QStringList m_comments;
    ImportBuilder m_builder;
    Survey m_survey;
    Variables m_variables;
    bool m_inMasterControl = false;
    int m_elementsInRung = 0;
    QSet<int> m_linesWithEffect; ///< In this rung.
};

} // namespace
} // namespace rb::ldmicro

namespace rb {

Outcome<LoadedProject> importLdmicro(const QString& text) {
    return ldmicro::Reader(text).read();
}

} // namespace rb
