#pragma once

#include <QFont>
#include <QStringList>

class QPainter;

namespace rb {

/// The lines of a text in a width. A name breaks after an underscore or before a capital if it can, and else anywhere.
QStringList wrappedLines(const QString& text, const QFont& font, int width);

/// One line in the middle of a rectangle, or at its side. It is never cut: a line that is too wide is drawn narrower.
/// Thai marks may reach above and below.
void drawWhole(QPainter& painter, const QRect& rect, const QString& text, const QFont& font, const QColor& colour,
               Qt::Alignment alignment = Qt::AlignHCenter);

} // namespace rb
