#pragma once

#include <QStringList>

/// The real stack on a simulated clock and a faulty line, under the eyes of a judge.
namespace rb::sim {

struct Tally {
    QString verdict; ///< The seed, the link and the rule that was broken. Empty if none was.
    qint64 transactions = 0;
    qint64 writes = 0, failedWrites = 0, recipes = 0, backups = 0, checks = 0;

    Tally& operator+=(const Tally& other);
};

/// Each is a protocol, with or without a sum, 1:1 or 1:n.
QStringList modes();

/// The seed picks the other settings, the stations, the user's actions and the faults. One seed in ten has no fault.
Tally runScenario(const QString& mode, quint32 seed);

} // namespace rb::sim
