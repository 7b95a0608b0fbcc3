#include "core/formats/plcopen/xml_tree.h"

#include "core/ladder/circuit.h"

#include <QSet>
#include <QXmlStreamReader>

namespace rb::plcopen {
namespace {

/// Finds what is past a limit in one quick pass, before any memory is spent on it.
class XmlLimits {
public:
    explicit XmlLimits(QStringView text) : m_text(text) {}

    Outcome<void> check() {
        while ((m_at = m_text.indexOf('<', m_at)) >= 0) {
            const qsizetype start = m_at;
            if (const auto fits = readMarkup(); !fits)
                return failAtLine(int(m_text.left(start).count('\n')) + 1, fits.error());
        }
        return {};
    }

private:
    void skipPast(QStringView end) {
        const qsizetype found = m_text.indexOf(end, m_at + 1);
        m_at = found < 0 ? m_text.size() : found + end.size();
    }

    Result<void> readMarkup() {
        const QStringView rest = m_text.mid(m_at);
        const QChar second = rest.size() > 1 ? rest[1] : QChar();
        if (second == '/') {
            --m_depth;
            ++m_at;
        } else if (second == '?') {
            skipPast(u"?>");
        } else if (second != '!') {
            return readStartTag();
        } else if (rest.startsWith(u"<!DOCTYPE")) {
            return fail(Text::tr("A document type and XML entities are not accepted. Remove the DOCTYPE."));
        } else {
            skipPast(rest.startsWith(u"<!--") ? u"-->" : u"]]>");
        }
        return {};
    }

    Result<void> readStartTag() {
        int attributes = 0;
        const char16_t* text = m_text.utf16();
        const qsizetype size = m_text.size();
        for (char16_t quote = 0; m_at < size && (quote != 0 || text[m_at] != '>'); ++m_at) {
            if (quote == 0 && (text[m_at] == '"' || text[m_at] == '\'')) {
                quote = text[m_at];
                ++attributes;
            } else if (text[m_at] == quote) {
                quote = 0;
            }
        }
        m_attributes += attributes;
        if (++m_elements > maxXmlElements)
            return fail(Text::tr("There are more than %1 XML elements, which is the limit.").arg(maxXmlElements));
        if (attributes > maxAttributesOfElement || m_attributes > maxXmlAttributes)
            return fail(Text::tr("There are more XML attributes than the limit of %1 in an element and %2 in all.")
                            .arg(maxAttributesOfElement)
                            .arg(maxXmlAttributes));
        if (text[m_at - 1] != '/' && ++m_depth > maxNesting)
            return fail(Text::tr("The XML is nested more than %1 deep, which is the limit.").arg(maxNesting));
        return {};
    }

    QStringView m_text;
    qsizetype m_at = 0;
    int m_depth = 0, m_elements = 0, m_attributes = 0;
};

} // namespace

QString XmlElement::attribute(QStringView key) const {
    for (const auto& [each, value] : attributes)
        if (each == key)
            return value.trimmed();
    return {};
}

bool XmlElement::flag(QStringView key) const {
    const QString value = attribute(key).toLower();
    return value == "true" || value == "1";
}

const XmlElement& XmlElement::child(QStringView key) const {
    static const XmlElement missing;
    for (const XmlElement& each : children)
        if (each.name == key)
            return each;
    return missing;
}

std::vector<const XmlElement*> XmlElement::all(QStringView key) const {
    std::vector<const XmlElement*> found;
    for (const XmlElement& each : children)
        if (each.name == key)
            found.push_back(&each);
    return found;
}

QString XmlElement::plainText() const {
    QString whole = text;
    for (const XmlElement& each : children)
        whole += '\n' + each.plainText();
    return whole.trimmed();
}

Outcome<XmlElement> readXml(const QString& text) {
    // The XML declaration must come first, but people's editors put blank lines before it.
    const qsizetype start =
        std::find_if_not(text.begin(), text.end(), [](QChar c) { return c.isSpace(); }) - text.begin();
    const int skippedLines = int(QStringView(text).left(start).count('\n'));
    if (const auto fits = XmlLimits(text).check(); !fits)
        return tl::unexpected(fits.error());
    QSet<QString> names;
    const auto shared = [&names](QStringView name) { return *names.insert(name.toString()); };
    XmlElement document;
    std::vector<XmlElement*> open = {&document};
    QXmlStreamReader xml(text.mid(start));
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd()) {
        const auto token = xml.readNext();
        if (token == QXmlStreamReader::StartElement) {
            XmlElement& element = open.back()->children.emplace_back();
            element.name = shared(xml.qualifiedName().mid(xml.qualifiedName().indexOf(':') + 1));
            element.line = int(xml.lineNumber()) + skippedLines;
            for (const QXmlStreamAttribute& each : xml.attributes())
                element.attributes.emplace_back(shared(each.qualifiedName()), each.value().toString());
            open.push_back(&element);
        } else if (token == QXmlStreamReader::EndElement) {
            open.pop_back();
        } else if (token == QXmlStreamReader::Characters && !(xml.isWhitespace() && open.back()->text.isEmpty())) {
            open.back()->text += xml.text();
        }
    }
    if (xml.hasError() || document.children.empty())
        return failAtLine(
            int(xml.lineNumber()) + skippedLines,
            Text::tr("The XML is damaged or cut short (%1). Get a fresh copy of the file.").arg(xml.errorString()));
    return std::move(document.children.front());
}

} // namespace rb::plcopen
