#include "core/ladder/live_values.h"

namespace rb {

std::optional<Operand> LiveValues::forceOver(Operand operand) const {
    for (const auto& [held, value] : forced()) {
        const bool sharesAWord = held.area == Area::Word && operand.whole().area == Area::Word &&
                                 held.index < operand.index + operand.words() &&
                                 operand.index < held.index + held.words();
        if (held == operand || sharesAWord)
            return held;
    }
    return std::nullopt;
}

} // namespace rb
