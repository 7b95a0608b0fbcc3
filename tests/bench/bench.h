#pragma once

#include <QElapsedTimer>
#include <QString>

#include <algorithm>
#include <functional>
#include <vector>

namespace rb::bench {

/// Prints a figure beside its target, and remembers a miss. A limit of zero means that there is no target.
void atMost(const QString& what, double figure, double limit = 0);
void atLeast(const QString& what, double figure, double limit);

/// The median of several runs, in milliseconds.
double medianMs(int runs, const std::function<void(int)>& work);

void measureEditor();
void measureFirmware();
void measureRoutines();
void measureFormats();
void measureTraffic();
void measureMonitor();
void measurePanel();

} // namespace rb::bench
