#include "core/formats/plcopen/data_types.h"

#include "core/base/spelling.h"
#include "core/ladder/operand.h"

namespace rb::plcopen {

DataTypes::DataTypes(const XmlElement& project) {
    for (const XmlElement* type : project.child(u"types").child(u"dataTypes").all(u"dataType")) {
        const QString typeKey = nameKey(type->attribute(u"name"));
        m_declared.insert(typeKey, type);
        int position = 0;
        for (const XmlElement* value : type->child(u"baseType").child(u"enum").child(u"values").all(u"value")) {
            const QString key = nameKey(value->attribute(u"name"));
            const auto given = parseInteger(value->attribute(u"value"));
            position = given && *given >= wordMin && *given <= wordMax ? int(*given) : position;
            m_values.insert(typeKey + '#' + key, position);
            m_values.insert(key, m_values.value(key, position) == position ? std::optional(position) : std::nullopt);
            ++position;
        }
    }
}

std::optional<int> DataTypes::enumerated(const QString& text) const {
    return m_values.value(nameKey(text));
}

DeclaredType DataTypes::resolve(const XmlElement& type, int depth) const {
    constexpr int longestChain = 20; // Names may also go round in a circle.
    if (type.children.empty() || depth > longestChain)
        return {"?"};
    const XmlElement& form = type.children.front();
    if (form.name == "enum")
        return {"INT"};
    if (form.name.startsWith("subrange"))
        return resolve(form.child(u"baseType"), depth + 1);
    if (form.name == "array")
        return resolveArray(form, depth);
    if (form.name == "struct")
        return {.name = "STRUCT", .members = &form};
    if (form.name != "derived")
        return {form.name.toUpper()};
    const XmlElement* declared = m_declared.value(nameKey(form.attribute(u"name")));
    if (!declared)
        return {form.attribute(u"name").toUpper()};
    if (const auto known = m_resolved.constFind(declared); known != m_resolved.constEnd())
        return *known;
    DeclaredType resolved = resolve(declared->child(u"baseType"), depth + 1);
    if (const XmlElement& initial = declared->child(u"initialValue"); initial.exists())
        resolved.initial = &initial;
    m_resolved.insert(declared, resolved);
    return resolved;
}

DeclaredType DataTypes::resolveArray(const XmlElement& array, int depth) const {
    const DeclaredType item = resolve(array.child(u"baseType"), depth + 1);
    const XmlElement& dimension = array.child(u"dimension");
    const auto first = parseInteger(dimension.attribute(u"lower")), last = parseInteger(dimension.attribute(u"upper"));
    const bool isPlain = array.all(u"dimension").size() == 1 && item.length == 0 && !item.members && !item.initial;
    if (!isPlain || !first || !last || *first < wordMin || *last > wordMax || *last < *first)
        return {"ARRAY"};
    return {item.name, *first, *last - *first + 1};
}

} // namespace rb::plcopen
