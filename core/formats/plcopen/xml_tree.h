#pragma once

#include "core/base/diagnostic.h"

namespace rb::plcopen {

constexpr int maxXmlElements = 1'000'000;
constexpr int maxXmlAttributes = 3'000'000;
constexpr int maxAttributesOfElement = 100;

/// An XML element with all that is in it. Names are without their namespace.
struct XmlElement {
    QString name;
    QString text;
    std::vector<std::pair<QString, QString>> attributes;
    std::vector<XmlElement> children;
    int line = 0;

    bool exists() const { return !name.isEmpty(); }
    /// Without the spaces around it; empty if it is missing.
    QString attribute(QStringView key) const;
    bool flag(QStringView key) const;
    /// The first child of this name, or an element that does not exist.
    const XmlElement& child(QStringView key) const;
    std::vector<const XmlElement*> all(QStringView key) const;
    /// Its own text and that of its descendants, a line for each.
    QString plainText() const;
};

/// Reads the root element. Refuses a document type, and so all entities, and whatever is past the limits.
Outcome<XmlElement> readXml(const QString& text);

} // namespace rb::plcopen
