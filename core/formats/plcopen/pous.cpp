#include "core/formats/plcopen/pous.h"

#include "core/base/spelling.h"
#include "core/formats/plcopen/built_in.h"

namespace rb::plcopen {
namespace {

const XmlElement& contentOf(const XmlElement& body) {
    for (const XmlElement& each : body.children)
        if (each.name != "addData" && each.name != "documentation")
            return each;
    return body.child(u"LD");
}

BlockType typeOfPou(const XmlElement& pou) {
    const bool isFunction = pou.attribute(u"pouType") == "function";
    BlockType type{.name = pou.attribute(u"name"), .kind = isFunction ? BlockKind::UserFunction : BlockKind::UserBlock};
    if (!isFunction)
        type.outputs.clear();
    for (const XmlElement& list : pou.child(u"interface").children) {
        const bool takes = list.name == "inputVars" || list.name == "inOutVars";
        const bool gives = list.name == "outputVars" || list.name == "inOutVars";
        type.hasEffects = type.hasEffects || list.name == "inOutVars" || list.name == "externalVars";
        for (const XmlElement* variable : list.all(u"variable")) {
            const QString pin = variable->attribute(u"name").toUpper();
            if (pin == "EN" || pin == "ENO")
                continue;
            if (takes)
                type.inputs << pin;
            if (gives)
                type.outputs << pin;
            if (takes || gives)
                type.parameters << pin;
        }
    }
    return type;
}

Outcome<TextBody> readText(const XmlElement& content, const QString& name) {
    const XmlElement* holder = &content;
    while (holder->children.size() == 1 && holder->text.trimmed().isEmpty())
        holder = &holder->children.front();
    return parseStatements(holder->children.empty() ? holder->text : holder->plainText(), name, holder->line);
}

} // namespace

Diagnostics Body::notes() const {
    if (diagram)
        return diagram->notes;
    return text ? text->notes : Diagnostics();
}

qsizetype Body::size() const {
    if (diagram)
        return qsizetype(diagram->nodes.size());
    return text ? text->size : 1;
}

QString Pou::language() const {
    return contentOf(element->child(u"body")).name;
}

bool Pou::isImportable() const {
    return QStringList{"LD", "FBD", "ST"}.contains(language());
}

Pous::Pous(const XmlElement& project) {
    for (const XmlElement& element : builtInPous()) {
        Pou& pou = add(element);
        pou.isBuiltIn = true;
        m_builtIn.insert(nameKey(pou.name), &pou);
    }
    for (const XmlElement* element : project.child(u"types").child(u"pous").all(u"pou")) {
        m_own.push_back(&add(*element));
        m_byName.insert(nameKey(m_own.back()->name), m_own.back());
    }
}

Pou* Pous::find(const QString& name) const {
    return m_byName.value(nameKey(name));
}

Pou& Pous::add(const XmlElement& element) {
    Pou& pou = m_pous.emplace_back(Pou{element.attribute(u"name"), &element, typeOfPou(element)});
    m_byType.insert(&pou.type, &pou);
    return pou;
}

const BlockType& Pous::typeOf(const QString& name) const {
    const Pou* own = find(name);
    if (own && own->isImportable() && !own->isProgram())
        return own->type;
    // As in SQRT_REAL, a name may end in its type.
    const Pou* builtIn = m_builtIn.value(nameKey(typeAtEnd(name) ? name.section('_', 0, -2) : name));
    return builtIn && !own ? builtIn->type : blockType(name);
}

Outcome<void> Pous::readBodies(Pou& pou) const {
    if (pou.bodies)
        return {};
    if (pou.type.parameters.size() > qsizetype(maxBlockPins) && !pou.isProgram())
        return failAtLine(pou.element->line,
                          Text::tr("This block has more than %1 pins, which is the limit.").arg(qint64(maxBlockPins)));
    std::vector<Body> bodies;
    for (const XmlElement* element : pou.element->all(u"body")) {
        const XmlElement& content = contentOf(*element);
        Body& body = bodies.emplace_back(Body{content.name, element->line});
        if (content.name == "ST") {
            auto text = readText(content, pou.name);
            if (!text)
                return tl::unexpected(text.error());
            body.text = std::move(*text);
        } else if (content.name == "LD" || content.name == "FBD") {
            auto diagram = readDiagram(content, std::bind_front(&Pous::typeOf, this));
            if (!diagram)
                return tl::unexpected(diagram.error());
            body.diagram = std::move(*diagram);
        }
    }
    pou.bodies = std::move(bodies);
    return {};
}

} // namespace rb::plcopen
