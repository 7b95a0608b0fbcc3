#include "core/devices/link_profile.h"

#include "core/devices/protocols.h"

#include <QRegularExpression>

namespace rb {

RequestLimits LinkProfile::limits() const {
    RequestLimits most = protocolLimits();
    if (m_settings.requestWords > 0) {
        most.wordsToRead = std::min(most.wordsToRead, m_settings.requestWords);
        most.wordsToWrite = std::min(most.wordsToWrite, m_settings.requestWords);
    }
    return most;
}

QString LinkProfile::nameOf(Footprint footprint) const {
    const QString word = m_shownPrefix + QString::number(footprint.address);
    return footprint.isBit() ? word + '.' + QString::number(footprint.bit) : word;
}

Result<void> LinkProfile::checkWritable(Footprint footprint) const {
    for (int address = footprint.address; address < footprint.end(); ++address)
        if (isReadOnly(address))
            return fail(Text::tr("Word %1 belongs to the display and must not be written. Choose another address.")
                            .arg(address));
    return {};
}

Result<int> LinkProfile::parseAddress(const QString& text) const {
    static const auto& number = *new QRegularExpression("^[0-9]{1,8}$");
    const QString& prefix = infoOf(m_settings.protocol).addressPrefix;
    QString digits = nameKey(text).trimmed();
    if (digits.startsWith(nameKey(prefix)))
        digits.remove(0, prefix.size());
    if (!number.match(digits).hasMatch())
        return fail(Text::tr("\"%1\" is not an address. Use a decimal word number, such as 100 or %2.")
                        .arg(text)
                        .arg(prefix + "100"));
    const int address = digits.toInt();
    return checkRange(address, 1).map([&] { return address; });
}

Result<Footprint> LinkProfile::parseWordOrBit(const QString& text) const {
    const QString plain = plainSpelling(text).replace(':', '.');
    const auto address = parseAddress(plain.section('.', 0, 0));
    if (!address)
        return fail(address.error());
    if (!plain.contains('.'))
        return Footprint{*address};
    return parseSettingNumber(text, plain.section('.', 1), 0, 15).map([&](int bit) {
        return Footprint{*address, bit};
    });
}

Result<void> LinkProfile::checkRange(int address, int count) const {
    if (address >= 0 && count >= 1 && count <= words() - address)
        return {};
    return fail(
        Text::tr(
            "That is outside this display's memory, which is words 0 to %1. Check the address, the count and the profile.")
            .arg(words() - 1));
}

bool LinkProfile::isInReservedArea(int address) const {
    const QList<WordBlock> area = reservedArea();
    return std::any_of(area.begin(), area.end(),
                       [&](const WordBlock& each) { return isInArea(address, each.address, each.count); });
}

std::shared_ptr<const LinkProfile> profileOf(const LinkSettings& link) {
    return infoOf(link.protocol).makeProfile(link);
}

Words clockFields(const QDateTime& time, bool bcd) {
    const QDate date = time.date();
    Words fields;
    // Inferred: a GV counts the days of the week from Sunday.
    for (const int field : {date.year() % 100, date.month(), date.day(), time.time().hour(), time.time().minute(),
                            time.time().second(), date.dayOfWeek() % 7})
        fields << quint16(bcd ? field / 10 * 16 + field % 10 : field);
    return fields;
}

QList<SystemWord> clockWords(int first, int count, ValueFormat format, const Text& meaning) {
    const QList<Text> names = {Text::tr("Year"),           Text::tr("Month"),  Text::tr("Day"),
                               Text::tr("Hour"),           Text::tr("Minute"), Text::tr("Second"),
                               Text::tr("Day of the week")};
    QList<SystemWord> words;
    for (int i = 0; i < count; ++i)
        words << SystemWord{{first + i}, names[i], meaning, false, format};
    return words;
}

} // namespace rb
