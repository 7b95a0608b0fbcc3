#include "core/ladder/rung_diff.h"

#include <QSet>
#include <dtl/dtl.hpp>

namespace rb {
namespace {

/// Gives equal keys equal numbers, which are quick to compare.
class Numbering {
public:
    int of(const QString& key) { return *m_numbers.insert(key, m_numbers.value(key, int(m_numbers.size()))); }

private:
    QHash<QString, int> m_numbers;
};

QString keyOfRung(const Rung& rung) {
    QString key = QString::number(rung.columns()) + (rung.enabled ? '+' : '-');
    for (const Cell& cell : rung.cells())
        key += QChar('A' + int(cell.element.op)) + cell.element.args.join(' ') + (cell.linkDown ? '\t' : '\n');
    return key + '\r' + rung.comment + '\r' + rung.section;
}

/// The pairs of positions in a longest common subsequence.
std::vector<std::pair<int, int>> commonPositions(const std::vector<int>& a, const std::vector<int>& b) {
    // What only one side has cannot match, and leaving it out keeps unrelated ladders quick.
    const auto shared = [](const std::vector<int>& own, const std::vector<int>& other, std::vector<int>& positions) {
        const QSet<int> present(other.begin(), other.end());
        std::vector<int> kept;
        for (int i = 0; i < int(own.size()); ++i) {
            if (!present.contains(own[i]))
                continue;
            kept.push_back(own[i]);
            positions.push_back(i);
        }
        return kept;
    };
    std::vector<int> inA, inB;
    dtl::Diff<int> diff(shared(a, b, inA), shared(b, a, inB));
    diff.compose();
    std::vector<std::pair<int, int>> pairs;
    size_t i = 0, j = 0;
    for (const auto& edit : diff.getSes().getSequence()) {
        if (edit.second.type == dtl::SES_COMMON)
            pairs.emplace_back(inA[i], inB[j]);
        i += edit.second.type != dtl::SES_ADD ? 1 : 0;
        j += edit.second.type != dtl::SES_DELETE ? 1 : 0;
    }
    return pairs;
}

QSet<QString> wordsOf(const Rung& rung) {
    QSet<QString> words;
    for (const Cell& cell : rung.cells())
        for (const QString& argument : cell.element.args)
            words.insert(argument);
    if (!rung.comment.isEmpty())
        words.insert(rung.comment);
    return words;
}

double likeness(const Rung& a, const Rung& b) {
    const QSet<QString> first = wordsOf(a), second = wordsOf(b);
    return double((first & second).size()) / double(std::max<qsizetype>(1, (first | second).size()));
}

/// Pairs up a stretch of removed rungs with a stretch of added ones, where they look like edits of each other.
void alignStretch(const QList<Rung>& before, const QList<Rung>& after, std::pair<int, int> at, std::pair<int, int> end,
                  QList<RungPair>& pairs) {
    constexpr int lookAhead = 12;
    auto [i, j] = at;
    while (i < end.first && j < end.second) {
        const double here = likeness(before[i], after[j]);
        double later = 0, earlier = 0;
        for (int k = 1; k <= lookAhead; ++k) {
            if (j + k < end.second)
                later = std::max(later, likeness(before[i], after[j + k]));
            if (i + k < end.first)
                earlier = std::max(earlier, likeness(before[i + k], after[j]));
        }
        if (later > here && later >= earlier)
            pairs << RungPair{-1, j++};
        else if (earlier > here)
            pairs << RungPair{i++, -1};
        else
            pairs << RungPair{i++, j++};
    }
    while (i < end.first)
        pairs << RungPair{i++, -1};
    while (j < end.second)
        pairs << RungPair{-1, j++};
}

} // namespace

QList<RungPair> alignRungs(const QList<Rung>& before, const QList<Rung>& after) {
    Numbering numbering;
    const auto numbered = [&](const QList<Rung>& rungs) {
        std::vector<int> numbers;
        for (const Rung& rung : rungs)
            numbers.push_back(numbering.of(keyOfRung(rung)));
        return numbers;
    };
    QList<RungPair> pairs;
    std::pair<int, int> next;
    for (const auto& match : commonPositions(numbered(before), numbered(after))) {
        alignStretch(before, after, next, match, pairs);
        pairs << RungPair{match.first, match.second, true};
        next = {match.first + 1, match.second + 1};
    }
    alignStretch(before, after, next, {int(before.size()), int(after.size())}, pairs);
    return pairs;
}

QList<bool> changedCells(const Rung& rung, const Rung& other) {
    Numbering numbering;
    const auto elementsOf = [&](const Rung& of, std::vector<int>* positions) {
        std::vector<int> numbers;
        for (int i = 0; i < of.cells().size(); ++i) {
            if (!of.cells()[i].element.isInstruction())
                continue;
            numbers.push_back(numbering.of(of.cells()[i].element.toString()));
            if (positions)
                positions->push_back(i);
        }
        return numbers;
    };
    std::vector<int> positions;
    const std::vector<int> own = elementsOf(rung, &positions), others = elementsOf(other, nullptr);
    QList<bool> changed(rung.cells().size(), false);
    if (own == others) { // The same elements, so the wiring is what differs.
        for (int i = 0; i < changed.size(); ++i)
            changed[i] = rung.cells()[i] != other.at(i / rung.columns(), i % rung.columns());
        return changed;
    }
    for (const int position : positions)
        changed[position] = true;
    for (const auto& match : commonPositions(own, others))
        changed[positions[match.first]] = false;
    return changed;
}

} // namespace rb
