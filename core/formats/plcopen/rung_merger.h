#pragma once

#include "core/formats/import_builder.h"

namespace rb::plcopen {

/// The most elements that a condition may have before a relay takes its place. It keeps a rung within its grid.
constexpr int maxConditionSize = 48;

int sizeOf(const Circuit& circuit);
bool isSamePart(const Part& a, const Part& b);
/// Whether any element has this tag as an argument.
bool mentions(const Circuit& circuit, const QString& tag);

/// Takes circuits that each run from the rail to one output, and joins those that start alike into branched rungs,
/// as the source drew them, wherever that leaves the behaviour the same.
class RungMerger {
public:
    explicit RungMerger(ImportBuilder& builder) : m_builder(builder) {}

    /// Only circuits of one network are joined.
    void add(Circuit circuit, int network, int line);
    /// These two go with the next circuit.
    void note(int line, const Text& message) { m_nextNotes << warningAt({.line = line}, message); }
    void remark(const QString& text) { m_nextRemarks << text; }
    /// Hands over what is left. What is added later starts a new rung.
    void finish();

private:
    bool join(Circuit& circuit, int line);
    void flush();

    ImportBuilder& m_builder;
    Circuit m_rung;
    int m_network = -1;
    int m_line = 0;
    QStringList m_written;
    Diagnostics m_notes, m_nextNotes;
    QStringList m_remarks, m_nextRemarks;
};

} // namespace rb::plcopen
