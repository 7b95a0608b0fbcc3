#include "core/formats/plcopen/diagram_import.h"

#include "core/formats/plcopen/expressions.h"
#include "core/formats/plcopen/run_order.h"
#include "core/formats/plcopen/survey.h"
#include "core/formats/plcopen/wire_types.h"

#include <QScopedValueRollback>

namespace rb::plcopen {
namespace {

/// Follows OpenPLC: each coil or variable, in its turn, runs the blocks that feed it and have not run yet, and reads
/// its contacts afresh.
class DiagramImport {
public:
    DiagramImport(const Diagram& diagram, const BodyContext& context, Logic& logic)
        : m_diagram(diagram), m_context(context), m_builder(context.builder), m_logic(logic), m_numbers(logic),
          m_expressions(context, logic), m_wireTypes(findWireTypes(diagram, context)), m_states(diagram.nodes.size()) {}

    void run() {
        QHash<int, QStringList> remarks = m_diagram.remarks;
        for (const int index : findRoots(m_diagram, m_context.order)) {
            m_logic.merger().remark(remarks.take(m_diagram.nodes[index].network));
            if (!m_builder.hasFailed())
                runRoot(index);
        }
        m_logic.merger().remark(remarks.take(-1));
        m_logic.finish();
        for (const Node& node : m_diagram.nodes)
            reportIfIdle(node);
    }

private:
    using Kind = Node::Kind;

    struct State {
        bool started = false, finished = false; ///< Of a block.
        bool wroteDestination = false;
        QHash<QString, Signal> outputs;
        std::unique_ptr<Variable> standIn;           ///< For a block with no instance.
        std::array<std::optional<Signal>, 2> passed; ///< By whether blocks were being run on demand.
        int openAtCall = -1;                         ///< While a path through it is traced, the blocks then open.
    };

    void reportIfIdle(const Node& node) {
        if (node.kind == Kind::Coil && !node.isFed())
            m_builder.noteFile(node.line, Text::tr("Nothing feeds \"%1\", so it was left out.").arg(node.text));
        else if (!node.live && node.kind != Kind::Rail)
            m_builder.noteFile(node.line, (node.kind == Kind::Write
                                               ? Text::tr("Nothing feeds \"%1\", so it was left out.")
                                               : Text::tr("The power of \"%1\" reaches no output, so it was left out."))
                                              .arg(node.text));
    }

    void runRoot(int index) {
        const Node& node = m_diagram.nodes[index];
        m_logic.origin = {node.network, node.line, node.text.left(40)};
        if (node.kind == Kind::Block)
            runBlock(index, {});
        else if (node.kind == Kind::Foreign)
            m_logic.drive(node.isFed() ? m_logic.asPower(feed(node.inputs.front())) : Circuit(), Op::Placeholder,
                          {node.text.simplified()});
        else
            write(node);
    }

    void write(const Node& node) {
        const Pin& pin = node.inputs.front();
        const Signal target =
            pin.modifier == Modifier::Unclear ? Signal::foreign({}) : m_expressions.targetOf(node.text);
        const bool toWord = target.kind == Signal::Kind::Word && !target.holdsTruth && node.kind == Kind::Write &&
                            pin.modifier == Modifier::None;
        if (toWord && writesDirectly(node, target))
            return;
        const Signal value = joined(pin.links);
        const Circuit enable =
            node.inputs.size() > 1 ? m_logic.asPower(output(node.inputs[1].links.front())) : Circuit();
        if (toWord)
            return m_numbers.assign(enable, value, target);
        if (target.kind != Signal::Kind::Bit && !target.holdsTruth) {
            const bool powered = value.kind == Signal::Kind::Bit;
            const QString source = node.kind == Kind::Coil ? "coil " + node.text : node.text + " := " + value.text;
            return m_logic.drive(m_logic.both(enable, powered ? value.power : Circuit()), Op::Placeholder,
                                 {source.simplified()});
        }
        static const std::array ops = {Op::Out, Op::OutNot, Op::Set, Op::Reset, Op::DifUp, Op::DifDown};
        const bool latches = pin.modifier == Modifier::Set || pin.modifier == Modifier::Reset;
        if (target.holdsTruth && latches)
            m_numbers.assign(m_logic.both(enable, m_logic.asPower(value)),
                             Signal::number(pin.modifier == Modifier::Set ? 1 : 0), target);
        else if (!target.holdsTruth && (enable.empty() || latches))
            m_logic.drive(m_logic.both(enable, m_logic.asPower(value)), ops.at(size_t(pin.modifier)), {target.place()});
        else
            m_numbers.assign(enable, modified(value, pin.modifier), target);
    }

