#include "core/formats/plcopen/run_order.h"

#include "core/base/spelling.h"
#include "core/formats/plcopen/diagram_import.h"
#include "core/formats/plcopen/survey.h"

namespace rb::plcopen {
namespace {

/// Follows one scan, and divides the uses of each variable into phases. Within a phase their sequence does not
/// matter: they all read it, all set it, or all reset it.
class ScanTrace {
public:
    enum class Access { Read, Set, Reset, Write };

    struct Visit {
        QString name;
        int node;
        Access access;

        bool operator<(const Visit& other) const {
            return std::tie(node, access, name) < std::tie(other.node, other.access, other.name);
        }
    };

    ScanTrace(const Diagram& diagram, const BodyContext& context, const std::vector<int>& roots)
        : m_diagram(diagram), m_nodes(diagram.nodes), m_context(context), m_started(diagram.nodes.size()) {
        for (const int root : roots)
            run(root, 0);
    }

    const std::map<Visit, int>& phases() const { return m_phases; }
    /// False if the diagram was too large to follow to its end.
    bool isWhole() const { return m_stepsLeft > 0; }

private:
    struct Phase {
        int number = 0;
        Access access = Access::Write;
    };

    /// Variables at one address have one tag, and so count as one.
    static QString nameOf(const Variable& variable) {
        return variable.kind == Variable::Kind::Instance || variable.tag.isEmpty() ? variable.name : variable.tag;
    }

    /// The one that the node writes, if it does, comes first.
    QStringList namesAt(int index) const {
        const Node& node = m_nodes[index];
        if (node.type && !node.type->hasState())
            return {QString("%1 (%2)").arg(node.text).arg(index + 1)};
        QStringList names = namesIn(node.type ? node.instance : node.text, m_context);
        for (QString& name : names)
            if (const Variable* variable = m_context.variables.find(name, m_context.scope).variable)
                name = nameOf(*variable);
        return names;
    }

    /// A user's block also uses globals, and writes the variables on its in-out pins.
    void recordSideEffects(int index) {
        const Node& node = m_nodes[index];
        const UserBlock* block = m_context.blocks.prepare(*node.type, node.line);
        for (const Variable* inside : block ? block->globals : std::vector<const Variable*>())
            record({nameOf(m_context.variables.standInFor(*inside->global)), index,
                    inside->written ? Access::Write : Access::Read});
        for (const Pin& pin : node.inputs)
            if (m_diagram.variableAt(pin) && node.type->isInOut(pin.name))
                record({namesAt(pin.links.front().node).first(), index, Access::Write});
    }

    void run(int index, int depth) {
        const Node& node = m_nodes[index];
        if (m_started[index])
            return;
        m_started[index] = true;
        QSet<int> sources;
        collectSources(node, !node.type || node.order == 0, depth, sources);
        QSet<QString> read;
        for (const int source : sources)
            if (const Node::Kind kind = m_nodes[source].kind;
                kind != Node::Kind::Rail && kind != Node::Kind::Coil && kind != Node::Kind::Junction)
                for (const QString& name : namesAt(source))
                    read.insert(name);
        const QStringList own = namesAt(index);
        for (const QString& subscript : own.mid(1))
            read.insert(subscript);
        for (const QString& name : read)
            record({name, index, Access::Read});
        if (node.type && node.type->isUsers())
            recordSideEffects(index);
        record({own.first(), index, accessOf(node)});
    }

    static Access accessOf(const Node& node) {
        const Modifier modifier = node.writes() ? node.inputs.front().modifier : Modifier::None;
        if (modifier == Modifier::Set)
            return Access::Set;
        return modifier == Modifier::Reset ? Access::Reset : Access::Write;
    }

