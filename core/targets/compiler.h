#pragma once

#include "core/ladder/engine.h"
#include "core/targets/code_image.h"
#include "core/targets/fingerprint.h"

#include <map>

namespace rb {

/// What to compile. It holds copies, so it can be handed to another thread.
struct CompileJob {
    Program program; ///< Without errors.
    Target target;
    TagIndex tags;
    QStringList rungComments;
    /// Operands that are read from outside between scans, and those of them that are also set. The compiler keeps
    /// them whole, where it would else narrow or drop what the outputs do not depend on.
    QList<Operand> observed, changed;

    quint32 fingerprint() const { return firmwareFingerprint(program, target, tags); }
};

/// Where a value lies in the controller's memory, low byte first.
struct RamAddress {
    bool external = false;
    int address = 0;
    int bytes = 1;
    int bit = -1;          ///< Within the first byte.
    bool isSigned = false; ///< The bytes that it lacks repeat its sign, and are not zero.
};

/// A compiled program, with what the user is told about it.
struct Firmware {
    CodeImage image;
    QString listing; ///< Source for an outside assembler.
    QString map;

    int codeBytes = 0;
    int internalBytes = 0; ///< With the registers and the stack.
    int stackBottom = 0;   ///< The stack has the internal RAM from here to its end.
    int externalStart = 0;
    int externalBytes = 0;
    qint64 worstCycles = 0;
    double worstMs = 0;
    bool paced = false;
    Diagnostics warnings;

    int scanAddress = 0;     ///< Where a scan starts.
    int scanDoneAddress = 0; ///< Just after the last output port is written.
    int waitAddress = -1;    ///< The top of the loop that waits for the tick, if there is one.
    std::map<Operand, RamAddress>
        locations; ///< A D word is bare here, and has the bytes from it to its variable's end.

    std::optional<RamAddress> locate(Operand operand) const;
    /// Whether its external data lies in any of these bytes.
    bool hasDataIn(int address, int bytes) const;
    /// To the microsecond, rounded up.
    QString worstMsText() const;
};

/// What one family of CPUs does for its rows in targetKinds().
struct Backend {
    Outcome<Firmware> (*compile)(const CompileJob& job);
    std::unique_ptr<Engine> (*start)(Firmware firmware, const Target& target);
};

Outcome<Firmware> compile(const CompileJob& job);
/// Runs firmware on an emulated board, which stops before its first scan.
std::unique_ptr<Engine> startFirmware(Firmware firmware, const Target& target);

} // namespace rb
