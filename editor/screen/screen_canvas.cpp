#include "editor/screen/screen_canvas.h"

#include "core/devices/typed_style.h"
#include "core/screens/object_kinds.h"
#include "editor/pages/tag_mime.h"
#include "ui/look.h"

#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include <cmath>

namespace rb {
namespace {

constexpr int canvasMargin = 12;
constexpr QRgb selectionBlue = 0x0A64E6, guidePink = 0xE0218A;

/// With the digits that the panel will show, so that the user sees how much room they take.
ObjectLook sampleLookOf(ScreenObject object, const TagIndex& tags) {
    if (!object.style.places && tags.resolve(object.binding).value_or(Operand()).isReal())
        object.style.places = usualPlacesOnScreen;
    return ObjectPainter::sampleLook(object);
}

} // namespace

ScreenCanvas::ScreenCanvas(ScreenEdits& edits) : m_edits(edits) {
    setAcceptDrops(true);
    setFrameShape(NoFrame);
    setAccessibleName(tr("Screen"));
    viewport()->setMouseTracking(true);
    connect(&edits, &ScreenEdits::changed, this, &ScreenCanvas::fitScrollBars);
    // A draft made from the project as it was would undo the change.
    connect(&edits.editor().document(), &Document::changed, this, [this] { endGesture(false); });
}

double ScreenCanvas::zoom() const {
    const QSize room = maximumViewportSize() - QSize(2 * canvasMargin, 2 * canvasMargin), size = m_edits.area().size();
    return m_zoom > 0 ? m_zoom
                      : std::clamp(std::min(double(room.width()) / size.width(), double(room.height()) / size.height()),
                                   0.05, 2.0);
}

void ScreenCanvas::setZoom(double zoom) {
    m_zoom = zoom == 0 ? 0 : std::clamp(zoom, 0.1, 8.0);
    fitScrollBars();
}

void ScreenCanvas::setGrid(bool on) {
    m_grid = on;
    viewport()->update();
}

void ScreenCanvas::arm(std::optional<ObjectKind> kind) {
    if (std::exchange(m_armed, kind) && !kind)
        Q_EMIT disarmed();
    viewport()->setCursor(kind ? Qt::CrossCursor : Qt::ArrowCursor);
}

void ScreenCanvas::fitScrollBars() {
    const QSize spare = m_edits.area().size() * zoom() + QSize(2 * canvasMargin, 2 * canvasMargin) - viewport()->size();
    for (const auto& [bar, range, page] : {std::tuple(horizontalScrollBar(), spare.width(), width()),
                                           std::tuple(verticalScrollBar(), spare.height(), height())}) {
        bar->setRange(0, m_zoom > 0 ? std::max(range, 0) : 0);
        bar->setPageStep(page);
        bar->setSingleStep(20);
    }
    viewport()->update();
}

QTransform ScreenCanvas::transform() const {
    const QSize spare = (viewport()->size() - m_edits.area().size() * zoom()) / 2;
    return QTransform::fromTranslate(std::max(spare.width(), canvasMargin) - horizontalScrollBar()->value(),
                                     std::max(spare.height(), canvasMargin) - verticalScrollBar()->value())
        .scale(zoom(), zoom());
}

void ScreenCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().color(QPalette::Window).darker(125));
    painter.setTransform(transform());
    const Draft draft = shown();
    const QRect area = m_edits.area();
    m_painter.setLanguage(m_edits.language());
    m_painter.paintGround(painter, area, m_edits.screen());
    QPolygon dots;
    const int step = gridStep * int(std::ceil(1.2 / zoom()));
    const QRect seen = transform().inverted().mapRect(viewport()->rect()) & area;
    for (int y = (seen.top() / step + 1) * step; m_grid && y < seen.bottom(); y += step)
        for (int x = (seen.left() / step + 1) * step; x < seen.right(); x += step)
            dots << QPoint(x, y);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(QColor(panelColour::edge), 0));
    painter.drawPoints(dots);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const ScreenObject& object : draft.objects)
        m_painter.paint(painter, object, sampleLookOf(object, m_edits.editor().document().tags()));
    painter.resetTransform();
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintMarks(painter, draft);
}

