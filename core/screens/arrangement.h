#pragma once

#include "core/screens/screen.h"

namespace rb {

/// Ways to arrange the objects of a screen. A group moves as one.

using Objects = QList<ScreenObject>;
/// Positions in a list of objects, in rising order.
using Selection = QList<int>;

QRect boundsOf(const Objects& objects, const Selection& selection);
/// With every object that is in a group with one of them.
Selection withGroups(const Objects& objects, const Selection& selection);
void moveObjects(Objects& objects, const Selection& selection, QPoint by);
/// Stretches them all so that their bounds become `bounds`.
void resizeObjects(Objects& objects, const Selection& selection, const QRect& bounds);
/// One unit alone is aligned to `screen`.
void alignObjects(Objects& objects, const Selection& selection, Qt::AlignmentFlag edge, const QRect& screen);
/// Makes the gaps equal.
void distributeObjects(Objects& objects, const Selection& selection, Qt::Orientation direction);
void groupObjects(Objects& objects, const Selection& selection, bool grouped);
/// These give the new selection.
Selection reorderObjects(Objects& objects, const Selection& selection, bool toFront);
Selection addObjects(Objects& objects, Objects added);

/// What moving or stretching snaps to: the edges and centres of other boxes, or else the grid.
class Snapper {
public:
    /// With a grid of 1 and no reach, nothing snaps.
    Snapper(const QList<QRect>& others, int grid, int reach);

    struct Snap {
        int shift = 0;
        std::optional<int> guide;
    };
    /// How far to shift so that one of `lines` meets a guide, or else the first meets the grid.
    Snap snap(const QList<int>& lines, Qt::Orientation direction) const;
    static QList<int> linesOf(const QRect& box, Qt::Orientation direction);

private:
    QList<int> m_xs, m_ys;
    int m_grid, m_reach;
};

} // namespace rb
