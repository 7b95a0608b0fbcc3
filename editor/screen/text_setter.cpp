#include "editor/screen/text_setter.h"

#include <QPainter>
#include <QTextLayout>

namespace rb {
namespace {

constexpr double lineStep = 1.35, capHeight = 0.71;
constexpr int unwrapped = 0xFFFF, mostKnownTexts = 8000;

} // namespace

const QList<TextSetter::Line>& TextSetter::linesOf(const QString& text, int size, int width) {
    const std::pair key(text, size << 16 | std::max(width, 1));
    if (const auto known = m_known.constFind(key); known != m_known.cend())
        return *known;
    if (m_known.size() > mostKnownTexts)
        m_known.clear();
    static const QStringList families = {"Noto Sans", "Noto Sans Thai", "Noto Sans CJK JP",
                                         "Segoe UI",  "Leelawadee UI",  "Yu Gothic UI"};
    QFont font(families);
    font.setPixelSize(size);
    font.setHintingPreference(QFont::PreferNoHinting); // So that widths stay true at every zoom.
    QTextLayout layout(QString(text).replace('\n', QChar::LineSeparator), font);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
        line.setLineWidth(width);
    layout.endLayout();
    QList<Line>& lines = m_known[key];
    for (int index = 0; index < layout.lineCount(); ++index) {
        const QTextLine line = layout.lineAt(index);
        lines << Line{line.glyphRuns(), {line.x(), line.y() + line.ascent()}, line.naturalTextWidth()};
    }
    return lines;
}

bool TextSetter::fits(const QRectF& box, const QString& text, int size) {
    const QList<Line>& lines = linesOf(text, size, int(box.width()));
    return size * (1 + lineStep * double(lines.size() - 1)) <= box.height() &&
           std::all_of(lines.begin(), lines.end(), [&](const Line& line) { return line.width <= box.width() + 1; });
}

void TextSetter::draw(QPainter& painter, const QRectF& box, const QString& text, const Style& style) {
    if (text.isEmpty())
        return;
    const int width = style.wraps ? int(box.width()) : unwrapped;
    int size = style.size;
    if (const double natural = linesOf(text, size, width).value(0).width; !style.wraps && natural > box.width())
        size = std::max(int(size * box.width() / natural), 4);
    const QList<Line>& lines = linesOf(text, size, width);
    double baseline = box.center().y() + size * (capHeight - lineStep * double(lines.size() - 1)) / 2;
    for (const Line& line : lines) {
        const double spare = box.width() - line.width;
        const QPointF at(box.left() + (style.align == TextAlign::Left    ? 0
                                       : style.align == TextAlign::Right ? spare
                                                                         : spare / 2),
                         baseline);
        for (const QGlyphRun& run : line.runs)
            painter.drawGlyphRun(at - line.origin, run);
        baseline += size * lineStep;
    }
}

} // namespace rb
