#include "core/formats/plcopen/diagram.h"

#include "core/base/spelling.h"

#include <QSet>

namespace rb::plcopen {
namespace {

using NodeKind = Node::Kind;

QPointF pointOf(const XmlElement& position, QStringView x = u"x", QStringView y = u"y") {
    const auto coordinate = [&](QStringView axis) {
        const double value = plainSpelling(position.attribute(axis)).toDouble();
        return qIsFinite(value) ? value : 0;
    };
    return {coordinate(x), coordinate(y)};
}

/// A vendor's element with no pins is a title or the like, and takes no part in the logic.
bool isRemark(const XmlElement& element) {
    if (element.name != "vendorElement")
        return element.name == "comment";
    return element.child(u"inputVariables").children.empty() && element.child(u"inOutVariables").children.empty() &&
           element.child(u"outputVariables").children.empty();
}

/// Editors have several names for a function's result.
QString outputCalled(const BlockType& type, const QString& name) {
    return type.isFunction() && name != "ENO" && !type.outputs.contains(name) ? "OUT" : name;
}

class DiagramReader {
public:
    explicit DiagramReader(const BlockFinder& findBlock) : m_findBlock(findBlock) {}

    Outcome<Diagram> read(const XmlElement& body) {
        for (const XmlElement& element : body.children)
            readElement(element);
        if (!m_faults.isEmpty())
            return tl::unexpected(m_faults);
        for (const Wiring& wiring : m_wirings)
            connect(wiring);
        for (Node& node : nodes()) {
            joinContinuation(node);
            guardWrite(node);
        }
        analyse(m_diagram, std::move(m_remarks));
        return std::move(m_diagram);
    }

private:
    /// An input whose connections wait until every node is known.
    struct Wiring {
        int node;
        size_t pin;
        const XmlElement* point;
    };

    std::vector<Node>& nodes() { return m_diagram.nodes; }

    void readElement(const XmlElement& element) {
        static const QHash<QString, NodeKind> kinds = {
            {"leftPowerRail", NodeKind::Rail}, {"contact", NodeKind::Contact},    {"coil", NodeKind::Coil},
            {"inVariable", NodeKind::Read},    {"outVariable", NodeKind::Write},  {"inOutVariable", NodeKind::Write},
            {"block", NodeKind::Block},        {"connector", NodeKind::Junction}, {"continuation", NodeKind::Junction}};
        const QPointF at = pointOf(element.child(u"position"));
        if (isRemark(element)) {
            const QString text = element.child(element.name == "comment" ? u"content" : u"alternativeText").plainText();
            const QPointF size = pointOf(element, u"width", u"height");
            if (!text.isEmpty())
                m_remarks.push_back({text, {at, at + size}});
            return;
        }
        if (element.name == "rightPowerRail")
            return;
        const int index = int(nodes().size());
        const QString id = plainSpelling(element.attribute(u"localId"));
        if (m_ids.contains(id) && m_faults.isEmpty())
            m_faults << errorAt({.line = element.line},
                                Text::tr("Two elements have the localId \"%1\". The file is damaged.").arg(id));
        m_ids.insert(id, index);
        nodes().push_back({.kind = kinds.value(element.name, NodeKind::Foreign), .at = at, .line = element.line});
        readOrder(element, nodes().back());
        if (element.name == "block")
            readBlock(element, index);
        else
            readPlainNode(element, index);
    }

    void readOrder(const XmlElement& element, Node& node) {
        const QString text = element.attribute(u"executionOrderId");
        const auto order = parseInteger(text);
        if (!text.isEmpty() && order.value_or(-1) < 0)
            m_diagram.notes << warningAt(
                {.line = node.line},
                Text::tr("The executionOrderId \"%1\" is not a whole number, so it was left out.").arg(text));
        node.order = std::max<qint64>(order.value_or(0), 0);
        const bool onlyReads = node.kind == NodeKind::Contact || node.kind == NodeKind::Read;
        if (node.order > 0 && onlyReads && !std::exchange(m_notedReadOrder, true))
            m_diagram.notes << warningAt(
                {.line = node.line},
                Text::tr(
                    "The executionOrderId of contacts and input variables is not used. Each is read when what it feeds runs."));
    }

