#pragma once

#include "core/base/diagnostic.h"
#include "core/ir/types.h"
#include "core/ir/word_layout.h"
#include "core/ladder/arithmetic.h"
#include "core/ladder/operand.h"

#include <functional>
#include <map>
#include <set>
#include <vector>

/// The one form of a program that every target reads: typed statements with no loops. It knows no CPU.
namespace rb::ir {

using VariableId = int;
constexpr VariableId noVariable = -1;

struct Variable {
    enum class Role {
        Internal,
        Temporary, ///< It lives within one rung.
        Input,     ///< The machine or the board may change it before any scan.
        Output,    ///< The machine sees it after each scan.
    };

    QString name;
    Type type = Type::Bool;        ///< A store keeps as many low bits as this has.
    Range bounds = boundsOf(type); ///< The part of its type that the program keeps it in.
    Role role = Role::Internal;
    qint64 initial = 0;
    bool exposed = false; ///< Something outside the statements reads it, such as a test.
    bool foreign = false; ///< Something outside the statements writes it.
    Range range = bounds; ///< What it does hold, as far as findRanges() can tell.
    Operand operand;      ///< What it stands for in the ladder, if anything.

    /// If not zero, it has so many words, the low one first, which Load and Store reach: a table, or a number whose
    /// parts are used too. An Access may name any of its bits. It is never narrowed, and starts as `initialWords`.
    int words = 0;
    std::vector<quint16> initialWords;

    bool isBit() const { return type == Type::Bool; }
    bool isReadOutside() const { return exposed || role == Role::Output; }
    bool isWrittenOutside() const { return foreign || role == Role::Input; }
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
Condition isEqual(Value a, Value b);
Condition isLess(Value a, Value b);
Condition operator!(Condition condition);
Condition operator&(Condition a, Condition b);
Condition operator|(Condition a, Condition b);

/// Operands count by value, whatever their own types.
enum class Operation {
    Copy, ///< Just a, whatever the statement's type.
    Add,
    Subtract,
    Multiply,
    Divide, ///< Toward zero. It is never reached with a divisor of zero, nor is Modulo.
    Modulo,
    And,
    Or,
    Xor,
    ShiftLeft, ///< Both shifts fill with zeros. A count that is negative, or as large as the width, gives zero.
    ShiftRight,
    ToBcd,          ///< Never reached with more digits than the type has room for: four or eight.
    FromBcd,        ///< It stores nothing if a digit is not one, and that is an error.
    Increment,      ///< a + 1, unless a is at the constant b. In these three, a is the target itself.
    Decrement,      ///< a - 1, unless a is at the lowest value of the type.
    IncrementBelow, ///< a + 1, where a is known to be below b.
    Load,           ///< The number of the statement's type that starts at word b of the variable a.
    Store,          ///< Puts a, as a number of the statement's type, at word b of the target. Both stay within it.
    // A REAL is an Int32 that holds its bits. These work as calculate() does. Each stores nothing, and that is an
    // error, if an operand or the result is not finite.
    RealCopy,
    RealAdd,
    RealSubtract,
    RealMultiply,
    RealDivide, ///< Its divisor may be zero.
    RealRank,   ///< An Int32 with the same order: the low 31 bits, negated for a negative REAL.
    ToReal,
    FromReal, ///< To an Int32, if that can hold it.
    // The target of these two is the count of the bytes that wait for the UART. The queue has room.
    SendByte,
    SendNumber, ///< As FieldFormat::text() writes it. b is the constant that fieldCode() gives.
};

/// Whether it can have no result, whatever the ranges of its operands.
constexpr bool mayHaveNoResult(Operation operation) {
    return operation == Operation::FromBcd || (operation >= Operation::RealCopy && operation <= Operation::FromReal);
}

/// What an operation gives for two constants in a type of the ladder: Int16 or Int32. Nothing for those that count,
/// reach words or send.
std::optional<Calculation> resultOf(Operation operation, Type type, int a, int b);

constexpr int fieldCode(int width, int places) {
    return width << 8 | places;
}

struct Statement;
using Block = std::vector<Statement>;

struct Statement {
    enum class Kind {
        Assign,    ///< target = condition
        If,        ///< if (condition) then else otherwise
        Compute,   ///< target = a operation b
        CountDown, ///< Takes one from target, and runs `then` if that leaves zero. Nothing else reads the target.
    };

