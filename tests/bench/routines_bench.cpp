#include "core/targets/mcs51/emulator/firmware_engine.h"
#include "tests/bench/bench.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <bit>
#include <cmath>

namespace rb::bench {
namespace {

const Target plainChip{.chip = Chip::I8051, .watchdog = WatchdogKind::None};

/// X, Y and Z are REALs; A, B and C are DINTs. All of them and MATH_ERROR are kept, as under the monitor.
CompileJob jobWithElements(const QString& element, int times) {
    CompileJob job = test::jobFor(test::projectFrom(
        "TAG X D0 : REAL / TAG Y D2 : REAL / TAG Z D4 : REAL / TAG A D6 : DINT / TAG B D8 : DINT / TAG C D10 : DINT / "
        "TAG Row D20 : DINT[4] / TAG At D12 / LD ALWAYS_ON / OUT M1" +
        (" / LD ALWAYS_ON / " + element).repeated(times)));
    job.target = plainChip;
    for (const char* name : {"X", "Y", "Z", "A", "B", "C", "At", "M0", "MATH_ERROR"})
        job.observed << test::must(job.tags.resolve(name));
    job.changed = job.observed;
    return job;
}

/// On sizes that a plant may have: REALs from 0.01 to 10,000, an A up to a million and a B up to a thousand.
double meanCyclesOf(const CompileJob& job) {
    constexpr int scans = 2000;
    FirmwareEngine engine(test::must(compile(job)), plainChip);
    QRandomGenerator dice(1);
    const auto set = [&](const char* name, int value) { engine.set(test::must(job.tags.resolve(name)), value); };
    const auto powerOfTen = [&](double lowest, double highest) {
        return std::pow(10, lowest + dice.bounded(highest - lowest));
    };
    qint64 cycles = 0;
    for (int scan = 0; scan < scans; ++scan) {
        set("X", std::bit_cast<int>(float(powerOfTen(-2, 4))));
        set("Y", std::bit_cast<int>(float(powerOfTen(-2, 4))));
        set("A", int(powerOfTen(0, 6)));
        set("B", int(powerOfTen(0, 3)));
        engine.scan();
        cycles += engine.lastScanCycles();
    }
    return double(cycles) / scans;
}

} // namespace

void measureRoutines() {
    for (const QString element : {"ADD A B C", "MUL A B C", "DIV A B C", "BCD A C", "MOV Row[At] C", "ADD X Y Z",
                                  "MUL X Y Z", "DIV X Y Z", "AND < X Y / OUT M0", "MOV A Z", "MOV X C"}) {
        const auto compiled = [&](int times) { return test::must(compile(jobWithElements(element, times))); };
        const Firmware none = compiled(0), once = compiled(1), twice = compiled(2);
        atMost(element + ": mean cycles",
               meanCyclesOf(jobWithElements(element, 1)) - meanCyclesOf(jobWithElements(element, 0)));
        atMost(element + ": worst-case cycles", double(once.worstCycles - none.worstCycles));
        atMost(element + ": bytes of the first", once.codeBytes - none.codeBytes);
        atMost(element + ": bytes of each further one", twice.codeBytes - once.codeBytes);
    }
    const QString all = "CALC Z := (X + Y) * X/Y - A / MOV Z C / AND < X Y / MOV X Z";
    atMost("One program with every REAL routine: bytes", test::must(compile(jobWithElements(all, 1))).codeBytes);
}

} // namespace rb::bench
