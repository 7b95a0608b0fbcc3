#include "editor/ladder/rung_painter.h"

#include <QTextLayout>

namespace rb {
namespace {

using namespace sheet;

constexpr int commentWidth = standardColumns * cellWidth - 12;
constexpr int middle = cellWidth / 2;

QStringList wrappedComment(const QString& comment, const QFont& font) {
    QStringList lines;
    for (const QString& paragraph : comment.split('\n')) {
        QTextLayout layout(paragraph, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(commentWidth);
            lines << paragraph.mid(line.textStart(), line.textLength());
        }
        layout.endLayout();
    }
    return lines;
}

QString liveText(const QString& argument, Param param, const TagIndex& tags, const RungOverlay& overlay) {
    const auto operand =
        overlay.live ? tags.resolve(param == Param::Time ? argument.section('*', 0, 0) : argument) : Operand();
    if (!operand || !operand->isValid() || operand->isConstant())
        return {};
    const auto value = overlay.live->value(*operand);
    return (overlay.forced.contains(*operand) ? "F " : "") + (value ? QString::number(*value) : "?");
}

} // namespace

RungPainter::RungPainter(const QFont& font, const QPalette& palette)
    : m_font(font), m_small(font), m_bold(font), m_palette(palette) {
    m_font.setPixelSize(13);
    m_small.setPixelSize(11);
    m_bold.setPixelSize(11);
    m_bold.setBold(true);
}

int RungPainter::gridTop(const Rung& rung) const {
    const QString& comment = rung.comment;
    if (comment.isEmpty())
        return 0;
    // Measuring text is slow, and a short line cannot need a second.
    if (comment.size() * m_font.pixelSize() < commentWidth)
        return int(comment.count('\n') + 1) * commentLine + 4;
    int& lines = m_commentLines[comment];
    if (lines == 0)
        lines = int(wrappedComment(comment, m_font).size());
    return lines * commentLine + 4;
}

QRect RungPainter::cellRect(const Rung& rung, int row, int column) const {
    return {margin + column * cellWidth, gridTop(rung) + row * cellHeight, cellWidth, cellHeight};
}

QPen RungPainter::pen(bool powered) const {
    return {powered ? colourOf(Tone::Power, m_palette) : m_palette.color(QPalette::Text), powered ? 4.0 : 2.0,
            Qt::SolidLine, Qt::SquareCap};
}

/// On a baseline, and never clipped, so that Thai marks may reach above and below the line.
void RungPainter::text(QPainter& painter, const QRect& rect, const QString& text, const QFont& font,
                       const QColor& colour, Qt::Alignment alignment) const {
    const QFontMetrics metrics(font);
    int width = metrics.horizontalAdvance(text);
    const QString shown = width <= rect.width() ? text : metrics.elidedText(text, Qt::ElideRight, rect.width());
    width = std::min(width, rect.width());
    painter.setFont(font);
    painter.setPen(colour);
    const int x = alignment == Qt::AlignLeft    ? rect.left()
                  : alignment == Qt::AlignRight ? rect.right() - width
                                                : rect.center().x() - width / 2 + 1;
    painter.drawText(x, rect.center().y() + font.pixelSize() * 2 / 5 + 1, shown);
}

void RungPainter::paintFrame(QPainter& painter, const Rung& rung, int number) const {
    const QColor muted = colourOf(Tone::Muted, m_palette);
    const int height = heightOf(rung), right = margin + rung.columns() * cellWidth;
    if (number > 0)
        text(painter, {0, gridTop(rung) + wireY - 9, margin - 7, 18}, QString::number(number), m_small, muted,
             Qt::AlignRight);
    int y = 4;
    for (const QString& line : rung.comment.isEmpty() ? QStringList() : wrappedComment(rung.comment, m_font))
        text(painter, {margin + 8, std::exchange(y, y + commentLine), commentWidth + 8, commentLine}, line, m_font,
             m_palette.color(QPalette::Link), Qt::AlignLeft);
    painter.setPen(QPen(washOf(Tone::Muted, m_palette), 1));
    painter.drawLine(margin, height, right, height);
    painter.setPen(QPen(m_palette.color(QPalette::Text), 2, Qt::SolidLine, Qt::FlatCap));
    for (const int x : {margin, right})
        painter.drawLine(x, 0, x, height);
    if (rung.enabled)
        return;
    painter.fillRect(margin, 0, right - margin, height, QBrush(washOf(Tone::Muted, m_palette), Qt::BDiagPattern));
    text(painter, {margin, gridTop(rung), right - margin, 16}, Text::tr("disabled").toString(), m_bold, muted);
    painter.setOpacity(0.4);
}

void RungPainter::paint(QPainter& painter, const Rung& rung, int number, const TagIndex& tags,
                        const RungOverlay& overlay, const QRect& area) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintFrame(painter, rung, number);
    for (const auto& [cell, tone] : overlay.marks) {
        const QRect frame = cellRect(rung, cell.y(), cell.x()).adjusted(2, 2, -2, -2);
        painter.fillRect(frame, washOf(tone, m_palette));
        painter.setPen(QPen(colourOf(tone, m_palette), 1.2, tone == Tone::Error ? Qt::SolidLine : Qt::DashLine));
        painter.drawRect(frame);
    }
    std::vector<CellPower> powers(rung.cells().size());
    std::vector<bool> nets(overlay.flow.empty() ? 0 : overlay.network->netCount);
    for (size_t i = 0; i < overlay.flow.size(); ++i) {
        const Step& step = overlay.network->steps[i];
        const StepState state = overlay.flow[i];
        powers[step.row * rung.columns() + step.column] = {state.powered, state.passed, state.closed};
        if (state.passed)
            nets[step.to] = true;
    }
    for (int row = 0; row < rung.rows(); ++row) {
        for (int column = 0; column < rung.columns(); ++column) {
            const Cell& cell = rung.at(row, column);
            const QRect rect = cellRect(rung, row, column);
            if (cell == Cell() || (area.isValid() && !area.intersects(rect.adjusted(0, 0, 4, cellHeight))))
                continue;
            painter.translate(rect.topLeft());
            painter.setPen(pen(!nets.empty() && nets[overlay.network->netRightOf(row, column)]));
            if (cell.linkDown)
                painter.drawLine(cellWidth, wireY, cellWidth, wireY + cellHeight);
            paintCell(painter, cell.element, powers[row * rung.columns() + column], tags, overlay);
            painter.translate(-rect.topLeft());
        }
    }
    painter.restore();
}

