#include "editor/ladder/text_wrap.h"

#include <QPainter>
#include <QTextLayout>

namespace rb {
namespace {

constexpr QChar breakChance(0x200B);

QString withBreakChances(const QString& text) {
    QString marked;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (i > 0 && (text[i - 1] == '_' || (text[i - 1].isLower() && text[i].isUpper())))
            marked += breakChance;
        marked += text[i];
    }
    return marked;
}

QStringList wrappedParagraph(const QString& paragraph, const QFont& font, int width) {
    // Measuring text is slow, and no letter is wider than it is high.
    if (paragraph.size() * font.pixelSize() <= width || QFontMetrics(font).horizontalAdvance(paragraph) <= width)
        return {paragraph};
    const QString marked = withBreakChances(paragraph);
    QTextLayout layout(marked, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << marked.mid(line.textStart(), line.textLength()).remove(breakChance);
    }
    layout.endLayout();
    return lines;
}

} // namespace

QStringList wrappedLines(const QString& text, const QFont& font, int width) {
    QStringList lines;
    if (!text.isEmpty())
        for (const QString& paragraph : text.split('\n'))
            lines += wrappedParagraph(paragraph, font, width);
    return lines;
}

void drawWhole(QPainter& painter, const QRect& rect, const QString& text, const QFont& font, const QColor& colour,
               Qt::Alignment alignment) {
    const int needed = QFontMetrics(font).horizontalAdvance(text), width = std::min(needed, rect.width());
    QPoint start(rect.center().x() - width / 2 + 1, rect.center().y() + font.pixelSize() * 2 / 5 + 1);
    if (alignment != Qt::AlignHCenter)
        start.setX(alignment == Qt::AlignLeft ? rect.left() : rect.right() - width);
    painter.setFont(font);
    painter.setPen(colour);
    if (needed == width)
        return painter.drawText(start, text);
    painter.save();
    painter.translate(start);
    painter.scale(double(width) / needed, 1);
    painter.drawText(QPoint(), text);
    painter.restore();
}

} // namespace rb
