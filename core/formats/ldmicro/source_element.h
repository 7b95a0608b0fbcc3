#pragma once

#include "core/formats/ldmicro/variables.h"

namespace rb::ldmicro {

/// An element's equivalent, or nothing if it must stay a placeholder.
using Converted = std::optional<Circuit>;

/// One element line of the file, and what is needed to convert it.
struct SourceElement {
    ImportBuilder& builder;
    const Survey& survey;
    Variables& variables;
    QString text;
    int line = 0;
    QString keyword;
    QStringList fields; ///< After the keyword.

    /// Whether it has this many fields, and any after them are zero.
    bool has(int count) const;
    /// Any field that is read as a number.
    std::optional<Value> value(const QString& field) const;
    std::optional<Value> destination(const QString& field) const;
    /// Its fields, if it has this many: a destination, and then sources.
    std::optional<QList<Value>> operands(int count) const;

    /// One of our elements, marked with this line.
    Part make(Op op, const QStringList& args = {}) const { return part(op, args, line); }
    Circuit one(Op op, const QStringList& args = {}) const { return {make(op, args)}; }
    Part never() const { return make(Op::Contact, {"ALWAYS_OFF"}); }
    QString newRelay(const QString& hint) const { return builder.addHelper(hint, FreeKind::Relay, line); }
    void note(const Text& message) const { builder.note(line, message); }
};

} // namespace rb::ldmicro
