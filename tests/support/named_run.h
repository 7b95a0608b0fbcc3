#pragma once

#include "tests/support/ladders.h"
#include "tests/support/testing.h"

namespace rb::test {

/// An interpreter whose values go by their names, and as text.
struct NamedRun {
    Project project;
    CompileJob job = jobFor(project);
    Interpreter engine{job.program};

    explicit NamedRun(const QString& text) : project(listProject(text)) {}

    /// Lines are set apart by " | ", since a formula may have a slash.
    static Project listProject(QString text);
    /// The errors of such a list, a line for each.
    static QString errorsOf(const QString& text);

    /// Takes "A=1 B=2.5", runs so many scans, and gives the values of "X Y" with spaces between.
    QString scan(const QString& settings, const QString& shown, int scans = 1);
};

/// Such a list, in which each block calls the one before it so many times.
QString nestOfBlocks(int blocks, int calls);

} // namespace rb::test
