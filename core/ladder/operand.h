#pragma once

#include "core/base/text.h"
#include "core/ladder/number.h"

#include <compare>
#include <tuple>

namespace rb {

/// The fingerprints of firmware hold these numbers, so a new area goes at the end.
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
    Constant,
    AnalogIn,
    AnalogOut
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
constexpr int analogInCount = 16;
constexpr int analogOutCount = 8;
constexpr int analogOutMax = 1000;
constexpr int wordMin = -32768;
constexpr int wordMax = 32767;

/// The memory that all instances of blocks together may have.
constexpr int blockRelayCount = 16384;
constexpr int blockWordCount = 16384;
constexpr int blockTimerCount = 2048;
constexpr int blockCounterCount = 2048;

/// A bit, a word or a constant of the controller, with any tag resolved.
struct Operand {
    Area area = Area::None;
    quint8 bit = 0;                    ///< In a ChannelBit or WordBit.
    NumberType type = NumberType::Int; ///< Only a Word or a Constant can have another.
    /// The number within the area, or a constant's value. The memory of blocks' instances comes after the numbers that
    /// a user can write.
    int index = 0;

    static Operand of(Area area, int index, int bit = 0) { return {area, quint8(bit), NumberType::Int, index}; }
    static Operand of(Special special) { return of(Area::Special, int(special)); }
    static Operand word(int index, NumberType type) { return {Area::Word, 0, type, index}; }
    static Operand constant(int value, NumberType type = NumberType::Int) { return {Area::Constant, 0, type, value}; }

    bool isValid() const { return area != Area::None; }
    bool isBit() const { return isValid() && area <= Area::Special; }
    bool isWord() const { return area >= Area::Channel; }
    bool isConstant() const { return area == Area::Constant; }
    bool isZero() const { return isConstant() && Number{index, type}.toDouble() == 0; }
    bool inChannel() const { return area == Area::ChannelBit || area == Area::Channel; }
    bool isInput() const { return inChannel() && index >= firstInputChannel; }
    bool isOutput() const { return inChannel() && index < firstRelayChannel; }
    bool isAnalog() const { return area == Area::AnalogIn || area == Area::AnalogOut; }
    bool isReal() const { return type == NumberType::Real; }
    /// Whether it belongs to a block, and so has a name but no address.
    bool isInBlock() const;
    /// Whether a coil or a move may write it.
    bool isWritable() const;
    /// Whether a person or a test may set it: what is writable, and what comes from outside the program.
    bool isSettable() const { return isWritable() || comesFromOutside(); }
    bool comesFromOutside() const { return isInput() || area == Area::AnalogIn || *this == of(Special::LinkOk); }

    /// The word that holds this bit, the timer or counter that it belongs to, or else the operand itself.
    Operand whole() const;
    /// A timer's or counter's bit, or else the operand itself.
    Operand asBit() const;

    /// How many D words it takes.
    int words() const { return wordsOf(type); }
    /// The one at this position in a table that starts here.
    Operand item(int position) const { return {area, bit, type, index + position * words()}; }
    /// The bare words that `length` of it in a row take up. Anything but a D word is just itself.
    QList<Operand> bareWords(int length = 1) const;
    /// The type that a result is worked out for. An analogue output takes any whole number, and clamps it.
    NumberType storedType() const { return area == Area::AnalogOut ? NumberType::DInt : type; }

    /// The address, which says nothing of the type.
    QString toString() const;
    bool operator==(const Operand&) const = default;
    auto operator<=>(const Operand& other) const {
        return std::tie(area, bit, index, type) <=> std::tie(other.area, other.bit, other.index, other.type);
    }
};

/// Reads an address, also as a Mitsubishi FX spells it, or a constant. Tags are TagIndex's business. A constant from
/// #0x8000 to #0xFFFF comes as a UINT, since its meaning depends on the other operands.
Result<Operand> parseOperand(const QString& text);

/// What ".3" or ".Q" after a word, a timer or a counter names. `suffix` has no dot.
Result<Operand> withSuffix(Operand whole, const QString& suffix, const QString& shownAs);

/// Whether the text has the form of an operand, in range or not. X0, Y0, AI0 and AO0 do not count: they are
/// common names of tags.
bool looksLikeOperand(const QString& text);

/// Reads a value that is meant for `operand`: 0 or 1 for a bit, a number in its range for a word. An error calls
/// it by `name`, or else by its address.
Result<int> parseValueFor(Operand operand, const QString& text, const QString& name = {});

/// The text that parseValueFor() reads back.
inline QString valueText(Operand operand, int value) {
    return numberText({value, operand.type});
}

const QStringList& specialNames();

/// The period of a clock relay in microseconds, or 0 for another special relay.
qint64 clockPeriodUs(Special special);

} // namespace rb
