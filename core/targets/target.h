#pragma once

#include "core/base/parity.h"
#include "core/base/setting.h"
#include "core/devices/exchange_table.h"
#include "core/ladder/operand.h"
#include "core/targets/target_kinds.h"

namespace rb {

enum class UartRole { None, Monitor, DisplayHost };
/// The watchdog of a single chip. Makers differ.
enum class WatchdogKind { At89s, Stc89, None };

/// Joins a channel bit to a port pin of a single chip.
struct Pin {
    int channel = 0;
    int bit = 0;
    int port = 0;
    int portBit = 0;
    bool activeLow = true;

    Operand operand() const { return Operand::of(Area::ChannelBit, channel, bit); }
    bool isInput() const { return operand().isInput(); }
    QString portName() const;
    bool operator==(const Pin&) const = default;
};

/// Channel 32 on P1 and channel 00 on P2, both active low.
QList<Pin> defaultPins();

/// Longer than the bounce of an ordinary switch.
constexpr int usualInputFilterMs = 5;

/// The hardware that firmware is made for.
struct Target {
    Chip chip = Chip::Cp32;
    int clockHz = 11'059'200;
    int codeLimit = 0;                ///< Zero for the chip's usual size.
    std::optional<int> externalStart; ///< Without one, data goes at the end of the RAM that holds the code.
    int externalSize = 0x8000 - 0x0201;
    QList<Pin> pins = defaultPins();
    int inputFilterMs = 0; ///< Pulses shorter than this do not reach the ladder.
    WatchdogKind watchdog = WatchdogKind::At89s;

    UartRole uart = UartRole::None;
    int baud = 9600;
    Parity parity = Parity::None;
    Protocol hostProtocol = Protocol::MemoryLink;
    bool hostSum = false; ///< These two count only if the protocol has them.
    bool hostCrLf = false;
    QString interruptWord; ///< Where the display's interrupt codes are stored, if anywhere.
    QList<Exchange> exchanges;

    const TargetKind& info() const { return targetKinds().at(size_t(chip)); }
    /// The display that the role DisplayHost talks to.
    std::shared_ptr<const LinkProfile> hostedDisplay() const { return profileOf({.protocol = hostProtocol}); }
    int codeSpace() const;
    WatchdogKind watchdogInUse() const { return info().hasWatchdog ? watchdog : WatchdogKind::None; }
    double cyclesPerSecond() const { return double(clockHz) / info().clocksPerCycle; }
    bool operator==(const Target&) const = default;
};

Result<ExchangeTable> resolveExchanges(const Target& target, const TagIndex& tags);

/// The protocols whose host a firmware can be.
QList<Protocol> hostProtocols();

/// Every member but the two tables.
const QList<Setting<Target>>& targetSettings();

/// Reads a channel bit such as "3200" and a pin such as "P1.0".
Result<Pin> parsePin(const QString& operand, const QString& portPin, bool activeLow);

} // namespace rb
