#pragma once

#include "core/ladder/rung.h"
#include "core/ladder/tag.h"

namespace rb {

/// A ladder with names of its own, which other ladders call. Each call has an instance, with its own memory.
struct FunctionBlock {
    QString name;
    QString help;
    QList<Tag> variables;
    QList<Rung> rungs;

    bool operator==(const FunctionBlock&) const = default;
};

/// The position of the first block with this name, or -1.
int findBlock(const QList<FunctionBlock>& blocks, const QString& name);

/// The inputs and the outputs, in their order.
QStringList pinNames(const FunctionBlock& block);

/// What may be given for a pin.
Param pinParam(Operand pin, bool isOutput);

/// An argument of a CALL such as "Start=3200", taken apart.
struct PinText {
    QString pin, value;

    static PinText of(const QString& argument);
    QString toString() const { return pin + '=' + value; }
};

/// What a CALL gives for a pin, or nothing.
QString pinValueOf(const Element& call, const QString& pin);

/// The call with this for the pin, in place of anything before. An empty value takes the pin away.
Element withPin(Element call, const PinText& given);

/// The block and the instance that a CALL names.
struct CallSite {
    QString block, instance;

    bool operator==(const CallSite&) const = default;
};

/// Those of disabled rungs come last.
QList<CallSite> callsIn(const QList<Rung>& rungs);

} // namespace rb
