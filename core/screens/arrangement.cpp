#include "core/screens/arrangement.h"

#include <QMap>
#include <QSet>

#include <numeric>

namespace rb {
namespace {

QList<Selection> unitsOf(const Objects& objects, const Selection& selection) {
    QMap<int, Selection> units;
    for (const int index : selection)
        units[objects[index].group != 0 ? objects[index].group : -1 - index] << index;
    return units.values();
}

int unusedGroup(const Objects& objects) {
    int highest = 0;
    for (const ScreenObject& object : objects)
        highest = std::max(highest, object.group);
    return highest + 1;
}

Selection runOf(qsizetype first, qsizetype count) {
    Selection run(count);
    std::iota(run.begin(), run.end(), int(first));
    return run;
}

} // namespace

QRect boundsOf(const Objects& objects, const Selection& selection) {
    QRect bounds;
    for (const int index : selection)
        bounds |= objects[index].rect();
    return bounds;
}

Selection withGroups(const Objects& objects, const Selection& selection) {
    QSet<int> groups;
    for (const int index : selection)
        groups << objects[index].group;
    Selection whole;
    for (int index = 0; index < objects.size(); ++index)
        if (objects[index].group != 0 ? groups.contains(objects[index].group) : selection.contains(index))
            whole << index;
    return whole;
}

void moveObjects(Objects& objects, const Selection& selection, QPoint by) {
    for (const int index : selection)
        objects[index].setRect(objects[index].rect().translated(by));
}

void resizeObjects(Objects& objects, const Selection& selection, const QRect& bounds) {
    const QRect old = boundsOf(objects, selection);
    const auto mapped = [&](int x, int y) {
        return bounds.topLeft() + QPoint(qRound(double(x - old.x()) * bounds.width() / old.width()),
                                         qRound(double(y - old.y()) * bounds.height() / old.height()));
    };
    for (const int index : selection) {
        ScreenObject& object = objects[index];
        object.setRect(
            {mapped(object.x, object.y), mapped(object.x + object.width, object.y + object.height) - QPoint(1, 1)});
    }
}

void alignObjects(Objects& objects, const Selection& selection, Qt::AlignmentFlag edge, const QRect& screen) {
    const QList<Selection> units = unitsOf(objects, selection);
    const QRect frame = units.size() == 1 ? screen : boundsOf(objects, selection);
    const Qt::Orientation direction = (edge & Qt::AlignHorizontal_Mask) != 0 ? Qt::Horizontal : Qt::Vertical;
    const int line = edge == Qt::AlignLeft || edge == Qt::AlignTop       ? 0
                     : edge == Qt::AlignRight || edge == Qt::AlignBottom ? 2
                                                                         : 1;
    for (const Selection& unit : units) {
        const int shift =
            Snapper::linesOf(frame, direction).at(line) - Snapper::linesOf(boundsOf(objects, unit), direction).at(line);
        moveObjects(objects, unit, direction == Qt::Horizontal ? QPoint(shift, 0) : QPoint(0, shift));
    }
}

void distributeObjects(Objects& objects, const Selection& selection, Qt::Orientation direction) {
    QList<Selection> units = unitsOf(objects, selection);
    const auto lines = [&](const Selection& unit) { return Snapper::linesOf(boundsOf(objects, unit), direction); };
    const auto length = [&](const Selection& unit) { return lines(unit).at(2) - lines(unit).at(0); };
    if (units.size() < 3)
        return;
    std::sort(units.begin(), units.end(),
              [&](const Selection& a, const Selection& b) { return lines(a).at(1) < lines(b).at(1); });
    double free = length(selection), at = lines(selection).at(0);
    for (const Selection& unit : std::as_const(units))
        free -= length(unit);
    for (const Selection& unit : std::as_const(units)) {
        const int shift = qRound(at) - lines(unit).at(0);
        moveObjects(objects, unit, direction == Qt::Horizontal ? QPoint(shift, 0) : QPoint(0, shift));
        at += length(unit) + free / double(units.size() - 1);
    }
}

void groupObjects(Objects& objects, const Selection& selection, bool grouped) {
    const int group = grouped && selection.size() > 1 ? unusedGroup(objects) : 0;
    for (const int index : selection)
        objects[index].group = group;
}

Selection reorderObjects(Objects& objects, const Selection& selection, bool toFront) {
    Objects moved;
    for (auto index = selection.rbegin(); index != selection.rend(); ++index)
        moved.prepend(objects.takeAt(*index));
    objects = toFront ? objects + moved : moved + objects;
    return runOf(toFront ? objects.size() - moved.size() : 0, moved.size());
}

Selection addObjects(Objects& objects, Objects added) {
    const int first = unusedGroup(objects);
    QList<int> groups;
    for (ScreenObject& object : added) {
        if (object.group != 0 && !groups.contains(object.group))
            groups << object.group;
        object.group = object.group == 0 ? 0 : first + int(groups.indexOf(object.group));
    }
    objects += added;
    return runOf(objects.size() - added.size(), added.size());
}

Snapper::Snapper(const QList<QRect>& others, int grid, int reach) : m_grid(grid), m_reach(reach) {
    for (const QRect& box : others) {
        m_xs += linesOf(box, Qt::Horizontal);
        m_ys += linesOf(box, Qt::Vertical);
    }
}

QList<int> Snapper::linesOf(const QRect& box, Qt::Orientation direction) {
    const auto [start, length] =
        direction == Qt::Horizontal ? std::pair(box.x(), box.width()) : std::pair(box.y(), box.height());
    return {start, start + length / 2, start + length};
}

Snapper::Snap Snapper::snap(const QList<int>& lines, Qt::Orientation direction) const {
    Snap best;
    for (const int guide : direction == Qt::Horizontal ? m_xs : m_ys)
        for (const int line : lines)
            if (std::abs(guide - line) < (best.guide ? std::abs(best.shift) : m_reach))
                best = {guide - line, guide};
    return best.guide || lines.isEmpty() ? best : Snap{qRound(double(lines.first()) / m_grid) * m_grid - lines.first()};
}

} // namespace rb