void RungPainter::paintCell(QPainter& painter, const Element& element, CellPower power, const TagIndex& tags,
                            const RungOverlay& overlay) const {
    if (element.isEmpty())
        return;
    const Family family = element.info().family;
    const bool symbol = family == Family::Contact || family == Family::Coil;
    if (family == Family::Coil && overlay.live) { // A coil lights with its bit, which a latch keeps without power.
        const auto operand = tags.resolve(element.args[0]);
        power.closed = operand && overlay.live->value(operand->asBit()).value_or(0) != 0;
    }
    const int half = element.op == Op::Wire ? 0
                     : symbol               ? paintSymbol(painter, element.info(), power)
                     : family == Family::Power || family == Family::Control ? 24
                                                                            : middle - 4;
    painter.setPen(pen(power.in));
    painter.drawLine(0, wireY, middle - half, wireY);
    painter.setPen(pen(power.out));
    painter.drawLine(middle + half, wireY, cellWidth, wireY);
    if (symbol)
        paintLabels(painter, element, tags, overlay);
    else if (element.isInstruction())
        paintBox(painter, element, power, tags, overlay);
}

int RungPainter::paintSymbol(QPainter& painter, const Instruction& info, CellPower power) const {
    const bool coil = info.family == Family::Coil;
    const int half = coil ? 13 : 8;
    QColor lit = colourOf(Tone::Power, m_palette);
    lit.setAlpha(110);
    painter.setPen(Qt::NoPen);
    painter.setBrush(power.closed ? QBrush(lit) : Qt::NoBrush);
    if (coil)
        painter.drawEllipse(QPoint(middle, wireY), half, 11);
    else
        painter.drawRect(middle - half, wireY - 10, 2 * half, 20);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(m_palette.color(QPalette::Text), 1.8, Qt::SolidLine, Qt::RoundCap));
    for (const int side : {-1, 1}) {
        if (coil)
            painter.drawArc(middle - half, wireY - 12, 2 * half, 24, (side < 0 ? 120 : -60) * 16, 120 * 16);
        else
            painter.drawLine(middle + side * half, wireY - 10, middle + side * half, wireY + 10);
    }
    if (info.symbol == "/") {
        painter.drawLine(middle - 4, wireY + 8, middle + 4, wireY - 8);
    } else if (const int up = info.symbol == "↑" ? 1 : info.symbol == "↓" ? -1 : 0; up != 0) {
        painter.drawLine(middle, wireY + 7, middle, wireY - 7);
        for (const int side : {-3, 3})
            painter.drawLine(middle, wireY - 7 * up, middle + side, wireY - 3 * up);
    } else if (!info.symbol.isEmpty()) {
        text(painter, {middle - half, wireY - 9, 2 * half, 18}, info.symbol, m_bold, m_palette.color(QPalette::Text));
    }
    return half + 1;
}

