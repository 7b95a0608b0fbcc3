#pragma once

#include "core/formats/program_file.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

/// Makes programs without errors that use the whole language: types, tags that overlap, tables, formulas and blocks.
class RandomTypedLadder {
public:
    struct Options {
        int rungs = 8;
        int blocks = 2;
        bool reals = true;
        bool outside = false;    ///< Analogue signals, retained values and text, which an 8051 lacks.
        bool exportable = false; ///< Without what PLCopen lacks: text, MATH_ERROR and the halves of a REAL.
    };

    RandomTypedLadder(quint32 seed, const Options& options) : m_random(seed), m_options(options) {}

    /// As an instruction list. Its inputs are channel 32, for which RandomLadder::inputs() gives values.
    QString text();
    Project make() { return must(readProgram(text().toUtf8(), "il")).project; }
    /// All that a program writes, with the variables of its instances.
    static QList<Operand> state(const Program& program);

private:
    /// The names that one ladder may use, by what they are.
    struct Names {
        QStringList readBits, bits, readWholes, wholes, reals, wholeTables, realTables, timers, counters;
    };

    int below(int limit) { return m_random.bounded(limit); }
    QString pick(const QStringList& choices) { return choices[below(int(choices.size()))]; }
    QString item(const QStringList& tables, const Names& names);
    QString target(const Names& names, bool mayBeReal);
    QString source(const Names& names, bool mayBeReal);
    QString formula(const Names& names, bool inReal, int depth);
    QString condition(const Names& names);
    QString action(Names& names);
    QString call(const Names& names, int block);
    QStringList rungs(Names names, int count, int callableBlocks, const TagIndex& tags);
    QStringList block(int number);

    QRandomGenerator m_random;
    Options m_options;
    int m_instances = 0;
};

} // namespace rb::test
