// rungbench-soak                          lists the modes
// rungbench-soak MODE TRANSACTIONS [SEED]  runs seeds of one mode until it has made that many transactions
#include "tests/simulation/scenario.h"

#include <QCoreApplication>

#include <cstdio>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const QString mode = arguments.value(1);
    if (!rb::sim::modes().contains(mode)) {
        std::puts(qPrintable(rb::sim::modes().join('\n')));
        return mode.isEmpty() ? 0 : 2;
    }
    // Each mode has seeds of its own.
    const quint32 first =
        arguments.size() > 3 ? arguments[3].toUInt() : 1000 * quint32(rb::sim::modes().indexOf(mode) + 1);
    quint32 seed = first;
    int broken = 0;
    rb::sim::Tally total;
    do {
        const rb::sim::Tally tally = rb::sim::runScenario(mode, seed++);
        if (!tally.verdict.isEmpty()) {
            ++broken;
            std::puts(qPrintable(tally.verdict));
            std::fflush(stdout); // So that a script can stop at the verdict that it looks for.
        }
        total += tally;
    } while (total.transactions < arguments.value(2).toLongLong());
    std::printf("%-28s %4u seeds, %d broken; %lld transactions, %lld checks, %lld writes (%lld failed visibly), "
                "%lld recipes, %lld backups\n",
                qPrintable(mode), seed - first, broken, total.transactions, total.checks, total.writes,
                total.failedWrites, total.recipes, total.backups);
    return broken == 0 ? 0 : 1;
}
