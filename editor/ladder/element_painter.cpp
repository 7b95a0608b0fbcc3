#include "editor/ladder/element_painter.h"

#include "core/ladder/argument.h"
#include "core/ladder/timer_progress.h"
#include "editor/ladder/text_wrap.h"
#include "ui/look.h"

#include <QApplication>
#include <QPainter>

namespace rb {
namespace {

constexpr int cellMiddle = sheet::cellWidth / 2;

int halfWidthOfBox(const Instruction& info) {
    return info.family == Family::Power || info.family == Family::Control ? 24 : cellMiddle - 3;
}

} // namespace

QPen wirePen(bool powered, const QPalette& palette) {
    return {powered ? colourOf(Tone::Power, palette) : palette.color(QPalette::Text), powered ? 4.0 : 2.0,
            Qt::SolidLine, Qt::SquareCap};
}

/// For a table, the item that its position names now: not valid if there is none, or it is not known.
std::optional<Operand> ElementPainter::liveOperand(const QString& argument) const {
    if (!m_live.values)
        return std::nullopt;
    const auto reference = readReference(argument, m_measure.tags());
    if (!reference || reference->operand.isConstant())
        return std::nullopt;
    bool known = true;
    const auto operand = Evaluator([&](Operand each) {
                             const auto value = each.isConstant() ? each.index : m_live.values->value(each);
                             known = known && value;
                             return value.value_or(0);
                         }).locate(*reference);
    return known && operand ? *operand : Operand();
}

bool ElementPainter::isOn(const QString& argument) const {
    const auto operand = liveOperand(argument);
    return operand && operand->isValid() && m_live.values->value(operand->asBit()).value_or(0) != 0;
}

/// Empty for what has no live value, and "?" while that is not known.
QString ElementPainter::valueText(const QString& argument) const {
    const auto operand = liveOperand(argument);
    return operand ? valueText(*operand) : QString();
}

QString ElementPainter::valueText(Operand operand) const {
    constexpr int digitsOfAReal = 6; // More would not fit a box.
    const auto value = operand.isValid() ? m_live.values->value(operand) : std::nullopt;
    if (!value)
        return "?";
    const QString digits = operand.isReal()
                               ? QString::number(Number{*value, operand.type}.toDouble(), 'g', digitsOfAReal)
                               : QString::number(*value);
    return (m_live.forced.contains(operand) ? "F " : "") + digits;
}

void ElementPainter::paint(const Element& element, CellPower power, int span) const {
    if (element.op == Op::Call && span >= CallBox::leastSpan)
        return paintCall(element, power, span);
    const int middle = span * cellMiddle;
    const Instruction& info = element.info();
    int half = 0;
    if (hasSymbol(info)) {
        // A latch keeps its bit without power, and an edge is too short to see. So these two light with the bit.
        const bool showsBit =
            info.family == Family::Coil || element.op == Op::ContactUp || element.op == Op::ContactDown;
        const bool lit = showsBit ? isOn(element.args[0]) : power.closed;
        half = paintSymbol(info, element.op == Op::Reset ? power.in : lit); // Lit by its bit, RST would seem to act.
        paintLabels(element);
    } else if (element.isInstruction()) {
        half = halfWidthOfBox(info) + middle - cellMiddle;
        const int height = m_measure.boxHeightOf(element, span);
        const int top = std::max(1, std::min(m_shape.wireY - height / 2, m_shape.rowHeight - height - 1));
        const QRect box(middle - half, top, 2 * half, height);
        if (power.out || power.closed)
            m_painter.fillRect(box, washOf(Tone::Power, m_palette));
        paintBox(element, box, span);
    }
    m_painter.setPen(wirePen(power.in, m_palette));
    m_painter.drawLine(0, m_shape.wireY, middle - half, m_shape.wireY);
    m_painter.setPen(wirePen(power.out, m_palette));
    m_painter.drawLine(middle + half, m_shape.wireY, 2 * middle, m_shape.wireY);
}

int ElementPainter::paintSymbol(const Instruction& info, bool lit) const {
    const bool coil = info.family == Family::Coil;
    const int half = coil ? 13 : 8, x = cellMiddle, y = m_shape.wireY;
    QColor light = colourOf(Tone::Power, m_palette);
    light.setAlpha(110);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(lit ? QBrush(light) : Qt::NoBrush);
    if (coil)
        m_painter.drawEllipse(QPoint(x, y), half, 11);
    else
        m_painter.drawRect(x - half, y - 10, 2 * half, 20);
    m_painter.setBrush(Qt::NoBrush);
    m_painter.setPen(QPen(m_palette.color(QPalette::Text), 1.8, Qt::SolidLine, Qt::RoundCap));
    for (const int side : {-1, 1}) {
        if (coil)
            m_painter.drawArc(x - half, y - 12, 2 * half, 24, (side < 0 ? 120 : -60) * 16, 120 * 16);
        else
            m_painter.drawLine(x + side * half, y - 10, x + side * half, y + 10);
    }
    if (info.symbol == "/") {
        m_painter.drawLine(x - 4, y + 8, x + 4, y - 8);
    } else if (info.symbol == "↑" || info.symbol == "↓") {
        const int up = info.symbol == "↑" ? 1 : -1;
        m_painter.drawLine(x, y + 7, x, y - 7);
        for (const int side : {-3, 3})
            m_painter.drawLine(x, y - 7 * up, x + side, y - 3 * up);
    } else if (!info.symbol.isEmpty()) {
        drawWhole(m_painter, {x - half, y - 9, 2 * half, 18}, info.symbol, m_measure.boldFont(),
                  m_palette.color(QPalette::Text));
    }
    return half + 1;
}

void ElementPainter::paintLabels(const Element& element) const {
    using namespace sheet;
    const RungMeasure::Labels labels = m_measure.labelsOf(element.args[0]);
    QRect line(2, m_shape.wireY - symbolHalfHeight - int(labels.name.size()) * nameLine - 1, cellWidth - 4, nameLine);
    for (const QString& text : labels.name) {
        drawWhole(m_painter, line, text, m_measure.font(), m_palette.color(QPalette::Text));
        line.translate(0, nameLine);
    }

    const auto operand = liveOperand(element.args[0]);
    const auto forced = operand ? m_live.forced.find(*operand) : m_live.forced.end();
    line = {2, m_shape.wireY + symbolHalfHeight, cellWidth - 4, smallLine};
    const auto put = [&](const QString& text, const QFont& font, const QColor& colour) {
        drawWhole(m_painter, line, text, font, colour);
        line.translate(0, smallLine);
    };
    if (forced != m_live.forced.end())
        put(Text::tr("forced to %1").arg(forced->second).toString(), m_measure.boldFont(),
            colourOf(Tone::Error, m_palette));
    else
        for (const QString& text : labels.other)
            put(text, m_measure.smallFont(), colourOf(Tone::Muted, m_palette));
    for (const QString& text : labels.comment)
        put(text, m_measure.smallFont(), m_palette.color(QPalette::Link));

    if (operand && (element.op == Op::ContactUp || element.op == Op::ContactDown)) {
        const auto value = m_live.values->value(operand->asBit());
        drawWhole(m_painter, {cellMiddle + 12, m_shape.wireY - 15, 20, smallLine},
                  value ? QString::number(*value) : "?", m_measure.boldFont(), m_palette.color(QPalette::Link),
                  Qt::AlignLeft);
    }
}

void ElementPainter::paintBox(const Element& element, const QRect& box, int span) const {
    const QColor ink = m_palette.color(QPalette::Text);
    const bool isPlaceholder = element.op == Op::Placeholder;
    const bool showsTime = element.info().family == Family::Timer && m_live.values;
    m_painter.setPen(QPen(ink, 1.2, isPlaceholder ? Qt::DashLine : Qt::SolidLine));
    m_painter.drawRoundedRect(box, 3, 3);
    QRect line(box.left() + 4, box.top() + 2, box.width() - 8, sheet::boxLine);
    const QFont& font = element.info().family == Family::Compare ? m_measure.headingFont() : m_measure.boldFont();
    drawWhole(m_painter, line, isPlaceholder ? "?" : element.info().mnemonic, font, ink,
              showsTime || span > 1 ? Qt::AlignLeft : Qt::AlignHCenter);
    if (span > 1 && element.op != Op::Call && m_live.values)
        paintValuesRead(element, line.adjusted(40, 0, 0, 0));
    line.translate(0, sheet::boxLine);
    for (int index = 0; index < element.args.size(); ++index)
        line.moveTop(paintArgument(element, index, line, span));
    if (showsTime)
        paintTime(element, box);
}

int ElementPainter::paintArgument(const Element& element, int index, QRect line, int span) const {
    const QString& argument = element.args[index];
    const Param param = element.op == Op::Placeholder ? Param::Timer : element.paramAt(index);
    const QStringList names = m_measure.boxLinesOf(element, index, span);
    const QStringList comment =
        takesOperand(element.paramAt(index)) ? m_measure.labelsOf(argument).comment : QStringList();
    QString value;
    if (param == Param::Pin)
        value = valueText(element.args[1] + '.' + PinText::of(argument).pin);
    else if (param == Param::Time && argument.contains('*'))
        value = valueText(argument.section('*', 0, -2));
    else if (takesOperand(param) && param != Param::Timer && param != Param::Time)
        value = valueText(argument);
    const int valueWidth = value.isEmpty() ? 0 : QFontMetrics(m_measure.boldFont()).horizontalAdvance(value) + 3;

    const qsizetype lines = std::max<qsizetype>(names.size(), 1);
    for (qsizetype i = 0; i < lines; ++i) {
        const QString name =
            (i == 0 && param == Param::WordTarget && element.op != Op::Calculate ? "→" : "") + names.value(i);
        const bool hasValue = i + 1 == lines && !value.isEmpty();
        drawWhole(m_painter, line.adjusted(0, 0, hasValue ? -valueWidth : 0, 0), name, m_measure.smallFont(),
                  m_palette.color(QPalette::Text), value.isEmpty() && span == 1 ? Qt::AlignHCenter : Qt::AlignLeft);
        if (hasValue)
            drawWhole(m_painter, line, value, m_measure.boldFont(), m_palette.color(QPalette::Link), Qt::AlignRight);
        line.translate(0, sheet::boxLine);
    }
    for (const QString& text : comment) {
        drawWhole(m_painter, line, text, m_measure.smallFont(), m_palette.color(QPalette::Link));
        line.translate(0, sheet::boxLine);
    }
    return line.top();
}

/// Those of a formula or a text, as many as fit.
void ElementPainter::paintValuesRead(const Element& element, const QRect& line) const {
    QStringList paths = pathsIn(element, m_measure.tags()).mid(element.op == Op::Calculate ? 1 : 0), values;
    paths.removeDuplicates();
    for (const QString& path : std::as_const(paths))
        if (const QString value = valueText(path); !value.isEmpty())
            values << path + ' ' + value;
    const QString text =
        QFontMetrics(m_measure.smallFont()).elidedText(values.join(" · "), Qt::ElideRight, line.width() * 5 / 4);
    drawWhole(m_painter, line, text, m_measure.smallFont(), m_palette.color(QPalette::Link), Qt::AlignRight);
}

void ElementPainter::paintCall(const Element& call, CellPower power, int span) const {
    const CallBox layout(call, m_measure.tags(), span);
    const QRect box = layout.box();
    const QColor ink = m_palette.color(QPalette::Text);
    m_painter.translate(0, m_shape.wireY);
    if (power.out)
        m_painter.fillRect(box, washOf(Tone::Power, m_palette));
    m_painter.setPen(wirePen(power.in, m_palette));
    m_painter.drawLine(0, 0, box.left() - 1, 0);
    m_painter.drawLine(box.right() + 2, 0, span * sheet::cellWidth, 0);
    m_painter.setPen(QPen(ink, 1.2));
    m_painter.drawRoundedRect(box, 3, 3);
    const QRect title(box.left() + 4, box.top() + 3, box.width() - 8, sheet::nameLine);
    drawWhole(m_painter, title, call.args[0], m_measure.boldFont(), ink);
    drawWhole(m_painter, title.translated(0, sheet::nameLine), call.args[1], m_measure.font(), ink);
    for (const CallBox::Pin& pin : layout.pins())
        paintPin(layout, pin);
    m_painter.translate(0, -m_shape.wireY);
}

void ElementPainter::paintPin(const CallBox& box, const CallBox::Pin& pin) const {
    const QColor ink = m_palette.color(QPalette::Text);
    const Qt::Alignment inwards = pin.isOutput ? Qt::AlignLeft : Qt::AlignRight,
                        outwards = pin.isOutput ? Qt::AlignRight : Qt::AlignLeft;
    drawWhole(m_painter, box.nameRectOf(pin), pin.name, m_measure.smallFont(), ink, outwards);
    const bool isLive = m_live.values && pin.operand.isValid();
    const bool isOnNow = isLive && pin.operand.isBit() && m_live.values->value(pin.operand).value_or(0) != 0;
    QRect beside = box.valueRectOf(pin);
    const int edge = pin.isOutput ? box.box().right() + 2 : box.box().left() - 1, y = beside.center().y() + 1;
    m_painter.setPen(isOnNow ? wirePen(true, m_palette) : QPen(ink, 1.2));
    m_painter.drawLine(edge, y, edge + (pin.isOutput ? 5 : -5), y);
    if (isLive && m_live.forced.contains(pin.operand)) { // What it is given does not count now.
        const QString value = valueText(pin.operand);
        return drawWhole(m_painter, beside, value, m_measure.boldFont(), colourOf(Tone::Error, m_palette), inwards);
    }
    if (isLive) {
        const bool givenIsForced = m_live.forced.contains(liveOperand(pin.given).value_or(Operand()));
        const QString value = givenIsForced ? valueText(pin.given) : valueText(pin.operand);
        const int width = std::min(QFontMetrics(m_measure.boldFont()).horizontalAdvance(value), beside.width() / 2) + 4;
        const QRect own = pin.isOutput ? beside.adjusted(0, 0, width - beside.width(), 0)
                                       : beside.adjusted(beside.width() - width, 0, 0, 0);
        drawWhole(m_painter, own, value, m_measure.boldFont(), m_palette.color(QPalette::Link), inwards);
        beside.adjust(pin.isOutput ? width : 0, 0, pin.isOutput ? 0 : -width, 0);
    }
    const bool repeatsValue = isLive && (pin.given.startsWith('#') || (pin.operand.isWord() && parseReal(pin.given)));
    if (!pin.given.isEmpty() && !repeatsValue)
        drawWhole(m_painter, beside, pin.given, m_measure.smallFont(), ink, inwards);
    else if (!isLive && !pin.isOutput && !pin.initial.isEmpty())
        drawWhole(m_painter, beside, '(' + pin.initial + ')', m_measure.smallFont(), colourOf(Tone::Muted, m_palette),
                  inwards);
}

void ElementPainter::paintTime(const Element& element, const QRect& box) const {
    const auto progress = timerProgress(element, m_measure.tags(), *m_live.values, m_live.tickUs);
    drawWhole(m_painter, {box.left() + 32, box.top() + 2, box.width() - 36, sheet::boxLine},
              progress ? progress->text() : "?", m_measure.boldFont(), m_palette.color(QPalette::Link), Qt::AlignRight);
    QRectF bar(box.left() + 5, box.bottom() - sheet::timeBarHeight, box.width() - 10, 4);
    m_painter.fillRect(bar, washOf(Tone::Muted, m_palette));
    if (!progress)
        return;
    bar.setWidth(bar.width() * progress->share());
    m_painter.fillRect(bar, colourOf(Tone::Power, m_palette));
}

QIcon ElementPainter::iconOf(Op op) {
    const Instruction& info = instruction(op);
    const RungMeasure measure(QApplication::font());
    const QPalette palette = QApplication::palette();
    const RungShape shape;
    const LiveLook none;
    QPixmap pixmap(96, 56);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(2, 2);
    painter.translate(24 - cellMiddle, 14 - shape.wireY);
    int half = op == Op::Wire ? 0 : 23;
    if (hasSymbol(info))
        half = ElementPainter(painter, measure, palette, shape, none).paintSymbol(info, false);
    painter.setPen(wirePen(false, palette));
    for (const int side : {-1, 1})
        painter.drawLine(cellMiddle + side * half, shape.wireY, cellMiddle + side * 24, shape.wireY);
    if (!hasSymbol(info) && op != Op::Wire) {
        const QRect box(cellMiddle - half, shape.wireY - 10, 2 * half, 20);
        painter.drawRoundedRect(box, 3, 3);
        drawWhole(painter, box.adjusted(2, 0, -2, 0), info.mnemonic, measure.font(), palette.color(QPalette::Text));
    }
    return pixmap;
}

} // namespace rb