    /// Lets a function that feeds only this variable put its result there.
    bool writesDirectly(const Node& node, const Signal& word) {
        const Link& link = node.inputs.front().links.front();
        const Node& block = m_diagram.nodes[link.node];
        if (node.inputs.front().links.size() != 1 || link.pin != "OUT" || !block.type || m_states[link.node].started ||
            block.usersOf("OUT") != 1 || modifierOn(block, "OUT") != Modifier::None)
            return false;
        runBlock(link.node, {.atOnce = "OUT",
                             .destination = word,
                             .enableIsOnlyForDestination = node.inputs.size() > 1 && block.usersOf("ENO") == 1});
        return m_states[link.node].wroteDestination;
    }

    Signal read(const Node& node) {
        const Signal value = m_expressions.valueOf(node.text);
        if (node.kind == Kind::Contact && (!value.mayBeBit() || hasLooseOr(node.text)))
            return Signal::foreign(node.text);
        return modified(value, node.modifier, node.text);
    }

    /// OpenPLC puts no brackets round a contact's text, so an OR in it would reach past the contact.
    bool hasLooseOr(const QString& text) const {
        const auto formula = formulaIn(text, m_context);
        return formula && formula->kind == Expression::Kind::Operator && formula->text.endsWith("OR") &&
               !text.startsWith('(');
    }

    /// `name` is for the placeholder that an unclear modifier leaves.
    Signal modified(const Signal& value, Modifier modifier, const QString& name = {}) {
        if (modifier == Modifier::None)
            return value;
        if (modifier == Modifier::Unclear)
            return Signal::foreign("negated/edge/storage " + name);
        if (modifier == Modifier::Negated && value.kind == Signal::Kind::Word && !value.mayBeBit()) {
            if (value.isReal())
                return Signal::foreign("negated " + name);
            const IecType& type = Numbers::commonType({value});
            Signal word = m_logic.word("not", type);
            m_numbers.apply({}, Op::WordXor, m_numbers.fitted(value, type), Signal::number(double(type.wrapped(-1))),
                            word);
            return word;
        }
        Circuit power = m_logic.asPower(value);
        return Signal::bit(
            modifier == Modifier::Negated
                ? m_logic.opposite(std::move(power))
                : m_logic.through(std::move(power), modifier == Modifier::Rising ? Op::OneShotUp : Op::OneShotDown));
    }

    static Modifier modifierOn(const Node& block, const QString& output) {
        for (const Pin& pin : block.outputs)
            if (pin.name == output)
                return pin.modifier;
        return Modifier::None;
    }

    Signal feed(const Pin& pin) { return modified(joined(pin.links), pin.modifier, pin.name); }

    Signal joined(const std::vector<Link>& links) {
        if (m_depth > maxPathLength)
            m_builder.refuse(
                m_logic.origin.line,
                Text::tr("A path of this network has more than %1 elements, which is the limit.").arg(maxPathLength));
        if (m_builder.hasFailed())
            return {};
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        if (links.size() == 1)
            return source(links.front());
        std::vector<Circuit> legs;
        legs.reserve(links.size());
        for (const Link& link : links)
            legs.push_back(m_logic.asPower(source(link)));
        return Signal::bit(m_logic.either(std::move(legs)));
    }

    Signal source(const Link& link) {
        const Node& node = m_diagram.nodes[link.node];
        const QScopedValueRollback line(m_logic.origin.line, node.line);
        switch (node.kind) {
        case Kind::Rail: return {};
        case Kind::Read:
        case Kind::Write: return read(node);
        case Kind::Foreign: return Signal::foreign(node.text);
        case Kind::Block: return modified(output(link), modifierOn(node, link.pin), link.pin);
        case Kind::Contact:
        case Kind::Coil:
        case Kind::Junction: break;
        }
        return passedBy(link.node);
    }

