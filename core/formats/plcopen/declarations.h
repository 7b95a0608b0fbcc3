#pragma once

#include "core/ladder/memory.h"
#include "core/ladder/program.h"
#include "core/ladder/tag_index.h"

#include <QSet>

class QXmlStreamWriter;

namespace rb::plcopen {

/// The variables of an exported program: one for each bit and word that it uses, and its helpers.
class Declarations {
public:
    Declarations(const TagIndex& tags, const Program& program);

    /// The variable for a bit or a word, other than a channel or a word's bit. A timer is an INT of elapsed ticks.
    QString nameOf(Operand operand);
    /// Makes the timer an instance of a standard block.
    QString instanceOf(Operand timer, const QString& type);
    QString addHelper(const QString& stem, const QString& type);
    bool has(Operand operand) const { return m_positions.contains(operand); }

    void write(QXmlStreamWriter& xml) const;

private:
    struct Declaration {
        QString name, type;
        Operand operand;
        const Tag* tag = nullptr;
        int initial = 0;
    };

    QString freeIdentifier(const QString& wanted);
    static void writeDeclaration(QXmlStreamWriter& xml, const Declaration& declaration);

    const TagIndex& m_tags;
    Memory m_initial;
    std::vector<Declaration> m_declarations;
    std::map<Operand, size_t> m_positions;
    QSet<QString> m_taken;
    QHash<QString, int> m_suffixes;
};

} // namespace rb::plcopen
