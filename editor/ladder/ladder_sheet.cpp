#include "editor/ladder/ladder_sheet.h"

#include <QHelpEvent>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace rb {

LadderSheet::LadderSheet(const Document& document, QWidget* parent)
    : QAbstractScrollArea(parent), m_document(document), m_painter(font(), palette()) {
    setFrameShape(NoFrame);
    connect(&document, &Document::changed, this, &LadderSheet::follow);
    measureFrom(0);
}

const Rung& LadderSheet::rung(int index) const {
    static const Rung blank;
    return index >= 0 && index < rungCount() ? m_document.ladder().rungs[index] : blank;
}

void LadderSheet::follow(const Change& change) {
    m_highlights.clear();
    if (change.has<RungsChanged>())
        measureFrom(change.firstRung());
    if (change.has<ProjectReplaced>())
        setCursor({0, 0, 0});
    m_cursor = clamped(m_cursor);
    m_anchor = clamped(m_anchor);
    // An undo may concern a rung that is far away, and nothing should change unseen.
    const int first = rungAt(toSheet({0, 0}).y()), last = rungAt(toSheet({0, viewport()->height()}).y());
    if (change.has<RungsChanged>() && !change.has<TagsChanged>() &&
        (change.firstRung() < first - 1 || change.firstRung() > last + 1))
        setCursor({change.firstRung(), 0, 0});
    announceShown();
    viewport()->update();
}

void LadderSheet::measureFrom(int first) {
    first = std::min(first, int(m_tops.size()) - 1);
    m_tops.resize(first + 1);
    for (int index = first; index <= rungCount(); ++index)
        m_tops.push_back(m_tops.back() + m_painter.heightOf(rung(index)));
    m_columns = standardColumns;
    for (const Rung& each : m_document.ladder().rungs)
        m_columns = std::max(m_columns, each.columns());
    updateScrollBars();
}

void LadderSheet::updateScrollBars() {
    const auto fit = [this](QScrollBar* bar, int content, int page) {
        bar->setRange(0, std::max(0, qRound(content * m_zoom) - page));
        bar->setPageStep(page);
        bar->setSingleStep(sheet::cellHeight / 2);
    };
    fit(horizontalScrollBar(), sheet::widthOf(m_columns), viewport()->width());
    fit(verticalScrollBar(), m_tops.back() + sheet::cellHeight, viewport()->height());
}

Place LadderSheet::clamped(Place place) const {
    const int index = std::clamp(place.rung, 0, rungCount());
    return {index, std::clamp(place.row, 0, rung(index).rows() - 1),
            std::clamp(place.column, 0, rung(index).columns() - 1)};
}

void LadderSheet::setCursor(Place place, bool extend) {
    m_cursor = clamped(place);
    if (!extend) {
        m_anchor = m_cursor;
        m_wholeRungs = false;
    }
    const QRect cell = rectOf(m_cursor).adjusted(
        -sheet::margin, m_cursor.row == 0 ? -qRound(m_painter.gridTop(rung(m_cursor.rung)) * m_zoom) : 0,
        sheet::rightMargin, sheet::gap);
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

void LadderSheet::setLive(LiveValues* live) {
    if (m_live) {
        m_live->disconnect(viewport());
        m_live->show(this, {});
    }
    m_live = live;
    if (live)
        connect(live, &LiveValues::updated, viewport(), qOverload<>(&QWidget::update));
    setHighlights({});
    announceShown();
}

void LadderSheet::announceShown() {
    if (!m_live)
        return;
    QList<Operand> operands;
    const int last = std::min(rungAt(toSheet({0, viewport()->height()}).y()), rungCount() - 1);
    for (int index = rungAt(toSheet({0, 0}).y()); index <= last; ++index)
        for (const Use& use : m_document.checked().program().rungs[index]->uses)
            operands << use.operand;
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

void LadderSheet::setZoom(double zoom) {
    const int top = toSheet({0, 0}).y();
    m_zoom = std::clamp(zoom, 0.4, 3.0);
    updateScrollBars();
    verticalScrollBar()->setValue(qRound(top * m_zoom));
    scrollContentsBy(0, 0);
}

QPoint LadderSheet::toSheet(QPoint point) const {
    return (point + QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value())) / m_zoom;
}

int LadderSheet::rungAt(int y) const {
    return std::clamp(int(std::upper_bound(m_tops.begin(), m_tops.end(), y) - m_tops.begin()) - 1, 0, rungCount());
}

Place LadderSheet::placeAt(QPoint point) const {
    const QPoint at = toSheet(point);
    const int index = rungAt(at.y()), x = at.x() - sheet::margin,
              y = at.y() - m_tops[index] - m_painter.gridTop(rung(index));
    return {index, y < 0 ? -1 : std::min(y / sheet::cellHeight, rung(index).rows() - 1),
            x < 0 ? -1 : std::min(x / sheet::cellWidth, rung(index).columns() - 1)};
}

QPoint LadderSheet::edgeAt(int index, QPoint point) const {
    const QPoint at = toSheet(point) - QPoint(sheet::margin, m_tops[index] + m_painter.gridTop(rung(index)));
    return {std::clamp(qRound(double(at.x()) / sheet::cellWidth), 0, rung(index).columns()),
            std::clamp(at.y() / sheet::cellHeight, 0, rung(index).rows())};
}

QRect LadderSheet::rectOf(const Place& place) const {
    const QRect cell = m_painter.cellRect(rung(place.rung), place.row, place.column).translated(0, m_tops[place.rung]);
    return {cell.topLeft() * m_zoom - QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value()),
            cell.size() * m_zoom};
}