    /// What a contact, a coil or a junction passes on.
    Signal passedBy(int index) {
        const Node& node = m_diagram.nodes[index];
        State& state = m_states[index];
        std::optional<Signal>& known = state.passed.at(m_onDemand);
        if (known)
            return *known;
        if (state.openAtCall == m_openBlocks)
            return Signal::foreign("loop " + node.text); // A loop with no block in it has no value.
        const QScopedValueRollback open(state.openAtCall, m_openBlocks);
        if (node.kind == Kind::Contact && !node.isFed())
            m_logic.note(Text::tr("Nothing feeds the contact \"%1\", so it passes no power.").arg(node.text));
        if (node.kind == Kind::Coil && node.inputs.front().links.size() > 1)
            m_logic.note(
                Text::tr(
                    "Here the parallel paths into the coil %1 go on as an OR, as drawn. After a coil, OpenPLC takes them as an AND.")
                    .arg(node.text));
        Signal passed = joined(node.inputs.front().links);
        if (node.kind == Kind::Contact) {
            Circuit before = m_logic.asPower(passed);
            const Signal own = read(node);
            if (own.kind == Signal::Kind::Foreign && sizeOf(before) < maxConditionSize)
                append(before, m_logic.asPower(own));
            else
                before = m_logic.both(std::move(before), m_logic.asPower(own));
            passed = Signal::bit(std::move(before));
        }
        if (node.users.size() > 1 || node.kind == Kind::Coil)
            known = passed;
        return passed;
    }

    Signal output(const Link& link) {
        const Node& block = m_diagram.nodes[link.node];
        State& state = m_states[link.node];
        if (m_onDemand && !state.started)
            runBlock(link.node, {.atOnce = isReadOnce(link) ? link.pin : QString()});
        if (state.finished && state.outputs.contains(link.pin))
            return state.outputs[link.pin];
        if (state.finished || block.type->kind == BlockKind::Unknown ||
            (link.pin != "ENO" && !block.type->outputs.contains(link.pin)))
            return Signal::foreign((block.instance.isEmpty() ? block.text : block.instance) + '.' + link.pin);
        Variable& instance = instanceOf(link.node);
        m_logic.note(Text::tr("%1 is read before its block has run, so it has last scan's value.")
                         .arg(instance.name + '.' + link.pin));
        return keptOutput(m_logic, instance, link.pin);
    }

    /// Whether a single path leads from the output to a single coil, variable or block.
    bool isReadOnce(const Link& link) const {
        const Node* node = &m_diagram.nodes[link.node];
        if (node->usersOf(link.pin) != 1)
            return false;
        const auto user = std::find_if(node->users.begin(), node->users.end(),
                                       [&](const Link& each) { return each.pin == link.pin; });
        node = &m_diagram.nodes[user->node];
        for (int steps = 0; node->kind == Kind::Contact || node->kind == Kind::Junction; ++steps) {
            if (node->users.size() != 1 || steps > maxPathLength)
                return false;
            node = &m_diagram.nodes[node->users.front().node];
        }
        return node->kind != Kind::Coil || node->users.empty();
    }

    Variable& instanceOf(int index) {
        const Node& block = m_diagram.nodes[index];
        Variable* declared =
            block.type->hasState() ? m_context.variables.find(block.instance, m_context.scope).variable : nullptr;
        if (declared && declared->kind == Variable::Kind::Instance)
            return *declared;
        auto& standIn = m_states[index].standIn;
        if (standIn)
            return *standIn;
        standIn =
            std::make_unique<Variable>(m_expressions.standInFor(block.text, *block.type, m_diagram.isGated(block)));
        standIn->line = block.line;
        if (block.type->kind == BlockKind::Unknown && !block.instance.isEmpty()) {
            standIn->name = block.instance;
            standIn->isStandIn = false;
        }
        if (!standIn->number && block.type->isFunction())
            standIn->number = m_wireTypes[index];
        return *standIn;
    }

