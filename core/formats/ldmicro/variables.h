#pragma once

#include "core/formats/import_builder.h"
#include "core/formats/ldmicro/survey.h"

namespace rb::ldmicro {

/// A number as the rungs use it. A variable of 1 byte lies in an INT, and one of 3 in a DINT, with its sign extended.
struct Value {
    enum class Kind { Constant, Word, Counter, Timer, OutputPort, InputPort };

    Kind kind = Kind::Word;
    QString text; ///< As an element's argument.
    int bytes = 2;
    qint64 number = 0;      ///< Of a constant.
    bool isPattern = false; ///< A constant in hex or binary.

    static Value constant(qint64 number);

    bool isConstant() const { return kind == Kind::Constant; }
    /// A port is a channel, which reads as 0 to 255.
    bool isPort() const { return kind == Kind::OutputPort || kind == Kind::InputPort; }
    bool isWritable() const { return kind == Kind::Word || kind == Kind::Counter || kind == Kind::OutputPort; }
    bool isWide() const { return bytes > 2 && !isConstant(); }
};

/// Turns the names of an LDmicro file into tags, in order of first use.
class Variables {
public:
    Variables(ImportBuilder& builder, const Survey& survey) : m_builder(builder), m_survey(survey) {}

    QString bit(const QString& name, int line);
    /// A constant, a variable, a counter, a timer or a port.
    std::optional<Value> value(const QString& field, int line);
    /// The analogue input or output behind a name. Nothing if all are taken.
    std::optional<QString> analog(Area area, const QString& name, int line);

    /// A new word that the source does not have.
    Value helper(const QString& hint, int bytes, int line);
    /// A helper that every element gets which asks for this name.
    QString shared(const Tag& wanted, FreeKind kind, int line);
    /// Notes a named table, and says whether an earlier one has that name and other values.
    bool redefinesTable(const QString& name, const QStringList& values);

private:
    Value variable(const QString& name, int line);
    std::optional<Value> port(const QString& name, int line);

    ImportBuilder& m_builder;
    const Survey& m_survey;
    // A bit and a number of one name are different things in LDmicro.
    QHash<QString, QString> m_bits, m_analog, m_shared;
    QHash<QString, Value> m_numbers;
    QHash<QString, QStringList> m_tables;
};

/// The type of the tag that holds this many bytes.
QString typeFor(int bytes);

} // namespace rb::ldmicro
