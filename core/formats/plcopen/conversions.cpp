#include "core/formats/plcopen/numbers.h"

#include <cmath>
#include <numeric>

namespace rb::plcopen {
namespace {

/// The same word, for which the rungs that follow take another type.
Signal takenAs(Signal number, const IecType& type) {
    if (!number.pending && number.type->storage() != type.storage())
        number.pending =
            Pending{Op::Move, {number.text}, double(std::max(-number.type->lowest(), number.type->highest()))};
    number.type = &type;
    number.holdsTicks = false;
    return number;
}

Signal convertedConstant(const Signal& number, const IecType& type) {
    if (type.isReal())
        return Signal::number(*number.constant, &type);
    constexpr double largestLint = 9e18;
    const double whole = std::nearbyint(*number.constant);
    const bool givesZero =
        std::abs(whole) > largestLint || (number.isReal() && whole < 0 && type.kind == IecType::Kind::Unsigned);
    return Signal::number(givesZero ? 0 : double(type.wrapped(qint64(whole))), &type);
}

} // namespace

Signal Numbers::fitted(const Signal& number, const IecType& type) {
    if (!number.constant || !number.doubts.isEmpty())
        return number;
    const double value = *number.constant;
    if (type.holds(value))
        return convertedConstant(number, type);
    const bool isBits = number.isPattern && value <= double(std::max<qint64>(type.highest() - type.lowest(), 0xFFFF));
    if (number.isReal() || (!isBits && !intType().holds(value)))
        return m_logic.asNumber(Signal::foreign(QString::number(value, 'g', 10)));
    Signal wrapped = convertedConstant(number, type);
    if (!m_logic.isForExport)
        m_logic.note(
            Text::tr(
                "%1 does not fit the type %2. It keeps its low bits, and so is %3. Check any comparison or division with it.")
                .arg(qint64(value))
                .arg(type.name)
                .arg(qint64(*wrapped.constant)));
    return wrapped;
}

Signal Numbers::narrowed(const Signal& number) {
    if (!number.isUnwrapped() || number.type->bits >= 32)
        return number;
    Signal word = m_logic.word("value", *number.type);
    m_logic.work(m_logic.guard, number, word);
    wrapByte(word);
    return word;
}

Signal Numbers::converted(const Signal& number, const IecType& type) {
    if (number.constant && number.doubts.isEmpty())
        return convertedConstant(number, type);
    if (type.isReal())
        return number.isReal() ? takenAs(number, type) : asReal(number, type);
    if (!number.isUnwrapped() && type.holds(*number.type))
        return takenAs(number, type);
    const Signal whole = number.isReal() ? rounded(number, type) : number;
    if (type.storage() == NumberType::DInt && !whole.pending)
        return takenAs(whole, type);
    Signal word = m_logic.word("value", type);
    assign(m_logic.guard, whole, word);
    return word;
}

Signal Numbers::asReal(const Signal& whole, const IecType& type) {
    const Signal source = whole.isUnwrapped() ? Signal::word(m_logic.asWord(whole),
                                                             whole.type->isLongUnsigned() ? udintType() : dintType())
                                              : whole;
    if (!source.type->isLongUnsigned())
        return takenAs(source, type);
    // Half of a number that looks negative is converted. Its lowest bit stays, so that it rounds as the whole would.
    const QString word = m_logic.asWord(source);
    const Signal half = m_logic.word("half", dintType()), odd = m_logic.word("odd", dintType());
    Signal real = m_logic.word("real", type);
    const Circuit isLarge = m_logic.both(m_logic.guard, m_logic.only(Op::Less, {word, "#0"}));
    m_logic.drive(m_logic.guard, Op::Move, {word, real.text});
    m_logic.drive(isLarge, Op::ShiftRight, {word, "#1", half.text});
    m_logic.drive(isLarge, Op::WordAnd, {word, "#1", odd.text});
    m_logic.drive(isLarge, Op::WordOr, {half.text, odd.text, half.text});
    m_logic.drive(isLarge, Op::Multiply, {half.text, "#2.0", real.text});
    return real;
}

/// A DINT whose low bits are the result. As in OpenPLC, a REAL with no number gives zero, and so does a negative one
/// where the type is unsigned.
Signal Numbers::rounded(const Signal& real, const IecType& type) {
    const QString word = m_logic.asWord(real);
    Signal whole = m_logic.word("whole", dintType());
    Circuit converts = m_logic.unlessAny(m_logic.guard, real.doubts);
    if (type.kind == IecType::Kind::Unsigned)
        converts = m_logic.both(std::move(converts), m_logic.only(Op::Greater, {word, "#0"}));
    m_logic.drive(m_logic.guard, Op::Move, {"#0", whole.text});
    if (!type.isLongUnsigned()) {
        m_logic.drive(converts, Op::Move, {word, whole.text});
        return whole;
    }
    const QString top = "#2147483648.0";
    m_logic.drive(m_logic.both(converts, m_logic.only(Op::Less, {word, top})), Op::Move, {word, whole.text});
    m_logic.drive(m_logic.both(converts, m_logic.only(Op::GreaterEqual, {word, top})), Op::Subtract,
                  {word, "#4294967296.0", whole.text});
    return whole;
}

Signal Numbers::truncated(const Signal& real) {
    if (!real.isReal())
        return real;
    if (real.constant)
        return convertedConstant(Signal::number(std::trunc(*real.constant), real.type), dintType());
    Signal plain = Signal::word(m_logic.asWord(real), realType());
    plain.doubts = real.doubts;
    Signal whole = rounded(plain, dintType());
    const auto goesTooFar = [&](Op away) {
        return m_logic.both(m_logic.both(m_logic.guard, m_logic.only(away, {whole.text, "#0"})),
                            m_logic.only(away, {whole.text, plain.text}));
    };
    m_logic.drive(goesTooFar(Op::Greater), Op::Subtract, {whole.text, "#1", whole.text});
    m_logic.drive(goesTooFar(Op::Less), Op::Add, {whole.text, "#1", whole.text});
    return whole;
}

Signal Numbers::secondsAsReal(const Signal& time) {
    if (time.kind == Signal::Kind::Time && time.text.isEmpty())
        return Signal::number(double(time.timeUs) / secondUs, &realType());
    const qint64 common = std::gcd(m_logic.tickUs(), secondUs), seconds = m_logic.tickUs() / common,
                 ticks = secondUs / common;
    Signal real = converted(m_logic.asNumber(time), realType());
    if (seconds > 1)
        real = operate(Op::Multiply, real, Signal::number(double(seconds)));
    return operate(Op::Divide, real, Signal::number(double(ticks)));
}

Signal Numbers::secondsAsTime(const Signal& number) {
    constexpr double longest = 1e9;
    if (number.constant && *number.constant >= 0 && *number.constant < longest)
        return Signal::time(std::llround(*number.constant * secondUs));
    if (!number.isReal())
        return Signal::times(secondUs, m_logic.asWord(number), commonType({number}));
    // A time that is a hair above whole ticks, as 0.3 is in a REAL, is not meant to take one more.
    constexpr double roundingUp = 0.49;
    m_logic.note(Text::tr("%1 was rounded up to whole ticks.").arg(m_logic.origin.stem));
    m_logic.findings().needLongTimes();
    const Signal ticks =
        operate(Op::Multiply, number, Signal::number(double(secondUs) / double(m_logic.tickUs()), &realType()));
    Signal whole =
        converted(m_logic.asNumber(operate(Op::Add, m_logic.asNumber(ticks), Signal::number(roundingUp, &realType()))),
                  dintType());
    whole.holdsTicks = true;
    return whole;
}

} // namespace rb::plcopen
