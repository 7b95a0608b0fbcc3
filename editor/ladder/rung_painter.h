#pragma once

#include "core/ladder/flow.h"
#include "editor/ladder/element_painter.h"
#include "ui/look.h"

namespace rb {

/// What is drawn over a rung's own content.
struct RungOverlay {
    const Network* network = nullptr; ///< With `flow`, for the power.
    RungFlow flow;
    LiveLook live;
    int roomBelow = 0;                    ///< Free room that still belongs to the rung.
    QList<std::pair<QPoint, Tone>> marks; ///< Cells, as column and row, that are framed.
};

/// Draws rungs for the editor, the printer and the diff. A rung's origin is its top left corner.
class RungPainter : public RungMeasure {
public:
    RungPainter(const QFont& font, const QPalette& palette) : RungMeasure(font), m_palette(palette) {}

    /// Only the rows that touch `area` are drawn. Number 0 is not shown.
    void paint(QPainter& painter, const Rung& rung, int number, const RungOverlay& overlay = {},
               const QRect& area = {}) const;
    /// The name of the section that the rung starts, alone, with a note at its right.
    void paintHeading(QPainter& painter, const Rung& rung, const QString& note) const;

private:
    void paintFrame(QPainter& painter, const Rung& rung, const RungShape& shape, int number, int roomBelow) const;
    void paintMarks(QPainter& painter, const Rung& rung, const RungShape& shape, const RungOverlay& overlay) const;

    QPalette m_palette;
};

} // namespace rb
