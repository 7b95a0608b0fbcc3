#pragma once

#include <QHash>
#include <QSet>

namespace rb::plcopen {

/// Whether IEC 61131-3 allows this spelling for a name.
bool isIdentifier(const QString& name);

/// Gives out names that differ from each other, and from the standard's own words, in any letter case.
class Identifiers {
public:
    /// `wanted`, with a number after it if that is taken.
    QString take(const QString& wanted);
    /// The same for a function block, which also avoids the names in OpenPLC's library.
    QString takeForBlock(const QString& wanted);

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_suffixes;
};

} // namespace rb::plcopen
