#include "core/ladder/operand.h"

#include "core/base/spelling.h"
#include "core/ladder/fx_devices.h"

#include <QRegularExpression>

namespace rb {
namespace {

struct Prefix {
    QString letters;
    Area area;
    int count;
};

const Prefix* findPrefix(const QString& letters) {
    static const std::array<Prefix, 7> prefixes = {{{"M", Area::Relay, relayCount},
                                                    {"D", Area::Word, wordCount},
                                                    {"CH", Area::Channel, channelCount},
                                                    {"T", Area::Timer, timerCount},
                                                    {"AI", Area::AnalogIn, analogInCount},
                                                    {"AO", Area::AnalogOut, analogOutCount},
                                                    {"C", Area::Counter, counterCount}}};
    const auto found =
        std::find_if(prefixes.begin(), prefixes.end(), [&](const Prefix& p) { return p.letters == letters; });
    return found == prefixes.end() ? nullptr : &*found;
}

QRegularExpressionMatch matchAddress(const QString& upper) {
    static const QRegularExpression form(R"(^(M|D|CH|T|C|AI|AO|)([0-9]+)(?:\.([0-9]+|Q))?$)");
    return form.match(upper);
}

int numberOrTooLarge(const QString& digits) {
    return digits.size() > 8 ? INT_MAX : digits.toInt();
}

QString twoDigits(int number) {
    return QString::number(number).rightJustified(2, '0');
}

/// Hex may fill all the bits of the type.
std::optional<int> parseWholeValue(const QString& text, NumberType type) {
    const auto value = parseInteger(text);
    const bool hex = plainSpelling(text).contains('x', Qt::CaseInsensitive);
    const qint64 highest = hex ? highestOf(type) - lowestOf(type) : highestOf(type);
    if (!value || *value < lowestOf(type) || *value > highest)
        return std::nullopt;
    return wrappedTo(type, *value);
}

std::optional<Operand> parseConstant(const QString& text) {
    if (const auto exact = parseInteger(text)) {
        const auto value = parseWholeValue(text, NumberType::DInt);
        if (!value)
            return std::nullopt;
        if (*exact >= wordMin && *exact <= wordMax)
            return Operand::constant(*value);
        return Operand::constant(*value, parseWholeValue(text, NumberType::Int) ? NumberType::UInt : NumberType::DInt);
    }
    const auto real = text.contains('.') || text.contains('E') ? parseReal(text) : std::nullopt;
    return real ? std::optional(Operand::constant(*real, NumberType::Real)) : std::nullopt;
}

QString constantText(Operand constant) {
    if (constant.type == NumberType::UInt)
        return "#0x" + hexDigits(constant.index, 4);
    const QString digits = valueText(constant, constant.index);
    const bool looksWhole = !digits.contains('.') && !digits.contains('e');
    return '#' + digits + (constant.isReal() && looksWhole ? ".0" : "");
}

Result<int> parseRealFor(const QString& name, const QString& text) {
    // "1,000" could be one or a thousand.
    static const QRegularExpression decimalComma("^[-+]?(?![1-9][0-9]{0,2},[0-9]{3}$)[0-9]+,[0-9]+([eE][-+]?[0-9]+)?$");
    QString plain = plainSpelling(text).trimmed();
    if (decimalComma.match(plain).hasMatch())
        plain.replace(',', '.');
    if (const auto value = parseReal(plain))
        return *value;
    return fail(Text::tr("\"%1\" is not a value for %2, which is a REAL. Use a number such as 12.5 or 1e-3.")
                    .arg(text)
                    .arg(name));
}

std::pair<qint64, qint64> valuesOf(Operand word) {
    if (word.area == Area::Channel)
        return {0, 255};
    if (word.isAnalog())
        return {0, word.area == Area::AnalogOut ? analogOutMax : wordMax};
    return {lowestOf(word.type), highestOf(word.type)};
}

Result<Operand> parseChannelBit(const QString& digits) {
    if (digits.size() != 4)
        return fail(
            Text::tr("%1 is not an operand. A channel bit has four digits, as in 3200; a constant is written #%1.")
                .arg(digits));
    const int channel = digits.left(2).toInt();
    const int bit = digits.mid(2).toInt();
    if (channel >= channelCount || bit > 7)
        return fail(Text::tr("%1 is out of range. Channels are 00 to 39 and their bits 00 to 07.").arg(digits));
    return Operand::of(Area::ChannelBit, channel, bit);
}

} // namespace

Result<Operand> withSuffix(Operand whole, const QString& suffix, const QString& shownAs) {
    const QString upper = plainSpelling(suffix).trimmed().toUpper();
    if (upper == "Q" && whole.asBit() != whole)
        return whole.asBit();
    const bool isNumber =
        !upper.isEmpty() && std::all_of(upper.begin(), upper.end(), [](QChar c) { return c.isDigit(); });
    if (const int bit = numberOrTooLarge(upper); isNumber && whole.area == Area::Word && bit < 16 * whole.words())
        return Operand::of(Area::WordBit, whole.index + bit / 16, bit % 16);
    return fail(Text::tr("%1 is out of range. A D word has bits .0 to .15, and a timer or counter has the bit .Q.")
                    .arg(shownAs));
}

bool Operand::isInBlock() const {
    const Area own = whole().area;
    return (own == Area::Relay && index >= relayCount) || (own == Area::Word && index >= wordCount) ||
           (own == Area::Timer && index >= timerCount) || (own == Area::Counter && index >= counterCount);
}

QList<Operand> Operand::bareWords(int length) const {
    if (area != Area::Word)
        return {*this};
    QList<Operand> all;
    for (int offset = 0; offset < length * words(); ++offset)
        all << of(Area::Word, index + offset);
    return all;
}

bool Operand::isWritable() const {
    switch (area) {
    case Area::ChannelBit:
    case Area::Channel: return !isInput();
    case Area::Relay:
    case Area::WordBit:
    case Area::Word:
    case Area::AnalogOut:
    case Area::Counter: return true;
    case Area::Special: return *this == of(Special::MathError) || *this == of(Special::ScanOverrun);
    case Area::None:
    case Area::TimerBit:
    case Area::CounterBit:
    case Area::Timer:
    case Area::AnalogIn:
    case Area::Constant: break;
    }
    return false;
}

Operand Operand::whole() const {
    switch (area) {
    case Area::ChannelBit: return of(Area::Channel, index);
    case Area::WordBit: return of(Area::Word, index);
    case Area::TimerBit: return of(Area::Timer, index);
    case Area::CounterBit: return of(Area::Counter, index);
    case Area::None:
    case Area::Relay:
    case Area::Special:
    case Area::Channel:
    case Area::Word:
    case Area::Timer:
    case Area::Counter:
    case Area::AnalogOut:
    case Area::AnalogIn:
    case Area::Constant: break;
    }
    return *this;
}

Operand Operand::asBit() const {
    if (area == Area::Timer)
        return of(Area::TimerBit, index);
    return area == Area::Counter ? of(Area::CounterBit, index) : *this;
}

QString Operand::toString() const {
    const QString number = QString::number(index);
    switch (area) {
    case Area::None: break;
    case Area::ChannelBit: return twoDigits(index) + twoDigits(bit);
    case Area::Relay: return 'M' + number;
    case Area::WordBit: return 'D' + number + '.' + QString::number(bit);
    case Area::TimerBit:
    case Area::CounterBit: return whole().toString() + ".Q";
    case Area::Special: return specialNames().at(index);
    case Area::Channel: return "CH" + twoDigits(index);
    case Area::Word: return 'D' + number;
    case Area::Timer: return 'T' + number;
    case Area::Counter: return 'C' + number;
    case Area::Constant: return constantText(*this);
    case Area::AnalogIn: return "AI" + number;
    case Area::AnalogOut: return "AO" + number;
    }
    return "?";
}

Result<Operand> parseOperand(const QString& text) {
    const QString upper = plainSpelling(text).trimmed().toUpper();
    if (upper.isEmpty() || upper == "?")
        return fail(Text::tr("An operand is missing. Enter an address or a tag."));
    if (upper.startsWith('#')) {
        if (const auto constant = parseConstant(upper.mid(1)))
            return *constant;
        return fail(
            Text::tr(
                "%1 is not a constant. Write it as #12, #-5, #0x1F, #2.5 or #1e3. A whole number has at most 32 bits.")
                .arg(text));
    }
    if (const auto device = parseFxDevice(text.trimmed()))
        return *device;
    const auto match = matchAddress(upper);
    if (!match.hasMatch()) {
        if (const qsizetype special = specialNames().indexOf(upper); special >= 0)
            return Operand::of(Special(special));
        return fail(Text::tr("%1 is neither an operand nor a tag. Check the spelling, or add the tag.").arg(text));
    }
    const Prefix* prefix = findPrefix(match.captured(1));
    if (!prefix)
        return parseChannelBit(upper);
    const int index = numberOrTooLarge(match.captured(2));
    if (index >= prefix->count)
        return fail(Text::tr("%1 is out of range. Use %2 to %3.")
                        .arg(text)
                        .arg(Operand::of(prefix->area, 0).toString())
                        .arg(Operand::of(prefix->area, prefix->count - 1).toString()));
    const Operand whole = Operand::of(prefix->area, index);
    return match.captured(3).isEmpty() ? whole : withSuffix(whole, match.captured(3), text);
}

bool looksLikeOperand(const QString& text) {
    const QString upper = plainSpelling(text).toUpper();
    return upper.startsWith('#') || (matchAddress(upper).hasMatch() && !upper.startsWith('A')) ||
           specialNames().contains(upper);
}

Result<int> parseValueFor(Operand operand, const QString& text, const QString& name) {
    const auto shown = [&] { return name.isEmpty() ? operand.toString() : name; };
    if (operand.isBit()) {
        const QString key = nameKey(text).trimmed();
        if (key == "1" || key == "true" || key == "on")
            return 1;
        if (key == "0" || key == "false" || key == "off")
            return 0;
        return fail(Text::tr("\"%1\" is not a value for the bit %2. Use 0 or 1.").arg(text).arg(shown()));
    }
    const QString digits = text.startsWith('#') ? text.mid(1) : text;
    if (operand.isReal())
        return parseRealFor(shown(), digits);
    const auto [lowest, highest] = valuesOf(operand);
    if (const auto value = parseWholeValue(digits, operand.type); value && *value >= lowest && *value <= highest)
        return *value;
    return fail(Text::tr("\"%1\" is not a value for %2. Use a whole number from %3 to %4.")
                    .arg(text)
                    .arg(shown())
                    .arg(lowest)
                    .arg(highest));
}

const QStringList& specialNames() {
    static const QStringList names = {"ALWAYS_ON",  "ALWAYS_OFF", "FIRST_SCAN",   "CLOCK_100MS", "CLOCK_1S",
                                      "CLOCK_1MIN", "MATH_ERROR", "SCAN_OVERRUN", "LINK_OK"};
    return names;
}

qint64 clockPeriodUs(Special special) {
    switch (special) {
    case Special::Clock100ms: return 100'000;
    case Special::Clock1s: return 1'000'000;
    case Special::Clock1min: return 60'000'000;
    case Special::AlwaysOn:
    case Special::AlwaysOff:
    case Special::FirstScan:
    case Special::MathError:
    case Special::ScanOverrun:
    case Special::LinkOk: break;
    }
    return 0;
}

} // namespace rb
