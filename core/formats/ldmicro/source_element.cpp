#include "core/formats/ldmicro/source_element.h"

namespace rb::ldmicro {

bool SourceElement::has(int count) const {
    return fields.size() >= count &&
           std::all_of(fields.begin() + count, fields.end(), [](const QString& each) { return each == "0"; });
}

std::optional<Value> SourceElement::value(const QString& field) const {
    auto found = variables.value(field, line);
    if (found && found->kind == Value::Kind::Timer)
        note(
            Text::tr(
                "The timer %1 is used as a number. Its count here can differ from LDmicro's before it starts and after it ends.")
                .arg(field));
    return found;
}

std::optional<Value> SourceElement::destination(const QString& field) const {
    auto found = variables.value(field, line);
    return found && found->isWritable() ? found : std::nullopt;
}

std::optional<QList<Value>> SourceElement::operands(int count) const {
    if (!has(count))
        return std::nullopt;
    QList<Value> values;
    for (const QString& field : fields.first(count)) {
        const auto read = values.isEmpty() ? destination(field) : value(field);
        if (!read)
            return std::nullopt;
        values << *read;
    }
    return values;
}

} // namespace rb::ldmicro
