#include "core/project/tag_placing.h"

#include "core/project/renaming.h"

namespace rb {

Result<QString> operandForType(const Project& project, int tag, const QString& type) {
    const Tag own = project.ladder.tags.at(tag);
    const auto wanted = type.isEmpty() ? DataType() : parseDataType(type);
    if (!wanted)
        return fail(wanted.error());
    const auto there = placeTag({.operand = own.operand, .type = type}), before = placeTag(own);
    const Checker checked = checkProject(project);
    OperandSet taken = checked.taken();
    for (const Use& use : outsideUses(project, checked.tags()))
        taken.insert(use.operand, use.length);
    const auto isInTheWay = [&](Operand word) {
        return (!before || before->positionOf(word) < 0) && taken.overlaps(word);
    };
    if (there && (there->operand.area != Area::Word ||
                  std::ranges::none_of(there->operand.bareWords(there->items()), isInTheWay)))
        return own.operand;

    const Operand now = before ? before->operand : Operand();
    if (!there && (now.comesFromOutside() || now.isOutput() || now.isAnalog()))
        return fail(there.error());
    const auto free = nextFree(taken, *wanted);
    if (!free)
        return fail(Text::tr("There is no free memory for the type %1. Remove some tags.").arg(wanted->toString()));
    Project trial = project;
    bool isPinned = checked.tags().find(own.operand) < 0 && replaceName(trial, own.operand, own.name) > 0;
    for (const Exchange& exchange : project.target.exchanges)
        for (const Operand word : exchangedOperands(exchange, checked.tags()).value_or(QList<Operand>()))
            isPinned = isPinned || (before && before->positionOf(word) >= 0);
    if (isPinned)
        return fail(
            Text::tr(
                "The type %1 has no room at %2, and something else uses that address. There is room at %3: change the operand first.")
                .arg(wanted->toString())
                .arg(own.operand)
                .arg(free->toString()));
    return free->toString();
}

} // namespace rb
