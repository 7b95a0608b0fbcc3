#include "core/targets/target_kinds.h"

#include "core/targets/mcs51/backend.h"
#include "core/targets/mcs51/wiring.h"

namespace rb {
namespace {

TargetKind singleChip8051(const QString& keyword, const QString& name, int codeBytes, int ramBytes) {
    return {.keyword = keyword,
            .name = Text::verbatim(name),
            .backend = mcs51::backend(),
            .clocksPerCycle = 12,
            .usualCodeBytes = codeBytes,
            .internalRam = ramBytes,
            .hasPinTable = true,
            .hasWatchdog = true};
}

} // namespace

const std::vector<TargetKind>& targetKinds() {
    constexpr int cp32Ram = mcs51::cp32RamEnd - mcs51::cp32RamStart;
    static const std::vector<TargetKind> all = {
        {.keyword = "cp32",
         .name = Text::tr("CP-32 board"),
         .backend = mcs51::backend(),
         .clocksPerCycle = 12,
         .codeStart = mcs51::cp32RamStart,
         .usualCodeBytes = cp32Ram,
         .mostCodeBytes = cp32Ram,
         .internalRam = 128,
         .hasExternalRam = true,
         .hasLoader = true},
        singleChip8051("8051", "8051 (AT89S51)", 0x1000, 128),
        singleChip8051("8052", "8052 (AT89S52, STC89C52)", 0x2000, 256),
    };
    return all;
}

QStringList targetKeywords() {
    QStringList keywords;
    for (const TargetKind& kind : targetKinds())
        keywords << kind.keyword;
    return keywords;
}

} // namespace rb
