#include "core/formats/plcopen/term.h"

#include "core/base/spelling.h"

#include <bit>

namespace rb::plcopen {

Term Term::call(const QString& function, std::vector<Feed> inputs, NumberType type) {
    Term term{type, function, std::move(inputs)};
    if (!term.isReal()) {
        term.low = double(lowestOf(type));
        term.high = double(highestOf(type));
    }
    return term;
}

Term Term::of(const Feed& feed, NumberType type) {
    return call("MOVE", {feed}, type);
}

Term Term::of(Number number) {
    const QString prefix = number.type == NumberType::Int ? QString() : keywordOf(number.type) + '#';
    Term term = of(Feed::constant(prefix + iecNumberText(number)), number.type);
    term.low = term.high = number.toDouble();
    term.constant = number;
    return term;
}

Term Term::number(double value, NumberType type) {
    return of(Number{type == NumberType::Real ? std::bit_cast<int>(float(value)) : int(value), type});
}

bool Term::fits(NumberType other) const {
    return !isReal() && low >= double(lowestOf(other)) && high <= double(highestOf(other));
}

Term Term::between(double lowest, double highest) const {
    Term narrower = *this;
    narrower.low = std::clamp(lowest, low, high);
    narrower.high = std::clamp(highest, low, high);
    return narrower;
}

NumberType commonType(const std::vector<Term>& terms) {
    if (std::any_of(terms.begin(), terms.end(), [](const Term& each) { return each.isReal(); }))
        return NumberType::Real;
    for (const NumberType type : {NumberType::Int, NumberType::UInt})
        if (std::all_of(terms.begin(), terms.end(), [type](const Term& each) { return each.fits(type); }))
            return type;
    return NumberType::DInt;
}

Feed literalFeed(double value, NumberType type) {
    return Term::number(value, type).inputs.front();
}

QString iecNumberText(Number number) {
    QString text = numberText(number).toUpper();
    if (number.isReal() && !text.contains('.'))
        text.insert(text.contains('E') ? text.indexOf('E') : text.size(), ".0");
    return text;
}

QString patternType(NumberType type) {
    return wordsOf(type) == 1 ? "WORD" : "DWORD";
}

Feed patternFeed(qint64 bits, NumberType type) {
    const qint64 kept = wordsOf(type) == 1 ? qint64(quint16(bits)) : qint64(quint32(bits));
    return Feed::constant(patternType(type) + "#16#" + hexDigits(kept, 4 * wordsOf(type)));
}

} // namespace rb::plcopen
