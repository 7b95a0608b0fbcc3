#pragma once

#include "core/ladder/rung_edits.h"
#include "editor/ladder/ladder_scope.h"
#include "editor/ladder/rung_painter.h"
#include "editor/ladder/sheet_layout.h"

#include <QAbstractScrollArea>
#include <QPointer>

#include <span>

namespace rb {

/// Shows the ladder with its problems, its power flow, a cursor and a selection. It takes no input but scrolling.
///
/// After the last rung it shows one more that is blank, so that there is always somewhere to start the next.
class LadderSheet : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// A rung as it would be, drawn over the one that it is now.
    struct Preview {
        int index = 0;
        Rung rung;
        GridPoint marked;
    };

    explicit LadderSheet(const LadderScope& scope, QWidget* parent = nullptr);

    const LadderScope& scope() const { return m_scope; }
    const Document& document() const { return m_scope.document(); }
    const Rung& rung(int index) const;
    int rungCount() const { return int(document().ladder().rungs.size()); }

    const Place& cursor() const { return m_cursor; }
    const Element& elementAtCursor() const { return rung(m_cursor.rung).element(m_cursor.row, m_cursor.column); }
    /// Moves the cursor and scrolls to it, unfolding its section. With `extend`, what lies between it and where it was
    /// is selected.
    void setCursor(Place place, bool extend = false);
    /// If the point is beside a pin of the call at the cursor, the commands for an operand then act on that pin, until
    /// the cursor is set again.
    void choosePinAt(QPoint point);
    /// What that pin is given, or else the instance's own variable. Empty if no pin is chosen.
    QString chosenPinOperand() const;
    void selectRungs(int first, int last);
    /// Whether whole rungs are selected, and not cells of one.
    bool selectsRungs() const { return m_wholeRungs || m_anchor.rung != m_cursor.rung; }
    /// The first and the last, without the blank rung at the end: empty if the last is before the first.
    std::pair<int, int> selectedRungs() const;
    QRect selectedCells() const;

    /// Null while nothing runs. A simulated ladder can be edited, and one on a board cannot.
    void setLive(LiveValues* live, bool simulated);
    LiveValues* live() const { return m_live; }
    bool isEditable() const { return !m_live || m_simulated; }
    /// Frames some cells until the next change.
    void setHighlights(const QList<Place>& places);

    /// With none, the ladder fits the width of the view.
    void setZoom(std::optional<double> zoom);
    double zoom() const { return m_zoom; }
    void setShowsTagComments(bool shows);
    bool showsTagComments() const { return m_painter.showsTagComments(); }

    const QSet<QString>& foldedSections() const { return m_layout.folded(); }
    void setFoldedSections(const QSet<QString>& names);
    void setFolded(const QString& section, bool folded);
    bool isFolded(int index) const { return m_layout.isFolded(index); }
    void scrollToTopOf(int index);

    /// The cell under a point of the viewport. In the margin its column is -1, and above the grid its row.
    Place placeAt(QPoint point) const;
    /// The rung whose section's name is at this point, or -1.
    int headingAt(QPoint point) const;
    /// The nearest edge between cells, in that rung: x counts edges, y rows. It may be one row below the rung.
    QPoint edgeAt(int index, QPoint point) const;
    QRect rectOf(const Place& place) const;
    /// With the wires on its left that a wide box covers.
    QRect wholeRectOf(const Place& place) const;
    /// A point of the viewport, as the CallBox in this cell counts.
    QPoint toCallBox(const Place& place, QPoint point) const;
    /// The cell of the element that is drawn at this place.
    Place ownerOf(Place place) const;
    /// Where a cell's wire meets its left edge, in the viewport.
    QPoint wireStartOf(const Place& place) const;

    /// A line in the viewport that shows a wire being dragged.
    void setSketch(const QPolygon& sketch);
    void setPreview(const std::optional<Preview>& preview);
    const std::optional<Preview>& preview() const { return m_preview; }

Q_SIGNALS:
    void cursorMoved();
    void foldsChanged();

protected:
    /// Whether what is typed next may belong to the rung above the cursor.
    virtual bool continuesList() const { return false; }
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool viewportEvent(QEvent* event) override;

private:
    void follow(const Change& change);
    void measure(RungsChanged changed = {});
    void fitViewport();
    /// Nothing if the cursor is not on a call that is drawn with its pins.
    std::optional<CallBox> callBoxAtCursor() const;
    Place clamped(Place place) const;
    QPoint toSheet(QPoint point) const;
    /// The first and the last rung in view.
    std::pair<int, int> shownRungs() const;
    void announceShown();

    // These are in ladder_sheet_painting.cpp.
    std::span<const Diagnostic> problemsOf(int first, int last) const;
    RungOverlay overlayOf(int index) const;
    void moveToRung(QPainter& painter, int index) const;
    void paintSelection(QPainter& painter, int index) const;
    void paintFold(QPainter& painter, int index) const;
    void paintHint(QPainter& painter, int index) const;
    void paintPreview(QPainter& painter, const Preview& preview) const;
    QString toolTipAt(const Place& place) const;

    const LadderScope& m_scope;
    RungPainter m_painter;
    SheetLayout m_layout;
    Place m_cursor{0, 0, 0}, m_anchor{0, 0, 0};
    QString m_chosenPin;
    bool m_wholeRungs = false;
    double m_zoom = 1;
    std::optional<double> m_chosenZoom;
    QPointer<LiveValues> m_live;
    bool m_simulated = false;
    QList<Place> m_highlights;
    QPolygon m_sketch;
    std::optional<Preview> m_preview;
};

} // namespace rb
