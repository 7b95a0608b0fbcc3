#pragma once

#include "core/formats/plcopen/identifiers.h"
#include "core/formats/plcopen/interface_export.h"
#include "core/formats/plcopen/sheet.h"
#include "core/formats/plcopen/word_owners.h"
#include "core/ladder/memory.h"

namespace rb::plcopen {

class Declarations;

/// The function blocks of an export.
struct ExportedBlocks {
    Identifiers identifiers; ///< With their names taken, since no variable may have one of those.
    QStringList names;       ///< By position in the ladder, as is the next.
    std::vector<Declarations*> declarations;
};

/// The variables of an exported program or function block: one for each bit, word and table that it uses, its instances
/// and its helpers.
class Declarations {
public:
    /// An output that shows a variable to the rungs outside the block. IEC lets them see nothing but pins.
    struct Mirror {
        Operand operand;
        QString name;
    };

    Declarations(const TagIndex& tags, const Program& program, const ExportedBlocks& blocks);

    /// The variable or the table's item that a word, or a word's bit, starts in. Any other operand is its own.
    Operand holderOf(Operand operand) const;
    /// What to write for a bit or a word that is its own holder, other than a channel. A timer is its elapsed ticks.
    QString nameOf(Operand operand);
    /// The same without a position or a member.
    QString variableOf(Operand operand) { return variableIn(nameOf(operand)); }
    /// Whether the array that has this item starts with it, and has at least `length` items.
    bool startsArray(Operand item, int length) const;
    bool has(Operand operand) const { return m_positions.contains(operand); }

    /// Makes the timer an instance of a standard block.
    QString instanceOf(Operand timer, const QString& type);
    /// Makes the timer's ticks a DINT.
    void widen(Operand timer) { instanceOf(timer, keywordOf(NumberType::DInt)); }
    NumberType typeOf(Operand holder) const;
    QString addHelper(const QString& stem, const QString& type);

    const TagIndex& tags() const { return m_tags; }
    const WordOwners& owners() const { return m_owners; }
    QString nameOf(const Instance& instance);
    QString typeOf(const Instance& instance) const { return m_blocks.names.at(instance.block->position); }
    Declarations& inside(const Instance& instance) const { return *m_blocks.declarations.at(instance.block->position); }

    const std::vector<ExportedVariable>& variables() const { return m_variables; }
    const std::vector<Mirror>& mirrors() const { return m_mirrors; }

private:
    const ExportedVariable& declared(const Named& variable);
    const Tag* tagOf(const Named& variable) const;
    QString wantedName(Operand operand, const Tag* tag);
    /// The pin by which the rungs outside reach an operand of this block.
    QString pinFor(Operand operand);
    int initialOf(Operand operand) const;
    bool isRetained(Operand operand) const;

    const TagIndex& m_tags;
    const ExportedBlocks& m_blocks;
    WordOwners m_owners;
    Identifiers m_identifiers;
    Memory m_initial;
    std::vector<ExportedVariable> m_variables;
    std::map<Operand, size_t> m_positions;
    QHash<const Instance*, QString> m_instances;
    std::vector<Mirror> m_mirrors;
};

} // namespace rb::plcopen
