#include "core/formats/plcopen/block_call.h"

namespace rb::plcopen {

void BlockCall::orderInputs() {
    // Pins are taken by name where they have the standard's names, and else in the order of the file.
    const auto rank = [this](const QString& pin) {
        const qsizetype known = m_type.inputs.indexOf(pin);
        return known >= 0 ? known : m_type.inputs.size() + pin.mid(2).toInt();
    };
    if (std::all_of(m_inputs.begin(), m_inputs.end(), [this](const auto& each) {
            return m_type.inputs.contains(each.first) || each.first.mid(2).toInt() > 1;
        })) {
        const bool hasEnough = m_type.name != "MUX" && qsizetype(m_inputs.size()) >= m_type.inputs.size();
        for (const QString& pin : m_type.inputs)
            if (!hasEnough &&
                std::none_of(m_inputs.begin(), m_inputs.end(), [&](const auto& each) { return each.first == pin; }))
                addInput(pin, Signal::number(0));
        std::stable_sort(m_inputs.begin(), m_inputs.end(),
                         [&](const auto& a, const auto& b) { return rank(a.first) < rank(b.first); });
    }
    while (qsizetype(m_inputs.size()) < m_type.inputs.size())
        addInput({}, Signal::number(0));
}

void BlockCall::buildFunction() {
    orderInputs();
    switch (m_type.kind) {
    case BlockKind::Logic: return buildLogic();
    case BlockKind::Compare: return buildCompare();
    case BlockKind::Arithmetic: return buildArithmetic(m_type.op);
    case BlockKind::Rotation: return buildRotation();
    case BlockKind::Conversion: return buildConversion();
    case BlockKind::Copy: buildCopy(); break;
    case BlockKind::Choice: buildChoice(); break;
    case BlockKind::UserFunction:
    case BlockKind::UserBlock:
    case BlockKind::Unknown:
    case BlockKind::Timer:
    case BlockKind::Counter:
    case BlockKind::Trigger:
    case BlockKind::Latch: qFatal("Not a function");
    }
    keepTruth();
}

/// A word carries a BOOL through MOVE and the choices. It goes on as a bit, so that NOT does not turn all 16.
void BlockCall::keepTruth() {
    if (!m_outputs.contains("OUT"))
        return;
    const auto data = m_inputs.begin() + (m_type.name == "SEL" || m_type.name == "MUX" ? 1 : 0);
    if (std::any_of(data, m_inputs.end(), [](const auto& each) { return each.second.kind == Signal::Kind::Bit; }))
        m_outputs["OUT"] = Signal::bit(m_logic.asPower(m_outputs["OUT"]));
}

void BlockCall::buildLogic() {
    if (std::any_of(m_inputs.begin(), m_inputs.end(), [](const auto& each) {
            return !each.second.mayBeBit() && each.second.kind != Signal::Kind::Foreign;
        })) {
        if (m_instance.pinTags.contains("OUT"))
            return buildPlaceholder(); // A loop has already taken the output for a bit.
        return buildArithmetic(m_type.op);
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
    std::vector<Signal> values;
    for (const auto& [pin, signal] : m_inputs)
        values.push_back(m_logic.asNumber(signal));
    Circuit holds;
    for (size_t i = 1; i < values.size(); ++i)
        holds = m_logic.both(std::move(holds), m_numbers.compare(m_type.op, values[i - 1], values[i]));
    giveResult(std::move(holds));
}

/// A time times a word is what our timers take, and is exact where a word of ticks would round or overflow.
bool BlockCall::buildTimeProduct() {
    const Signal &time = m_inputs.front().second, &factor = m_inputs.back().second;
    if (m_inputs.size() != 2 || time.kind != Signal::Kind::Time || !time.text.isEmpty() || time.timeUs == 0 ||
        factor.kind != Signal::Kind::Word || factor.isReal())
        return false;
    const bool isAtOnce = m_needs.atOnce == "OUT" && !m_hasEnable && !m_needs.destination;
    if (!isAtOnce && time.timeUs % m_logic.tickUs() == 0)
        return false;
    const Signal product = Signal::times(time.timeUs, m_logic.asWord(factor), Numbers::commonType({factor}));
    if (isAtOnce) {
        m_outputs.insert("OUT", product);
        giveEnable({});
    } else {
        m_resultType = &m_logic.timeType();
        m_givesTime = true;
        giveResult(m_logic.asNumber(product));
    }
    return true;
}

void BlockCall::buildArithmetic(Op op) {
    if (op == Op::Multiply && buildTimeProduct())
        return;
    std::vector<Signal> values = takeData();
    const IecType& type = *m_resultType;
    if (type.isReal() && op != Op::Add && op != Op::Subtract && op != Op::Multiply && op != Op::Divide)
        return buildPlaceholder();
    if (m_givesTime && (!m_needs.hasOnlyShortTimes || !type.isLike(intType())))
        m_logic.findings().needLongTimes();
    if (m_givesTime)
        m_logic.noteOnce(Text::tr("%1 calculates with whole ticks, and is right only for times up to %2.")
                             .arg(m_name)
                             .arg(formatDuration(m_logic.timeType().highest() * m_logic.tickUs())));
    if (m_givesTime && type.isReal())
        m_resultType = &m_logic.timeType();
    if (op == Op::Invert)
        return giveResult(Op::WordXor, {values.front(), Signal::number(double(type.wrapped(-1)), &type)});
    if (op == Op::ShiftLeft || op == Op::ShiftRight) {
        const Signal by = m_numbers.fitted(m_logic.asNumber(m_inputs.back().second), intType());
        values.push_back(by.isReal() ? m_numbers.converted(by, dintType()) : by);
    }
    Signal sum = values.front();
    const Signal partial = values.size() > 2 ? m_numbers.helper("partial", type, values) : Signal();
    for (size_t i = 1; i + 1 < values.size(); ++i)
        m_numbers.apply({}, op, std::exchange(sum, partial), values[i], partial);
    giveResult(op, {sum, values.back()});
}

void BlockCall::buildRotation() {
    const Signal value = takeData().front(), by = m_logic.asNumber(m_inputs.back().second);
    const IecType& type = *m_resultType;
    if (type.isReal() || by.isReal() || type.bits > 32 || (type.bits == 8 && type.lowest() < 0))
        return buildPlaceholder();
    const Signal places = m_logic.word("places", intType()), ahead = m_logic.word("ahead", type),
                 round = m_logic.word("round", type);
    const bool goesLeft = m_type.name == "ROL";
    m_numbers.apply({}, Op::WordAnd, m_numbers.fitted(by, intType()), Signal::number(type.bits - 1), places);
    m_numbers.apply({}, goesLeft ? Op::ShiftLeft : Op::ShiftRight, value, places, ahead);
    m_numbers.apply({}, Op::Subtract, Signal::number(type.bits), places, places);
    m_numbers.apply({}, goesLeft ? Op::ShiftRight : Op::ShiftLeft, value, places, round);
    giveResult(Op::WordOr, {ahead, round});
}

void BlockCall::buildCopy() {
    const Signal& value = m_inputs.front().second;
    if (value.kind == Signal::Kind::Bit && m_needs.pins.size() == 1 && m_needs.atOnce == "OUT")
        giveResult(value.power);
    else
        giveResult(takeData().front());
}

void BlockCall::buildChoice() {
    const QString& name = m_type.name;
    const Circuit second = name == "SEL" ? m_logic.asPower(m_inputs.front().second) : Circuit();
    const Signal chosen = name == "MUX" ? m_logic.asNumber(m_inputs.front().second) : Signal();
    const std::vector<Signal> values = takeData();
    const Signal choice = m_numbers.helper("choice", *m_resultType, values), zero = Signal::number(0);
    m_numbers.assign({}, name == "MUX" ? zero : values.front(), choice);
    Circuit defined;
    if (name == "SEL") {
        m_numbers.assign(second, values[1], choice);
    } else if (name == "ABS") {
        if (m_resultType->kind != IecType::Kind::Unsigned)
            m_numbers.apply(m_numbers.compare(Op::Less, choice, zero), Op::Subtract, zero, choice, choice);
    } else if (name == "LIMIT") {
        const Circuit aboveLow = m_numbers.compare(Op::Greater, values[1], values[0]);
        m_numbers.assign(aboveLow, values[1], choice);
        m_numbers.assign(m_logic.both(aboveLow, m_numbers.compare(Op::Less, values[2], choice)), values[2], choice);
    } else if (name == "MUX") {
        for (size_t i = 0; i < values.size(); ++i)
            m_numbers.assign(m_numbers.compare(Op::Equal, chosen, Signal::number(double(i))), values[i], choice);
        defined = m_numbers.compare(Op::Less, chosen, Signal::number(double(values.size())));
    } else {
        for (size_t i = 1; i < values.size(); ++i)
            m_numbers.assign(m_numbers.compare(name == "MIN" ? Op::Less : Op::Greater, values[i], choice), values[i],
                             choice);
    }
    giveResult(choice, std::move(defined));
}

} // namespace rb::plcopen
