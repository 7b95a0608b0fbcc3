#pragma once

#include "core/formats/import_builder.h"

namespace rb {

/// Turns the element lines of an LDmicro file into circuits, and their names into tags.
class LdmicroElements {
public:
    explicit LdmicroElements(ImportBuilder& builder) : m_builder(builder) {}

    /// Call it on every line first: a name is a counter even where it is compared before it is counted.
    void survey(const QString& text);
    /// The element's equivalent, or a placeholder.
    Circuit read(const QString& text, int line);
    bool isInMasterControl() const { return m_inMasterControl; }

private:
    using Converted = std::optional<Circuit>;

    Converted convert();
    Converted contact();
    Converted coil();
    Converted timer(Op op);
    Converted counter(Op op);
    Converted withValues(Op op, const QList<int>& order);
    Converted shiftRegister();
    Converted lookUpTable();

    /// Whether the line has this many fields, and any after them are zero.
    bool has(int fields) const;
    Circuit one(Op op, const QStringList& args = {}) const { return {part(op, args, m_line)}; }
    QString bit(const QString& name);
    std::optional<QString> value(const QString& field);
    QString tag(const QString& name, FreeKind kind);

    ImportBuilder& m_builder;
    QHash<QString, QString> m_tags;
    QSet<QString> m_counters, m_timers;
    QStringList m_fields;
    int m_line = 0;
    bool m_inMasterControl = false;
};

} // namespace rb
