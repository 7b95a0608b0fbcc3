#pragma once

#include "editor/screen/gestures.h"
#include "editor/screen/object_painter.h"
#include "editor/screen/screen_edits.h"

#include <QAbstractScrollArea>

namespace rb {

inline const QString objectKindMimeType = "application/x-rungbench-object-kind";

/// Shows the screen being edited, and turns the mouse and the keys into edits.
class ScreenCanvas : public QAbstractScrollArea {
    Q_OBJECT
public:
    static constexpr int gridStep = 8;

    explicit ScreenCanvas(ScreenEdits& edits);

    /// Zero fits the screen to the view.
    void setZoom(double zoom);
    double zoom() const;
    void setGrid(bool on);
    /// The next click or drag draws one of these.
    void arm(std::optional<ObjectKind> kind);
    /// From the screen's pixels to the viewport's.
    QTransform transform() const;

Q_SIGNALS:
    void disarmed();
    void propertiesRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { fitScrollBars(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* /*event*/) override { endGesture(false); }
    void dropEvent(QDropEvent* event) override;

private:
    struct Handle {
        QPointF at; ///< In the viewport.
        Qt::Edges edges;
        int corner = -1;
    };

    Draft shown() const { return m_draft.value_or(Draft{m_edits.objects(), m_edits.selection()}); }
    QPoint onScreen(QPointF point) const { return transform().inverted().map(point).toPoint(); }
    GestureStart startAt(QPoint at) const;
    QList<Handle> handles() const;
    std::optional<Handle> handleAt(QPointF point) const;
    int objectAt(QPoint at) const;
    void pick(int index, bool adds);
    void drag(QPointF point, Qt::KeyboardModifiers modifiers);
    void endGesture(bool keeps);
    void paintMarks(QPainter& painter, const Draft& draft) const;
    void fitScrollBars();

    ScreenEdits& m_edits;
    ObjectPainter m_painter;
    Gesture m_gesture;
    std::optional<Draft> m_draft;
    std::optional<ObjectKind> m_armed;
    QPointF m_pressedAt;
    double m_zoom = 0;
    bool m_grid = true;
};

} // namespace rb
