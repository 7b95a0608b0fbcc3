#include "core/ladder/il_writer.h"

#include "core/base/words.h"
#include "core/ladder/circuit_finder.h"
#include "core/ladder/il_reader.h"
#include "core/ladder/wiring_check.h"

#include <deque>

namespace rb {
namespace {

bool isContactPart(const Circuit& circuit) {
    return circuit.size() == 1 && circuit[0].kind == Part::Kind::Element && holdsOnlyConditions(circuit);
}

/// Whether the parts can be written as an LD block: contacts and compares, with no bare wire for a leg.
bool isBlock(const Circuit& circuit) {
    return !circuit.empty() && std::all_of(circuit.begin(), circuit.end(), [](const Part& part) {
        if (part.kind == Part::Kind::Element)
            return part.element.info().isCondition();
        return part.kind == Part::Kind::Parallel && std::all_of(part.legs.begin(), part.legs.end(), isBlock);
    });
}

/// Whether a branch passes on the power that it gets, and so needs no MPS.
bool isTransparent(const Circuit& circuit) {
    return std::all_of(circuit.begin(), circuit.end(), [](const Part& part) {
        return part.kind == Part::Kind::Branch || (part.kind == Part::Kind::Element && part.element.info().isOutput());
    });
}

/// Writes a circuit's instructions.
class CircuitWriter {
public:
    explicit CircuitWriter(bool ldIsTag)
        : m_andBlock(ldIsTag ? "ANB" : "AND LD"), m_orBlock(ldIsTag ? "ORB" : "OR LD") {}

    QStringList write(const Circuit& circuit) {
        if (circuit.size() == 1 && circuit[0].element.op == Op::MasterReset)
            return {"MCR"};
        if (isBlock({circuit.front()})) {
            writeBlock(circuit);
        } else {
            m_lines << "LD ALWAYS_ON";
            writeSeries(circuit);
        }
        return m_lines;
    }

private:
    void writeBlock(const Circuit& circuit) {
        const Part& first = circuit.front();
        if (first.kind == Part::Kind::Element)
            m_lines << first.element.toString("LD");
        for (const Circuit& leg : first.legs) {
            if (&leg != &first.legs.front() && isContactPart(leg)) {
                m_lines << leg[0].element.toString("OR");
                continue;
            }
            writeBlock(leg);
            if (&leg != &first.legs.front())
                m_lines << m_orBlock;
        }
        writeSeries(std::span(circuit).subspan(1));
    }

    void writeSeries(std::span<const Part> parts) {
        for (const Part& part : parts) {
            if (part.kind == Part::Kind::Element)
                m_lines << part.element.toString();
            else if (part.kind == Part::Kind::Parallel)
                writeParallel(part);
            else
                writeBranch(part.legs.front());
        }
    }

    void writeParallel(const Part& part) {
        if (const Circuit alone = {part}; isBlock(alone)) {
            writeBlock(alone);
            m_lines << m_andBlock;
            return;
        }
        for (const Circuit& leg : part.legs) {
            m_lines << (&leg == &part.legs.front() ? "BST" : "NXB");
            writeSeries(leg);
        }
        m_lines << "BND";
    }

    void writeBranch(const Circuit& leg) {
        if (isTransparent(leg))
            return writeSeries(leg);
        if (m_lines.last() == "MPP")
            m_lines.last() = "MRD";
        else
            m_lines << "MPS";
        writeSeries(leg);
        m_lines << "MPP";
    }

    QString m_andBlock, m_orBlock;
    QStringList m_lines;
};

/// Writes any network as one small rung for each element, with a spare relay for each net.
class RelayWriter {
public:
    /// `refill` is called when the spares have run out.
    RelayWriter(const Rung& rung, const Network& network, std::deque<QString>& spares, std::function<void()> refill,
                bool underControl)
        : m_rung(rung), m_network(network), m_junctions(network), m_spares(spares), m_refill(std::move(refill)),
          m_underControl(underControl) {}

