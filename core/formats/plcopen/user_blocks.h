#pragma once

#include "core/formats/imported_program.h"
#include "core/formats/plcopen/variables.h"

#include <memory>

namespace rb::plcopen {

/// A function or function block of the source that has become one of our blocks. Its variables and rungs are built as
/// those of a program are, and then lose their operands.
struct UserBlock {
    UserBlock(const Pou& pou, const Source& source, Variables& outer) : pou(pou), variables(builder, source, &outer) {}

    const Pou& pou;
    QString name;
    ImportBuilder builder;
    Variables variables;
    Scope scope;
    std::vector<const Variable*> globals; ///< The variables that stand for globals.
    bool hasTimers = false;
    int depth = 1;       ///< Of the calls that lie within one another.
    qint64 elements = 0; ///< With those of every block that it calls.

    /// The variable behind a pin or a member, in upper case, or null.
    const Variable* member(const QString& pin) const;
};

class UserBlocks;

/// All that the import of one body works with.
struct BodyContext {
    const Source& source;
    ImportBuilder& builder;
    Variables& variables;
    Scope& scope;
    UserBlocks& blocks;
    const Pou& pou;
    CoilOrder order;
    UserBlock* owner = nullptr; ///< Null in a program.
};

/// Makes a block for each POU that is called, and adds it to the project.
class UserBlocks {
public:
    UserBlocks(ImportBuilder& builder, const Source& source, Variables& variables, CoilOrder order)
        : m_builder(builder), m_source(source), m_variables(variables), m_order(order) {}

    /// Makes the block if this is its first call. Null if the import has been refused.
    const UserBlock* prepare(const BlockType& type, int line);
    /// Counts a call from a block, or with no `caller` from a program, against the limits.
    void countCall(UserBlock* caller, const UserBlock& called, int line);
    bool has(const Pou& pou) const { return m_blocks.contains(&pou); }
    /// The names, within blocks, for which the order of the coils matters.
    const QStringList& orderedNames() const { return m_orderedNames; }

private:
    void build(UserBlock& block);
    void addToProject(UserBlock& block);

    ImportBuilder& m_builder;
    const Source& m_source;
    Variables& m_variables;
    CoilOrder m_order;
    std::map<const Pou*, std::unique_ptr<UserBlock>> m_blocks;
    std::vector<const Pou*> m_open; ///< The blocks that wait for one that they call, outermost first.
    ImportBuilder m_names;          ///< Only keeps the names of the blocks apart.
    QStringList m_orderedNames;
    qint64 m_calledElements = 0;
};

} // namespace rb::plcopen
