#include "core/ladder/fx_devices.h"

#include "core/base/spelling.h"

#include <QHash>
#include <QRegularExpression>

namespace rb {
namespace {

Result<Operand> fxTerminal(const QString& letter, const QString& digits, const QString& text) {
    constexpr int terminals = 64;
    bool isOctal = false;
    const int number = digits.toInt(&isOctal, 8);
    if (!isOctal || number >= terminals)
        return fail(Text::tr("%1 is out of range. As on an FX, the numbers are octal: %2 to %3, then %4, up to %5.")
                        .arg(text)
                        .arg(letter + '0')
                        .arg(letter + '7')
                        .arg(letter + "10")
                        .arg(letter + "77"));
    return Operand::of(Area::ChannelBit, (letter == "X" ? firstInputChannel : 0) + number / 8, number % 8);
}

tl::unexpected<Text> noSuchFxDevice(const QString& text) {
    return fail(Text::tr("%1 of the FX has no equivalent here. Use another operand.").arg(text));
}

Result<Operand> fxSpecial(const QString& name, const QString& text) {
    static const QHash<QString, Special> relays = {{"M8000", Special::AlwaysOn},  {"M8001", Special::AlwaysOff},
                                                   {"M8002", Special::FirstScan}, {"M8012", Special::Clock100ms},
                                                   {"M8013", Special::Clock1s},   {"M8014", Special::Clock1min}};
    if (!relays.contains(name))
        return noSuchFxDevice(text);
    return Operand::of(relays[name]);
}

} // namespace

QString fxNameOf(Operand operand) {
    if (operand.area != Area::ChannelBit || (!operand.isInput() && !operand.isOutput()))
        return {};
    const int channel = operand.index - (operand.isInput() ? firstInputChannel : 0);
    return (operand.isInput() ? 'X' : 'Y') + QString::number(channel * 8 + operand.bit, 8);
}

std::optional<Result<Operand>> parseFxDevice(const QString& text) {
    static const QRegularExpression form(
        R"(^(?:(?:K(?<digits>[1-8]))?(?<letter>[XY])(?<number>[0-9]{1,4})|(?<special>[MD]8[0-5][0-9]{2}|K[1-8][MS][0-9]+))$)");
    const QString upper = plainSpelling(text).toUpper();
    // Nearly every operand comes here, and few are an FX's.
    const bool mayMatch = upper.startsWith('X') || upper.startsWith('Y') || upper.startsWith('K') ||
                          (upper.size() == 5 && upper[1] == '8');
    const auto match = mayMatch ? form.match(upper) : QRegularExpressionMatch();
    if (!match.hasMatch())
        return std::nullopt;
    if (match.hasCaptured("special"))
        return fxSpecial(upper, text);
    const auto bit = fxTerminal(match.captured("letter"), match.captured("number"), text);
    if (!bit || !match.hasCaptured("digits"))
        return bit;
    if (match.captured("digits") != "2" || bit->bit != 0)
        return noSuchFxDevice(text);
    return bit->whole();
}

} // namespace rb
