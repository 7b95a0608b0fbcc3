#include "tests/bench/bench.h"

#include <QApplication>
#include <QTemporaryDir>

#include <cstdio>

namespace rb::bench {
namespace {

int misses = 0;

void show(const QString& what, double figure, const QString& target, bool met) {
    std::printf("%-62s %10.2f  %s%s\n", qPrintable(what), figure, qPrintable(target), met ? "" : "  MISSED");
    std::fflush(stdout);
    misses += met ? 0 : 1;
}

} // namespace

void atMost(const QString& what, double figure, double limit) {
    show(what, figure, limit > 0 ? QString("at most %1").arg(limit) : QString(), limit <= 0 || figure <= limit);
}

void atLeast(const QString& what, double figure, double limit) {
    show(what, figure, QString("at least %1").arg(limit), figure >= limit);
}

double medianMs(int runs, const std::function<void(int)>& work) {
    std::vector<double> times;
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        work(run);
        times.push_back(double(timer.nsecsElapsed()) / 1e6);
    }
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

} // namespace rb::bench

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg)
            std::fprintf(stderr, "%s\n", qPrintable(message));
    });
    const QString only = QApplication::arguments().value(1);
    if (only.isEmpty() || only == "editor")
        rb::bench::measureEditor();
    if (only.isEmpty() || only == "firmware")
        rb::bench::measureFirmware();
    if (only.isEmpty() || only == "routines")
        rb::bench::measureRoutines();
    if (only.isEmpty() || only == "formats")
        rb::bench::measureFormats();
    if (only.isEmpty() || only == "traffic")
        rb::bench::measureTraffic();
    if (only.isEmpty() || only == "monitor")
        rb::bench::measureMonitor();
    if (only.isEmpty() || only == "panel")
        rb::bench::measurePanel();
    return rb::bench::misses == 0 ? 0 : 1;
}
