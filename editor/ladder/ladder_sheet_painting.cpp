#include "core/ladder/argument.h"
#include "core/ladder/sections.h"
#include "editor/ladder/ladder_sheet.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace rb {

std::span<const Diagnostic> LadderSheet::problemsOf(int first, int last) const {
    const Diagnostics& all = document().checked().problems();
    const auto from = [&](int rung) {
        return std::partition_point(all.constData(), all.constData() + all.size(), [&](const Diagnostic& each) {
            return each.place.block < 0 && each.place.rung < rung;
        });
    };
    return {from(first), from(last + 1)};
}

RungOverlay LadderSheet::overlayOf(int index) const {
    RungOverlay overlay;
    if (index + 1 == rungCount())
        overlay.roomBelow = m_layout.topOf(index + 1) - m_layout.topOf(index) - m_layout.shapeOf(index).height();
    for (const Diagnostic& problem : problemsOf(index, index))
        if (!m_live || problem.severity == Severity::Error)
            overlay.marks << std::pair(QPoint(problem.place.column, problem.place.row),
                                       problem.severity == Severity::Error ? Tone::Error : Tone::Warning);
    for (const Place& place : m_highlights)
        if (place.rung == index)
            overlay.marks << std::pair(QPoint(place.column, place.row), Tone::Error);
    if (!m_live || index >= rungCount() || !rung(index).enabled)
        return overlay;
    overlay.network = &document().checked().program().rungs[index]->network;
    overlay.flow = m_live->flow(index);
    if (overlay.flow.size() != overlay.network->steps.size())
        overlay.flow.clear();
    overlay.live = {m_live, m_live->forced(), document().ladder().effectiveTickUs()};
    return overlay;
}

void LadderSheet::moveToRung(QPainter& painter, int index) const {
    painter.resetTransform();
    painter.translate(-horizontalScrollBar()->value(),
                      qRound(m_layout.topOf(index) * m_zoom) - verticalScrollBar()->value());
    painter.scale(m_zoom, m_zoom);
}

void LadderSheet::paintSelection(QPainter& painter, int index) const {
    const RungShape& shape = m_layout.shapeOf(index);
    QColor wash = palette().color(QPalette::Highlight);
    wash.setAlpha(selectsRungs() || m_anchor != m_cursor ? 55 : 25);
    const auto [first, last] = selectedRungs();
    if (selectsRungs() && index >= first && index <= last)
        painter.fillRect(0, 0, sheet::widthOf(rung(index).columns()),
                         isFolded(index) ? shape.headingHeight : shape.height(), wash);
    if (index != m_cursor.rung)
        return;
    const QRect cell = shape.cell(m_cursor.row, m_cursor.column, spanOf(rung(index), m_cursor.row, m_cursor.column));
    if (!selectsRungs())
        painter.fillRect(cell | shape.cell(m_anchor.row, m_anchor.column), wash);
    painter.setPen(QPen(palette().color(QPalette::Link), 2, hasFocus() ? Qt::SolidLine : Qt::DotLine));
    QRect frame = cell.adjusted(1, 1, -1, -1);
    const auto box = m_chosenPin.isEmpty() ? std::nullopt : callBoxAtCursor();
    for (const CallBox::Pin& pin : box ? box->pins() : QList<CallBox::Pin>())
        if (pin.name == m_chosenPin)
            frame = box->valueRectOf(pin).adjusted(-2, 0, 2, 0).translated(cell.left(), cell.top() + shape.wireY);
    painter.drawRect(frame);
}

/// The triangle beside a section's name, and for a folded one the name too.
void LadderSheet::paintFold(QPainter& painter, int index) const {
    if (isFolded(index)) {
        const LadderSection section = sectionAround(document().ladder().rungs, index);
        QString note = tr("Rungs: %1").arg(section.count);
        if (const auto problems = problemsOf(section.first, section.last()); !problems.empty())
            note = tr("Problems: %1").arg(problems.size()) + "  ·  " + note;
        m_painter.paintHeading(painter, rung(index), note);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(sheet::margin / 2.0, 15);
    painter.rotate(isFolded(index) ? 0 : 90);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().text());
    painter.drawPolygon(QPolygon({QPoint(-3, -5), QPoint(4, 0), QPoint(-3, 5)}));
    painter.restore();
}

