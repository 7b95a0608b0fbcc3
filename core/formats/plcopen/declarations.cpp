#include "core/formats/plcopen/declarations.h"

#include "core/formats/junit.h"
#include "core/formats/plcopen/literals.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/plcopen/sheet.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace rb::plcopen {
namespace {

bool isIdentifier(const QString& name) {
    static const QRegularExpression form(R"(\A[A-Za-z](_?[A-Za-z0-9])*\z)");
    return form.match(name).hasMatch();
}

bool isReservedWord(const QString& upper) {
    static const QStringList words =
        QString("ACTION ARRAY AT BOOL BY CASE CONFIGURATION CONSTANT DATE DO DT ELSE ELSIF EN ENO EXIT FALSE FOR FROM "
                "FUNCTION IF INTERVAL LREAL OF ON PRIORITY PROGRAM REAL REPEAT RESOURCE RETAIN RETURN SINGLE STEP "
                "STRING STRUCT TASK THEN TIME TO TOD TRANSITION TRUE TYPE UNTIL VAR WHILE WITH WSTRING "
                "ACOS ASIN ATAN CONCAT COS DELETE EXP EXPT FIND INSERT LEFT LEN LN LOG MID REPLACE RIGHT ROL ROR SIN "
                "SQRT TAN TRUNC PID RAMP RTC SEMA F_EDGE R_EDGE INITIAL_STEP NON_RETAIN READ_ONLY READ_WRITE "
                "PROGRAM0 INSTANCE0 TASK0 CONFIG0 RES0")
            .split(' ');
    return words.contains(upper) || isIntegerType(upper) || blockType(upper).kind != BlockKind::Unknown ||
           specialNames().contains(upper);
}

QString addressOf(Operand operand) {
    if (!operand.isInput() && !operand.isOutput())
        return {};
    return QString(operand.isInput() ? "%IX" : "%QX") + QString::number(operand.index % firstInputChannel) + '.' +
           QString::number(operand.bit);
}

QString plainName(Operand operand) {
    if (operand.area == Area::Special)
        return "Is_" + operand.toString().toLower();
    if (operand.area != Area::ChannelBit)
        return operand.toString();
    return (operand.isInput() ? "In" : operand.isOutput() ? "Out" : "Relay") + operand.toString();
}

} // namespace

Declarations::Declarations(const TagIndex& tags, const Program& program) : m_tags(tags) {
    for (const InitialValue& initial : program.initialValues)
        m_initial.set(initial.operand, initial.value);
    for (const Special on : {Special::AlwaysOn, Special::FirstScan})
        m_initial.set(Operand::of(on), 1);
    for (int tag = 0; tag < tags.tags().size(); ++tag) {
        const Operand operand = tags.operandOf(tag).value_or(Operand());
        for (const Area area : {Area::ChannelBit, Area::Relay, Area::Word, Area::Timer, Area::Counter})
            if (operand.area == area)
                nameOf(operand);
    }
}

QString Declarations::freeIdentifier(const QString& wanted) {
    QString name = wanted;
    int& suffix = m_suffixes[wanted.toUpper()];
    while (m_taken.contains(name.toUpper()) || isReservedWord(name.toUpper()))
        name = wanted + '_' + QString::number(++suffix + 1);
    m_taken.insert(name.toUpper());
    return name;
}

QString Declarations::nameOf(Operand operand) {
    if (!has(operand)) {
        const bool isState = operand.area == Area::TimerBit || operand.area == Area::CounterBit;
        const Tag* tag = isState || operand.area == Area::Special ? nullptr : m_tags.naming(operand);
        const QString wanted = isState                          ? nameOf(operand.whole()) + "_Q"
                               : tag && isIdentifier(tag->name) ? tag->name
                                                                : plainName(operand);
        m_positions[operand] = m_declarations.size();
        m_declarations.push_back(
            {freeIdentifier(wanted), operand.isBit() ? "BOOL" : "INT", operand, tag, m_initial.get(operand)});
    }
    return m_declarations[m_positions[operand]].name;
}

QString Declarations::instanceOf(Operand timer, const QString& type) {
    QString name = nameOf(timer);
    m_declarations[m_positions[timer]].type = type;
    return name;
}

QString Declarations::addHelper(const QString& stem, const QString& type) {
    m_declarations.push_back({freeIdentifier(stem), type});
    return m_declarations.back().name;
}

void Declarations::writeDeclaration(QXmlStreamWriter& xml, const Declaration& declaration) {
    xml.writeStartElement("variable");
    xml.writeAttribute("name", declaration.name);
    if (const QString address = addressOf(declaration.operand); !address.isEmpty())
        xml.writeAttribute("address", address);
    xml.writeStartElement("type");
    const bool derived = declaration.type != "BOOL" && declaration.type != "INT";
    xml.writeEmptyElement(derived ? "derived" : declaration.type);
    if (derived)
        xml.writeAttribute("name", declaration.type);
    xml.writeEndElement();
    if (declaration.initial != 0) {
        xml.writeStartElement("initialValue");
        xml.writeEmptyElement("simpleValue");
        xml.writeAttribute("value", declaration.type == "BOOL" ? "TRUE" : QString::number(declaration.initial));
        xml.writeEndElement();
    }
    xml.writeStartElement("addData");
    xml.writeStartElement("data");
    xml.writeAttribute("name", tagDataName);
    xml.writeAttribute("handleUnknown", "preserve");
    xml.writeEmptyElement("tag");
    if (declaration.tag)
        xml.writeAttribute("name", xmlSafe(declaration.tag->name));
    if (declaration.operand.isValid())
        xml.writeAttribute("operand", declaration.operand.toString());
    xml.writeEndElement();
    xml.writeEndElement();
    if (declaration.tag && !declaration.tag->comment.isEmpty())
        writeFormattedText(xml, "documentation", declaration.tag->comment);
    xml.writeEndElement();
}

/// OpenPLC's compiler wants variables with and without an address in lists of their own.
void Declarations::write(QXmlStreamWriter& xml) const {
    for (const bool located : {true, false}) {
        const auto belongs = [&](const Declaration& each) { return addressOf(each.operand).isEmpty() != located; };
        if (std::none_of(m_declarations.begin(), m_declarations.end(), belongs))
            continue;
        xml.writeStartElement("localVars");
        for (const Declaration& each : m_declarations)
            if (belongs(each))
                writeDeclaration(xml, each);
        xml.writeEndElement();
    }
}

} // namespace rb::plcopen
