#include "core/formats/plcopen/sheet.h"

#include "core/formats/junit.h"

#include <QXmlStreamWriter>

namespace rb::plcopen {
namespace {

constexpr int railX = 20, pinPitch = 40, firstPinY = 30, itemGap = 80, variableWidth = 130, instanceWidth = 220;

void writePoint(QXmlStreamWriter& xml, const QString& element, QPoint at) {
    xml.writeEmptyElement(element);
    xml.writeAttribute("x", QString::number(at.x()));
    xml.writeAttribute("y", QString::number(at.y()));
}

void writeConnection(QXmlStreamWriter& xml, const Outlet& from, QPoint to) {
    xml.writeStartElement("connection");
    xml.writeAttribute("refLocalId", QString::number(from.id));
    if (!from.pin.isEmpty())
        xml.writeAttribute("formalParameter", from.pin);
    writePoint(xml, "position", to);
    if (from.at.y() != to.y()) {
        const int bend = from.at.x() + 10;
        writePoint(xml, "position", {bend, to.y()});
        writePoint(xml, "position", {bend, from.at.y()});
    }
    writePoint(xml, "position", from.at);
    xml.writeEndElement();
}

void writeModifier(QXmlStreamWriter& xml, Modifier modifier) {
    if (modifier == Modifier::Negated)
        xml.writeAttribute("negated", "true");
    else if (modifier == Modifier::Set || modifier == Modifier::Reset)
        xml.writeAttribute("storage", modifier == Modifier::Set ? "set" : "reset");
    else if (modifier != Modifier::None)
        xml.writeAttribute("edge", modifier == Modifier::Rising ? "rising" : "falling");
}

} // namespace

QString variableIn(const QString& expression) {
    return expression.section('[', 0, 0).section('.', 0, 0);
}

void Feed::join(const Feed& other) {
    for (const Outlet& outlet : other.outlets)
        if (std::find(outlets.begin(), outlets.end(), outlet) == outlets.end())
            outlets.push_back(outlet);
    reads += other.reads;
}

void Sheet::newLine() {
    m_top = m_bottom;
    m_right = 0;
}

int Sheet::add(Item item) {
    m_bottom = std::max(m_bottom, item.box.y() + item.box.height() + 20);
    m_items.push_back(std::move(item));
    return int(m_items.size());
}

void Sheet::startRung(const QString& comment) {
    m_bottom += 20;
    if (!comment.isEmpty())
        add({"comment", {railX, m_bottom, 600, 20 * (int(comment.count('\n')) + 2)}, comment});
    newLine();
}

std::vector<Outlet> Sheet::sourcesFor(const Feed& feed, QPoint socket) {
    std::vector<Outlet> sources = feed.outlets;
    if (!feed.expression.isEmpty()) {
        const QPoint at = socket - QPoint(30, 0);
        const QRect box(at.x() - variableWidth, at.y() - 15, variableWidth, 30);
        sources.push_back({add({"inVariable", box, feed.expression, {}, {}, {}, {{{}, at}}}), {}, at});
    }
    for (Outlet& source : sources) {
        const QPoint at(railX + 10, socket.y());
        if (source.id == 0)
            source = {add({"leftPowerRail", {railX, at.y() - 20, 10, 40}, {}, {}, {}, {}, {{{}, at}}}), {}, at};
    }
    return sources;
}

Feed Sheet::place(Item item, const Feeds& inputs, const QStringList& outputs) {
    Feed result;
    int from = railX + 10, room = itemGap;
    for (const auto& [name, feed] : inputs) {
        for (const Outlet& outlet : feed.outlets)
            from = std::max(from, outlet.at.x());
        room = feed.expression.isEmpty() ? room : itemGap + variableWidth;
        result.reads += feed.reads;
    }
    if (from < m_right)
        newLine();
    const int y = m_top + firstPinY;
    item.box.moveTopLeft({from + room, item.element == "block" ? m_top : y - item.box.height() / 2});
    m_right = item.box.x() + item.box.width();
    for (const auto& [name, feed] : inputs) {
        const QPoint at(item.box.x(), y + pinPitch * int(item.inputs.size()));
        item.inputs.push_back({name, at, sourcesFor(feed, at)});
    }
    for (const QString& name : outputs)
        item.outputs.push_back({name, {m_right, y + pinPitch * int(item.outputs.size())}});
    const auto main =
        std::find_if(item.outputs.begin(), item.outputs.end(), [](const Socket& each) { return each.name != "ENO"; });
    if (main != item.outputs.end())
        result.outlets.push_back({int(m_items.size()) + 1, main->name, main->at});
    add(std::move(item));
    return result;
}

Feed Sheet::contact(const Feed& power, const QString& variable, Modifier modifier) {
    Feed passed = place({"contact", {0, 0, 30, 20}, variable, {}, modifier}, {{{}, power}}, {QString()});
    passed.reads.insert(variableIn(variable));
    return passed;
}

void Sheet::coil(const Feed& power, const QString& variable, Modifier modifier) {
    const Feed passed = place({"coil", {0, 0, 30, 20}, variable, {}, modifier}, {{{}, power}}, {QString()});
    place({"rightPowerRail", {0, 0, 10, 40}}, {{{}, passed}}, {});
    newLine();
}

Feed Sheet::block(const QString& type, Feeds inputs, const QString& instance) {
    const BlockType& known = blockType(type);
    const bool hasEnable = inputs.front().first == "EN";
    for (int i = hasEnable ? 1 : 0, position = 0; i < int(inputs.size()); ++i, ++position)
        inputs[i].first = known.inputs.value(position, "IN" + QString::number(position + 1));
    const QStringList outputs = (hasEnable ? QStringList{"ENO"} : QStringList()) + known.outputs;
    const int pins = int(std::max(qsizetype(inputs.size()), outputs.size()));
    return place({"block", {0, 0, type.size() > 6 ? 120 : 80, pinPitch * pins + 10}, type, instance}, inputs, outputs);
}

Feed Sheet::instance(const QString& type, const QString& name, const Feeds& inputs, const QStringList& outputs) {
    const int pins = int(std::max(qsizetype(inputs.size()), outputs.size() + 1));
    place({"block", {0, 0, instanceWidth, pinPitch * pins + 10}, type, name}, inputs, QStringList{"ENO"} + outputs);
    const Socket& done = m_items.back().outputs.front();
    return {{{int(m_items.size()), done.name, done.at}}};
}

void Sheet::assign(const Feed& value, const QString& variable) {
    place({"outVariable", {0, 0, variableWidth, 30}, variable}, {{{}, value}}, {});
    newLine();
}

void Sheet::writeSockets(QXmlStreamWriter& xml, const Item& item, bool inputs) {
    const bool named = item.element == "block";
    if (named)
        xml.writeStartElement(inputs ? "inputVariables" : "outputVariables");
    for (const Socket& socket : inputs ? item.inputs : item.outputs) {
        if (named) {
            xml.writeStartElement("variable");
            xml.writeAttribute("formalParameter", socket.name);
        }
        xml.writeStartElement(inputs ? "connectionPointIn" : "connectionPointOut");
        if (item.element == "leftPowerRail")
            xml.writeAttribute("formalParameter", "");
        writePoint(xml, "relPosition", socket.at - item.box.topLeft());
        for (const Outlet& source : socket.sources)
            writeConnection(xml, source, socket.at);
        xml.writeEndElement();
        if (named)
            xml.writeEndElement();
    }
    if (named)
        xml.writeEndElement();
}

void Sheet::writeItem(QXmlStreamWriter& xml, const Item& item, int id) {
    xml.writeStartElement(item.element);
    xml.writeAttribute("localId", QString::number(id));
    xml.writeAttribute("width", QString::number(item.box.width()));
    xml.writeAttribute("height", QString::number(item.box.height()));
    if (item.element == "block")
        xml.writeAttribute("typeName", item.text);
    if (!item.instance.isEmpty())
        xml.writeAttribute("instanceName", item.instance);
    writeModifier(xml, item.modifier);
    writePoint(xml, "position", item.box.topLeft());
    writeSockets(xml, item, true);
    if (item.element == "block")
        xml.writeEmptyElement("inOutVariables");
    writeSockets(xml, item, false);
    if (item.element == "comment")
        writeFormattedText(xml, "content", item.text);
    else if (item.element != "block" && !item.text.isEmpty())
        xml.writeTextElement(item.element.endsWith("Variable") ? "expression" : "variable", item.text);
    xml.writeEndElement();
}

void Sheet::write(QXmlStreamWriter& xml) const {
    int id = 0;
    for (const Item& item : m_items)
        writeItem(xml, item, ++id);
}

void writeFormattedText(QXmlStreamWriter& xml, const QString& element, const QString& text) {
    xml.writeStartElement(element);
    xml.writeTextElement("xhtml:p", xmlSafe(text));
    xml.writeEndElement();
}

} // namespace rb::plcopen
