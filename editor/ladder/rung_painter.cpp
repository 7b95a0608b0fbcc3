#include "editor/ladder/rung_painter.h"

#include "editor/ladder/text_wrap.h"

#include <QPainter>

namespace rb {
namespace {

/// A timer or a counter that ends its row is drawn on to the rail, though nothing needs its power there.
bool stopsShortOfRail(const Rung& rung, int row, int column) {
    const Instruction& info = rung.element(row, column).info();
    if (info.family != Family::Timer && info.family != Family::Counter)
        return false;
    for (int edge = column; edge < rung.columns(); ++edge)
        if (rung.linkedAt(row, edge) || !rung.element(row, edge + 1).isEmpty())
            return false;
    return column + 1 < rung.columns();
}

} // namespace

void RungPainter::paintHeading(QPainter& painter, const Rung& rung, const QString& note) const {
    using namespace sheet;
    const QStringList lines = headingLinesOf(rung);
    const QRect band(0, 2, widthOf(standardColumns) - rightMargin + 1, int(lines.size()) * commentLine + 6);
    QColor wash = m_palette.color(QPalette::Link);
    wash.setAlpha(32);
    painter.fillRect(band, wash);
    QRect line(margin, band.top() + 3, band.width() - margin - 8, commentLine);
    drawWhole(painter, line, note, smallFont(), colourOf(Tone::Muted, m_palette), Qt::AlignRight);
    for (const QString& text : lines) {
        drawWhole(painter, line, text, headingFont(), m_palette.color(QPalette::Text), Qt::AlignLeft);
        line.translate(0, commentLine);
    }
}

void RungPainter::paintFrame(QPainter& painter, const Rung& rung, const RungShape& shape, int number,
                             int roomBelow) const {
    using namespace sheet;
    const QColor muted = colourOf(Tone::Muted, m_palette);
    const int top = shape.headingHeight, bottom = shape.height() + roomBelow,
              right = margin + rung.columns() * cellWidth;
    if (top > 0)
        paintHeading(painter, rung, {});
    if (number > 0)
        drawWhole(painter, {0, shape.gridTop + shape.wireY - 9, margin - 6, 18}, QString::number(number), smallFont(),
                  muted, Qt::AlignRight);
    QRect line(margin + 8, top + 3, standardColumns * cellWidth - 10, commentLine);
    for (const QString& text : commentLinesOf(rung)) {
        drawWhole(painter, line, text, font(), m_palette.color(QPalette::Link), Qt::AlignLeft);
        line.translate(0, commentLine);
    }
    painter.setPen(QPen(washOf(Tone::Muted, m_palette), 1));
    painter.drawLine(margin, bottom, right, bottom);
    painter.setPen(QPen(m_palette.color(QPalette::Text), 2, Qt::SolidLine, Qt::FlatCap));
    for (const int x : {margin, right})
        painter.drawLine(x, top, x, bottom);
    if (rung.enabled)
        return;
    painter.fillRect(margin, top, right - margin, bottom - top,
                     QBrush(washOf(Tone::Muted, m_palette), Qt::BDiagPattern));
    drawWhole(painter, {margin, shape.gridTop, right - margin, 16}, Text::tr("disabled").toString(), boldFont(), muted);
    painter.setOpacity(0.4);
}

void RungPainter::paintMarks(QPainter& painter, const Rung& rung, const RungShape& shape,
                             const RungOverlay& overlay) const {
    for (const auto& [cell, tone] : overlay.marks) {
        const QRect frame = shape.cell(cell.y(), cell.x(), spanOf(rung, cell.y(), cell.x())).adjusted(2, 2, -2, -2);
        painter.fillRect(frame, washOf(tone, m_palette));
        painter.setPen(QPen(colourOf(tone, m_palette), 1.2, tone == Tone::Error ? Qt::SolidLine : Qt::DashLine));
        painter.drawRect(frame);
    }
}

void RungPainter::paint(QPainter& painter, const Rung& rung, int number, const RungOverlay& overlay,
                        const QRect& area) const {
    const RungShape shape = shapeOf(rung);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintFrame(painter, rung, shape, number, overlay.roomBelow);
    paintMarks(painter, rung, shape, overlay);

    std::vector<CellPower> powers(rung.cells().size());
    std::vector<bool> nets(overlay.flow.empty() ? 0 : overlay.network->netCount);
    for (size_t i = 0; i < overlay.flow.size(); ++i) {
        const Step& step = overlay.network->steps[i];
        const StepState state = overlay.flow[i];
        powers[step.row * rung.columns() + step.column] = {state.powered, state.passed, state.closed};
        if (state.passed)
            nets[step.to] = true;
    }

    const ElementPainter elements(painter, *this, m_palette, shape, overlay.live);
    for (int row = 0; row < rung.rows(); ++row) {
        for (int column = 0; column < rung.columns(); ++column) {
            const Cell& cell = rung.at(row, column);
            const int span = spanOf(rung, row, column);
            const QRect rect = shape.cell(row, column, span);
            const int reach = (stopsShortOfRail(rung, row, column) ? rung.columns() - column : span) * sheet::cellWidth;
            if (cell == Cell() || (cell.element.op == Op::Wire && columnCovering(rung, row, column) != column) ||
                (area.isValid() && !area.intersects({rect.topLeft(), QSize(reach + 4, 2 * shape.rowHeight)})))
                continue;
            painter.translate(rect.topLeft());
            painter.setPen(wirePen(!nets.empty() && nets[overlay.network->netRightOf(row, column)], m_palette));
            if (cell.linkDown)
                painter.drawLine(rect.width(), shape.wireY, rect.width(), shape.wireY + shape.rowHeight);
            if (reach > rect.width())
                painter.drawLine(sheet::cellWidth, shape.wireY, reach, shape.wireY);
            if (!cell.element.isEmpty())
                elements.paint(cell.element, powers[row * rung.columns() + column], span);
            painter.translate(-rect.topLeft());
        }
    }
    painter.restore();
}

} // namespace rb
