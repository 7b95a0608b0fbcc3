#include "core/formats/plcopen/literals.h"

#include "core/base/spelling.h"

#include <QRegularExpression>

#include <bit>
#include <cmath>

namespace rb::plcopen {
namespace {

QString bareLiteral(const QString& text) {
    // People leave spaces, as in "T# 1m 30s". One between two digits stays, so that it is no literal.
    static const QRegularExpression spaces(R"((?<![0-9\s])\s+|\s+(?![0-9\s]))");
    return plainSpelling(text).toUpper().remove(spaces).remove('_');
}

} // namespace

std::optional<bool> parseBoolLiteral(const QString& text) {
    static const QRegularExpression form("^(?:(?:BOOL# *)?(TRUE|FALSE)|BOOL# *([01]))$");
    const auto match = form.match(plainSpelling(text).trimmed().toUpper());
    if (!match.hasMatch())
        return std::nullopt;
    return match.captured(1) == "TRUE" || match.captured(2) == "1";
}

std::optional<NumberLiteral> parseNumberLiteral(const QString& text) {
    static const QRegularExpression form(
        R"(^(?:([A-Z]+)#)?(?:(2|8|16)#([0-9A-F]+)|([-+]?[0-9]+)|([-+]?[0-9]+(?:\.[0-9]+)?(?:E[-+]?[0-9]+)?))$)");
    const auto match = form.match(bareLiteral(text));
    NumberLiteral literal{.type = findIecType(match.captured(1)), .isPattern = match.hasCaptured(2)};
    if (!match.hasMatch() || text.startsWith('_') || (match.hasCaptured(1) && !literal.type))
        return std::nullopt;
    bool ok = false;
    if (match.hasCaptured(5) && !literal.type)
        literal.type = &realType();
    if (literal.isPattern)
        literal.value = double(match.captured(3).toLongLong(&ok, match.captured(2).toInt()));
    else
        literal.value = (match.captured(4) + match.captured(5)).toDouble(&ok);
    if (literal.type && literal.type->isReal())
        ok = ok && std::abs(literal.value) <= double(std::numeric_limits<float>::max());
    else
        ok = ok && !match.hasCaptured(5) && (dintType().holds(literal.value) || udintType().holds(literal.value));
    return ok ? std::optional(literal) : std::nullopt;
}

QString numberSpelling(double value, const IecType* type) {
    if (!type || !type->isReal())
        return QString::number(dintType().wrapped(qint64(value)));
    const float real = std::isnormal(float(value)) ? float(value) : 0.0F;
    const QString text = numberText({std::bit_cast<int>(real), NumberType::Real});
    return text.contains('.') || text.contains('e') ? text : text + ".0";
}

std::optional<qint64> parseTimeLiteral(const QString& text) {
    static const QRegularExpression form(
        R"(^L?(?:T|TIME)#(-?)((?:[0-9]{1,12}(?:\.[0-9]{1,12})?(?:MS|US|NS|D|H|M|S)){1,7})$)");
    static const QRegularExpression piece("([0-9.]+)([A-Z]+)");
    static const QHash<QString, double> units = {{"D", 86400e6}, {"H", 3600e6}, {"M", 60e6}, {"S", 1e6},
                                                 {"MS", 1e3},    {"US", 1},     {"NS", 1e-3}};
    const auto match = form.match(bareLiteral(text));
    if (!match.hasMatch())
        return std::nullopt;
    double total = 0;
    for (auto pieces = piece.globalMatch(match.captured(2)); pieces.hasNext();) {
        const auto each = pieces.next();
        total += each.captured(1).toDouble() * units.value(each.captured(2));
    }
    constexpr double longest = 1e15; // Up to here a double holds every microsecond.
    if (total > longest)
        return std::nullopt;
    return std::llround(match.captured(1).isEmpty() ? total : -total);
}

QString timeLiteral(qint64 microseconds) {
    if (microseconds > 0 && microseconds % 1'000'000 == 0)
        return "T#" + QString::number(microseconds / 1'000'000) + 's';
    const QString fraction =
        microseconds % 1000 == 0 ? QString() : '.' + QString::number(1000 + microseconds % 1000).mid(1);
    return "T#" + QString::number(microseconds / 1000) + fraction + "ms";
}

bool isIntegerType(const QString& type) {
    const IecType* found = findIecType(type);
    return found && !found->isReal();
}

std::optional<Text> typeNote(const QString& subject, const IecType& type) {
    if (type.isReal() && type.bits > 32)
        return Text::tr("%1 is an LREAL in the source, but a REAL here. It keeps about 7 digits, and not 15.")
            .arg(subject);
    if (type.bits > 32)
        return Text::tr("%1 is a %2 in the source, but has 32 bits here. It is right only from %3 to %4.")
            .arg(subject)
            .arg(type.name)
            .arg(type.lowest())
            .arg(type.highest());
    if (type.isLongUnsigned())
        return Text::
            tr("%1 is a %2, and lies in a DINT. The rungs treat it as the source does, but above 2147483647 it is shown as a negative number.")
                .arg(subject)
                .arg(type.name);
    return std::nullopt;
}

} // namespace rb::plcopen
