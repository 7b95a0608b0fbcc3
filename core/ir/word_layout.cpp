#include "core/ir/word_layout.h"

#include "core/ir/types.h"

#include <algorithm>
#include <span>

namespace rb::ir {

void WordLayout::note(Operand operand, int length) {
    if (operand.area == Area::WordBit)
        m_views.push_back({operand.index});
    else if (operand.area == Area::Word)
        m_views.push_back(
            {operand.index, length * operand.words(), length > 1 ? std::nullopt : std::optional(operand.type)});
}

void WordLayout::finish(bool allByWords) {
    std::sort(m_views.begin(), m_views.end(), [](const View& a, const View& b) { return a.first < b.first; });
    for (auto start = m_views.begin(), end = start; start != m_views.end(); start = end) {
        WordRun run{start->first};
        for (; end != m_views.end() && end->first < run.first + run.words; ++end)
            run.words = std::max(run.words, end->first + end->words - run.first);
        const std::span views(start, end);
        for (const View& view : views)
            if (view.words == run.words)
                run.whole = std::max(run.whole, view.number);
        if (run.words == 1 && run.whole != NumberType::UInt)
            continue;
        const auto isWhole = [&](const View& view) {
            return view.words == run.words && view.number && typeFor(*view.number) == typeFor(*run.whole);
        };
        run.byWords = allByWords || !std::all_of(views.begin(), views.end(), isWhole);
        m_runs.emplace(run.first, run);
    }
    m_views.clear();
}

const WordRun* WordLayout::runAt(int index) const {
    auto found = m_runs.upper_bound(index);
    if (found == m_runs.begin())
        return nullptr;
    const WordRun& run = (--found)->second;
    return index < run.first + run.words ? &run : nullptr;
}

} // namespace rb::ir
