#pragma once

#include "core/screens/screen.h"

#include <QGlyphRun>
#include <QHash>

class QPainter;

namespace rb {

/// Sets a screen's texts. Lines are spaced by the font's size alone, and nothing is clipped, so Thai marks stay whole
/// and a text lies the same in every script.
class TextSetter {
public:
    struct Style {
        int size = 16;
        TextAlign align = TextAlign::Centre;
        bool wraps = true; ///< A text that does not wrap shrinks to fit, as half a number is a wrong number.
    };

    void draw(QPainter& painter, const QRectF& box, const QString& text, const Style& style);
    bool fits(const QRectF& box, const QString& text, int size);

private:
    struct Line {
        QList<QGlyphRun> runs;
        QPointF origin; ///< Of the baseline, among the glyphs.
        double width = 0;
    };

    const QList<Line>& linesOf(const QString& text, int size, int width);

    QHash<std::pair<QString, int>, QList<Line>> m_known;
};

} // namespace rb
