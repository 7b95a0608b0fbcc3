#pragma once

#include "core/formats/plcopen/literals.h"
#include "core/ladder/circuit.h"

namespace rb::plcopen {

/// A calculation that no rung has done yet, so that it can still become a part of a larger one.
struct Pending {
    Op op = Op::Move;     ///< Its last step. A Move only takes a word as another type.
    QStringList operands; ///< If one element can do it all.
    double bound = 0;     ///< The largest magnitude that it can have.
};

/// What a connection or an expression carries, or a variable that can take that.
struct Signal {
    enum class Kind { Bit, Word, Time, Foreign };

    Kind kind = Kind::Bit;
    Circuit power;     ///< A Bit: the circuit from the rail that gives it. With no parts it is on.
    QString text;      ///< A Word's argument or formula, the word that multiplies a Time, or a Foreign's source.
    qint64 timeUs = 0; ///< A Time, or its unit if it has a word.

    const IecType* type = nullptr; ///< Of the word. A whole constant may have none.
    std::optional<double> constant;
    std::optional<Pending> pending;
    bool isPattern = false;  ///< A constant such as 16#FFFF.
    bool holdsTicks = false; ///< A Word that is a TIME in the source.
    bool holdsTruth = false; ///< A Word that is an item of an array of BOOL.
    QStringList doubts;      ///< Relays, any of which says that this REAL has no number. See Findings.
    QString key;             ///< A REAL variable's name among the Findings.

    static Signal bit(Circuit power) { return {Kind::Bit, std::move(power)}; }
    static Signal word(const QString& argument, const IecType& type = intType()) {
        return {.kind = Kind::Word, .text = argument, .type = &type};
    }
    static Signal ticks(const QString& argument, const IecType& type) {
        return {.kind = Kind::Word, .text = argument, .type = &type, .holdsTicks = true};
    }
    static Signal number(double value, const IecType* type = nullptr) {
        return {.kind = Kind::Word, .text = '#' + numberSpelling(value, type), .type = type, .constant = value};
    }
    static Signal time(qint64 microseconds) { return {Kind::Time, {}, {}, microseconds}; }
    static Signal times(qint64 unitUs, const QString& factor, const IecType& type) {
        return {Kind::Time, {}, factor, unitUs, &type};
    }
    static Signal foreign(const QString& source) { return {Kind::Foreign, {}, source.isEmpty() ? "???" : source}; }

    bool isForeign() const { return kind == Kind::Foreign; }
    bool isTime() const { return kind == Kind::Time || holdsTicks; }
    bool isReal() const { return type && type->isReal(); }
    /// The numbers 0 and 1 also serve as FALSE and TRUE.
    bool mayBeBit() const { return kind == Kind::Bit || (kind == Kind::Word && (text == "#0" || text == "#1")); }
    /// Whether it is a whole number that may have left the range of its type, as a sum does in OpenPLC's C.
    bool isUnwrapped() const { return pending && pending->op != Op::Move && !isReal(); }
    /// The argument that writes it, if it is a variable.
    QString place() const { return kind == Kind::Bit ? power.front().element.args.first() : text; }
};

} // namespace rb::plcopen