    /// An output may name a variable that takes its value, in place of a connection.
    void addTarget(const XmlElement& owner, const Link& from) {
        const QString target = owner.child(u"connectionPointOut").child(u"expression").text.trimmed();
        if (!target.isEmpty())
            nodes().push_back({.kind = NodeKind::Write,
                               .text = target,
                               .inputs = {{.links = {from}}},
                               .at = nodes()[from.node].at,
                               .order = nodes()[from.node].order,
                               .line = owner.line});
    }

    void readPlainNode(const XmlElement& element, int index) {
        Node& node = nodes()[index];
        const bool twoSided = element.name == "inOutVariable";
        const bool takes = node.kind == NodeKind::Coil || node.kind == NodeKind::Write;
        if (node.kind == NodeKind::Junction)
            node.text = element.attribute(u"name");
        else if (node.kind == NodeKind::Foreign)
            node.text = element.name + ' ' + element.attribute(u"label");
        else
            node.text = (element.child(u"variable").text + element.child(u"expression").text).trimmed();
        const auto modifierOf = [&](const QString& side, Modified what) {
            return readModifier(element, twoSided ? side : QString(), what, node.text, m_diagram.notes);
        };
        if (!takes || twoSided)
            node.modifier = modifierOf("Out", Modified::Value);
        if (element.name == "connector")
            m_connectors[nameKey(node.text)].push_back({index});
        if (element.name != "continuation")
            addInput(index, {{}, takes ? modifierOf("In", Modified::Target) : Modifier::None}, element);
        addTarget(element, {index});
    }

    void readBlock(const XmlElement& element, int index) {
        Node& node = nodes()[index];
        node.text = element.attribute(u"typeName");
        node.instance = element.attribute(u"instanceName");
        node.type = &m_findBlock(node.text);
        const auto pinOf = [&](const XmlElement& pin) {
            const QString name = standardPin(*node.type, pin.attribute(u"formalParameter"));
            return Pin{name,
                       readModifier(pin, {}, Modified::Value, node.text + '.' + name, m_diagram.notes),
                       {},
                       node.at + pointOf(pin.child(u"connectionPointOut").child(u"relPosition"))};
        };
        for (const auto* list : {u"inputVariables", u"inOutVariables"})
            for (const XmlElement* pin : element.child(list).all(u"variable"))
                addInput(index, pinOf(*pin), *pin);
        const auto outputs = element.child(u"outputVariables").all(u"variable");
        for (const XmlElement* pin : outputs) {
            node.outputs.push_back(pinOf(*pin));
            node.outputs.back().name = outputCalled(*node.type, node.outputs.back().name);
        }
        if (node.inputs.size() + node.outputs.size() > maxBlockPins && m_faults.isEmpty())
            m_faults << errorAt(
                {.line = node.line},
                Text::tr("This block has more than %1 pins, which is the limit.").arg(qint64(maxBlockPins)));
        for (size_t pin = 0; pin < outputs.size(); ++pin)
            addTarget(*outputs[pin], {index, nodes()[index].outputs[pin].name});
    }

    void addInput(int index, const Pin& pin, const XmlElement& owner) {
        m_wirings.push_back({index, nodes()[index].inputs.size(), &owner.child(u"connectionPointIn")});
        nodes()[index].inputs.push_back(pin);
    }

