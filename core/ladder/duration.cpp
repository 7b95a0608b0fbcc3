#include "core/ladder/duration.h"

#include "core/base/spelling.h"

#include <QHash>
#include <QRegularExpression>

namespace rb {

Result<qint64> parseDuration(const QString& text) {
    static const QRegularExpression form(R"(^([0-9]{1,12})(?:\.([0-9]{1,9}))?\s*(ms|s|min|h)$)");
    static const QHash<QString, qint64> units = {
        {"ms", 1000}, {"s", 1'000'000}, {"min", 60'000'000}, {"h", 3'600'000'000}};
    const auto match = form.match(nameKey(text).trimmed());
    if (!match.hasMatch())
        return fail(Text::tr("\"%1\" is not a time. Write it as 500ms, 1.5s, 10min or 2h.").arg(text));
    // Integers throughout: in floating point 0.07s would round up to eight ticks of 10 ms.
    const qint64 unit = units.value(match.captured(3));
    const qint64 billionths = match.captured(2).leftJustified(9, '0').toLongLong();
    const qint64 whole = std::min(match.captured(1).toLongLong(), maxDurationUs / unit + 1);
    const qint64 total = whole * unit + ticksIn(billionths * unit, 1'000'000'000);
    if (total > maxDurationUs)
        return fail(Text::tr("%1 is too long. A time may be up to 24h.").arg(text));
    return total;
}

Result<qint64> parseTick(const QString& text) {
    auto tick = parseDuration(text);
    if (tick && (*tick < 1000 || *tick > 1'000'000))
        return fail(Text::tr("A tick of %1 is out of range. Use 1ms to 1s.").arg(text));
    return tick;
}

QString formatElapsed(qint64 microseconds) {
    const qint64 seconds = microseconds / 1'000'000;
    const auto twoDigits = [](qint64 number) { return QString::number(number).rightJustified(2, '0'); };
    if (seconds < 60)
        return QString::number(seconds) + '.' + twoDigits(microseconds / 10'000 % 100) + " s";
    if (seconds < 3600)
        return QString::number(seconds / 60) + ':' + twoDigits(seconds % 60);
    return QString::number(seconds / 3600) + ':' + twoDigits(seconds / 60 % 60) + ':' + twoDigits(seconds % 60);
}

QString formatDuration(qint64 microseconds) {
    if (microseconds > 0 && microseconds % 3'600'000'000 == 0)
        return QString::number(microseconds / 3'600'000'000) + 'h';
    if (microseconds > 0 && microseconds % 60'000'000 == 0)
        return QString::number(microseconds / 60'000'000) + "min";
    const bool seconds = microseconds >= 1'000'000;
    const qint64 unit = seconds ? 1'000'000 : 1000;
    QString fraction = QString::number(unit + microseconds % unit).mid(1);
    while (fraction.endsWith('0'))
        fraction.chop(1);
    return QString::number(microseconds / unit) + (fraction.isEmpty() ? QString() : '.' + fraction) +
           (seconds ? "s" : "ms");
}

} // namespace rb