    std::optional<QStringList> write() {
        std::vector<Step> controls;

        for (const Step& step : m_network.steps) {
            const bool continues = !m_junctions.outOf[step.to].empty();
            const bool plain = step.op == Op::Wire || step.info().family == Family::Control;
            if (step.info().family == Family::Control)
                controls.push_back(step); // MC must not gate the lines after it.
            if (plain && m_junctions.into[step.to].size() == 1)
                m_sameAs[step.to] = sourceOf(step.from);
            else if ((continues || !plain) && !writeStep(step, plain, continues))
                return std::nullopt;
        }
        for (const Step& step : controls) {
            load(step.from);
            m_lines << "MC";
        }
        for (const auto& [net, relay] : m_relays)
            m_spares.push_back(relay);
        return m_lines;
    }

private:
    int sourceOf(int net) const { return m_sameAs.contains(net) ? m_sameAs.at(net) : net; }

    void load(int net) {
        net = sourceOf(net);
        if (net == Network::rail)
            m_lines << "LD ALWAYS_ON";
        // With its master control off, a rung still has power after a NOT, a TOF or a counter. LD would lose it.
        else if (m_underControl)
            m_lines << "LD ALWAYS_OFF"
                    << "NOT"
                    << "AND " + m_relays.at(net);
        else
            m_lines << "LD " + m_relays.at(net);
    }

    bool writeStep(const Step& step, bool plain, bool continues) {
        load(step.from);
        if (!plain)
            m_lines << m_rung.element(step.row, step.column).toString();
        if (!continues)
            return true;
        if (m_relays.contains(step.to)) {
            m_lines << "SET " + m_relays.at(step.to);
            return true;
        }
        if (m_spares.empty())
            m_refill();
        if (m_spares.empty())
            return false;
        m_lines << "OUT " + (m_relays[step.to] = m_spares.front());
        m_spares.pop_front();
        return true;
    }

    const Rung& m_rung;
    const Network& m_network;
    Junctions m_junctions;
    std::deque<QString>& m_spares;
    std::function<void()> m_refill;
    bool m_underControl;
    std::map<int, QString> m_relays;
    std::map<int, int> m_sameAs;
    QStringList m_lines;
};

class LadderWriter {
public:
    LadderWriter(const Ladder& ladder, const OperandSet& taken)
        : m_ladder(ladder), m_tags(ladder.tags, ladder.bodyOf >= 0) {
        for (int index = relayCount - 1; index >= 0 && !m_tags.isInBlock(); --index)
            if (const Operand relay = Operand::of(Area::Relay, index);
                !taken.contains(relay) && m_tags.find(relay.toString()) < 0)
                m_spares.push_back(relay.toString());
    }

    IlText write(const QString& notes) {
        QStringList blocks;
        IlText result;
        for (int block = 0; block < m_ladder.blocks.size() && !m_tags.isInBlock(); ++block)
            blocks << blockText(block, result.problems);
        for (int index = 0; index < m_ladder.rungs.size(); ++index) {
            const Rung& rung = m_ladder.rungs[index];
            auto lines = instructionsOf(rung);
            if (!lines)
                result.problems << Diagnostic{
                    rung.enabled ? Severity::Error : Severity::Warning, lines.error(), {.rung = index}};
            QStringList text = lines.value_or(QStringList{';' + ilBlankMark});
            if (!rung.enabled)
                for (QString& line : text)
                    line.prepend(';' + ilDisabledMark);
            if (!rung.section.isEmpty())
                blocks << "SECTION " + quoted(rung.section);
            blocks << (commentLines(rung.comment) + text).join('\n');
        }
        blocks = QStringList{commentLines(notes).join('\n'), declarations().join('\n')} + blocks;
        blocks.removeAll(QString());
        result.text = blocks.join("\n\n") + '\n';
        return result;
    }

private:
    static QStringList commentLines(const QString& comment) {
        QStringList lines = comment.isEmpty() ? QStringList() : splitLines(comment);
        for (QString& line : lines)
            line.prepend(line.isEmpty() ? ";" : "; ");
        return lines;
    }

