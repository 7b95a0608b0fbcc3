#pragma once

#include "core/base/text.h"

#include <QList>

namespace rb {

/// What a cell of a rung holds. The order is that of instructions().
enum class Op : quint8 {
    Empty,
    Wire,
    Contact,
    ContactNot,
    ContactUp,
    ContactDown,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Invert,
    OneShotUp,
    OneShotDown,
    Out,
    OutNot,
    Set,
    Reset,
    DifUp,
    DifDown,
    OnDelay,
    Retentive,
    OffDelay,
    Pulse,
    CountUp,
    CountDown,
    RingCounter,
    Move,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    WordAnd,
    WordOr,
    WordXor,
    ShiftLeft,
    ShiftRight,
    ToBcd,
    FromBcd,
    MasterControl,
    MasterReset,
    Calculate, ///< Its arguments are the destination and the formula.
    Call,      ///< The block, the instance, and then any number of pins such as "Start=3200".
    Send,
    PutChar,
    GetChar,
    Placeholder, ///< Something imported that has no equivalent; its one argument is the source's text.
};

enum class Family { Wiring, Contact, Compare, Power, Coil, Timer, Counter, Data, Block, Text, Control, Foreign };

/// What an instruction's argument must be.
enum class Param {
    Bit,
    BitTarget,
    ResetTarget,
    Word,
    WordTarget,
    Timer,
    Counter,
    Time,
    Formula,
    Message,
    BlockName,
    InstanceName,
    Pin
};

/// Whether such an argument is one operand, or a time.
constexpr bool takesOperand(Param param) {
    return param <= Param::Time;
}
constexpr bool isTarget(Param param) {
    return param == Param::BitTarget || param == Param::ResetTarget || param == Param::WordTarget;
}

/// The one description of an instruction, read by the parser, checker, painter, palette and help.
struct Instruction {
    Op op;
    Family family;
    QString mnemonic; ///< For a contact or compare, what follows LD, AND or OR.
    QString symbol;   ///< Drawn inside a contact or coil.
    QList<Param> params;
    char key; ///< The editor's single key, or 0.
    Text name;
    Text help;

    /// Whether it only lets power through when something is true.
    bool isCondition() const { return family == Family::Contact || family == Family::Compare; }
    /// Whether it changes memory or later rungs, and so may end a path.
    bool hasEffect() const { return family >= Family::Coil; }
    /// Whether it has an effect and passes on exactly the power that it gets.
    bool isOutput() const {
        return family == Family::Coil || family == Family::Data || family == Family::Block || family == Family::Control;
    }
};

const QList<Instruction>& instructions();
inline const Instruction& instruction(Op op) {
    return instructions().at(int(op));
}

/// The instructions that can take this one's place with the same operands, and itself. Empty if there is no other.
QList<Op> kindsLike(Op op);
/// A contact's opposite, or else the next of its kinds.
Op nextKind(Op op);

Text familyName(Family family);
Text paramName(Param param);

} // namespace rb
