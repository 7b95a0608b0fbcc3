#pragma once

#include "core/ladder/duration.h"
#include "core/ladder/live_values.h"
#include "editor/ladder/call_box.h"
#include "editor/ladder/rung_measure.h"

#include <QIcon>
#include <QPalette>
#include <QPen>

class QPainter;

namespace rb {

/// What one element did in the last scan.
struct CellPower {
    bool in = false;
    bool out = false;
    bool closed = false;
};

/// The running program, as far as an element shows it.
struct LiveLook {
    const LiveValues* values = nullptr; ///< Null while nothing runs.
    std::map<Operand, int> forced;
    qint64 tickUs = defaultTickUs;
};

/// A wire, with power or without.
QPen wirePen(bool powered, const QPalette& palette);

/// Draws the elements of one rung. A cell's origin is its top left corner.
class ElementPainter {
public:
    ElementPainter(QPainter& painter, const RungMeasure& measure, const QPalette& palette, const RungShape& shape,
                   const LiveLook& live)
        : m_painter(painter), m_measure(measure), m_palette(palette), m_shape(shape), m_live(live) {}

    /// The origin is that of the first of the `span` cells.
    void paint(const Element& element, CellPower power, int span) const;

    /// A small picture of an instruction, in the program's font and colours.
    static QIcon iconOf(Op op);

private:
    std::optional<Operand> liveOperand(const QString& argument) const;
    bool isOn(const QString& argument) const;
    QString valueText(const QString& argument) const;
    QString valueText(Operand operand) const;
    /// Returns half the width that it takes of the wire.
    int paintSymbol(const Instruction& info, bool lit) const;
    void paintLabels(const Element& element) const;
    void paintBox(const Element& element, const QRect& box, int span) const;
    void paintValuesRead(const Element& element, const QRect& line) const;
    void paintCall(const Element& call, CellPower power, int span) const;
    void paintPin(const CallBox& box, const CallBox::Pin& pin) const;
    /// Returns the top of the next line.
    int paintArgument(const Element& element, int index, QRect line, int span) const;
    void paintTime(const Element& element, const QRect& box) const;

    QPainter& m_painter;
    const RungMeasure& m_measure;
    const QPalette& m_palette;
    const RungShape& m_shape;
    const LiveLook& m_live;
};

} // namespace rb
