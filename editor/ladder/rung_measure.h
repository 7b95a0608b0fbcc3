#pragma once

#include "core/ladder/rung.h"
#include "core/ladder/tag_index.h"

#include <QFont>
#include <QHash>
#include <QRect>

namespace rb {

/// The sizes of a drawn rung, in pixels at 100%.
namespace sheet {

constexpr int margin = 40, cellWidth = 100, rightMargin = 8, gap = 4;
/// Of a row whose names all fit one line.
constexpr int plainRowHeight = 62, plainWireY = 33;
constexpr int symbolHalfHeight = 13, nameLine = 15, smallLine = 13, boxLine = 14, commentLine = 19, timeBarHeight = 7;

constexpr int widthOf(int columns) {
    return margin + columns * cellWidth + rightMargin;
}

} // namespace sheet

/// Where the parts of a rung lie, from its top left corner. All its rows have one height.
struct RungShape {
    int headingHeight = 0; ///< Of the section's name, above all else.
    int gridTop = 0;       ///< Below the comment.
    int rows = 1;
    int rowHeight = sheet::plainRowHeight;
    int wireY = sheet::plainWireY; ///< Within a row.

    int height() const { return gridTop + rows * rowHeight + sheet::gap; }
    /// With a span, also the cells on its left.
    QRect cell(int row, int column, int span = 1) const {
        return {sheet::margin + (column - span + 1) * sheet::cellWidth, gridTop + row * rowHeight,
                span * sheet::cellWidth, rowHeight};
    }
};

/// Wraps the texts of rungs, and so knows how much room each rung takes.
class RungMeasure {
public:
    /// The lines that stand for one argument of an element.
    struct Labels {
        QStringList name;    ///< Above a contact or a coil.
        QStringList other;   ///< Below it: a tag's operand, or an operand's tag or FX name.
        QStringList inBox;   ///< The name again, narrower.
        QStringList comment; ///< The tag's, if those are shown.
    };

    explicit RungMeasure(const QFont& font);

    void setTags(const TagIndex& tags);
    void setShowsTagComments(bool shows);
    const TagIndex& tags() const { return m_tags; }
    bool showsTagComments() const { return m_showsTagComments; }

    RungShape shapeOf(const Rung& rung) const;
    /// It holds until the next call.
    const Labels& labelsOf(const QString& argument) const;
    /// The lines of one argument in a box of so many cells.
    QStringList boxLinesOf(const Element& element, int argument, int span) const;
    int boxHeightOf(const Element& element, int span) const;
    QStringList commentLinesOf(const Rung& rung) const;
    QStringList headingLinesOf(const Rung& rung) const;

    const QFont& font() const { return m_font; }
    const QFont& smallFont() const { return m_small; }
    const QFont& boldFont() const { return m_bold; }
    const QFont& headingFont() const { return m_heading; }

private:
    QFont m_font, m_small, m_bold, m_heading;
    TagIndex m_tags;
    bool m_showsTagComments = false;
    mutable QHash<QString, Labels> m_labels;
    mutable QHash<QString, QStringList> m_comments;
};

/// How many cells an element is drawn in. A call, a formula and a text spread over the plain wire on their left.
int spanOf(const Rung& rung, int row, int column);
/// The column of the element that is drawn in this cell.
int columnCovering(const Rung& rung, int row, int column);

/// Whether it is drawn as a contact or a coil, and not as a box.
inline bool hasSymbol(const Instruction& info) {
    return info.family == Family::Contact || info.family == Family::Coil;
}

} // namespace rb