void ScreenCanvas::paintMarks(QPainter& painter, const Draft& draft) const {
    const QTransform toView = transform();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QColor(panelColour::ink));
    if (draft.objects.isEmpty())
        painter.drawText(toView.mapRect(m_edits.area()).adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Drag an object here from the palette, or a tag from the project tree."));
    painter.setPen(QColor(guidePink));
    for (const QLine& guide : draft.guides)
        painter.drawLine(toView.map(guide));
    painter.setPen(QPen(QColor(selectionBlue), 1, Qt::DashLine));
    for (const int index : draft.selection)
        painter.drawRect(toView.mapRect(QRectF(draft.objects[index].rect())));
    if (!draft.band.isEmpty())
        painter.drawRect(toView.mapRect(draft.band));
    painter.setPen(QColor(selectionBlue));
    for (const Handle& handle : handles()) {
        painter.setBrush(handle.corner >= 0 ? QColor(guidePink) : QColor(Qt::white));
        painter.drawRect(QRectF(handle.at - QPointF(3, 3), QSizeF(6, 6)));
    }
}

QList<ScreenCanvas::Handle> ScreenCanvas::handles() const {
    const Draft draft = shown();
    QList<Handle> all;
    if (draft.selection.isEmpty())
        return all;
    const ScreenObject& first = draft.objects[draft.selection.first()];
    for (const QPointF corner : draft.selection.size() == 1 ? ObjectPainter::cornersOf(first) : QPolygonF())
        all << Handle{transform().map(corner), {}, int(all.size())};
    if (draft.selection.size() == 1 && first.kind == ObjectKind::Line)
        return all;
    const QRectF box = transform().mapRect(QRectF(boundsOf(draft.objects, draft.selection)));
    for (const auto& [x, across] :
         {std::pair(box.right(), Qt::Edges(Qt::RightEdge)), {box.left(), Qt::LeftEdge}, {box.center().x(), {}}})
        for (const auto& [y, down] :
             {std::pair(box.bottom(), Qt::Edges(Qt::BottomEdge)), {box.top(), Qt::TopEdge}, {box.center().y(), {}}})
            if ((across | down) != 0)
                all.prepend(Handle{{x, y}, across | down});
    return all;
}

std::optional<ScreenCanvas::Handle> ScreenCanvas::handleAt(QPointF point) const {
    const QList<Handle> all = handles();
    const auto found = std::find_if(all.rbegin(), all.rend(),
                                    [&](const Handle& each) { return (each.at - point).manhattanLength() <= 7; });
    return found == all.rend() ? std::nullopt : std::optional(*found);
}

int ScreenCanvas::objectAt(QPoint at) const {
    const Objects objects = m_edits.objects();
    const auto found = std::find_if(objects.rbegin(), objects.rend(),
                                    [&](const ScreenObject& each) { return each.rect().contains(at); });
    return int(objects.rend() - found) - 1;
}

GestureStart ScreenCanvas::startAt(QPoint at) const {
    return {{m_edits.objects(), m_edits.selection()},
            at,
            m_edits.area(),
            m_grid ? gridStep : 1,
            int(std::ceil(5 / zoom()))};
}

void ScreenCanvas::pick(int index, bool adds) {
    const Selection unit = index < 0 ? Selection() : withGroups(m_edits.objects(), {index});
    Selection selection = m_edits.selection();
    if (adds && selection.contains(index))
        selection.removeIf([&](int each) { return unit.contains(each); });
    else if (!selection.contains(index))
        selection = withGroups(m_edits.objects(), adds ? selection + unit : unit);
    m_edits.select(selection);
}

void ScreenCanvas::mousePressEvent(QMouseEvent* event) {
    const QPoint at = onScreen(m_pressedAt = event->position());
    const auto handle = handleAt(m_pressedAt);
    const bool left = event->button() == Qt::LeftButton;
    endGesture(false);
    if (const auto kind = left ? m_armed : std::nullopt) {
        m_edits.select({});
        m_gesture = drawingGesture(startAt(at), m_edits.objectOf(*kind));
        return drag(m_pressedAt, event->modifiers());
    }
    if (left && handle) {
        m_gesture = handle->corner >= 0 ? cornerGesture(startAt(at), handle->corner)
                                        : stretchingGesture(startAt(at), handle->edges);
        return;
    }
    pick(objectAt(at), (event->modifiers() & (Qt::ShiftModifier | Qt::ControlModifier)) != 0);
    if (left)
        m_gesture = m_edits.selection().contains(objectAt(at)) ? movingGesture(startAt(at)) : bandGesture(startAt(at));
}