/// On the first blank rung after the last that is drawn.
void LadderSheet::paintHint(QPainter& painter, int index) const {
    const bool isNext = index >= rungCount() - 1 && rung(index).isBlank() &&
                        (index < rungCount() || index == 0 || !rung(index - 1).isBlank() || isFolded(index - 1));
    if (!isNext || !isEditable())
        return;
    const RungShape& shape = m_layout.shapeOf(index);
    QString hint = tr("The next rung starts here.");
    if (index == 0 && m_scope.block() >= 0)
        hint = tr("Draw the block's rungs here. A new name becomes an input, an output or a local variable.");
    else if (index == 0)
        hint = tr(
            "Click an element in the palette, and then click here. Or type a name such as Start, or an instruction such as LD X0.");
    else if (continuesList())
        hint = tr("AND or OUT goes on with the rung above, until you press Esc. LD starts the next rung.");
    painter.setFont(m_painter.font());
    painter.setPen(colourOf(Tone::Muted));
    painter.drawText((shape.cell(0, 1) | shape.cell(0, standardColumns - 2)).adjusted(12, 0, 0, 0),
                     Qt::AlignVCenter | Qt::TextWordWrap, hint);
}

void LadderSheet::paintPreview(QPainter& painter, const Preview& preview) const {
    const RungShape shape = m_painter.shapeOf(preview.rung);
    const int width = sheet::widthOf(preview.rung.columns());
    moveToRung(painter, preview.index);
    painter.scale(std::min(1.0, double(sheet::widthOf(m_layout.columns())) / width), 1);
    const QRect whole(0, 0, width, std::max(shape.height(), m_layout.shapeOf(preview.index).height()));
    painter.fillRect(whole, palette().base());
    QColor wash = palette().color(QPalette::Link);
    wash.setAlpha(60);
    painter.setPen(QPen(palette().color(QPalette::Link), 2, Qt::DashLine));
    painter.setBrush(wash);
    painter.drawRect(shape
                         .cell(preview.marked.row, preview.marked.column,
                               spanOf(preview.rung, preview.marked.row, preview.marked.column))
                         .adjusted(1, 1, -1, -1));
    painter.setBrush(Qt::NoBrush);
    m_painter.paint(painter, preview.rung, preview.index + 1);
    painter.setPen(QPen(palette().color(QPalette::Link), 1));
    painter.drawLine(whole.bottomLeft(), whole.bottomRight());
}

void LadderSheet::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    const QRect area(toSheet(event->rect().topLeft()), toSheet(event->rect().bottomRight()));
    for (int index = m_layout.rungAt(area.top()), last = m_layout.rungAt(area.bottom()); index <= last; ++index) {
        const bool startsSection = !rung(index).section.isEmpty();
        if (isFolded(index) && !startsSection)
            continue;
        moveToRung(painter, index);
        paintSelection(painter, index);
        if (!isFolded(index)) {
            m_painter.paint(painter, rung(index), index < rungCount() ? index + 1 : 0, overlayOf(index),
                            area.translated(0, -m_layout.topOf(index)));
            paintHint(painter, index);
        }
        if (startsSection)
            paintFold(painter, index);
    }
    if (m_preview)
        paintPreview(painter, *m_preview);
    painter.resetTransform();
    painter.setPen(QPen(palette().color(QPalette::Link), 3));
    painter.drawPolyline(m_sketch);
}

QString LadderSheet::toolTipAt(const Place& place) const {
    const Element& element = rung(place.rung).element(place.row, place.column);
    QStringList lines;
    const TagIndex& tags = document().tags();
    const LaidOutBlock* called = element.op == Op::Call ? tags.block(element.args[0]) : nullptr;
    if (element.isInstruction())
        lines << element.toString() << (called ? called->source.help : element.info().help.toString());
    for (const Tag& variable : called ? called->source.variables : QList<Tag>())
        if (variable.isPin())
            lines << summaryOf(variable);
    for (const QString& path : pathsIn(element, tags))
        if (const int found = tags.referredBy(path); found >= 0)
            lines << summaryOf(tags.tags()[found]);
    lines.removeDuplicates();
    for (const Diagnostic& problem : problemsOf(place.rung, place.rung))
        if (problem.place.row == place.row && problem.place.column == place.column)
            lines << problem.message.toString();
    return lines.join('\n');
}

bool LadderSheet::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(),
                       m_preview ? QString() : plainToolTip(toolTipAt(ownerOf(placeAt(help->pos())))), this);
    return true;
}

} // namespace rb
