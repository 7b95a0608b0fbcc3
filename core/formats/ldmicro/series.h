#pragma once

#include "core/formats/ldmicro/source_element.h"

namespace rb::ldmicro {

/// Builds the elements, one after another, that do the work of one of LDmicro's at LDmicro's sizes.
class Series {
public:
    explicit Series(const SourceElement& source) : m_source(source) {}

    void add(Op op, const QStringList& args = {}) { m_open.back().push_back(m_source.make(op, args)); }
    void add(Circuit more) { append(m_open.back(), std::move(more)); }
    /// What is added between these two hangs on a side branch, and the power goes on whatever it does.
    void openBranch() { m_open.emplace_back(); }
    void closeBranch();
    Circuit finish() { return std::move(m_open.front()); }

    /// Adds a move or a calculation, whose result wraps at the destination's size.
    void store(Op op, const QList<Value>& sources, const Value& destination);
    void move(const Value& from, const Value& to);
    /// Stores in a new scratch word.
    Value worked(Op op, const QList<Value>& sources, int bytes);
    /// Wraps a variable of 1 or 3 bytes, after an element has written it at its tag's size.
    void wrap(const Value& variable);
    void compare(Op op, const Value& a, const Value& b);

    /// The value with a port's top bit as its sign, as LDmicro has it.
    Value withSign(const Value& value);
    /// The bits of a value, with zeros above them up to this size.
    Value withZeros(const Value& value, int bytes);
    /// An INT, or a DINT for more than 2 bytes, which holds its value only within this element.
    Value scratch(int bytes);

private:
    /// A constant that no INT holds must come from a DINT.
    Value besideInts(const Value& value);

    const SourceElement& m_source;
    std::vector<Circuit> m_open = std::vector<Circuit>(1);
    int m_narrowScratches = 0, m_wideScratches = 0;
};

} // namespace rb::ldmicro
