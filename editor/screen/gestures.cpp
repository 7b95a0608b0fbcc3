#include "editor/screen/gestures.h"

#include "editor/screen/object_painter.h"

namespace rb {
namespace {

/// Snaps to whatever is not selected, and notes the guides that it used.
class Guides {
public:
    explicit Guides(const GestureStart& start)
        : m_screen(start.screen), m_snapper(boxesOf(start), start.grid, start.reach) {}

    QPoint shift(Draft& draft, const QList<int>& xs, const QList<int>& ys, bool snaps) const {
        if (!snaps)
            return {};
        const auto x = m_snapper.snap(xs, Qt::Horizontal), y = m_snapper.snap(ys, Qt::Vertical);
        if (x.guide)
            draft.guides << QLine(*x.guide, 0, *x.guide, m_screen.height());
        if (y.guide)
            draft.guides << QLine(0, *y.guide, m_screen.width(), *y.guide);
        return {x.shift, y.shift};
    }
    QPoint snapped(Draft& draft, QPoint point, bool snaps) const {
        return point + shift(draft, {point.x()}, {point.y()}, snaps);
    }

private:
    static QList<QRect> boxesOf(const GestureStart& start) {
        QList<QRect> boxes = {start.screen};
        for (int index = 0; index < start.draft.objects.size(); ++index)
            if (!start.draft.selection.contains(index))
                boxes << start.draft.objects[index].rect();
        return boxes;
    }

    QRect m_screen;
    Snapper m_snapper;
};

/// Gives the object these corners, and the box around them.
void fitCorners(ScreenObject& object, const QPolygonF& corners) {
    constexpr int thinnest = 8;
    QRect box = corners.boundingRect().toRect();
    const int wider = std::max(thinnest - box.width(), 0), taller = std::max(thinnest - box.height(), 0);
    box.adjust(-wider / 2, -taller / 2, wider - wider / 2, taller - taller / 2);
    object.setRect(box);
    object.corners.clear();
    const auto share = [](double offset, int length) {
        return std::clamp(qRound(offset * cornerUnits / length), 0, cornerUnits);
    };
    for (const QPointF corner : corners)
        object.corners << QPoint(share(corner.x() - box.x(), box.width()), share(corner.y() - box.y(), box.height()));
}

} // namespace

Gesture movingGesture(const GestureStart& start) {
    return [start, guides = Guides(start)](QPoint at, bool snaps) {
        Draft draft = start.draft;
        const QRect moved = boundsOf(draft.objects, draft.selection).translated(at - start.at);
        QPoint to = moved.topLeft() + guides.shift(draft, Snapper::linesOf(moved, Qt::Horizontal),
                                                   Snapper::linesOf(moved, Qt::Vertical), snaps);
        if (const QSize room = start.screen.size() - moved.size(); snaps && room.isValid())
            to = {std::clamp(to.x(), 0, room.width()), std::clamp(to.y(), 0, room.height())};
        moveObjects(draft.objects, draft.selection, to - moved.topLeft() + at - start.at);
        return draft;
    };
}

Gesture stretchingGesture(const GestureStart& start, Qt::Edges edges) {
    return [start, edges, guides = Guides(start)](QPoint at, bool snaps) {
        Draft draft = start.draft;
        QRect box = boundsOf(draft.objects, draft.selection);
        at += guides.shift(draft, edges & (Qt::LeftEdge | Qt::RightEdge) ? QList{at.x()} : QList<int>(),
                           edges & (Qt::TopEdge | Qt::BottomEdge) ? QList{at.y()} : QList<int>(), snaps);
        if (edges.testFlag(Qt::LeftEdge))
            box.setLeft(std::min(at.x(), box.right() - 3));
        if (edges.testFlag(Qt::RightEdge))
            box.setRight(std::max(at.x() - 1, box.left() + 3));
        if (edges.testFlag(Qt::TopEdge))
            box.setTop(std::min(at.y(), box.bottom() - 3));
        if (edges.testFlag(Qt::BottomEdge))
            box.setBottom(std::max(at.y() - 1, box.top() + 3));
        resizeObjects(draft.objects, draft.selection, box);
        return draft;
    };
}

Gesture cornerGesture(const GestureStart& start, int corner) {
    return [start, corner, guides = Guides(start)](QPoint at, bool snaps) {
        Draft draft = start.draft;
        ScreenObject& object = draft.objects[draft.selection.first()];
        QPolygonF corners = ObjectPainter::cornersOf(object);
        corners[corner] = guides.snapped(draft, at, snaps);
        fitCorners(object, corners);
        return draft;
    };
}

Gesture bandGesture(const GestureStart& start) {
    return [start](QPoint at, bool /*snaps*/) {
        Draft draft = start.draft;
        draft.band = QRect::span(start.at, at);
        for (int index = 0; index < draft.objects.size(); ++index)
            if (draft.band.contains(draft.objects.at(index).rect()))
                draft.selection << index;
        draft.selection = withGroups(draft.objects, draft.selection);
        return draft;
    };
}

Gesture drawingGesture(const GestureStart& start, const ScreenObject& object) {
    return [start, object, guides = Guides(start)](QPoint at, bool snaps) {
        Draft draft = start.draft;
        ScreenObject drawn = object;
        const bool dragged = (at - start.at).manhattanLength() > 12;
        const QPoint from = guides.snapped(draft, start.at, snaps),
                     to = dragged ? guides.snapped(draft, at, snaps) : from;
        if (!dragged)
            drawn.setRect({from, object.rect().size()});
        else if (object.kind == ObjectKind::Line)
            fitCorners(drawn, QPolygonF({from, to}));
        else
            drawn.setRect({std::min(from.x(), to.x()), std::min(from.y(), to.y()),
                           std::max(std::abs(to.x() - from.x()), 8), std::max(std::abs(to.y() - from.y()), 8)});
        draft.selection = addObjects(draft.objects, {drawn});
        return draft;
    };
}

} // namespace rb
