#pragma once

#include "core/ladder/tag_index.h"

#include <QRect>

namespace rb {

/// Where the parts of a CALL lie: a box with the inputs on its left and the outputs on its right, and beside each pin
/// what it is given. The origin is where the wire meets the left edge of the first cell that it covers.
class CallBox {
public:
    /// In fewer cells there is no room beside the box, and a call is drawn as a plain list.
    static constexpr int leastSpan = 3;
    static constexpr int pinLine = 15, aboveWire = 30;

    struct Pin {
        QString name, given, initial;
        bool isOutput = false;
        int row = 0;
        Operand operand; ///< The instance's own variable, if the call has an instance.
    };

    CallBox(const Element& call, const TagIndex& tags, int span);

    /// The block's pins, and then any that the call gives and the block lacks.
    const QList<Pin>& pins() const { return m_pins; }
    QRect box() const;
    /// Inside the box, and outside it.
    QRect nameRectOf(const Pin& pin) const;
    QRect valueRectOf(const Pin& pin) const;

private:
    int sideWidth() const;
    static int topOf(const Pin& pin) { return 7 + pin.row * pinLine; }

    QList<Pin> m_pins;
    int m_width;
    std::array<int, 2> m_rows{}; ///< Of inputs, and of outputs.
};

} // namespace rb
