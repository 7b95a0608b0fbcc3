#pragma once

#include "core/formats/program_file.h"
#include "tests/support/testing.h"

namespace rb::test {

/// Imports an LDmicro program whose cycle is 10 ms. " / " stands for a line break, so a counter's "/" must end its line
/// with a real one.
inline LoadedProject ldmicroProgram(const QString& version, const QString& rungs, const QString& lists = {}) {
    QString text = "LDmicro" + version + " / CYCLE=10000 / " + lists + " / PROGRAM / " + rungs;
    return must(readProgram(text.replace(" / ", "\n").toUtf8(), "ld"));
}

} // namespace rb::test
