#include "editor/ladder/ladder_sheet.h"

#include "core/ladder/sections.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace rb {
namespace {

/// A rung that is wider than this scrolls, so that the others stay large enough to read.
constexpr int mostFittedColumns = 12;
constexpr double leastZoom = 0.4, mostZoom = 3, mostFittedZoom = 1.25;

} // namespace

LadderSheet::LadderSheet(const LadderScope& scope, QWidget* parent)
    : QAbstractScrollArea(parent), m_scope(scope), m_painter(font(), palette()) {
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // Else the width, and so the zoom, would change with it.
    connect(&scope, &LadderScope::changed, this, &LadderSheet::follow);
    m_painter.setTags(document().tags());
    measure();
}

const Rung& LadderSheet::rung(int index) const {
    static const Rung blank;
    return index >= 0 && index < rungCount() ? document().ladder().rungs[index] : blank;
}

void LadderSheet::follow(const Change& change) {
    m_highlights.clear();
    m_preview.reset();
    m_cursor = clamped(m_cursor);
    m_anchor = clamped(m_anchor);
    if (change.has<TagsChanged>()) {
        m_painter.setTags(document().tags());
        measure();
    } else if (change.has<RungsChanged>()) {
        measure(change.rungs());
    }
    if (change.has<ProjectReplaced>()) {
        setFoldedSections({});
        setCursor({0, 0, 0});
    }

    // An undo may concern a rung that is far away or folded, and nothing should change unseen.
    const auto [first, last] = shownRungs();
    const int changed = change.firstRung();
    if (change.has<RungsChanged>() && !change.has<ProjectReplaced>() &&
        (!change.has<TagsChanged>() || m_scope.block() >= 0) &&
        (changed < first - 1 || changed > last + 1 || isFolded(changed)))
        setCursor({changed, 0, 0});
    else if (isFolded(m_cursor.rung))
        setCursor(m_cursor);
    announceShown();
    viewport()->update();
}

void LadderSheet::measure(RungsChanged changed) {
    m_layout.measure(document().ladder().rungs, m_painter, changed);
    fitViewport();
}

