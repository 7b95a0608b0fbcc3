#pragma once

#include "core/formats/import_builder.h"
#include "core/formats/plcopen/data_types.h"
#include "core/formats/plcopen/findings.h"
#include "core/formats/plcopen/pous.h"

#include <deque>

namespace rb::plcopen {

struct UserBlock;

/// A declared variable or function block instance, and what the import makes of it.
struct Variable {
    enum class Kind { Bit, Word, Time, Instance, Foreign };

    Kind kind = Kind::Foreign;
    QString name, type, address, comment;
    const IecType* number = nullptr;     ///< Of a Word or a Time; for an instance, of its count or its result.
    const BlockType* block = nullptr;    ///< Of an instance.
    const XmlElement* initial = nullptr; ///< Its initial value in the source.
    int first = 0, length = 0;           ///< Of an array.
    QString owner;                       ///< The program instance or the block that declares it; empty for a global.
    QString key;                         ///< Its name among the Findings.
    int line = 0;
    Tag::Role role = Tag::Role::Local; ///< In a block.
    Variable* global = nullptr;        ///< In a block: the global that it stands for, and that each call passes in.
    bool constant = false;
    bool retain = false;
    bool temporary = false;          ///< It starts afresh in every scan or call.
    bool internal = false;           ///< It comes from an export, and reaches no terminal unless it has an address.
    std::optional<Operand> operand;  ///< Where its address or an export puts it.
    QHash<QString, QString> presets; ///< An instance's initial values, by pin.

    bool read = false, written = false;
    bool isSetFirst = false; ///< Each run writes it before anything can read it.
    bool isStandIn = false;  ///< An instance that the source does not have, as for a function.
    bool hasCall = false;    ///< An instance that is called anywhere.
    bool gated = false;      ///< An instance whose EN can be off.
    QSet<QString> namedPins; ///< The outputs of an instance that are read by name, as in TON0.Q.
    const UserBlock* user = nullptr;

    QString tag;
    QString doubt;                   ///< The relay that says when this REAL has no number.
    std::vector<double> values;      ///< Before the first scan. What is not here is zero.
    std::optional<qint64> fixedUs;   ///< A time that nothing writes and no word can hold.
    QHash<QString, QString> pinTags; ///< Where an instance keeps its outputs.
    bool called = false;

    bool holdsValue() const { return kind <= Kind::Time; }
    double value(size_t position = 0) const { return position < values.size() ? values[position] : 0; }
    bool mayChange() const { return written || role == Tag::Role::Input; }
};

/// The variables that one program instance or one block sees, by the keys of their names.
struct Scope {
    QString name;
    QHash<QString, Variable*> variables;
    std::vector<Variable*> temporaries;
};

/// A name as a body writes it: a variable, and what follows its dot.
struct Reference {
    Variable* variable = nullptr;
    QString member;
};

/// What all bodies of one import share.
struct Source {
    const DataTypes& dataTypes;
    const Pous& pous;
    Findings& findings;
    bool isOurExport = false;
};

/// The `tag` in which an export of ours keeps a name and an operand. It does not exist in other files.
const XmlElement& exportedTag(const XmlElement& owner);

/// Holds the variables of a project's programs, or those of one block.
class Variables {
public:
    /// A block's have the project's as `outer`.
    Variables(ImportBuilder& builder, const Source& source, Variables* outer = nullptr)
        : m_builder(builder), m_source(source), m_outer(outer) {}

    void declareGlobals(const XmlElement& owner);
    /// `name` is that of the program instance, or of the block.
    Scope declareLocals(const Pou& pou, const QString& name);
    /// For an instance that is called, and that the POU does not declare.
    Variable& declareInstance(const QString& name, const QString& type, int line, Scope& scope);

    /// The variable is null if there is none of that name.
    Reference find(const QString& text, const Scope& scope) const;
    /// As find(), but it declares an address such as %IX0.1, and in a block whatever stands for a global.
    Reference reach(const QString& text, int line, Scope& scope);
    /// The variable that stands for a global here. A block gets one if it has none yet.
    Variable& standInFor(Variable& global);

    std::deque<Variable>& all() { return m_variables; }
    const std::deque<Variable>& all() const { return m_variables; }
    bool areOfBlock() const { return m_outer != nullptr; }

private:
    /// Where a variable is declared, and what it takes from there.
    struct Declaration {
        const XmlElement& list;
        Scope& scope;
        const Pou* pou = nullptr;
    };

    Variable& declare(const XmlElement& element, const Declaration& where, const QString& name,
                      const XmlElement* initial, int depth);
    void setType(Variable& variable, const DeclaredType& type) const;
    void declareResult(const Pou& pou, Scope& scope);
    void markWhatAnInstanceCannotDo(const Variable& instance);
    void noteRepeated(const XmlElement& element);
    void declareAddress(const QString& text, int line);
    Variables& project() { return m_outer ? *m_outer : *this; }

    ImportBuilder& m_builder;
    const Source& m_source;
    Variables* m_outer;
    std::deque<Variable> m_variables;
    Scope m_globals;
    qsizetype m_declared = 0; ///< With the initial values of structures, which a type can repeat many times.
    QHash<const Variable*, Variable*> m_standIns;
};

} // namespace rb::plcopen