    void connect(const Wiring& wiring) {
        std::vector<Link> links;
        if (const QString text = wiring.point->child(u"expression").text.trimmed(); !text.isEmpty()) {
            links.push_back({int(nodes().size())});
            nodes().push_back({.kind = NodeKind::Read, .text = text, .line = wiring.point->line});
        }
        QSet<std::pair<int, QString>> seen;
        for (const XmlElement* connection : wiring.point->all(u"connection")) {
            const QString id = plainSpelling(connection->attribute(u"refLocalId"));
            if (!m_ids.contains(id)) {
                m_diagram.notes << warningAt(
                    {.line = connection->line},
                    Text::tr("This connection comes from element %1, which does not exist, so it was left out.")
                        .arg(id));
                continue;
            }
            const Link link{m_ids[id], outputMeant(nodes()[m_ids[id]], *connection)};
            if (!seen.contains({link.node, link.pin}))
                links.push_back(link);
            seen.insert({link.node, link.pin});
        }
        nodes()[wiring.node].inputs[wiring.pin].links = std::move(links);
    }

    /// A connection that names no output means the one at which it ends, or else the block's main one.
    static QString outputMeant(const Node& source, const XmlElement& connection) {
        if (source.kind != NodeKind::Block)
            return {};
        const QString named = connection.attribute(u"formalParameter").toUpper();
        if (!named.isEmpty())
            return outputCalled(*source.type, named);
        const auto path = connection.all(u"position");
        for (const Pin& pin : source.outputs)
            if (!path.empty() && pin.at != source.at && pin.at == pointOf(*path.back()))
                return pin.name;
        return source.type->outputs.value(0);
    }

    void joinContinuation(Node& node) {
        if (node.kind != NodeKind::Junction || !node.inputs.empty())
            return;
        const auto connectors = m_connectors.constFind(nameKey(node.text));
        if (connectors != m_connectors.constEnd() && connectors->size() == 1) {
            node.inputs.push_back({.links = *connectors});
        } else {
            node.kind = NodeKind::Read; // Nothing that can be read has such a name, so it becomes a placeholder.
            node.text = "continuation " + node.text;
        }
    }

    void guardWrite(Node& node) {
        if (node.kind != NodeKind::Write || node.inputs.front().links.size() != 1)
            return;
        const int source = node.inputs.front().links.front().node;
        if (const Pin* enable = nodes()[source].input(u"EN"); enable && !enable->links.empty())
            node.inputs.push_back({.name = "ENO", .links = {{source, "ENO"}}});
    }

    const BlockFinder& m_findBlock;
    Diagram m_diagram;
    std::vector<Remark> m_remarks;
    QHash<QString, int> m_ids;
    QHash<QString, std::vector<Link>> m_connectors;
    std::vector<Wiring> m_wirings;
    Diagnostics m_faults;
    bool m_notedReadOrder = false;
};

} // namespace

const Pin* Node::input(QStringView name) const {
    const auto found = std::find_if(inputs.begin(), inputs.end(), [&](const Pin& pin) { return pin.name == name; });
    return found == inputs.end() ? nullptr : &*found;
}

int Node::usersOf(const QString& pin) const {
    return int(std::count_if(users.begin(), users.end(), [&](const Link& user) { return user.pin == pin; }));
}

bool Diagram::isGated(const Node& block) const {
    const Pin* enable = block.input(u"EN");
    if (!enable || enable->links.empty())
        return false;
    return enable->modifier != Modifier::None || enable->links.size() > 1 ||
           nodes[enable->links.front().node].kind != Node::Kind::Rail;
}

const Node* Diagram::variableAt(const Pin& pin) const {
    if (pin.links.size() != 1 || pin.modifier != Modifier::None)
        return nullptr;
    const Node& source = nodes[pin.links.front().node];
    const bool isOnRail = source.kind == Node::Kind::Contact && source.inputs.front().links.size() == 1 &&
                          nodes[source.inputs.front().links.front().node].kind == Node::Kind::Rail;
    const bool namesVariable = isOnRail || source.kind == Node::Kind::Read || source.kind == Node::Kind::Write;
    return namesVariable && source.modifier == Modifier::None ? &source : nullptr;
}

Outcome<Diagram> readDiagram(const XmlElement& body, const BlockFinder& findBlock) {
    return DiagramReader(findBlock).read(body);
}

} // namespace rb::plcopen