void ScreenCanvas::drag(QPointF point, Qt::KeyboardModifiers modifiers) {
    m_draft = m_gesture(onScreen(point), !modifiers.testFlag(Qt::AltModifier));
    viewport()->update();
}

void ScreenCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (m_gesture && (m_draft || (event->position() - m_pressedAt).manhattanLength() > 4))
        drag(event->position(), event->modifiers());
    if (m_gesture || m_armed)
        return;
    const auto handle = handleAt(event->position());
    const Qt::Edges edges = handle ? handle->edges : Qt::Edges();
    const bool across = edges.testAnyFlags(Qt::LeftEdge | Qt::RightEdge),
               down = edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge);
    viewport()->setCursor(
        !handle ? Qt::ArrowCursor
        : across && down
            ? (edges.testFlag(Qt::LeftEdge) == edges.testFlag(Qt::TopEdge) ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor)
        : across ? Qt::SizeHorCursor
        : down   ? Qt::SizeVerCursor
                 : Qt::CrossCursor);
}

void ScreenCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    endGesture(true);
    arm(std::nullopt);
}

void ScreenCanvas::endGesture(bool keeps) {
    const std::optional<Draft> draft = std::exchange(m_draft, std::nullopt);
    m_gesture = {};
    viewport()->update();
    if (keeps && draft)
        m_edits.change(draft->objects.size() > m_edits.objects().size() ? tr("Add to the screen")
                                                                        : tr("Arrange the screen"),
                       [&](Objects& objects, Selection& selection) {
                           objects = draft->objects;
                           selection = draft->selection;
                       });
}

void ScreenCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    // This also reaches one object within a group.
    m_edits.select({objectAt(onScreen(event->position()))});
    Q_EMIT propertiesRequested();
}

void ScreenCanvas::wheelEvent(QWheelEvent* event) {
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        return QAbstractScrollArea::wheelEvent(event);
    const QPointF under = transform().inverted().map(event->position());
    setZoom(zoom() * std::pow(1.2, event->angleDelta().y() / 120.0));
    const QPoint drift = (transform().map(under) - event->position()).toPoint();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + drift.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + drift.y());
}

void ScreenCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key(), step = event->modifiers().testFlag(Qt::ShiftModifier) ? gridStep : 1;
    const QPoint by(int(key == Qt::Key_Right) - int(key == Qt::Key_Left),
                    int(key == Qt::Key_Down) - int(key == Qt::Key_Up));
    const int count = int(m_edits.objects().size()),
              current = m_edits.selection().value(0, key == Qt::Key_PageDown ? -1 : 0);
    if (key == Qt::Key_Escape) {
        if (m_gesture || m_armed)
            endGesture(false);
        else
            m_edits.select({});
        arm(std::nullopt);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        Q_EMIT propertiesRequested();
    } else if ((key == Qt::Key_PageDown || key == Qt::Key_PageUp) && count > 0) {
        m_edits.select({(current + (key == Qt::Key_PageDown ? 1 : count - 1)) % count});
    } else if (!by.isNull() && !m_edits.selection().isEmpty()) {
        m_edits.change(tr("Arrange the screen"),
                       [&](Objects& objects, Selection& selection) { moveObjects(objects, selection, by * step); });
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void ScreenCanvas::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData* data = event->mimeData();
    const int kind = data->data(objectKindMimeType).toInt();
    if (!data->hasFormat(tagMimeType) &&
        (!data->hasFormat(objectKindMimeType) || kind < 0 || kind >= objectKinds().size()))
        return event->ignore();
    const ScreenObject object = data->hasFormat(tagMimeType)
                                    ? m_edits.objectFor(QString::fromUtf8(data->data(tagMimeType)))
                                    : m_edits.objectOf(ObjectKind(kind));
    GestureStart start = startAt(object.rect().center());
    start.draft.selection = addObjects(start.draft.objects, {object});
    m_gesture = movingGesture(start);
    event->acceptProposedAction();
}

void ScreenCanvas::dragMoveEvent(QDragMoveEvent* event) {
    if (m_gesture)
        drag(event->position(), event->modifiers());
}

void ScreenCanvas::dropEvent(QDropEvent* event) {
    if (m_gesture)
        drag(event->position(), event->modifiers());
    endGesture(true);
    arm(std::nullopt);
    setFocus();
    event->acceptProposedAction();
}

} // namespace rb