    void collectSources(const Node& node, bool runsBlocks, int depth, QSet<int>& sources) {
        if (depth > maxPathLength)
            m_stepsLeft = 0;
        for (const Pin& pin : node.inputs) {
            for (const Link& link : pin.links) {
                if (--m_stepsLeft <= 0)
                    return;
                if (sources.contains(link.node))
                    continue;
                sources.insert(link.node);
                const Node& source = m_nodes[link.node];
                if (source.type && runsBlocks)
                    run(link.node, depth + 1);
                else if (!source.type && source.kind != Node::Kind::Write)
                    collectSources(source, runsBlocks, depth + 1, sources);
            }
        }
    }

    void record(const Visit& visit) {
        Phase& phase = m_latest[visit.name];
        if (visit.access != phase.access || visit.access == Access::Write)
            phase = {phase.number + 1, visit.access};
        m_phases[visit] = phase.number;
    }

    const Diagram& m_diagram;
    const std::vector<Node>& m_nodes;
    const BodyContext& m_context;
    std::vector<bool> m_started;
    QHash<QString, Phase> m_latest;
    std::map<Visit, int> m_phases;
    qint64 m_stepsLeft = 2 * qint64(maxXmlElements);
};

} // namespace

QDate dateOf(const XmlElement& project) {
    constexpr int firstPlcopenYear = 2005; // An earlier date comes from a clock that was not set.
    for (const QString& text : {project.child(u"contentHeader").attribute(u"modificationDateTime"),
                                project.child(u"fileHeader").attribute(u"creationDateTime")})
        if (const QDate date = QDate::fromString(plainSpelling(text).left(10), Qt::ISODate);
            date.year() >= firstPlcopenYear)
            return date;
    return {};
}

CoilOrder orderOfEditor(QDate saved) {
    constexpr int firstYearOfFileOrder = 2024;
    return saved.year() >= firstYearOfFileOrder ? CoilOrder::File : CoilOrder::Position;
}

/// OpenPLC runs what has an executionOrderId, then the coils and variables, each after the blocks that feed it, and
/// then the other blocks. By position, things less than ten units apart count as one row, which runs from the left.
std::vector<int> findRoots(const Diagram& diagram, CoilOrder order) {
    constexpr double rowHeight = 10;
    const std::vector<Node>& nodes = diagram.nodes;
    std::vector<int> roots;
    for (int index = 0; index < int(nodes.size()); ++index)
        if (const Node& node = nodes[index];
            node.writes() || node.kind == Node::Kind::Foreign || (node.type && node.live))
            roots.push_back(index);
    const auto sortBy = [&](auto first, auto end, auto key) {
        std::stable_sort(first, end, [&](int a, int b) { return key(nodes[a]) < key(nodes[b]); });
    };
    const auto turn = [](const Node& node) {
        return std::tuple(node.order == 0, node.order, node.order == 0 && node.type);
    };
    if (order == CoilOrder::File) {
        sortBy(roots.begin(), roots.end(), turn);
        return roots;
    }
    sortBy(roots.begin(), roots.end(), [&](const Node& node) { return std::pair(turn(node), node.at.y()); });
    for (auto row = roots.begin(); row != roots.end();) {
        const Node& first = nodes[*row];
        const auto end = std::find_if(row + 1, roots.end(), [&](int index) {
            return turn(nodes[index]) != turn(first) || nodes[index].at.y() - first.at.y() >= rowHeight;
        });
        sortBy(std::exchange(row, end), end, [](const Node& node) { return node.at.x(); });
    }
    return roots;
}

QStringList namesThatOrderAffects(const Diagram& diagram, const BodyContext& context) {
    const std::vector<int> fromTop = findRoots(diagram, CoilOrder::Position),
                           asListed = findRoots(diagram, CoilOrder::File);
    if (fromTop == asListed)
        return {};
    const ScanTrace one(diagram, context, fromTop), other(diagram, context, asListed);
    if (!one.isWhole() || !other.isWhole())
        return {context.scope.name};
    QStringList names;
    for (const auto& [visit, phase] : one.phases())
        if (other.phases().at(visit) != phase)
            names << visit.name;
    names.removeDuplicates();
    return names;
}

} // namespace rb::plcopen
