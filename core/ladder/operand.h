#pragma once

#include "core/base/text.h"

#include <compare>

namespace rb {

enum class Area : quint8 {
    None,
    ChannelBit,
    Relay,
    WordBit,
    TimerBit,
    CounterBit,
    Special,
    Channel,
    Word,
    Timer,
    Counter,
    Constant
};

enum class Special { AlwaysOn, AlwaysOff, FirstScan, Clock100ms, Clock1s, Clock1min, MathError, ScanOverrun, LinkOk };

constexpr int channelCount = 40;
constexpr int firstRelayChannel = 8;
constexpr int firstInputChannel = 32;
constexpr int relayCount = 4096;
constexpr int wordCount = 4096;
constexpr int timerCount = 256;
constexpr int counterCount = 256;
constexpr int specialCount = 9;
constexpr int wordMin = -32768;
constexpr int wordMax = 32767;

/// A bit, a word or a constant of the controller, with any tag resolved.
struct Operand {
    Area area = Area::None;
    quint8 bit = 0;   ///< In a ChannelBit or WordBit.
    qint16 index = 0; ///< The number within the area, or a constant's value.

    static Operand of(Area area, int index, int bit = 0) { return {area, quint8(bit), qint16(index)}; }
    static Operand of(Special special) { return of(Area::Special, int(special)); }
    static Operand constant(int value) { return of(Area::Constant, value); }

    bool isValid() const { return area != Area::None; }
    bool isBit() const { return isValid() && area <= Area::Special; }
    bool isWord() const { return area >= Area::Channel; }
    bool isConstant() const { return area == Area::Constant; }
    bool inChannel() const { return area == Area::ChannelBit || area == Area::Channel; }
    bool isInput() const { return inChannel() && index >= firstInputChannel; }
    bool isOutput() const { return inChannel() && index < firstRelayChannel; }
    /// Whether a coil or a move may write it.
    bool isWritable() const;
    /// Whether a person or a test may set it: what is writable, and what comes from outside the program.
    bool isSettable() const { return isWritable() || isInput() || *this == of(Special::LinkOk); }

    /// The word that holds this bit, the timer or counter that it belongs to, or else the operand itself.
    Operand whole() const;
    /// A timer's or counter's bit, or else the operand itself.
    Operand asBit() const;

    QString toString() const;
    auto operator<=>(const Operand&) const = default;
};

/// Reads an address, also as a Mitsubishi FX spells it, or a constant. Tags are TagIndex's business.
Result<Operand> parseOperand(const QString& text);

/// Whether the text has the form of an operand, in range or not. X0 and Y0 do not count: they are common names of tags.
bool looksLikeOperand(const QString& text);

/// Reads a value that is meant for `operand`: 0 or 1 for a bit, a number in its range for a word.
Result<int> parseValueFor(Operand operand, const QString& text);

const QStringList& specialNames();

/// The period of a clock relay in microseconds, or 0 for another special relay.
qint64 clockPeriodUs(Special special);

} // namespace rb