    QString blockText(int position, Diagnostics& problems) const {
        const FunctionBlock& block = m_ladder.blocks[position];
        const IlText body = LadderWriter(m_ladder.body(position), {}).write({});
        for (Diagnostic problem : body.problems) {
            problem.place.block = position;
            problems << problem;
        }
        const QString heading = "BLOCK " + block.name + (block.help.isEmpty() ? QString() : ' ' + quoted(block.help));
        return heading + '\n' + body.text + "END_BLOCK";
    }

    QStringList declarations() const {
        QStringList lines;
        if (m_ladder.tickUs && !m_tags.isInBlock())
            lines << "TICK " + formatDuration(*m_ladder.tickUs);
        for (const Tag& tag : m_ladder.tags + m_addedLocals)
            lines << declarationOf(tag);
        return lines;
    }

    /// A block has no spare relays, so it gets one more variable.
    void addSpareLocal() {
        for (int number = int(m_addedLocals.size()) + 1; m_tags.isInBlock() && m_spares.empty(); ++number) {
            const Tag local{.name = "Junction" + QString::number(number), .type = "BOOL", .role = Tag::Role::Local};
            if (m_tags.find(local.name) >= 0 || m_addedLocals.contains(local))
                continue;
            m_addedLocals << local;
            m_spares.push_back(local.name);
        }
    }

    Result<QStringList> instructionsOf(const Rung& rung) {
        const Network network = traceNetwork(rung);
        const bool underControl = m_underControl;
        for (const Step& step : network.steps)
            if (rung.enabled && step.info().family == Family::Control)
                m_underControl = step.op == Op::MasterControl;
        if (network.steps.empty())
            return QStringList{';' + ilBlankMark};
        if (hasErrors(checkWiring(network)))
            return fail(Text::tr("This rung is unfinished and cannot be written as text. Complete its wiring."));
        if (const auto circuit = findCircuit(rung, network)) {
            const QStringList lines = CircuitWriter(m_tags.find("LD") >= 0).write(*circuit);
            // Drawn again from text, a rung near the limits may need a row or column more than there is.
            const bool small = rung.rows() * rung.columns() < maxColumns;
            if (small || readInstructionList(keywordTags() + lines.join('\n'), m_ladder.tags))
                return lines;
        }
        if (const auto lines = RelayWriter(
                                   rung, network, m_spares, [this] { addSpareLocal(); }, underControl)
                                   .write())
            return *lines;
        return fail(Text::tr("Too few M relays are free to write this rung as text. Simplify it."));
    }

    /// The tags that change how instructions read.
    QString keywordTags() const {
        QString text;
        for (const QString name : {"LD", "STR"})
            if (m_tags.find(name) >= 0)
                text += "TAG " + name + " M0\n";
        return text;
    }

    const Ladder& m_ladder;
    TagIndex m_tags;
    std::deque<QString> m_spares;
    QList<Tag> m_addedLocals;
    bool m_underControl = false;
};

} // namespace

QString declarationOf(const Tag& tag) {
    QStringList words = {roleKeywords().at(int(tag.role)), tag.name};
    if (tag.role == Tag::Role::Global)
        words << (tag.operand.isEmpty() ? "?" : tag.operand);
    if (!tag.type.isEmpty() || tag.role != Tag::Role::Global)
        words << ":" << (tag.type.isEmpty() ? DataType().toString() : tag.type);
    if (tag.retain)
        words << "RETAIN";
    if (!tag.initial.isEmpty())
        words << "=" << tag.initial;
    if (!tag.comment.isEmpty())
        words << quoted(tag.comment);
    return words.join(' ');
}

IlText writeInstructionList(const Ladder& ladder, const OperandSet& taken, const QString& notes) {
    return LadderWriter(ladder, taken).write(notes);
}

} // namespace rb
