#include "editor/ladder/call_box.h"

#include "editor/ladder/rung_measure.h"

namespace rb {

CallBox::CallBox(const Element& call, const TagIndex& tags, int span) : m_width(span * sheet::cellWidth) {
    const LaidOutBlock* block = tags.block(call.args.value(0));
    Element unknown = call;
    for (const Tag& variable : block ? block->source.variables : QList<Tag>()) {
        if (!variable.isPin())
            continue;
        const bool isOutput = variable.role == Tag::Role::Output;
        const Operand own = tags.resolve(call.args.value(1) + '.' + variable.name).value_or(Operand());
        m_pins << Pin{variable.name, pinValueOf(call, variable.name), variable.initial,
                      isOutput,      m_rows.at(isOutput)++,           own};
        unknown = withPin(unknown, {variable.name});
    }
    for (const QString& argument : unknown.args.mid(2))
        m_pins << Pin{
            .name = PinText::of(argument).pin + " ?", .given = PinText::of(argument).value, .row = m_rows[0]++};
}

int CallBox::sideWidth() const {
    return m_width * 3 / 10;
}

QRect CallBox::box() const {
    return {sideWidth(), -aboveWire, m_width - 2 * sideWidth(),
            aboveWire + 10 + std::max(m_rows[0], m_rows[1]) * pinLine};
}

QRect CallBox::nameRectOf(const Pin& pin) const {
    const QRect inside = box().adjusted(4, 0, -4, 0);
    const int width = pin.row < m_rows.at(!pin.isOutput) ? inside.width() / 2 - 2 : inside.width();
    return {pin.isOutput ? inside.right() + 1 - width : inside.left(), topOf(pin), width, pinLine};
}

QRect CallBox::valueRectOf(const Pin& pin) const {
    constexpr int stub = 10, edge = 4;
    return {pin.isOutput ? m_width - sideWidth() + stub : edge, topOf(pin), sideWidth() - stub - edge, pinLine};
}

} // namespace rb