void RungPainter::paintLabels(QPainter& painter, const Element& element, const TagIndex& tags,
                              const RungOverlay& overlay) const {
    const QString& argument = element.args[0];
    text(painter, {2, 7, cellWidth - 4, 18}, argument, m_font, m_palette.color(QPalette::Text));
    const auto operand = tags.resolve(argument);
    if (!operand)
        return;
    const Tag* tag = tags.naming(*operand);
    const QString other = tags.referredBy(argument) >= 0 ? operand->toString() : tag ? tag->name : QString();
    const auto forced = overlay.forced.find(*operand);
    if (forced == overlay.forced.end())
        text(painter, {2, wireY + 13, cellWidth - 4, 15}, other, m_small, colourOf(Tone::Muted, m_palette));
    else
        text(painter, {2, wireY + 13, cellWidth - 4, 15}, Text::tr("forced to %1").arg(forced->second).toString(),
             m_bold, colourOf(Tone::Error, m_palette));
}

void RungPainter::paintBox(QPainter& painter, const Element& element, CellPower power, const TagIndex& tags,
                           const RungOverlay& overlay) const {
    constexpr int line = 15;
    const Instruction& info = element.info();
    const int half = info.family == Family::Power || info.family == Family::Control ? 24 : middle - 4;
    const int height = line * int(element.args.size() + 1) + 4;
    const QRect box(middle - half, std::min(wireY - height / 2, cellHeight - height - 2), 2 * half, height);
    if (power.out || power.closed)
        painter.fillRect(box, washOf(Tone::Power, m_palette));
    painter.setPen(
        QPen(m_palette.color(QPalette::Text), 1.2, element.op == Op::Placeholder ? Qt::DashLine : Qt::SolidLine));
    painter.drawRoundedRect(box, 3, 3);
    QRect row(box.left() + 4, box.top() + 2, box.width() - 8, line);
    text(painter, row, element.op == Op::Placeholder ? "?" : info.mnemonic, m_bold, m_palette.color(QPalette::Text));
    for (int i = 0; i < element.args.size(); ++i) {
        row.translate(0, line);
        const QString value =
            i < info.params.size() ? liveText(element.args[i], info.params[i], tags, overlay) : QString();
        const QString name = (info.params.value(i) == Param::WordTarget ? "→" : "") + element.args[i];
        const int taken = value.isEmpty() ? 0 : QFontMetrics(m_bold).horizontalAdvance(value) + 3;
        text(painter, row.adjusted(0, 0, -taken, 0), name, m_small, m_palette.color(QPalette::Text),
             value.isEmpty() ? Qt::AlignHCenter : Qt::AlignLeft);
        if (!value.isEmpty())
            text(painter, row, value, m_bold, m_palette.color(QPalette::Link), Qt::AlignRight);
    }
}

QIcon RungPainter::iconOf(Op op) const {
    const Instruction& info = instruction(op);
    QPixmap pixmap(96, 56);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(2, 2);
    painter.translate(24 - middle, 14 - wireY);
    const bool symbol = info.family == Family::Contact || info.family == Family::Coil;
    const int half = symbol ? paintSymbol(painter, info, {}) : op == Op::Wire ? 0 : 23;
    painter.setPen(pen(false));
    for (const int side : {-1, 1})
        painter.drawLine(middle + side * half, wireY, middle + side * 24, wireY);
    if (!symbol && op != Op::Wire) {
        painter.drawRoundedRect(middle - half, wireY - 10, 2 * half, 20, 3, 3);
        text(painter, {middle - half, wireY - 9, 2 * half, 18}, info.mnemonic, m_bold, m_palette.color(QPalette::Text));
    }
    return pixmap;
}

} // namespace rb
