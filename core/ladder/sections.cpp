#include "core/ladder/sections.h"

#include <algorithm>
#include <utility>

namespace rb {
namespace {

bool startsSection(const QList<Rung>& rungs, int index) {
    return index >= 0 && index < rungs.size() && !rungs[index].section.isEmpty();
}

void passNameOn(Rung& from, Rung& to) {
    to.section = std::exchange(from.section, {});
}

int moveRungsUp(QList<Rung>& rungs, int first, int last) {
    if (startsSection(rungs, first)) {
        passNameOn(rungs[first], rungs[last + 1]);
        return first;
    }
    passNameOn(rungs[first - 1], rungs[first]);
    rungs.move(first - 1, last);
    return first - 1;
}

int moveRungsDown(QList<Rung>& rungs, int first, int last) {
    if (startsSection(rungs, last + 1)) {
        passNameOn(rungs[last + 1], rungs[first]);
        return first;
    }
    passNameOn(rungs[first], rungs[last + 1]);
    rungs.move(last + 1, first);
    return first + 1;
}

} // namespace

QList<LadderSection> sectionsOf(const QList<Rung>& rungs) {
    QList<LadderSection> sections;
    for (int index = 0; index < rungs.size(); ++index) {
        if (startsSection(rungs, index))
            sections << LadderSection{rungs[index].section, index};
        if (!sections.isEmpty())
            ++sections.last().count;
    }
    return sections;
}

LadderSection sectionAround(const QList<Rung>& rungs, int index) {
    if (index < 0 || index >= rungs.size())
        return {};
    int first = index, end = index + 1;
    while (first >= 0 && !startsSection(rungs, first))
        --first;
    if (first < 0)
        return {};
    while (end < rungs.size() && !startsSection(rungs, end))
        ++end;
    return {rungs[first].section, first, end - first};
}

void removeRungs(QList<Rung>& rungs, int first, int last) {
    if (const LadderSection rest = sectionAround(rungs, last); rest.first >= first && rest.last() > last)
        rungs[last + 1].section = rest.name;
    rungs.remove(first, last - first + 1);
}

void insertRungsBefore(QList<Rung>& rungs, int index, QList<Rung> added) {
    if (added.isEmpty())
        return;
    if (startsSection(rungs, index) && !startsSection(added, 0))
        passNameOn(rungs[index], added.first());
    rungs.insert(index, added.size(), Rung());
    std::copy(added.begin(), added.end(), rungs.begin() + index);
}

bool isPartOfOneSection(const QList<Rung>& rungs, int first, int last) {
    const LadderSection section = sectionAround(rungs, last);
    return section.first < first || (section.first == first && section.last() != last);
}

int moveRungs(QList<Rung>& rungs, int first, int last, int by) {
    if (first + by < 0 || last + by >= rungs.size() || !isPartOfOneSection(rungs, first, last))
        return first;
    return by < 0 ? moveRungsUp(rungs, first, last) : moveRungsDown(rungs, first, last);
}

int moveSection(QList<Rung>& rungs, int index, int by) {
    const LadderSection own = sectionAround(rungs, index);
    const LadderSection other = sectionAround(rungs, by < 0 ? own.first - 1 : own.last() + 1);
    if (own.first < 0 || other.first < 0)
        return index;
    const LadderSection& upper = by < 0 ? other : own;
    const LadderSection& lower = by < 0 ? own : other;
    std::rotate(rungs.begin() + upper.first, rungs.begin() + lower.first, rungs.begin() + lower.last() + 1);
    return index + by * other.count;
}

} // namespace rb
