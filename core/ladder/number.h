#pragma once

#include <QString>

#include <optional>

namespace rb {

enum class NumberType : quint8 { Int, UInt, DInt, Real };

/// Every value of a ladder fits an int. A REAL is kept as its 32 bits.
struct Number {
    int value = 0;
    NumberType type = NumberType::Int;

    bool isReal() const { return type == NumberType::Real; }
    /// For charts and for ranges. It is exact.
    double toDouble() const;
};

/// "INT", "UINT", "DINT" or "REAL".
QString keywordOf(NumberType type);
constexpr int wordsOf(NumberType type) {
    return type >= NumberType::DInt ? 2 : 1;
}

/// These three are for the whole-number types.
qint64 lowestOf(NumberType type);
qint64 highestOf(NumberType type);
/// As many of the low bits as the type has.
int wrappedTo(NumberType type, qint64 value);

/// A REAL has the fewest digits that give it back.
QString numberText(Number number);

/// The bits of the nearest REAL to a text such as "-2.5" or "1e3". Nothing for other text, or if it is too large.
std::optional<int> parseReal(const QString& text);

} // namespace rb