    void runBlock(int index, BlockCall::Needs needs) {
        const Node& block = m_diagram.nodes[index];
        State& state = m_states[index];
        if (std::exchange(state.started, true))
            return;
        Variable& instance = instanceOf(index);
        const QScopedValueRollback origin(m_logic.origin, {block.network, block.line, instance.name});
        const QScopedValueRollback open(m_openBlocks, m_openBlocks + 1);
        // A block with a turn of its own takes the outputs of others as they stand.
        const QScopedValueRollback onDemand(m_onDemand, block.order == 0);
        needs.pins = instance.namedPins;
        needs.expected = m_wireTypes[index];
        needs.hasOnlyShortTimes = !m_context.owner && m_context.pou.language() == "LD";
        for (const Link& user : block.users)
            needs.pins.insert(user.pin);
        if (const Pin* preset = block.input(u"PT"); preset && block.type->kind == BlockKind::Timer) {
            for (const Link& link : preset->links) {
                noteIfNumber(m_diagram.nodes[link.node].text);
                const Node& source = m_diagram.nodes[link.node];
                needs.presetMayChange =
                    needs.presetMayChange || source.type || !m_expressions.isSteadyTime(source.text);
            }
        }
        BlockCall call(m_logic, block.text, *block.type, instance, std::move(needs));
        addInputs(call, block, instance);
        state.outputs = call.build();
        state.wroteDestination = call.wroteDestination();
        state.finished = true;
    }

    void addInputs(BlockCall& call, const Node& block, const Variable& instance) {
        const auto connected = std::count_if(block.inputs.begin(), block.inputs.end(),
                                             [](const Pin& pin) { return pin.name != "EN" && !pin.links.empty(); });
        const bool hasEnough = block.type->isExtensible() && block.type->name != "MUX" && connected >= 2;
        QStringList given;
        for (const Pin& pin : block.inputs) {
            if (pin.links.empty() && (pin.name == "EN" || block.type->isUsers()))
                continue; // A user's input then has its initial value.
            given << pin.name;
            if (pin.name == "EN")
                call.setEnable(m_logic.asPower(feed(pin)));
            else if (pin.links.empty() && hasEnough)
                m_logic.note(Text::tr("The input %1 of %2 is not connected, so it was left out, as OpenPLC does.")
                                 .arg(pin.name)
                                 .arg(instance.name));
            else
                call.addInput(pin.name, pin.links.empty() ? unconnected(pin, instance) : feed(pin));
            if (const Node* box = m_diagram.variableAt(pin); box && block.type->isInOut(pin.name))
                call.addReturn(pin.name, m_expressions.targetOf(box->text));
        }
        m_expressions.complete(call, instance, given);
    }

    void noteIfNumber(const QString& time) {
        const Variable* variable = m_context.variables.find(time, m_context.scope).variable;
        if (variable ? variable->kind == Variable::Kind::Word
                     : parseNumberLiteral(time).value_or(NumberLiteral()).value != 0)
            m_logic.note(Text::tr("%1 is a number where a time belongs, and was taken as ticks.").arg(time));
    }

    Signal unconnected(const Pin& pin, const Variable& instance) {
        if (instance.presets.contains(pin.name))
            return m_expressions.literal(instance.presets[pin.name]);
        m_logic.note(
            Text::tr("The input %1 of %2 is not connected, so it is FALSE or zero.").arg(pin.name).arg(instance.name));
        return Signal::number(0);
    }

    const Diagram& m_diagram;
    const BodyContext& m_context;
    ImportBuilder& m_builder;
    Logic& m_logic;
    Numbers m_numbers;
    Expressions m_expressions;
    std::vector<const IecType*> m_wireTypes;
    std::vector<State> m_states;
    bool m_onDemand = true;
    int m_depth = 0, m_openBlocks = 0;
};

} // namespace

void importDiagram(const Diagram& diagram, const BodyContext& context, Logic& logic) {
    DiagramImport(diagram, context, logic).run();
}

} // namespace rb::plcopen
