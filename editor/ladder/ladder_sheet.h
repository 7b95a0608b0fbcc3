#pragma once

#include "core/project/document.h"
#include "editor/ladder/rung_painter.h"

#include <QAbstractScrollArea>
#include <QPointer>

namespace rb {

/// Shows the ladder with its problems, its power flow, a cursor and a selection. It takes no input but scrolling.
///
/// After the last rung it shows one more that is blank, so that there is always somewhere to start the next.
class LadderSheet : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit LadderSheet(const Document& document, QWidget* parent = nullptr);

    const Document& document() const { return m_document; }
    const Rung& rung(int index) const;
    int rungCount() const { return int(m_document.ladder().rungs.size()); }

    const Place& cursor() const { return m_cursor; }
    const Element& elementAtCursor() const { return rung(m_cursor.rung).element(m_cursor.row, m_cursor.column); }
    /// Moves the cursor and scrolls to it. With `extend`, what lies between it and where it was is selected.
    void setCursor(Place place, bool extend = false);
    void selectRungs(int first, int last);
    /// Whether whole rungs are selected, and not cells of one.
    bool selectsRungs() const { return m_wholeRungs || m_anchor.rung != m_cursor.rung; }
    /// The first and the last, without the blank rung at the end: empty if the last is before the first.
    std::pair<int, int> selectedRungs() const;
    QRect selectedCells() const;

    /// Null while editing.
    void setLive(LiveValues* live);
    LiveValues* live() const { return m_live; }
    /// Frames some cells until the next change.
    void setHighlights(const QList<Place>& places);
    void setZoom(double zoom);
    double zoom() const { return m_zoom; }

    /// The cell under a point of the viewport. In the margin its column is -1, and on the comment its row.
    Place placeAt(QPoint point) const;
    /// The nearest edge between cells, in that rung: x counts edges, y rows. It may be one row below the rung.
    QPoint edgeAt(int index, QPoint point) const;
    QRect rectOf(const Place& place) const;
    /// A line in the viewport that shows a wire being dragged.
    void setSketch(const QPolygon& sketch);

Q_SIGNALS:
    void cursorMoved();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool viewportEvent(QEvent* event) override;

private:
    void follow(const Change& change);
    void measureFrom(int first);
    void updateScrollBars();
    Place clamped(Place place) const;
    QPoint toSheet(QPoint point) const;
    int rungAt(int y) const;
    std::span<const Diagnostic> problemsOf(int index) const;
    RungOverlay overlayOf(int index) const;
    void paintSelection(QPainter& painter, int index) const;
    void announceShown();
    QString toolTipAt(const Place& place) const;

    const Document& m_document;
    RungPainter m_painter;
    std::vector<int> m_tops = {0}; ///< Of each rung, of the blank one, and of the end.
    int m_columns = standardColumns;
    Place m_cursor{0, 0, 0}, m_anchor{0, 0, 0};
    bool m_wholeRungs = false;
    double m_zoom = 1;
    QPointer<LiveValues> m_live;
    QList<Place> m_highlights;
    QPolygon m_sketch;
};

} // namespace rb