    Kind kind = Kind::Assign;
    Access target;
    Condition condition;
    Operation operation = Operation::Copy;
    Type type = Type::Int16; ///< The operation works in this type, and keeps the low bits of what does not fit.
    Value a, b;
    VariableId errorFlag = noVariable; ///< A bit that is set if the result does not fit, or there is none.
    Block then, otherwise;
    Place cell; ///< Of the element that it comes from. The work around the rungs has none.
};

Statement assign(Access target, Condition condition);
Statement when(Condition condition, Block then, Block otherwise = {});
Statement compute(Operation operation, VariableId target, Value a, Value b = {}, Type type = Type::Int16);
Statement copy(VariableId target, Value value);
Statement store(VariableId target, qint64 constant);
/// The counter starts at 1 or more, and constants are stored in it before it would go below zero.
Statement countDown(VariableId counter, Block then);
Block operator+(Block a, Block b);
/// Gives a cell to a new statement, and to those within it that have none yet.
Statement fromCell(const Place& cell, Statement statement);

/// The statements of one rung, or of one job around the rungs. A ladder alone has only rungs and BetweenScans.
struct Section {
    enum class Kind { ReadInputs, Rung, WriteOutputs, BetweenScans, Routine };

    Kind kind = Kind::Rung;
    Block block;
    int rung = -1;
    QString name; ///< Of a routine, which is not part of the scan. A target's own code calls it.
};

/// The variables that hold the forces of one channel.
struct ChannelForces {
    VariableId mask = noVariable, value = noVariable;
    VariableId scratch = noVariable; ///< All channels share it.
};

/// The UART in the role of text. A target empties the queue, and between scans gives the next byte if none is there.
struct TextPort {
    VariableId queued = noVariable;   ///< How many bytes wait to go out.
    VariableId received = noVariable; ///< A byte, or -1.
};

struct IrProgram {
    std::vector<Variable> variables;
    VariableId firstOfRungs = 0;   ///< The variables before this one keep the state of timers and forces.
    std::vector<Section> sections; ///< The scan in order, then the routines.

    std::map<Operand, VariableId> operands;   ///< Those that have a variable of their own, or start one.
    std::map<Operand, VariableId> longCounts; ///< Of timers: the elapsed time, in units of longUnitUs().
    std::set<int> terminalChannels;           ///< The input and output channels in use.
    std::set<int> wholeChannels;              ///< Kept as bytes. Each bit of another relay channel is a variable.
    std::map<int, ChannelForces> forces;      ///< By channel.
    std::vector<Operand> retained;            ///< A target keeps these over a power cut.
    TextPort text;
    WordLayout wordLayout;
    bool keepsTime = false; ///< It has a timer or a clock, so its scans must be one tick apart.

    VariableId add(Variable variable);
    Range rangeOf(Value value) const;
    /// The variable that has this D word in it, and the position of the word there. No variable if there is none.
    std::pair<VariableId, int> findWord(int index) const;
    /// Visits every statement at any depth, outer ones first.
    void forEachStatement(const std::function<void(Statement&)>& visit);
};

void forEachStatement(Block& block, const std::function<void(Statement&)>& visit);
void forEachRead(const Condition& condition, const std::function<void(Access)>& visit);
/// What the statement itself reads, without the statements inside it.
void forEachOwnRead(const Statement& statement, const std::function<void(Access)>& visit);
/// Whether the statement, or one inside it, may change the condition's value.
bool disturbs(const Statement& statement, const Condition& condition);

/// The condition with each bit for which `replacement` gives another condition replaced by that.
Condition substituted(const Condition& condition, const std::function<std::optional<Condition>(Access)>& replacement);

/// The statements as compact text, for tests and for debugging.
QString toString(const Block& block, const IrProgram& program);

} // namespace rb::ir
