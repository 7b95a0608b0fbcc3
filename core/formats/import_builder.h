#pragma once

#include "core/project/project_file.h"

#include <QSet>

namespace rb {

/// Collects what an importer makes: tags with free operands, rungs laid out from circuits, and the report.
class ImportBuilder {
public:
    ImportBuilder();

    /// Keeps an operand from being given to a later tag.
    void reserve(Operand operand) { m_taken.insert(operand); }
    const OperandSet& taken() const { return m_taken; }
    /// Keeps a name for the tag that will ask for it, so that a renamed or helper tag does not get it first.
    void reserveName(const QString& name);

    /// Adds a tag and returns its name: `wanted`, or something near it with a line in the report.
    QString addTag(const QString& wanted, Operand operand, int line, const QString& comment = {},
                   const QString& initial = {});
    QString addTag(const QString& wanted, FreeKind kind, int line, const QString& comment = {},
                   const QString& initial = {});
    /// Adds a tag that the source does not have, with a name near `hint`.
    QString addHelper(const QString& hint, FreeKind kind, int line);
    /// The same two, for a tag with any type, initial value or RETAIN. If it has no operand it gets a free one of
    /// `kind`: for a DINT, a REAL or a table, the first of enough free words.
    QString addTypedTag(Tag tag, FreeKind kind, int line);
    QString addTypedHelper(Tag tag, FreeKind kind, int line);
    /// Takes a name for what is no tag, such as an instance: `wanted`, or something near it.
    QString addName(const QString& wanted, bool mayUseReserved);

    /// `lines` and `report` are about the block's variables and rungs, as if it were a program.
    void addBlock(const FunctionBlock& block, int line, const SourceMap& lines, const Diagnostics& report);
    void addRung(const Circuit& circuit, const QString& comment, int line);
    /// Adds a line to the report, about the next rung to be added.
    void note(int line, const Text& message);
    /// Adds a line to the report that concerns no rung.
    void noteFile(int line, const Text& message);
    /// An element that stands in for `source`, with its line in the report.
    Part placeholder(const QString& source, int line);
    void refuse(int line, const Text& reason);

    Project& project() { return m_result.project; }
    bool hasFailed() const { return !m_faults.isEmpty(); }
    Outcome<LoadedProject> finish();

private:
    QString freeName(const QString& wanted, bool mayUseReserved);
    Operand freeOperand(FreeKind kind, const Tag& tag, int line);
    void place(Tag& tag, FreeKind kind, int line);
    QString nameFor(const QString& wanted, int line);
    QString append(const Tag& tag, int line);

    LoadedProject m_result;
    OperandSet m_taken;
    QSet<QString> m_names, m_reserved;
    QHash<QString, int> m_suffixes;
    Diagnostics m_faults;
    qsizetype m_cells = 0;
};

/// The line of the report that ImportBuilder::placeholder() adds.
Text placeholderNote(const QString& source);

/// An element, for building circuits.
Part part(Op op, const QStringList& args = {}, int line = 0);

} // namespace rb
