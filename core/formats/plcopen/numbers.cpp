#include "core/formats/plcopen/numbers.h"

#include <cmath>

namespace rb::plcopen {
namespace {

bool isDivision(Op op) {
    return op == Op::Divide || op == Op::Modulo;
}

/// Whether one element can take it as an argument.
bool isPlain(const Signal& number) {
    return !number.pending || number.pending->op == Op::Move;
}

int rankOf(Op op) {
    return op == Op::Add || op == Op::Subtract ? 1 : 2;
}

QString termText(const Signal& number, int lowestRank) {
    if (number.constant)
        return number.text.mid(1);
    return isPlain(number) || rankOf(number.pending->op) >= lowestRank ? number.text : '(' + number.text + ')';
}

double boundOf(const Signal& number) {
    if (number.constant)
        return std::abs(*number.constant);
    if (number.pending)
        return number.pending->bound;
    return double(std::max(-number.type->lowest(), number.type->highest()));
}

double boundOf(Op op, const Signal& a, const Signal& b) {
    if (op == Op::Modulo)
        return std::min(boundOf(a), boundOf(b) - 1);
    if (op == Op::Divide)
        return b.constant ? boundOf(a) / boundOf(b) : boundOf(a);
    return op == Op::Multiply ? boundOf(a) * boundOf(b) : boundOf(a) + boundOf(b);
}

std::optional<Signal> folded(Op op, double a, double b, const IecType& type) {
    double value = op == Op::Add ? a + b : a - b;
    if (op == Op::Multiply)
        value = a * b;
    else if (op == Op::Modulo)
        value = std::fmod(a, b);
    else if (op == Op::Divide)
        value = type.isReal() ? a / b : std::trunc(a / b);
    if (type.isReal())
        return std::abs(value) <= double(std::numeric_limits<float>::max())
                   ? std::optional(Signal::number(value, &type))
                   : std::nullopt;
    return dintType().holds(value) || udintType().holds(value) ? std::optional(Signal::number(value)) : std::nullopt;
}

bool holdsBetween(Op op, double a, double b) {
    if (a == b)
        return op == Op::Equal || op == Op::LessEqual || op == Op::GreaterEqual;
    if (a < b)
        return op == Op::NotEqual || op == Op::Less || op == Op::LessEqual;
    return op == Op::NotEqual || op == Op::Greater || op == Op::GreaterEqual;
}

} // namespace

const IecType& Numbers::commonType(const std::vector<Signal>& numbers, const IecType& expected) {
    const IecType* common = nullptr;
    for (const Signal& each : numbers)
        if (each.type)
            common = common ? &widerType(*common, *each.type) : each.type;
    common = common ? common : &expected;
    for (const Signal& each : numbers) {
        const double value = each.constant.value_or(0);
        const bool fillsBits = each.isPattern && value <= double(common->highest() - common->lowest());
        if (!common->holds(value) && !fillsBits && !common->isLongUnsigned())
            common = dintType().holds(value) ? &dintType() : &udintType();
    }
    return *common;
}

QStringList Numbers::doubtsOf(const std::vector<Signal>& values) {
    QStringList doubts;
    for (const Signal& each : values)
        doubts += each.doubts;
    doubts.removeDuplicates();
    return doubts;
}

Signal Numbers::helper(const QString& purpose, const IecType& type, const std::vector<Signal>& numbers) {
    Signal word = m_logic.word(purpose, type);
    if (type.isReal() && !doubtsOf(numbers).isEmpty())
        word.doubts << m_logic.helper(purpose + "_NaN", FreeKind::Relay);
    return word;
}

/// Hands the doubts on to the target, and gives the power under which there is a number to store.
Circuit Numbers::whileSure(const Circuit& enable, const QStringList& doubts, const Signal& target) {
    if (doubts.isEmpty() && target.doubts.isEmpty())
        return enable;
    if (!doubts.isEmpty() && !target.key.isEmpty())
        m_logic.findings().doubt(target.key);
    const Circuit gate = m_logic.repeatable(enable, "EN", target.doubts);
    const Circuit doubted = m_logic.anyOf(doubts);
    if (target.doubts.isEmpty())
        return m_logic.both(gate, m_logic.opposite(doubted));
    if (doubts != target.doubts)
        m_logic.assignWhile(gate, doubted, target.doubts.first());
    return doubts.isEmpty() ? gate : m_logic.both(gate, m_logic.opposite(m_logic.anyOf(target.doubts)));
}

/// These steps leave a value that is in range as it is, so they need no condition.
void Numbers::wrapByte(const Signal& target) {
    if (target.type->bits != 8)
        return;
    m_logic.drive(m_logic.guard, Op::WordAnd, {target.text, "#255", target.text});
    if (target.type->kind == IecType::Kind::Signed) {
        m_logic.drive(m_logic.guard, Op::WordXor, {target.text, "#128", target.text});
        m_logic.drive(m_logic.guard, Op::Subtract, {target.text, "#128", target.text});
    }
}

void Numbers::assign(const Circuit& enable, const Signal& value, const Signal& target) {
    if (target.kind == Signal::Kind::Bit)
        return m_logic.assignWhile(enable, m_logic.asPower(value), target.place());
    const IecType& type = *target.type;
    Signal number = fitted(m_logic.asNumber(target.holdsTruth ? Signal::bit(m_logic.asPower(value)) : value), type);
    if (number.isReal() != type.isReal())
        number = type.isReal() ? asReal(number, type) : rounded(number, type);
    const Circuit runs = whileSure(enable, number.doubts, target);
    if (number.doubts.contains("ALWAYS_ON"))
        return;
    m_logic.work(runs, number, target);
    if (!number.constant && (number.isUnwrapped() || !type.holds(*number.type)))
        wrapByte(target);
}

void Numbers::apply(const Circuit& enable, Op op, const Signal& a, const Signal& b, const Signal& target) {
    const Signal first = asTerm(a, false), second = asTerm(b, false);
    if (isDivision(op) && commonType({a, b}).isLongUnsigned())
        return divideUnsigned(enable, op, first, second, target);
    m_logic.drive(whileSure(enable, doubtsOf({a, b}), target), op, {first.text, second.text, target.text});
    if (op != Op::WordAnd && op != Op::WordOr && op != Op::ShiftRight)
        wrapByte(target);
}

/// Half the dividend is never negative, and twice its quotient is at most one too small.
void Numbers::divideUnsigned(const Circuit& enable, Op op, const Signal& a, const Signal& b, const Signal& target) {
    const Signal quotient = m_logic.word("quotient", udintType()), rest = m_logic.word("rest", udintType());
    const Circuit& guard = m_logic.guard;
    const Circuit isSmall = compare(
        Op::Greater, b.constant ? converted(b, dintType()) : Signal::word(b.text, dintType()), Signal::number(0));
    m_logic.drive(guard, Op::Move, {"#0", quotient.text});
    if (!Logic::isOff(isSmall)) {
        m_logic.drive(guard, Op::ShiftRight, {a.text, "#1", rest.text});
        m_logic.drive(m_logic.both(guard, isSmall), Op::Divide, {rest.text, b.text, quotient.text});
        m_logic.drive(guard, Op::ShiftLeft, {quotient.text, "#1", quotient.text});
    }
    m_logic.drive(guard, Op::Multiply, {quotient.text, b.text, rest.text});
    m_logic.drive(guard, Op::Subtract, {a.text, rest.text, rest.text});
    const Circuit goesOnceMore = m_logic.both(guard, compare(Op::GreaterEqual, rest, b));
    if (op == Op::Divide)
        m_logic.drive(goesOnceMore, Op::Add, {quotient.text, "#1", quotient.text});
    else
        m_logic.drive(goesOnceMore, Op::Subtract, {rest.text, b.text, rest.text});
    assign(enable, op == Op::Divide ? quotient : rest, target);
}

/// A CALC gives up at an overflow where the source wraps, so only what cannot overflow stays a formula.
Signal Numbers::asTerm(const Signal& number, bool mayBeFormula) {
    constexpr qsizetype longestTerm = 90;
    if (isPlain(number))
        return number;
    const bool isSafe = number.isReal() || dintType().holds(number.pending->bound);
    if (mayBeFormula && isSafe && number.text.size() <= longestTerm)
        return number;
    Signal worked = number;
    worked.text = m_logic.asWord(number);
    worked.pending = Pending{Op::Move, {worked.text}, std::min(number.pending->bound, -double(dintType().lowest()))};
    return worked;
}

/// For what a CALC cannot do: an unsigned division, and a MOD that gives zero where its divisor is zero.
Signal Numbers::dividedAtOnce(Op op, const Signal& a, const Signal& b, const IecType& type) {
    const bool staysInType = type.bits >= 32 || (!a.isUnwrapped() && !b.isUnwrapped());
    const Signal divisor = asTerm(b, false);
    Signal result = m_logic.word("value", staysInType ? type : dintType());
    m_logic.drive(m_logic.guard, Op::Move, {"#0", result.text});
    const Circuit isDefined = b.constant ? Circuit() : m_logic.only(Op::NotEqual, {divisor.text, "#0"});
    apply(m_logic.both(m_logic.guard, isDefined), op, a, divisor, result);
    if (!staysInType)
        result.pending = Pending{.op = op, .bound = boundOf(op, a, b)};
    result.type = &type;
    return result;
}

Signal Numbers::operate(Op op, const Signal& a, const Signal& b) {
    static const QHash<Op, QString> signs = {
        {Op::Add, " + "}, {Op::Subtract, " - "}, {Op::Multiply, " * "}, {Op::Divide, " / "}, {Op::Modulo, " MOD "}};
    const IecType& type = commonType({a, b});
    if (op == Op::Modulo && !type.isReal() && b.constant == 0)
        return Signal::number(0);
    if ((op == Op::Modulo && type.isReal()) || (isDivision(op) && (b.constant == 0 || b.text == "#0.0")))
        return Signal::foreign(termText(a, 2) + signs[op] + termText(b, 3));
    if (a.constant && b.constant)
        return folded(op, *a.constant, *b.constant, type)
            .value_or(Signal::foreign(termText(a, 2) + signs[op] + termText(b, 3)));
    if ((isDivision(op) && type.isLongUnsigned()) || (op == Op::Modulo && !b.constant))
        return dividedAtOnce(op, a, b, type);
    Signal left = asTerm(type.isReal() ? converted(a, type) : a, true),
           right = asTerm(type.isReal() ? converted(b, type) : b, true);
    if (!type.isReal() && !dintType().holds(boundOf(op, left, right))) {
        left = asTerm(left, false);
        right = asTerm(right, false);
    }
    Signal result = Signal::word(termText(left, rankOf(op)) + signs[op] + termText(right, rankOf(op) + 1), type);
    result.pending = Pending{.op = op, .bound = boundOf(op, left, right)};
    if (isPlain(left) && isPlain(right))
        result.pending->operands = QStringList{left.text, right.text};
    result.doubts = doubtsOf({a, b});
    return result;
}

/// With its top bit turned, an unsigned number compares as a signed one.
Signal Numbers::inSignedOrder(const Signal& number) {
    const qint64 top = dintType().lowest();
    if (number.constant)
        return Signal::number(double(udintType().wrapped(qint64(*number.constant)) + top));
    Signal turned = m_logic.word("order", dintType());
    m_logic.drive(m_logic.guard, Op::WordXor,
                  {asTerm(number, false).text, Signal::number(double(top)).text, turned.text});
    return turned;
}

Circuit Numbers::compare(Op op, const Signal& left, const Signal& right) {
    std::vector<Signal> sides = {m_logic.asNumber(left), m_logic.asNumber(right)};
    const IecType& type = commonType(sides);
    const QStringList doubts = doubtsOf(sides);
    for (Signal& side : sides) {
        side = type.isReal() ? converted(side, type) : fitted(side, type);
        if (type.isLongUnsigned() && op != Op::Equal && op != Op::NotEqual)
            side = inSignedOrder(side);
    }
    if (sides[0].constant && sides[1].constant)
        return m_logic.withPlaceholders(holdsBetween(op, *sides[0].constant, *sides[1].constant) ? Circuit()
                                                                                                 : m_logic.off());
    // Beside an INT our compare takes no wider constant, so the INT moves to a wider word first.
    const bool needsWidth = std::any_of(sides.begin(), sides.end(), [](const Signal& side) {
        return side.constant && !side.isReal() && !intType().holds(*side.constant);
    });
    QStringList args;
    for (const Signal& side : sides) {
        const bool widens =
            needsWidth && !side.constant && side.type->storage() == NumberType::Int && !side.isUnwrapped();
        if (widens)
            args << m_logic.asWord(converted(side, dintType()));
        else
            args << (needsWidth ? m_logic.asWord(side) : asTerm(side, false).text);
    }
    Circuit holds = m_logic.both(m_logic.withPlaceholders({}), m_logic.only(op, args));
    if (doubts.isEmpty())
        return holds;
    if (op == Op::NotEqual)
        return m_logic.either({std::move(holds), m_logic.anyOf(doubts)});
    return m_logic.unlessAny(std::move(holds), doubts);
}

} // namespace rb::plcopen
