#pragma once

#include "core/formats/plcopen/iec_types.h"
#include "core/ladder/instruction.h"

#include <QStringList>

namespace rb::plcopen {

/// The blocks, grouped by how they are built from our elements. Those from Timer on keep a state.
enum class BlockKind {
    Logic,
    Compare,
    Arithmetic,
    Rotation,
    Conversion,
    Copy,
    Choice,
    UserFunction,
    Unknown,
    Timer,
    Counter,
    Trigger,
    Latch,
    UserBlock
};

/// What the import knows about a function or function block before it builds a call.
struct BlockType {
    QString name; ///< Without the type that some names end in, as CTU_DINT does.
    BlockKind kind = BlockKind::Unknown;
    Op op = Op::Empty;
    QStringList inputs; ///< Those that it always has. A function may have more.
    QStringList outputs = {"OUT"};
    QStringList parameters;  ///< A user's pins, in the order of a call that does not name them.
    bool hasEffects = false; ///< Whether a user's function may change more than its outputs.

    bool isUsers() const { return kind == BlockKind::UserFunction || kind == BlockKind::UserBlock; }
    /// Whether it is among both the inputs and the outputs: a variable that the block changes.
    bool isInOut(const QString& pin) const { return inputs.contains(pin) && outputs.contains(pin); }
    /// The pin that a call means by a value which it does not name. Empty for one of a function's further inputs.
    QString pinAt(int position) const;
    /// Whether the pin has the type of the data that a standard function works on, and does not only steer it.
    bool takesData(const QString& pin) const;
    bool isFunction() const { return kind < BlockKind::Unknown; }
    /// Whether it may have more inputs than those listed.
    bool isExtensible() const;
    bool hasState() const { return kind > BlockKind::Unknown; }
};

/// A standard function or function block, or the type of the kind Unknown.
const BlockType& blockType(const QString& name);

/// The number type that a block's name ends in, as CTU_DINT and INT_TO_REAL do. Null if there is none.
const IecType* typeAtEnd(const QString& name);
/// The number type that a conversion's name starts with.
const IecType* typeAtStart(const QString& name);

/// A pin's name in upper case, and in the standard's spelling where vendors have their own.
QString standardPin(const BlockType& type, const QString& name);

/// The standard function or timer that does what the element does.
QString blockNameFor(Op op);

} // namespace rb::plcopen