std::span<const Diagnostic> LadderSheet::problemsOf(int index) const {
    const Diagnostics& all = m_document.checked().problems();
    const auto from = [&](int rung) {
        return std::partition_point(all.constData(), all.constData() + all.size(),
                                    [&](const Diagnostic& each) { return each.place.rung < rung; });
    };
    return {from(index), from(index + 1)};
}

RungOverlay LadderSheet::overlayOf(int index) const {
    RungOverlay overlay;
    for (const Diagnostic& problem : m_live ? std::span<const Diagnostic>() : problemsOf(index))
        overlay.marks << std::pair(QPoint(problem.place.column, problem.place.row),
                                   problem.severity == Severity::Error ? Tone::Error : Tone::Warning);
    for (const Place& place : m_highlights)
        if (place.rung == index)
            overlay.marks << std::pair(QPoint(place.column, place.row), Tone::Error);
    if (!m_live || index >= rungCount() || !rung(index).enabled)
        return overlay;
    overlay.network = &m_document.checked().program().rungs[index]->network;
    overlay.flow = m_live->flow(index);
    if (overlay.flow.size() != overlay.network->steps.size())
        overlay.flow.clear();
    overlay.live = m_live;
    overlay.forced = m_live->forced();
    return overlay;
}

void LadderSheet::paintSelection(QPainter& painter, int index) const {
    QColor wash = palette().color(QPalette::Highlight);
    wash.setAlpha(45);
    const auto [first, last] = selectedRungs();
    if (selectsRungs() && index >= first && index <= last)
        painter.fillRect(0, 0, sheet::widthOf(rung(index).columns()), m_tops[index + 1] - m_tops[index], wash);
    if (index != m_cursor.rung)
        return;
    const QRect cell = m_painter.cellRect(rung(index), m_cursor.row, m_cursor.column);
    if (!selectsRungs())
        painter.fillRect(cell | m_painter.cellRect(rung(index), m_anchor.row, m_anchor.column), wash);
    painter.setPen(QPen(palette().color(QPalette::Highlight), 2, hasFocus() ? Qt::SolidLine : Qt::DotLine));
    painter.drawRect(cell.adjusted(1, 1, -1, -1));
}

void LadderSheet::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    const QRect area(toSheet(event->rect().topLeft()), toSheet(event->rect().bottomRight()));
    for (int index = rungAt(area.top()); index <= rungAt(area.bottom()); ++index) {
        painter.resetTransform();
        painter.translate(-horizontalScrollBar()->value(),
                          qRound(m_tops[index] * m_zoom) - verticalScrollBar()->value());
        painter.scale(m_zoom, m_zoom);
        paintSelection(painter, index);
        m_painter.paint(painter, rung(index), index < rungCount() ? index + 1 : 0, m_document.tags(), overlayOf(index),
                        area.translated(0, -m_tops[index]));
        if (index < rungCount() || m_live || (index > 0 && rung(index - 1).isBlank()))
            continue;
        painter.setPen(colourOf(Tone::Muted));
        painter.drawText(
            QRect(sheet::margin + sheet::cellWidth + 12, 0, 6 * sheet::cellWidth, sheet::cellHeight),
            Qt::AlignVCenter | Qt::TextWordWrap,
            tr("Type an instruction such as LD Start, press C for a contact or O for a coil, or drag one from the palette."));
    }
    painter.resetTransform();
    painter.setPen(QPen(palette().color(QPalette::Highlight), 3));
    painter.drawPolyline(m_sketch);
}

void LadderSheet::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBars();
    announceShown();
}

void LadderSheet::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        m_painter = RungPainter(font(), palette());
        measureFrom(0);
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

QString LadderSheet::toolTipAt(const Place& place) const {
    const Element& element = rung(place.rung).element(place.row, place.column);
    QStringList lines;
    if (element.isInstruction())
        lines << element.toString() << element.info().help.toString();
    for (const QString& argument : element.args)
        if (const int found = m_document.tags().referredBy(argument); found >= 0) {
            const Tag& tag = m_document.ladder().tags[found];
            lines << (tag.name + " = " + tag.operand + "  " + tag.comment).trimmed();
        }
    for (const Diagnostic& problem : problemsOf(place.rung))
        if (problem.place.row == place.row && problem.place.column == place.column)
            lines << problem.message.toString();
    return lines.join('\n');
}

bool LadderSheet::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(placeAt(help->pos()))), this);
    return true;
}

} // namespace rb
