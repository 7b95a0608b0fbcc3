#include "core/ladder/function_block.h"

#include "core/base/spelling.h"

namespace rb {

int findBlock(const QList<FunctionBlock>& blocks, const QString& name) {
    const QString key = nameKey(name);
    for (int index = 0; index < blocks.size(); ++index)
        if (nameKey(blocks[index].name) == key)
            return index;
    return -1;
}

QStringList pinNames(const FunctionBlock& block) {
    QStringList names;
    for (const Tag& variable : block.variables)
        if (variable.isPin())
            names << variable.name;
    return names;
}

Param pinParam(Operand pin, bool isOutput) {
    if (pin.isBit())
        return isOutput ? Param::BitTarget : Param::Bit;
    return isOutput ? Param::WordTarget : Param::Word;
}

PinText PinText::of(const QString& argument) {
    return {argument.section('=', 0, 0), argument.section('=', 1)};
}

QList<CallSite> callsIn(const QList<Rung>& rungs) {
    QList<CallSite> enabled, disabled;
    for (const Rung& rung : rungs)
        for (const Cell& cell : rung.cells())
            if (cell.element.op == Op::Call)
                (rung.enabled ? enabled : disabled) << CallSite{cell.element.args.value(0), cell.element.args.value(1)};
    return enabled + disabled;
}

} // namespace rb
