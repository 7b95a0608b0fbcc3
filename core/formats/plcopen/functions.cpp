#include "core/formats/plcopen/block_call.h"

#include <numeric>

namespace rb::plcopen {

constexpr qint64 secondUs = 1'000'000; ///< The unit in which matiec converts between times and numbers.

void BlockCall::buildFunction() {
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
    switch (m_type.kind) {
    case BlockKind::Logic: return buildLogic();
    case BlockKind::Compare: return buildCompare();
    case BlockKind::Arithmetic: return buildArithmetic(m_type.op);
    case BlockKind::Copy: buildCopy(); break;
    case BlockKind::Choice: buildChoice(); break;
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
    if (!m_outputs.contains("OUT") ||
        (m_type.kind == BlockKind::Copy && m_node.text.contains("_TO_", Qt::CaseInsensitive)))
        return;
    const auto data = m_inputs.begin() + (m_type.name == "SEL" || m_type.name == "MUX" ? 1 : 0);
    if (std::any_of(data, m_inputs.end(), [](const auto& each) { return each.second.kind == Signal::Kind::Bit; }))
        m_outputs["OUT"] = Signal::bit(m_logic.asPower(m_outputs["OUT"]));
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
    if (std::any_of(m_inputs.begin(), m_inputs.end(), [](const auto& each) { return each.second.isTime(); }))
        m_logic.note(Text::tr("%1 calculates with whole ticks, and is right only for times up to %2.")
                         .arg(m_node.text)
                         .arg(formatDuration(wordMax * m_logic.tickUs())));
    const QStringList values = words();
    QString sum = values.first();
    const QString partial = values.size() > 2 ? m_logic.helper("partial", FreeKind::Word) : QString();
    for (qsizetype i = 1; i + 1 < values.size(); ++i)
        m_logic.drive({}, op, {std::exchange(sum, partial), values[i], partial});
    giveResult(op, {sum, values.last()});
}

void BlockCall::buildCopy() {
    if (m_type.name == "TO_SECONDS")
        return buildSeconds();
    if (m_type.name == "TO_TIME") {
        m_inputs.insert(m_inputs.begin(), {QString(), Signal::time(secondUs)});
        return buildArithmetic(Op::Multiply);
    }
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

void BlockCall::buildSeconds() {
    const Signal& time = m_inputs.front().second;
    if (time.kind == Signal::Kind::Time && time.text.isEmpty() && time.timeUs / secondUs <= wordMax)
        return giveResult(Op::Move, {Signal::number(time.timeUs / secondUs).text});
    // So many ticks are so many seconds, exactly.
    const qint64 common = std::gcd(m_logic.tickUs(), secondUs), ticks = secondUs / common,
                 seconds = m_logic.tickUs() / common;
    if (ticks * seconds > wordMax)
        return buildPlaceholder();
    const QString value = m_logic.asWord(time), per = Signal::number(ticks).text, factor = Signal::number(seconds).text;
    if (seconds == 1)
        return giveResult(Op::Divide, {value, per});
    // In two parts, since ticks times seconds would overflow a word.
    const QString whole = m_logic.helper("whole", FreeKind::Word), rest = m_logic.helper("rest", FreeKind::Word);
    m_logic.drive({}, Op::Divide, {value, per, whole});
    m_logic.drive({}, Op::Multiply, {whole, factor, whole});
    m_logic.drive({}, Op::Modulo, {value, per, rest});
    m_logic.drive({}, Op::Multiply, {rest, factor, rest});
    m_logic.drive({}, Op::Divide, {rest, per, rest});
    giveResult(Op::Add, {whole, rest});
}

void BlockCall::buildChoice() {
    const bool selects = m_type.name == "SEL";
    const Circuit second = selects ? m_logic.asPower(m_inputs.front().second) : Circuit();
    QStringList values;
    for (size_t i = selects ? 1 : 0; i < m_inputs.size(); ++i)
        values << m_logic.asWord(m_inputs[i].second);
    const QString choice = m_logic.helper("choice", FreeKind::Word);
    const auto takeIf = [&](const Circuit& condition, const QString& value) {
        m_logic.drive(condition, Op::Move, {value, choice});
    };
    takeIf({}, m_type.name == "MUX" ? "#0" : values.first());
    Circuit defined;
    if (selects) {
        takeIf(second, values[1]);
    } else if (m_type.name == "ABS") {
        m_logic.drive(m_logic.only(Op::Less, {choice, "#0"}), Op::Subtract, {"#0", choice, choice});
    } else if (m_type.name == "LIMIT") {
        const Circuit aboveLow = m_logic.only(Op::Greater, {values[1], values[0]});
        takeIf(aboveLow, values[1]);
        takeIf(m_logic.both(aboveLow, m_logic.only(Op::Less, {values[2], choice})), values[2]);
    } else if (m_type.name == "MUX") {
        for (qsizetype i = 1; i < values.size(); ++i)
            takeIf(m_logic.only(Op::Equal, {values.first(), Signal::number(i - 1).text}), values[i]);
        defined = m_logic.only(Op::Less, {values.first(), Signal::number(values.size() - 1).text});
    } else {
        for (const QString& value : values.mid(1))
            takeIf(m_logic.only(m_type.name == "MIN" ? Op::Less : Op::Greater, {value, choice}), value);
    }
    giveResult(Op::Move, {choice}, std::move(defined));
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

/// While `defined` is off, as in a division by zero, the result is zero. Except in MOD, ENO is then off too, which
/// keeps a variable from taking the zero.
void BlockCall::giveResult(Op op, QStringList args, Circuit defined) {
    const bool dropsEnable = op != Op::Modulo, divides = op == Op::Divide || op == Op::Modulo;
    if (divides && args.last() == "#0") {
        m_logic.note(Text::tr("%1 divides by zero, so its result is zero.").arg(m_instance.name));
        op = Op::Move;
        args = QStringList{"#0"};
        defined = m_logic.off();
    } else if (divides && !args.last().startsWith('#')) {
        defined = m_logic.only(Op::NotEqual, {args.last(), "#0"});
    }
    m_wroteDestination = !m_needs.destination.isEmpty() && (defined.empty() || (dropsEnable && m_hasEnable));
    if (m_wroteDestination && (m_needs.enableIsOnlyForDestination || !m_needs.pins.contains("ENO")))
        return m_logic.drive(m_logic.both(m_enable, defined), op, args + QStringList{m_needs.destination});
    const QStringList own = m_instance.pinTags.values();
    m_enable = m_logic.repeatable(m_enable, "EN", own);
    const Circuit runs = m_logic.repeatable(m_logic.both(m_enable, defined), "runs", own);
    giveEnable(dropsEnable ? runs : m_enable);
    if (m_wroteDestination)
        return m_logic.drive(runs, op, args + QStringList{m_needs.destination});
    const QString result = kept(m_type.kind == BlockKind::Logic ? "WORD" : "OUT");
    m_outputs.insert("OUT", Signal::word(result));
    m_logic.drive(runs, op, args + QStringList{result});
    if (!runs.empty())
        m_logic.drive(m_logic.opposite(runs), Op::Move, {"#0", result});
}

} // namespace rb::plcopen
