#pragma once

#include "core/project/project_runs.h"

#include <QRandomGenerator>

namespace rb::test {

/// A project from instruction-list text, in which " / " may stand for a line break.
Project projectFrom(QString text);
/// A project of one rung, from its rows as the project file has them, with ' for ".
Project projectFromRows(const QStringList& rows);
/// Stops the test if the project has errors.
CompileJob jobFor(const Project& project);
Operand operand(const QString& text);

/// Runs one scan for each value of `input`, and gives the value of `shown` after each, separated by spaces.
QString trace(Engine& engine, const QString& input, const QList<int>& values, const QString& shown);

/// Makes programs without errors that use every instruction and kind of operand, in grids of any shape.
class RandomLadder {
public:
    struct Size {
        int rungs = 6;
        int relays = 8;
        int words = 5;
        int channels = 1; ///< Input channels, and as many output channels.
    };

    RandomLadder(quint32 seed, const Size& size) : m_random(seed), m_size(size) {}

    Project make();
    /// A rung with elements, wires and links at random; most are not made of series and parallel parts.
    Rung rung();
    /// Every operand that the programs may write.
    QList<Operand> state() const;
    /// Values for the input channels, each bit of which changes now and then.
    std::vector<QList<int>> inputs(int scans);

private:
    int below(int limit) { return m_random.bounded(limit); }
    QString pick(const QStringList& choices) { return choices[below(int(choices.size()))]; }
    QString argument(Param param);
    Element element(bool withEffect);

    QRandomGenerator m_random;
    Size m_size;
    int m_timers = 0;
};

/// Runs both on the same inputs, and says where they first differ in `compared`; empty if they never do.
QString firstDifference(Engine& a, Engine& b, const std::vector<QList<int>>& inputs, const QList<Operand>& compared);

} // namespace rb::test
