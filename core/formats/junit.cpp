#include "core/formats/junit.h"

#include <QXmlStreamWriter>

namespace rb {

QString xmlSafe(QString text) {
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar c = text.at(at);
        if (c.isHighSurrogate() && at + 1 < text.size() && text.at(at + 1).isLowSurrogate())
            ++at;
        else if ((c.unicode() < 0x20 && c != '\n' && c != '\t' && c != '\r') || c.unicode() >= 0xFFFE ||
                 c.isSurrogate())
            text[at] = ' ';
    }
    return text;
}

QByteArray junitReport(const QString& suite, const QList<LadderTest>& tests, const QList<TestResult>& results) {
    const auto count = [&](TestResult::Verdict verdict) {
        return QString::number(std::count_if(results.begin(), results.end(),
                                             [&](const TestResult& each) { return each.verdict == verdict; }));
    };
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", xmlSafe(suite));
    xml.writeAttribute("tests", QString::number(results.size()));
    xml.writeAttribute("failures", count(TestResult::Verdict::Failed));
    xml.writeAttribute("errors", count(TestResult::Verdict::Invalid));
    for (int i = 0; i < results.size(); ++i) {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", xmlSafe(suite));
        xml.writeAttribute("name", xmlSafe(tests[i].name));
        if (results[i].verdict != TestResult::Verdict::Passed) {
            xml.writeEmptyElement(results[i].verdict == TestResult::Verdict::Failed ? "failure" : "error");
            xml.writeAttribute("message", xmlSafe(results[i].message.toString()));
        }
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace rb
