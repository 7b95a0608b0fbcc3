#include "core/formats/plcopen/block_call.h"

namespace rb::plcopen {

void BlockCall::buildFunction() {
    // Pins are taken by name where they have the standard's names, and else in the order of the file.
    const auto rank = [this](const QString& pin) {
        const qsizetype known = m_type.inputs.indexOf(pin);
        return known >= 0 ? known : m_type.inputs.size() + pin.mid(2).toInt();
    };
    if (std::all_of(m_inputs.begin(), m_inputs.end(), [this](const auto& each) {
            return m_type.inputs.contains(each.first) || each.first.mid(2).toInt() > 1;
        })) {
        for (const QString& pin : m_type.inputs)
            if (std::none_of(m_inputs.begin(), m_inputs.end(), [&](const auto& each) { return each.first == pin; }))
                addInput(pin, Signal::number(0));
        std::stable_sort(m_inputs.begin(), m_inputs.end(),
                         [&](const auto& a, const auto& b) { return rank(a.first) < rank(b.first); });
    }
    while (qsizetype(m_inputs.size()) < m_type.inputs.size())
        addInput({}, Signal::number(0));
    switch (m_type.kind) {
    case BlockKind::Logic: return buildLogic();
    case BlockKind::Compare: return buildCompare();
    case BlockKind::Arithmetic: return buildArithmetic(m_type.op);
    case BlockKind::Copy: return buildCopy();
    default: return buildChoice();
    }
}

QStringList BlockCall::words() {
    QStringList all;
    for (const auto& [pin, signal] : m_inputs)
        all << m_logic.asWord(signal);
    return all;
}

void BlockCall::buildLogic() {
    if (std::any_of(m_inputs.begin(), m_inputs.end(), [](const auto& each) {
            return !each.second.mayBeBit() && each.second.kind != Signal::Kind::Foreign;
        })) {
        if (m_instance.pinTags.contains("OUT"))
            return buildPlaceholder(); // A loop has already taken the output for a bit.
        if (m_type.op == Op::Invert)
            addInput({}, Signal::number(-1));
        return buildArithmetic(m_type.op == Op::Invert ? Op::WordXor : m_type.op);
    }
    std::vector<Circuit> powers;
    for (const auto& [pin, signal] : m_inputs)
        powers.push_back(m_logic.asPower(signal));
    if (m_type.op == Op::WordOr)
        return giveResult(m_logic.either(std::move(powers)));
    Circuit value = m_type.op == Op::Invert ? m_logic.opposite(powers.front()) : powers.front();
    for (size_t i = 1; i < powers.size(); ++i) {
        if (m_type.op == Op::WordAnd) {
            value = m_logic.both(std::move(value), powers[i]);
            continue;
        }
        const Circuit a = m_logic.repeatable(value, "a"), b = m_logic.repeatable(powers[i], "b");
        Circuit onlyA = m_logic.both(a, m_logic.opposite(b));
        value = m_logic.either({std::move(onlyA), m_logic.both(m_logic.opposite(a), b)});
    }
    giveResult(std::move(value));
}

void BlockCall::buildCompare() {
    const QStringList values = words();
    Circuit holds = m_logic.withPlaceholders({});
    for (qsizetype i = 1; i < values.size(); ++i)
        holds = m_logic.both(std::move(holds), m_logic.only(m_type.op, {values[i - 1], values[i]}));
    giveResult(std::move(holds));
}

void BlockCall::buildArithmetic(Op op) {
    // A time times a word is what our timers take, and is exact where a word of ticks would round or overflow.
    if (op == Op::Multiply && m_inputs.size() == 2 && m_needs.atOnce == "OUT" && !m_hasEnable &&
        m_needs.destination.isEmpty()) {
        const Signal &time = m_inputs[0].second, &factor = m_inputs[1].second;
        if (time.kind == Signal::Kind::Time && time.text.isEmpty() && time.timeUs > 0 &&
            factor.kind == Signal::Kind::Word) {
            m_outputs.insert("OUT", Signal::time(time.timeUs, factor.text));
            return giveEnable({});
        }
    }
    const QStringList values = words();
    QString sum = values.first();
    const QString partial = values.size() > 2 ? m_logic.helper("partial", FreeKind::Word) : QString();
    for (qsizetype i = 1; i + 1 < values.size(); ++i)
        m_logic.drive({}, op, {std::exchange(sum, partial), values[i], partial});
    giveResult(op, {sum, values.last()});
}

void BlockCall::buildCopy() {
    const Signal& value = m_inputs.front().second;
    const bool staysBit = value.kind == Signal::Kind::Bit && m_node.text.toUpper() == "MOVE" &&
                          m_needs.pins.size() == 1 && m_needs.atOnce == "OUT";
    if (m_type.name == "TO_BOOL" || staysBit)
        giveResult(m_logic.asPower(value));
    else if (m_type.name == "TO_BYTE")
        giveResult(Op::WordAnd, {m_logic.asWord(value), "#255"});
    else
        giveResult(Op::Move, {m_logic.asWord(value)});
}

void BlockCall::buildChoice() {
    const bool selects = m_type.name == "SEL";
    const Circuit second = selects ? m_logic.asPower(m_inputs.front().second) : Circuit();
    if (selects)
        m_inputs.erase(m_inputs.begin());
    const QStringList values = words();
    const QString choice = m_logic.helper("choice", FreeKind::Word);
    const auto takeIf = [&](const Circuit& condition, const QString& value) {
        m_logic.drive(condition, Op::Move, {value, choice});
    };
    takeIf({}, m_type.name == "MUX" ? "#0" : values.first());
    if (selects)
        takeIf(second, values[1]);
    if (m_type.name == "ABS")
        m_logic.drive(m_logic.only(Op::Less, {choice, "#0"}), Op::Subtract, {"#0", choice, choice});
    for (qsizetype i = 1; i < values.size() && !selects; ++i) {
        const bool lowers = m_type.name == "MIN" || (m_type.name == "LIMIT" && i == 2);
        takeIf(m_type.name == "MUX" ? m_logic.only(Op::Equal, {values.first(), Signal::number(i - 1).text})
                                    : m_logic.only(lowers ? Op::Less : Op::Greater, {values[i], choice}),
               values[i]);
    }
    giveResult(Op::Move, {choice});
}

/// A function that is not enabled gives FALSE or zero.
void BlockCall::giveResult(Circuit value) {
    if (m_needs.pins.contains("ENO")) {
        m_enable = m_logic.repeatable(m_enable, "EN", m_instance.pinTags.values());
        value = m_logic.repeatable(std::move(value), "value", m_instance.pinTags.values());
    }
    giveEnable(m_enable);
    giveBit("OUT", m_logic.both(m_enable, std::move(value)));
}

void BlockCall::giveResult(Op op, const QStringList& args) {
    const bool mayDivideByZero = (op == Op::Divide || op == Op::Modulo) && !args.last().startsWith('#');
    const Circuit divisible = mayDivideByZero ? m_logic.only(Op::NotEqual, {args.last(), "#0"}) : Circuit();
    // Dividing by zero gives zero. DIV also turns ENO off, which keeps a variable from taking the zero.
    m_wroteDestination = !m_needs.destination.isEmpty() && (!mayDivideByZero || (op == Op::Divide && m_hasEnable));
    if (m_wroteDestination && (m_needs.enableIsOnlyForDestination || !m_needs.pins.contains("ENO")))
        return m_logic.drive(m_logic.both(m_enable, divisible), op, args + QStringList{m_needs.destination});
    const QStringList own = m_instance.pinTags.values();
    m_enable = m_logic.repeatable(m_enable, "EN", own);
    const Circuit runs = m_logic.repeatable(m_logic.both(m_enable, divisible), "runs", own);
    giveEnable(op == Op::Divide ? runs : m_enable);
    if (m_wroteDestination)
        return m_logic.drive(runs, op, args + QStringList{m_needs.destination});
    const QString result = kept(m_type.kind == BlockKind::Logic ? "WORD" : "OUT");
    m_outputs.insert("OUT", Signal::word(result));
    m_logic.drive(runs, op, args + QStringList{result});
    if (!runs.empty())
        m_logic.drive(m_logic.opposite(runs), Op::Move, {"#0", result});
}

} // namespace rb::plcopen
