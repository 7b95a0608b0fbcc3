#include "core/formats/plcopen/interface_export.h"

#include "core/formats/junit.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/plcopen/term.h"

#include <QXmlStreamWriter>

namespace rb::plcopen {
namespace {

QString addressOf(Operand operand) {
    if (operand.isAnalog())
        return (operand.area == Area::AnalogIn ? "%IW" : "%QW") + QString::number(operand.index);
    if (!operand.isInput() && !operand.isOutput())
        return {};
    return QString(operand.isInput() ? "%IX" : "%QX") + QString::number(operand.index % firstInputChannel) + '.' +
           QString::number(operand.bit);
}

/// The list that a variable belongs in. OpenPLC's compiler wants those with and without an address apart.
struct VariableList {
    Tag::Role role;
    bool hasNoAddress, retain;

    auto operator<=>(const VariableList&) const = default;
};

QString listElement(Tag::Role role) {
    if (role == Tag::Role::Input)
        return "inputVars";
    return role == Tag::Role::Output ? "outputVars" : "localVars";
}

void writeItemType(QXmlStreamWriter& xml, const QString& type) {
    static const QStringList elementary = {"BOOL", "INT", "UINT", "DINT", "REAL"};
    const bool derived = !elementary.contains(type);
    xml.writeEmptyElement(derived ? "derived" : type);
    if (derived)
        xml.writeAttribute("name", type);
}

void writeVariableType(QXmlStreamWriter& xml, const ExportedVariable& variable) {
    xml.writeStartElement("type");
    if (variable.length == 0) {
        writeItemType(xml, variable.type);
    } else {
        xml.writeStartElement("array");
        xml.writeEmptyElement("dimension");
        xml.writeAttribute("lower", "0");
        xml.writeAttribute("upper", QString::number(variable.length - 1));
        xml.writeStartElement("baseType");
        writeItemType(xml, variable.type);
        xml.writeEndElement();
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

void writeSimpleValue(QXmlStreamWriter& xml, const QString& text) {
    xml.writeEmptyElement("simpleValue");
    xml.writeAttribute("value", text);
}

void writeInitialValue(QXmlStreamWriter& xml, const ExportedVariable& variable) {
    xml.writeStartElement("initialValue");
    if (variable.length == 0) {
        writeSimpleValue(xml, variable.type == "BOOL" ? "TRUE" : iecNumberText(variable.initial.front()));
    } else {
        xml.writeStartElement("arrayValue");
        for (const Number item : variable.initial) {
            xml.writeStartElement("value");
            writeSimpleValue(xml, iecNumberText(item));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

void writeVariable(QXmlStreamWriter& xml, const ExportedVariable& variable) {
    xml.writeStartElement("variable");
    xml.writeAttribute("name", variable.name);
    if (const QString address = addressOf(variable.operand); !address.isEmpty())
        xml.writeAttribute("address", address);
    writeVariableType(xml, variable);
    if (!variable.initial.empty())
        writeInitialValue(xml, variable);
    writeTagData(xml, variable.ownName, variable.operand);
    if (!variable.comment.isEmpty())
        writeFormattedText(xml, "documentation", variable.comment);
    xml.writeEndElement();
}

} // namespace

void writeVariableLists(QXmlStreamWriter& xml, const std::vector<ExportedVariable>& variables) {
    std::map<VariableList, std::vector<const ExportedVariable*>> lists;
    for (const ExportedVariable& each : variables)
        lists[{each.role, addressOf(each.operand).isEmpty(), each.retain}].push_back(&each);
    for (const auto& [list, members] : lists) {
        xml.writeStartElement(listElement(list.role));
        if (list.retain)
            xml.writeAttribute("retain", "true");
        for (const ExportedVariable* each : members)
            writeVariable(xml, *each);
        xml.writeEndElement();
    }
}

void writeTagData(QXmlStreamWriter& xml, const QString& ownName, Operand operand) {
    xml.writeStartElement("addData");
    xml.writeStartElement("data");
    xml.writeAttribute("name", tagDataName);
    xml.writeAttribute("handleUnknown", "preserve");
    xml.writeEmptyElement("tag");
    if (!ownName.isEmpty())
        xml.writeAttribute("name", xmlSafe(ownName));
    if (operand.isValid() && !operand.isInBlock())
        xml.writeAttribute("operand", operand.toString());
    xml.writeEndElement();
    xml.writeEndElement();
}

} // namespace rb::plcopen
