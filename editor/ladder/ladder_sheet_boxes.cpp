// The boxes that are wider than their cell, and the pins of a call.

#include "editor/ladder/ladder_sheet.h"

namespace rb {

QRect LadderSheet::wholeRectOf(const Place& place) const {
    const int span = spanOf(rung(place.rung), place.row, place.column);
    return rectOf(place) | rectOf({place.rung, place.row, place.column - span + 1});
}

Place LadderSheet::ownerOf(Place place) const {
    if (place.row >= 0 && place.column >= 0)
        place.column = columnCovering(rung(place.rung), place.row, place.column);
    return place;
}

QPoint LadderSheet::toCallBox(const Place& place, QPoint point) const {
    return (point - QPoint(wholeRectOf(place).left(), wireStartOf(place).y())) / m_zoom;
}

std::optional<CallBox> LadderSheet::callBoxAtCursor() const {
    const int span = spanOf(rung(m_cursor.rung), m_cursor.row, m_cursor.column);
    if (elementAtCursor().op != Op::Call || span < CallBox::leastSpan)
        return std::nullopt;
    return CallBox(elementAtCursor(), document().tags(), span);
}

void LadderSheet::choosePinAt(QPoint point) {
    m_chosenPin.clear();
    const auto box = callBoxAtCursor();
    for (const CallBox::Pin& pin : box ? box->pins() : QList<CallBox::Pin>())
        if (box->valueRectOf(pin).contains(toCallBox(m_cursor, point)))
            m_chosenPin = pin.name;
    viewport()->update();
}

QString LadderSheet::chosenPinOperand() const {
    const Element& call = elementAtCursor();
    if (m_chosenPin.isEmpty() || call.op != Op::Call)
        return {};
    const QString given = pinValueOf(call, m_chosenPin);
    return given.isEmpty() ? call.args[1] + '.' + m_chosenPin : given;
}

} // namespace rb
