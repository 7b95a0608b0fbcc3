#pragma once

#include "core/ladder/ladder_test.h"

namespace rb {

/// The results of ladder tests as JUnit XML, one for each test.
QByteArray junitReport(const QString& suite, const QList<LadderTest>& tests, const QList<TestResult>& results);

/// The text without the characters that XML 1.0 cannot hold.
QString xmlSafe(QString text);

} // namespace rb
