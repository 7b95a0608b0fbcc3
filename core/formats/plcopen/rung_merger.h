#pragma once

#include "core/formats/import_builder.h"

#include <deque>

namespace rb::plcopen {

/// The most elements that a condition may have before a relay takes its place. It keeps a rung within its grid.
constexpr int maxConditionSize = 48;

int sizeOf(const Circuit& circuit);
bool isSamePart(const Part& a, const Part& b);
/// The tag, table or instance that an argument is, or is a part of.
QString holderOf(const QString& argument);
/// Whether any element has this tag in an argument.
bool mentions(const Circuit& circuit, const QString& tag);

/// Takes circuits that each run from the rail to one output, and joins those that start alike into branched rungs,
/// as the source drew them, wherever that leaves the behaviour the same.
class RungMerger {
public:
    explicit RungMerger(ImportBuilder& builder) : m_builder(builder) {}

    /// Only circuits of one network are joined.
    void add(Circuit circuit, int network, int line);
    /// These two go with the next circuit.
    void note(int line, const Text& message) { m_next.notes << warningAt({.line = line}, message); }
    void remark(const QStringList& lines) { m_next.remarks += lines; }
    /// Hands over what is left.
    void finish();

private:
    /// A circuit, or a rung that is made of several.
    struct Piece {
        Circuit circuit;
        int network = -1;
        int line = 0;
        QStringList written;
        Diagnostics notes;
        QStringList remarks;

        bool writesWhatIsIn(const Piece& other) const;
    };

    void take(Piece piece);
    bool join(Piece& piece);
    void flush();

    ImportBuilder& m_builder;
    Piece m_next;
    std::deque<Piece> m_waiting;
    Piece m_rung;
};

} // namespace rb::plcopen
