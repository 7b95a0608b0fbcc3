#pragma once

#include "core/targets/compiler.h"

/// The outside programs that check ours.
namespace rb::test {

/// Runs commands in the simulator s51 on an image, and gives all that it prints.
QString runS51(const CodeImage& image, const QStringList& commands, const QString& chip = "8052");

/// The command that makes s51 print a value, and all the values that such commands printed.
QString s51Print(const QString& expression);
QList<int> s51Values(const QString& output);
/// The machine cycles of each "run" command.
QList<qint64> s51Cycles(const QString& output);

/// What firmware did in s51, for each scan.
struct S51Scans {
    std::vector<QList<int>> outputs; ///< By channel from 00.
    QList<qint64> busyCycles;        ///< From the first input read to the last output write.
    QList<qint64> periods;           ///< From one first input read to the next.
};

/// Drives firmware through its ports alone. `inputs` are by channel from 32; the firmware must use every one of
/// them, and as many output channels.
S51Scans scanInS51(const CodeImage& image, const Target& target, const std::vector<QList<int>>& inputs);

/// What as31 makes of a listing, or nothing if it refuses it.
std::optional<CodeImage> assembleWithAs31(const QString& listing);

} // namespace rb::test
