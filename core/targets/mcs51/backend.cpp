#include "core/targets/mcs51/backend.h"

#include "core/targets/mcs51/assembly/assembler.h"
#include "core/targets/mcs51/codegen/firmware_writer.h"
#include "core/targets/mcs51/codegen/pacing.h"
#include "core/targets/mcs51/codegen/serial_driver.h"
#include "core/targets/mcs51/emulator/firmware_engine.h"
#include "core/targets/mcs51/hardware_warnings.h"
#include "core/targets/mcs51/stage/stage.h"

#include <cmath>

namespace rb::mcs51 {
namespace {

/// Says what is full and by how much, and names the rungs that use much more of it than the others.
tl::unexpected<Diagnostics> doesNotFit(const Text& what, std::map<int, double> bytesByRung) {
    constexpr size_t mostNamed = 3;
    constexpr double standsOutBy = 1.5;
    bytesByRung.erase(-1);
    if (bytesByRung.empty())
        return failAtLine(0, what);
    std::vector<std::pair<int, double>> rungs(bytesByRung.begin(), bytesByRung.end());
    std::stable_sort(rungs.begin(), rungs.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
    double total = 0;
    for (const auto& [rung, bytes] : rungs)
        total += bytes;
    if (rungs.size() > mostNamed && rungs.front().second < standsOutBy * total / double(rungs.size()))
        return failAtLine(
            0, Text::tr("%1 No rung stands out: %2 rungs use about the same. Remove some, or choose a larger target.")
                   .arg(what)
                   .arg(qint64(rungs.size())));
    Text text = what;
    for (size_t i = 0; i < std::min(rungs.size(), mostNamed); ++i)
        text = Text::tr("%1 Bytes used by rung %2: %3.")
                   .arg(text)
                   .arg(rungs[i].first + 1)
                   .arg(qint64(std::ceil(rungs[i].second)));
    return tl::unexpected(Diagnostics{errorAt({.rung = rungs.front().first}, text)});
}

RamAddress locationOf(const Home& home, int bytes) {
    if (home.space == Home::Space::Bit)
        return {false, 0x20 + home.address / 8, 1, home.address % 8};
    return {home.space == Home::Space::External, home.address, bytes, home.bit};
}

void addLocations(Firmware& firmware, const Variable& variable, RamAddress at) {
    const Operand first = variable.operand.bareWords().first();
    at.isSigned = variable.range.lowest < 0;
    firmware.locations[first] = at;
    for (int word = 1; word < variable.words; ++word) {
        at.address += 2;
        at.bytes -= 2;
        firmware.locations[first.item(word)] = at;
    }
}

void mapMemory(Firmware& firmware, const MachineProgram& machine, const Allocation& allocation, const TagIndex& tags) {
    QStringList lines;
    for (VariableId id = 0; id < VariableId(machine.program.variables.size()); ++id) {
        const Variable& variable = machine.program.variables[id];
        if (allocation.homes[id].space == Home::Space::Nowhere || machine.placementOf(id) == Placement::Hardware)
            continue;
        const RamAddress at = locationOf(allocation.homes[id], machine.bytesOf(id));
        if (variable.operand.isValid())
            addLocations(firmware, variable, at);
        const QString tag = nameOf(variable, tags);
        const QString address =
            hexDigits(at.address, at.external ? 4 : 2) + (at.bit < 0 ? QString() : '.' + QString::number(at.bit));
        lines << QString("%1 %2 %3 %4")
                     .arg(at.external ? "xram" : "iram", address.leftJustified(7),
                          (at.bit < 0 ? QString::number(at.bytes) : "bit").leftJustified(5),
                          (variable.name + ' ' + tag).trimmed());
    }
    lines.sort();
    lines.prepend("; space, address in hex, bytes (low first), name, tag");
    lines << "code " + hexDigits(firmware.scanAddress, 4) + "    -     scan"
          << "code " + hexDigits(firmware.scanDoneAddress, 4) + "    -     scan_done";
    firmware.map = lines.join('\n') + '\n';
}

QString listingOf(const Lines& lines) {
    QString text;
    bool afterRemark = true;
    for (const Line& line : lines) {
        const bool remark = line.label.isEmpty() && line.mnemonic.isEmpty();
        if (remark && !afterRemark)
            text += '\n';
        afterRemark = remark || !line.label.isEmpty();
        text += line.toString() + '\n';
    }
    return text;
}

Outcome<Firmware> finishFirmware(const CompileJob& job, const MachineProgram& machine, const Allocation& allocation,
                                 const Lines& lines) {
    const Target& target = job.target;
    Firmware firmware;
    std::map<int, double> codeByRung;
    for (const Line& line : lines) {
        firmware.codeBytes += line.bytes();
        codeByRung[line.rung] += line.bytes();
    }
    firmware.externalStart = allocation.externalStart;
    firmware.externalBytes = allocation.externalBytes;
    const bool sharesRam = target.info().hasExternalRam && !target.externalStart;
    const int codeSpace =
        sharesRam ? std::min(target.codeSpace(), firmware.externalStart - cp32RamStart) : target.codeSpace();
    if (firmware.codeBytes > codeSpace)
        return doesNotFit(
            Text::tr("The code memory is full: the program needs %1 bytes, %2 more than the %3 there are.")
                .arg(firmware.codeBytes)
                .arg(firmware.codeBytes - codeSpace)
                .arg(codeSpace),
            codeByRung);
    if (firmware.hasDataIn(target.info().codeStart, firmware.codeBytes))
        return failAtLine(0,
                          Text::tr("The external RAM in use overlaps the code, which is in RAM too. Move its start."));

    firmware.listing = listingOf(lines);
    const auto assembled = assemble(firmware.listing);
    if (!assembled)
        return failAtLine(0, Text::tr("The compiler made code that it cannot assemble; please report this. %1")
                                 .arg(assembled.error().first().message));
    firmware.image = assembled->image;
    firmware.scanAddress = assembled->symbols.value(scanLabel);
    firmware.scanDoneAddress = assembled->symbols.value(scanDoneLabel);
    firmware.waitAddress = assembled->symbols.value(scanWaitLabel, -1);
    firmware.internalBytes = allocation.internalBytes;
    firmware.stackBottom = allocation.stackBottom;
    firmware.paced = machine.pacing.isPaced();
    firmware.worstCycles = worstCaseCycles(lines, target);
    firmware.worstMs = double(firmware.worstCycles) * 1000 / target.cyclesPerSecond();
    firmware.warnings = hardwareWarnings(job, firmware);
    mapMemory(firmware, machine, allocation, job.tags);
    return firmware;
}

Outcome<Firmware> placeAndWrite(const CompileJob& job, MachineProgram& machine) {
    // The code depends on where the variables lie, and that on the room for the stack, so a guess comes first.
    for (int stack = likelyStackBytes(machine, job.target);;) {
        const Allocation allocation = allocate(machine, job.target, job.tags, stack);
        if (allocation.missingBytes > 0)
            return doesNotFit(
                Text::tr("The RAM is full. Bytes needed beyond what this target has: %1.").arg(allocation.missingBytes),
                allocation.bytesByRung);
        const Lines lines = writeFirmware(job, machine, allocation);
        const int needed = stackBytesOf(lines);
        if (needed <= stack)
            return finishFirmware(job, machine, allocation, lines);
        stack = needed;
    }
}

Outcome<Firmware> compileFor8051(const CompileJob& job) {
    if (const Diagnostics problems = checkPins(job.target, job.program); !problems.isEmpty())
        return tl::unexpected(problems);
    if (const auto speed = checkSerialSpeed(job.target); !speed && job.target.uart != UartRole::None)
        return failAtLine(0, speed.error());
    auto machine = makeMachineProgram(job);
    if (!machine)
        return failAtLine(0, machine.error());
    addPacingVariables(*machine);
    auto firmware = placeAndWrite(job, *machine);
    if (firmware || job.target.watchdogInUse() == WatchdogKind::None)
        return firmware;
    // A program that filled its chip before there was a watchdog must still compile.
    CompileJob unguarded = job;
    unguarded.target.watchdog = WatchdogKind::None;
    firmware = placeAndWrite(unguarded, *machine);
    if (firmware)
        firmware->warnings << warningAt(
            {},
            Text::tr(
                "The code memory has no room for the watchdog, so it is left off. Make the program smaller, or use a larger chip."));
    return firmware;
}

std::unique_ptr<Engine> startEmulator(Firmware firmware, const Target& target) {
    return std::make_unique<FirmwareEngine>(std::move(firmware), target);
}

} // namespace

const Backend& backend() {
    static const Backend parts{compileFor8051, startEmulator};
    return parts;
}

} // namespace rb::mcs51
