#include "core/formats/plcopen/wire_types.h"

#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/survey.h"

#include <numeric>

namespace rb::plcopen {
namespace {

/// Joins the nodes that must have one type into groups, and gives each the widest type that it touches.
class WireTypes {
public:
    WireTypes(const Diagram& diagram, const BodyContext& context)
        : m_nodes(diagram.nodes), m_context(context), m_leaders(m_nodes.size()), m_types(m_nodes.size()) {
        std::iota(m_leaders.begin(), m_leaders.end(), 0);
    }

    std::vector<const IecType*> run() {
        for (int index = 0; index < int(m_nodes.size()); ++index)
            for (const Pin& pin : m_nodes[index].inputs)
                if (pin.links.size() == 1)
                    connect(pin.links.front(), index, pin.name);
        std::vector<const IecType*> types;
        types.reserve(m_nodes.size());
        for (int index = 0; index < int(m_nodes.size()); ++index)
            types.push_back(m_types[leaderOf(index)]);
        return types;
    }

private:
    int leaderOf(int index) {
        while (m_leaders[index] != index)
            index = m_leaders[index] = m_leaders[m_leaders[index]];
        return index;
    }

    void offer(int index, const IecType* type) {
        const IecType*& known = m_types[leaderOf(index)];
        if (type)
            known = known ? &widerType(*known, *type) : type;
    }

    void connect(const Link& from, int index, const QString& pin) {
        const Node &source = m_nodes[from.node], &user = m_nodes[index];
        const bool passesType =
            source.type && from.pin == "OUT" && source.type->kind != BlockKind::Compare && source.type->takesData("IN");
        const bool givesAny = passesType || source.kind == Node::Kind::Junction;
        const bool takesAny = user.kind == Node::Kind::Junction || (user.type && user.type->takesData(pin));
        if (givesAny && takesAny) {
            const int joined = leaderOf(from.node);
            m_leaders[joined] = leaderOf(index);
            offer(index, m_types[joined]);
        } else if (takesAny) {
            offer(index, typeAt(source, from.pin, true));
        } else if (givesAny && (user.type || pin.isEmpty())) {
            offer(from.node, typeAt(user, pin, false));
        }
    }

    const IecType* typeAt(const Node& node, const QString& pin, bool isOutput) const {
        if (node.kind == Node::Kind::Read || node.kind == Node::Kind::Write)
            return typeOfBox(node.text);
        if (!node.type)
            return nullptr;
        if (node.type->isUsers()) {
            const UserBlock* block = node.live ? m_context.blocks.prepare(*node.type, node.line) : nullptr;
            return numberOf(block ? block->member(pin) : nullptr);
        }
        if (pin == "ET" || pin == "PT" || (isOutput && node.type->name == "TO_TIME"))
            return &m_context.source.findings.timeType();
        if (pin == "CV" || pin == "PV")
            return typeAtEnd(node.text) ? typeAtEnd(node.text) : &intType();
        if (node.type->kind != BlockKind::Conversion || (pin != "IN" && pin != "OUT"))
            return nullptr;
        return isOutput ? typeAtEnd(node.text) : typeAtStart(node.text);
    }

    const IecType* typeOfBox(const QString& text) const {
        if (const auto literal = parseNumberLiteral(text))
            return literal->type;
        const auto [variable, member] = m_context.variables.find(namesIn(text, m_context).first(), m_context.scope);
        if (variable && variable->user)
            return numberOf(variable->user->member(member));
        return member.isEmpty() ? numberOf(variable) : nullptr;
    }

    static const IecType* numberOf(const Variable* variable) {
        return variable && variable->holdsValue() && variable->kind != Variable::Kind::Bit ? variable->number : nullptr;
    }

    const std::vector<Node>& m_nodes;
    const BodyContext& m_context;
    std::vector<int> m_leaders;
    std::vector<const IecType*> m_types;
};

} // namespace

std::vector<const IecType*> findWireTypes(const Diagram& diagram, const BodyContext& context) {
    return WireTypes(diagram, context).run();
}

} // namespace rb::plcopen
