#include "core/base/text_decoding.h"
#include "core/formats/program_file.h"
#include "core/formats/run_table.h"
#include "tests/bench/bench.h"
#include "tests/support/judges.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <cmath>

namespace rb::bench {
namespace {

using namespace test;

constexpr int measuredScans = 400;

/// LDmicro 2.2's C output, built with sdcc 4.2 --opt-code-speed: mean cycles and bytes.
struct Baseline {
    const char* name;
    double cycles, bytes;
};

constexpr std::array<Baseline, 7> baselines = {{{"coil_s_r_n", 51.5, 138},
                                                {"contacts", 65.9, 163},
                                                {"test-leds", 96.7, 296},
                                                {"blink", 213.6, 596},
                                                {"timers-counters", 214.0, 566},
                                                {"traffic", 260.9, 565},
                                                {"integers", 616.7, 598}}};

std::vector<QList<int>> channelRows(const RunTable& table) {
    std::vector<QList<int>> rows;
    Memory inputs;
    for (auto value = table.values.begin(); rows.size() < measuredScans; rows.push_back({inputs.get(operand("CH32"))}))
        for (const Operand column : table.columns)
            inputs.set(column, value++->value_or(0));
    return rows;
}

} // namespace

void measureFirmware() {
    const Firmware thesis = must(compile(
        jobFor(projectFrom("LD 3200 / AND 3201 / AND 3203 / AND 3204 / AND 3205 / AND 3206 / AND 3207 / OUT 0000"))));
    const QList<qint64> periods = scanInS51(thesis.image, {}, {{0}, {0xFB}, {0xFB}, {0x7B}, {0}}).periods;
    atMost("Seven-contact rung: cycles, scan to scan, at worst",
           double(*std::max_element(periods.begin(), periods.end())), 20);
    atMost("Seven-contact rung: bytes", thesis.codeBytes);
    if (!hasSamples())
        return void(std::puts("The LDmicro samples are not beside the checkout, so they were not measured."));
    double speed = 0, size = 0;
    for (const Baseline& baseline : baselines) {
        const QString stem = samplePath(QString("ldmicro/") + baseline.name);
        const CompileJob job = jobFor(must(openProgram(stem + ".ld")).project);
        const Firmware firmware = must(compile(job));
        const QList<qint64> busy =
            scanInS51(firmware.image, job.target,
                      channelRows(must(readRunTable(must(readTextFile(stem + ".inputs.csv")).text, job.tags))))
                .busyCycles;
        const double cycles = std::accumulate(busy.begin(), busy.end(), 0.0) / measuredScans;
        atMost(QString("%1: mean cycles (baseline %2)").arg(baseline.name).arg(baseline.cycles), cycles);
        atMost(QString("%1: bytes").arg(baseline.name), firmware.codeBytes, baseline.bytes);
        speed += std::log(baseline.cycles / cycles) / baselines.size();
        size += std::log(baseline.bytes / firmware.codeBytes) / baselines.size();
    }
    atLeast("Times fewer cycles than LDmicro + sdcc, geometric mean", std::exp(speed), 2.5);
    atLeast("Times smaller, geometric mean", std::exp(size), 1);
}

} // namespace rb::bench