void LadderSheet::fitViewport() {
    const int top = toSheet({0, 0}).y();
    const int width = sheet::widthOf(std::min(m_layout.columns(), mostFittedColumns));
    // Larger than life only where the view is high enough as well.
    const double largest = std::clamp(viewport()->height() / (10.0 * sheet::plainRowHeight), 1.0, mostFittedZoom);
    const double zoom =
        std::clamp(m_chosenZoom.value_or(std::min(double(viewport()->width()) / width, largest)), leastZoom, mostZoom);
    const bool rescaled = std::exchange(m_zoom, zoom) != zoom;

    horizontalScrollBar()->setRange(
        0, std::max(0, int(sheet::widthOf(m_layout.columns()) * m_zoom) - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    // The end can be scrolled to the top, so that no rung has to move when the view grows.
    verticalScrollBar()->setRange(0, qRound(m_layout.topOf(rungCount()) * m_zoom));
    verticalScrollBar()->setPageStep(viewport()->height());
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(sheet::plainRowHeight / 2);
    if (rescaled)
        verticalScrollBar()->setValue(qRound(top * m_zoom));
    viewport()->update();
}

Place LadderSheet::clamped(Place place) const {
    const int index = std::clamp(place.rung, 0, rungCount());
    return {index, std::clamp(place.row, 0, rung(index).rows() - 1),
            std::clamp(place.column, 0, rung(index).columns() - 1)};
}

void LadderSheet::setCursor(Place place, bool extend) {
    m_cursor = clamped(place);
    m_chosenPin.clear();
    if (!extend) {
        m_anchor = m_cursor;
        m_wholeRungs = false;
    }
    if (isFolded(m_cursor.rung))
        setFolded(sectionAround(document().ladder().rungs, m_cursor.rung).name, false);
    const int above = m_cursor.row == 0 ? qRound(m_layout.shapeOf(m_cursor.rung).gridTop * m_zoom) : 0;
    const QRect cell = rectOf(m_cursor).adjusted(-qRound(sheet::margin * m_zoom), -above, 0, sheet::gap);
    const auto reveal = [](QScrollBar* bar, int low, int high, int size) {
        bar->setValue(bar->value() + std::min(low, std::max(high - size, 0)));
    };
    reveal(horizontalScrollBar(), cell.left(), cell.right(), viewport()->width());
    reveal(verticalScrollBar(), cell.top(), cell.bottom(), viewport()->height());
    viewport()->update();
    Q_EMIT cursorMoved();
}

void LadderSheet::selectRungs(int first, int last) {
    m_anchor = clamped({first, 0, 0});
    m_wholeRungs = true;
    setCursor({last, 0, 0}, true);
}

std::pair<int, int> LadderSheet::selectedRungs() const {
    return {std::min(m_anchor.rung, m_cursor.rung), std::min(std::max(m_anchor.rung, m_cursor.rung), rungCount() - 1)};
}

QRect LadderSheet::selectedCells() const {
    return QRect::span({m_anchor.column, m_anchor.row}, {m_cursor.column, m_cursor.row});
}

void LadderSheet::setLive(LiveValues* live, bool simulated) {
    if (m_live) {
        m_live->disconnect(viewport());
        m_live->show(this, {});
    }
    m_live = live;
    m_simulated = simulated;
    if (live)
        connect(live, &LiveValues::updated, viewport(), qOverload<>(&QWidget::update));
    setHighlights({});
    announceShown();
}

std::pair<int, int> LadderSheet::shownRungs() const {
    return {m_layout.rungAt(toSheet({0, 0}).y()), m_layout.rungAt(toSheet({0, viewport()->height()}).y())};
}

void LadderSheet::announceShown() {
    if (!m_live)
        return;
    QList<Operand> operands;
    const auto [first, last] = shownRungs();
    for (int index = first; index <= std::min(last, rungCount() - 1); ++index)
        if (!isFolded(index))
            for (const Use& use : document().checked().program().rungs[index]->uses)
                operands += use.operands();
    m_live->show(this, operands);
}

void LadderSheet::setHighlights(const QList<Place>& places) {
    m_highlights = places;
    viewport()->update();
}

void LadderSheet::setSketch(const QPolygon& sketch) {
    m_sketch = sketch;
    viewport()->update();
}

void LadderSheet::setPreview(const std::optional<Preview>& preview) {
    m_preview = preview;
    viewport()->update();
}

void LadderSheet::setZoom(std::optional<double> zoom) {
    m_chosenZoom = zoom;
    fitViewport();
    scrollContentsBy(0, 0);
}

void LadderSheet::setShowsTagComments(bool shows) {
    const int top = shownRungs().first;
    m_painter.setShowsTagComments(shows);
    measure();
    scrollToTopOf(top);
}

void LadderSheet::scrollToTopOf(int index) {
    verticalScrollBar()->setValue(qRound(m_layout.topOf(std::clamp(index, 0, rungCount())) * m_zoom));
    scrollContentsBy(0, 0);
}

void LadderSheet::setFoldedSections(const QSet<QString>& names) {
    if (names == foldedSections())
        return;
    m_layout.setFolded(names, document().ladder().rungs);
    fitViewport();
    // Nothing is edited where it cannot be seen.
    if (isFolded(m_cursor.rung)) {
        int next = m_cursor.rung;
        while (isFolded(next))
            ++next;
        m_cursor = m_anchor = {next, 0, 0};
        m_wholeRungs = false;
        Q_EMIT cursorMoved();
    }
    scrollContentsBy(0, 0);
    Q_EMIT foldsChanged();
}

void LadderSheet::setFolded(const QString& section, bool folded) {
    setFoldedSections(folded ? foldedSections() + QSet{section} : foldedSections() - QSet{section});
}

QPoint LadderSheet::toSheet(QPoint point) const {
    return (point + QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value())) / m_zoom;
}

Place LadderSheet::placeAt(QPoint point) const {
    const QPoint at = toSheet(point);
    const int index = m_layout.rungAt(at.y());
    const RungShape& shape = m_layout.shapeOf(index);
    const int x = at.x() - sheet::margin, y = at.y() - m_layout.topOf(index) - shape.gridTop;
    return {index, y < 0 ? -1 : std::min(y / shape.rowHeight, shape.rows - 1),
            x < 0 ? -1 : std::min(x / sheet::cellWidth, rung(index).columns() - 1)};
}

int LadderSheet::headingAt(QPoint point) const {
    const int y = toSheet(point).y(), index = m_layout.rungAt(y);
    return y >= 0 && y - m_layout.topOf(index) < m_layout.shapeOf(index).headingHeight ? index : -1;
}

QPoint LadderSheet::edgeAt(int index, QPoint point) const {
    const RungShape& shape = m_layout.shapeOf(index);
    const QPoint at = toSheet(point) - QPoint(sheet::margin, m_layout.topOf(index) + shape.gridTop);
    return {std::clamp(qRound(double(at.x()) / sheet::cellWidth), 0, rung(index).columns()),
            std::clamp(at.y() / shape.rowHeight, 0, shape.rows)};
}

QRect LadderSheet::rectOf(const Place& place) const {
    const QRect cell =
        m_layout.shapeOf(place.rung).cell(place.row, place.column).translated(0, m_layout.topOf(place.rung));
    return {cell.topLeft() * m_zoom - QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value()),
            cell.size() * m_zoom};
}

QPoint LadderSheet::wireStartOf(const Place& place) const {
    return rectOf(place).topLeft() + QPoint(0, qRound(m_layout.shapeOf(place.rung).wireY * m_zoom));
}

void LadderSheet::resizeEvent(QResizeEvent* /*event*/) {
    fitViewport();
    announceShown();
}

void LadderSheet::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        const bool showsComments = showsTagComments();
        m_painter = RungPainter(font(), palette());
        m_painter.setTags(document().tags());
        setShowsTagComments(showsComments);
    }
    QAbstractScrollArea::changeEvent(event);
}

void LadderSheet::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        setZoom(m_zoom * std::pow(1.1, event->angleDelta().y() / 120.0));
    else
        QAbstractScrollArea::wheelEvent(event);
}

void LadderSheet::scrollContentsBy(int /*dx*/, int /*dy*/) {
    announceShown();
    viewport()->update();
}

} // namespace rb
