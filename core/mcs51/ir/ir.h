#pragma once

#include "core/ladder/instruction.h"
#include "core/ladder/operand.h"

#include <functional>
#include <map>
#include <vector>

/// The compiler's intermediate form: structured statements over bits and small integers, with no loops.
namespace rb::mcs51 {

using VariableId = int;
constexpr VariableId noVariable = -1;

struct Range {
    qint64 lowest = 0;
    qint64 highest = 0;

    bool isSingle() const { return lowest == highest; }
    bool within(const Range& other) const { return lowest >= other.lowest && highest <= other.highest; }
    bool operator==(const Range&) const = default;
};

constexpr Range bitRange{0, 1};
constexpr Range byteRange{0, 255};
constexpr Range wordRange{wordMin, wordMax};

struct Variable {
    enum class Kind {
        Plain,
        Temporary, ///< A bit that lives within one rung.
        Resident,  ///< Hand-written code uses it, so it lies in directly addressed RAM.
        Buffer,    ///< Bytes that hand-written code reaches through @r0.
        FarBuffer, ///< The same in external RAM.
        Hardware,  ///< A port or flag: its name is its address.
    };

    QString name;
    Range bounds = bitRange; ///< What it can hold. A store keeps the low bytes.
    Kind kind = Kind::Plain;
    qint64 initial = 0;
    bool exposed = false; ///< Something outside the statements reads it.
    bool foreign = false; ///< Something outside the statements writes it.
    Range range = bounds; ///< What it does hold, as far as findRanges() can tell.
    int bufferBytes = 0;
    Operand operand; ///< What it stands for in the ladder, if anything.

    bool isBit() const { return bounds == bitRange; }
    int bytes() const;
};

/// A variable or a constant.
struct Value {
    VariableId variable = noVariable;
    qint64 constant = 0;

    static Value of(qint64 constant) { return {noVariable, constant}; }
    bool isConstant() const { return variable == noVariable; }
    bool operator==(const Value&) const = default;
};

/// A bit variable, one bit of a wider one, or with a bit of -1 the whole of any variable.
struct Access {
    VariableId variable = noVariable;
    int bit = -1;

    bool overlaps(const Access& other) const {
        return variable == other.variable && (bit < 0 || other.bit < 0 || bit == other.bit);
    }
    bool operator==(const Access&) const = default;
};

/// A truth value with no side effect.
struct Condition {
    enum class Kind {
        True,
        Bit,
        Equal, ///< a == b
        Less,  ///< a < b
        Mask,  ///< The byte of `bit.variable` that starts at `bit.bit`, ANDed with `a`, equals `b`.
        All,   ///< Negated, it serves as OR.
    };

    Kind kind = Kind::True;
    bool negated = false;
    Access bit;
    Value a, b;
    std::vector<Condition> terms;

    bool isConstant() const { return kind == Kind::True; }
    bool is(bool value) const { return isConstant() && negated != value; }
    bool operator==(const Condition& other) const;
};

Condition always(bool value);
Condition isOn(Access bit);
Condition compare(Op op, Value a, Value b);
Condition operator!(Condition condition);
Condition operator&(Condition a, Condition b);
Condition operator|(Condition a, Condition b);

struct Statement;
using Block = std::vector<Statement>;

struct Statement {
    enum class Kind {
        Assign,    ///< target = condition
        If,        ///< if (condition) then else otherwise
        Compute,   ///< target = a op b. See below for the counting operations.
        CountDown, ///< Counts target down, as chained DJNZs do, and runs `then` when it runs out.
    };

    Kind kind = Kind::Assign;
    Access target;
    Condition condition;
    /// A word instruction; or, on the target itself, CountUp (+1 unless it is at the constant b), CountDown (-1
    /// unless at the lowest word) or RingCounter (+1, where it is known to be below b).
    Op op = Op::Move;
    Value a, b;
    VariableId errorFlag = noVariable; ///< Set on overflow, or if BIN refuses.
    Block then, otherwise;
};

Statement assign(Access target, Condition condition);
Statement when(Condition condition, Block then, Block otherwise = {});
Statement compute(Op op, VariableId target, Value a, Value b = {});
Statement store(VariableId target, qint64 constant);
Statement countDown(VariableId counter, Block then);
Block operator+(Block a, Block b);

/// The statements of one rung, or of one job around the rungs.
struct Section {
    QString label; ///< Set where other code jumps to it, calls it or measures from it.
    int rung = -1;
    bool isRoutine = false;
    Block block;
};

struct IrProgram {
    std::vector<Variable> variables;
    std::vector<Section> sections; ///< The scan in order, then the routines.

    VariableId add(Variable variable);
    Range rangeOf(Value value) const;
    /// Visits every statement at any depth, outer ones first.
    void forEachStatement(const std::function<void(Statement&)>& visit);
};

void forEachStatement(Block& block, const std::function<void(Statement&)>& visit);
void forEachRead(const Condition& condition, const std::function<void(Access)>& visit);
/// What the statement itself reads, without the statements inside it.
void forEachOwnRead(const Statement& statement, const std::function<void(Access)>& visit);
/// Whether the statement, or one inside it, may change the condition's value.
bool disturbs(const Statement& statement, const Condition& condition);

/// The statements as compact text, for tests and for debugging.
QString toString(const Block& block, const IrProgram& program);

} // namespace rb::mcs51
