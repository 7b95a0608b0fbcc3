#pragma once

#include "core/formats/plcopen/diagram.h"
#include "core/formats/plcopen/st_syntax.h"

#include <deque>

namespace rb::plcopen {

/// A POU's logic. It has neither a diagram nor a text if its language cannot be imported.
struct Body {
    QString language;
    int line = 0;
    std::optional<Diagram> diagram;
    std::optional<TextBody> text;

    Diagnostics notes() const;
    qsizetype size() const;
};

/// A program, function or function block.
struct Pou {
    QString name;
    const XmlElement* element = nullptr;
    BlockType type;
    bool isBuiltIn = false; ///< A standard function that no element of ours does, and that we bring along as a block.
    std::optional<std::vector<Body>> bodies; ///< Once they have been read.

    QString language() const;
    bool isImportable() const;
    bool isProgram() const { return element->attribute(u"pouType") == "program"; }
};

/// The POUs of a project, and the built-in ones. A body is read when it is first needed.
class Pous {
public:
    explicit Pous(const XmlElement& project);

    /// Those of the project.
    const std::vector<Pou*>& all() const { return m_own; }
    /// One of the project's own, or null.
    Pou* find(const QString& name) const;
    /// The POU that is behind a user's type.
    Pou& pouOf(const BlockType& type) const { return *m_byType.value(&type); }
    /// What a call of this name calls: the project's own POUs come first. Its kind is Unknown if that cannot be
    /// imported.
    const BlockType& typeOf(const QString& name) const;
    Outcome<void> readBodies(Pou& pou) const;

private:
    Pou& add(const XmlElement& element);

    std::deque<Pou> m_pous;
    std::vector<Pou*> m_own;
    QHash<QString, Pou*> m_byName, m_builtIn;
    QHash<const BlockType*, Pou*> m_byType;
};

} // namespace rb::plcopen
