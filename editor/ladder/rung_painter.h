#pragma once

#include "core/ladder/live_values.h"
#include "core/ladder/rung.h"
#include "core/ladder/tag.h"
#include "ui/look.h"

#include <QPainter>

namespace rb {

/// The sizes of a drawn rung, in pixels at 100%.
namespace sheet {
constexpr int margin = 44, cellWidth = 100, cellHeight = 68, wireY = 38, commentLine = 19, gap = 8, rightMargin = 8;
constexpr int widthOf(int columns) {
    return margin + columns * cellWidth + rightMargin;
}
} // namespace sheet

/// What is drawn over a rung's own content.
struct RungOverlay {
    const Network* network = nullptr; ///< With `flow`, for the power.
    RungFlow flow;
    const LiveValues* live = nullptr;
    std::map<Operand, int> forced;
    QList<std::pair<QPoint, Tone>> marks; ///< Cells, as column and row, that are framed.
};

/// Draws rungs for the editor, the printer and the diff. A rung's origin is its top left corner.
class RungPainter {
public:
    RungPainter(const QFont& font, const QPalette& palette);

    /// Where the grid starts, below the comment.
    int gridTop(const Rung& rung) const;
    int heightOf(const Rung& rung) const { return gridTop(rung) + rung.rows() * sheet::cellHeight + sheet::gap; }
    QRect cellRect(const Rung& rung, int row, int column) const;

    /// Only the rows that touch `area` are drawn.
    void paint(QPainter& painter, const Rung& rung, int number, const TagIndex& tags, const RungOverlay& overlay = {},
               const QRect& area = {}) const;
    /// A small picture of an instruction, for the palette.
    QIcon iconOf(Op op) const;

private:
    struct CellPower {
        bool in = false, out = false, closed = false;
    };

    QPen pen(bool powered) const;
    void paintFrame(QPainter& painter, const Rung& rung, int number) const;
    void paintCell(QPainter& painter, const Element& element, CellPower power, const TagIndex& tags,
                   const RungOverlay& overlay) const;
    /// Returns half the width that it takes of the wire.
    int paintSymbol(QPainter& painter, const Instruction& info, CellPower power) const;
    void paintLabels(QPainter& painter, const Element& element, const TagIndex& tags, const RungOverlay& overlay) const;
    void paintBox(QPainter& painter, const Element& element, CellPower power, const TagIndex& tags,
                  const RungOverlay& overlay) const;
    void text(QPainter& painter, const QRect& rect, const QString& text, const QFont& font, const QColor& colour,
              Qt::Alignment alignment = Qt::AlignHCenter) const;

    QFont m_font, m_small, m_bold;
    QPalette m_palette;
    mutable QHash<QString, int> m_commentLines;
};

} // namespace rb
