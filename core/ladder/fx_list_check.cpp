#include "core/ladder/fx_list_check.h"

#include "core/ladder/fx_spelling.h"
#include "core/ladder/operand_set.h"

#include <algorithm>

namespace rb {
namespace {

class FxListCheck {
public:
    FxListCheck(std::span<const IlInstruction> list, const TagIndex& tags) : m_tags(tags) {
        for (const IlInstruction& each : list) {
            const Element& element = each.element;
            if (element.info().family == Family::Timer || element.info().family == Family::Counter)
                (each.onBranch ? m_fxCoils : m_ownElements).insert(operandOf(element, 0));
            for (int index = 0; index < element.info().params.size(); ++index)
                if (element.info().params[index] == Param::Word)
                    m_readWords.insert(operandOf(element, index));
        }
    }

    void check(const IlInstruction& instruction, Diagnostics& found) const {
        const Element& element = instruction.element;
        const Place place = {.line = instruction.line};
        for (const Operand timer : timersReadWithoutUnit(element, m_tags))
            if (m_fxCoils.contains(timer))
                found << errorAt(place, fxTimerValueRefusal(timer));
        for (int index = 0; index < element.info().params.size(); ++index) {
            const Operand operand = operandOf(element, index).whole();
            if (const auto usable = checkFxNumber(operand, element.args[index]);
                !usable && !m_ownElements.contains(operand))
                found << errorAt(place, usable.error());
            if (element.info().params[index] == Param::Word && operand.area == Area::Counter &&
                m_fxCoils.contains(operand))
                found << warningAt(
                    place,
                    Text::tr("An FX stops %1 at its preset. Here it goes on counting, so its value may be higher.")
                        .arg(element.args[index]));
        }
        const Operand result =
            element.op == Op::Multiply || element.op == Op::Divide ? operandOf(element, 2) : Operand();
        if (result.area != Area::Word || result.index + 1 == wordCount)
            return;
        if (const Operand next = Operand::of(Area::Word, result.index + 1); m_readWords.contains(next))
            found << warningAt(
                place,
                Text::tr(
                    "An FX would also put the high word or the remainder in %1. Here that word is not written. For a remainder, use MOD.")
                    .arg(next.toString()));
    }

private:
    Operand operandOf(const Element& element, int index) const {
        return m_tags.resolve(element.args[index]).value_or(Operand());
    }

    const TagIndex& m_tags;
    OperandSet m_fxCoils, m_ownElements, m_readWords;
};

} // namespace

Diagnostics checkFxList(std::span<const IlInstruction> list, const TagIndex& tags, int endLine) {
    if (std::none_of(list.begin(), list.end(), std::mem_fn(&IlInstruction::isFx)))
        return {};
    const FxListCheck check(list, tags);
    Diagnostics found;
    for (const IlInstruction& each : list) {
        if (endLine > 0 && each.line > endLine)
            return found << errorAt(
                       {.line = each.line},
                       Text::tr("An FX does not run what comes after END. Delete these lines, or the END."));
        if (!each.disabled)
            check.check(each, found);
    }
    return found;
}

} // namespace rb
