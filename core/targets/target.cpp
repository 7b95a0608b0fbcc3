#include "core/targets/target.h"

#include "core/devices/protocols.h"
#include "core/targets/mcs51/wiring.h"

#include <QRegularExpression>

namespace rb {
namespace {

/// Empty for none.
Setting<Target> externalStartSetting() {
    const QString name = "external-start";
    return {
        name,
        [](const Target& target) { return target.externalStart ? QString::number(*target.externalStart) : QString(); },
        [name](Target& target, const QString& text) -> Result<void> {
            if (!text.isEmpty())
                return parseSettingNumber(name, text, 0, mcs51::cp32RamEnd - 1).map([&](int address) {
                    target.externalStart = address;
                });
            target.externalStart.reset();
            return {};
        }};
}

Setting<Target> hostProtocolSetting() {
    const QString name = "host-protocol";
    QStringList keywords;
    for (const Protocol protocol : hostProtocols())
        keywords << infoOf(protocol).keyword;
    return {name, [](const Target& target) { return infoOf(target.hostProtocol).keyword; },
            [name, keywords](Target& target, const QString& text) {
                return parseSettingChoice(name, text, keywords).map([&](int index) {
                    target.hostProtocol = hostProtocols().at(index);
                });
            }};
}

} // namespace

QString Pin::portName() const {
    return QString("P%1.%2").arg(port).arg(portBit);
}

QList<Pin> defaultPins() {
    QList<Pin> pins;
    for (int bit = 0; bit < 8; ++bit)
        pins << Pin{firstInputChannel, bit, 1, bit};
    for (int bit = 0; bit < 8; ++bit)
        pins << Pin{0, bit, 2, bit};
    return pins;
}

int Target::codeSpace() const {
    return codeLimit > 0 ? std::min(codeLimit, info().mostCodeBytes) : info().usualCodeBytes;
}

Result<ExchangeTable> resolveExchanges(const Target& target, const TagIndex& tags) {
    return resolveExchanges(target.exchanges, target.interruptWord, *target.hostedDisplay(), tags);
}

QList<Protocol> hostProtocols() {
    QList<Protocol> hosted = protocols().keys();
    hosted.removeIf([](Protocol each) { return infoOf(each).nameForFirmware.isEmpty(); });
    return hosted;
}

const QList<Setting<Target>>& targetSettings() {
    using S = Setting<Target>;
    static const QList<S> all = {
        S::choice("chip", &Target::chip, targetKeywords()),
        S::number("clock", &Target::clockHz, 1'000'000, 48'000'000),
        S::number("code-limit", &Target::codeLimit, 0, 0x10000),
        externalStartSetting(),
        S::number("external-size", &Target::externalSize, 0, 0xE000),
        S::number("input-filter", &Target::inputFilterMs, 0, 100),
        S::choice("watchdog", &Target::watchdog, {"at89s", "stc89", "none"}),
        S::choice("uart", &Target::uart, {"none", "monitor", "host"}),
        S::number("baud", &Target::baud, 1200, 19200),
        S::choice("parity", &Target::parity, parityKeywords),
        hostProtocolSetting(),
        S::flag("host-sum", &Target::hostSum),
        S::flag("host-crlf", &Target::hostCrLf),
        S::text("interrupt-word", &Target::interruptWord),
    };
    return all;
}

Result<Pin> parsePin(const QString& operand, const QString& portPin, bool activeLow) {
    static const QRegularExpression form(R"(^p([0-3])\.([0-7])$)");
    const auto bit = parseOperand(operand);
    if (!bit || !bit->isBit() || !(bit->isInput() || bit->isOutput()))
        return fail(Text::tr("\"%1\" cannot have a pin. Use an input (3200 to 3907) or an output (0000 to 0707).")
                        .arg(operand));
    const auto match = form.match(nameKey(portPin).trimmed());
    if (!match.hasMatch())
        return fail(Text::tr("\"%1\" is not a pin. Use P0.0 to P3.7.").arg(portPin));
    return Pin{bit->index, bit->bit, match.captured(1).toInt(), match.captured(2).toInt(), activeLow};
}

} // namespace rb
