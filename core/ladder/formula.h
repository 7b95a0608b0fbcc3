#pragma once

#include "core/ladder/arithmetic.h"
#include "core/ladder/operand.h"

#include <functional>
#include <vector>

namespace rb {

class TagIndex;

/// A value as an element works it out: an operand, an item of a table, or what CALC makes of those.
struct Formula {
    enum class Kind {
        Operand,
        Item, ///< Of the table of `length` that starts at `operand`. Its one term is the position.
        Add,
        Subtract, ///< A minus sign is 0 - x.
        Multiply,
        Divide,
        Modulo,
        Absolute,
        Minimum,
        Maximum, ///< LIMIT is a Minimum of a Maximum.
    };

    Kind kind = Kind::Operand;
    Operand operand;
    int length = 0;
    std::vector<Formula> terms;

    static Formula of(Operand operand) { return {Kind::Operand, operand}; }
    bool isReference() const { return kind <= Kind::Item; }
    /// For Add to Modulo.
    Arithmetic arithmetic() const { return Arithmetic(int(Arithmetic::Add) + int(kind) - int(Kind::Add)); }
    bool operator==(const Formula& other) const;
};

/// Visits each operand and item that gives the formula a value. With `positions`, also those that only choose an item.
void forEachReference(Formula& formula, bool positions, const std::function<void(Formula&)>& visit);
void forEachReference(const Formula& formula, bool positions, const std::function<void(const Formula&)>& visit);

/// Whether any of its values is a REAL.
bool hasReal(const Formula& formula);
bool contains(const Formula& formula, Formula::Kind kind);

/// Reads what stands to the right of a CALC's ":=".
Result<Formula> readFormula(const QString& text, const TagIndex& tags);

/// Reads an operand or an item of a table. An item at a fixed position becomes its operand.
Result<Formula> readReference(const QString& text, const TagIndex& tags);

/// The position of the first opening bracket, or -1.
qsizetype findBracket(const QString& text);
Text needsPosition(const QString& table);

/// The formula with each name in it, such as Level or Pump.Ready, replaced by what `rename` gives.
QString withPathsReplaced(const QString& formula, const TagIndex& tags,
                          const std::function<QString(const QString&)>& rename);

/// Works formulas out from the values of a controller.
class Evaluator {
public:
    explicit Evaluator(std::function<int(Operand)> valueOf) : m_valueOf(std::move(valueOf)) {}

    /// The operand that a reference stands for now. Nothing if the position is outside its table.
    std::optional<Operand> locate(const Formula& reference) const;
    /// The value of a reference, in its own type.
    std::optional<Number> read(const Formula& reference) const;
    /// Works in `type`, which is DINT or REAL. Nothing after an error on the way.
    std::optional<Number> evaluate(const Formula& formula, NumberType type) const;

private:
    std::function<int(Operand)> m_valueOf;
};

/// The type that a CALC works in.
inline NumberType workingType(const Formula& formula, Operand destination) {
    return destination.isReal() || hasReal(formula) ? NumberType::Real : NumberType::DInt;
}

} // namespace rb
