#include "core/targets/mcs51/hardware_warnings.h"

#include "core/ladder/bounce.h"
#include "core/targets/mcs51/codegen/serial_driver.h"
#include "core/targets/mcs51/stage/serial_map.h"
#include "core/targets/mcs51/wiring.h"
#include "core/targets/monitor_map.h"

namespace rb::mcs51 {
namespace {

Diagnostics timingWarnings(const Firmware& firmware, const CompileJob& job) {
    Diagnostics warnings;
    if (firmware.paced && firmware.worstMs * 1000 > double(job.program.tickUs))
        warnings << warningAt(
            {},
            Text::tr(
                "A scan may take %1 ms, longer than the tick of %2, and timers would then run slow. Lengthen the tick.")
                .arg(firmware.worstMsText())
                .arg(formatDuration(job.program.tickUs)));
    if (job.target.uart != UartRole::None &&
        double(firmware.worstCycles) / cyclesPerCharacter(job.target) >= receiveBufferBytes(job.target))
        warnings << warningAt(
            {},
            Text::tr(
                "More bytes may arrive in one scan than the %1 that the UART's buffer holds, and a long frame would be refused. Choose a lower speed.")
                .arg(receiveBufferBytes(job.target)));
    return warnings;
}

Diagnostics memoryWarnings(const Firmware& firmware, const Target& target) {
    if (target.chip != Chip::Cp32 || !firmware.hasDataIn(0, firmware.codeBytes))
        return {};
    return {warningAt(
        {},
        Text::tr(
            "The data at %1h may be the same RAM as the code at %2h, and would then destroy it. Clear the start of the external RAM on the Target page, unless the board has a second RAM.")
            .arg(hexDigits(firmware.externalStart, 4))
            .arg(hexDigits(cp32RamStart + firmware.externalStart, 4)))};
}

Diagnostics pinWarnings(const Target& target) {
    QStringList highOutputs, highInputs, openDrain;
    for (const Pin& pin : target.info().hasPinTable ? target.pins : QList<Pin>()) {
        if (!pin.activeLow && pin.isInput())
            highInputs << pin.portName();
        else if (!pin.activeLow)
            highOutputs << pin.portName();
        if (pin.port == 0)
            openDrain << pin.portName();
    }
    Diagnostics warnings;
    const auto warn = [&](const QStringList& pins, const Text& text) {
        if (!pins.isEmpty())
            warnings << warningAt({}, text.arg(pins.join(", ")));
    };
    warn(
        highOutputs,
        Text::tr(
            "These outputs are active high: %1. The chip holds its ports high during a reset, so they are on at power-up until the firmware starts. Rewire their drivers to be active low, and only then change the pin table."));
    warn(
        highInputs,
        Text::tr(
            "These inputs are active high: %1. The chip pulls its pins up, so a broken wire reads as on. Fit pull-down resistors; or rewire them to be active low, and only then change the pin table."));
    warn(
        openDrain,
        Text::tr(
            "These pins are on port P0, which has no pull-ups: %1. Fit a resistor of about 10 kΩ from each to the supply, or use another port."));
    return warnings;
}

Diagnostics bounceWarnings(const Firmware& firmware, const CompileJob& job) {
    const bool filters = job.target.inputFilterMs > 0;
    if (filters && !firmware.paced && firmware.worstCycles >= timerSpan)
        return {warningAt(
            {}, Text::tr("A scan may take %1 ms, which is too long for the input filter to keep time. Set a tick.")
                    .arg(firmware.worstMsText()))};
    if (filters || (firmware.paced && job.program.tickUs >= qint64(usualInputFilterMs) * 1000))
        return {};
    const auto place = findBounceCounter(job.program);
    if (!place)
        return {};
    return {warningAt(
        *place,
        Text::tr(
            "This element counts each bounce of a switch, as scans are very quick and there is no input filter. Set the input filter on the Target page; %1 ms suits most switches.")
            .arg(usualInputFilterMs))};
}

Diagnostics monitorWarnings(const CompileJob& job) {
    if (job.target.uart != UartRole::Monitor)
        return {};
    for (const auto& rung : job.program.instanceRungs)
        for (const Use& use : rung->uses)
            if (const Operand last = use.operand.item(use.length - 1); !monitorMap::reaches(last))
                return {warningAt(
                    {},
                    Text::tr(
                        "Online cannot show %1 and the variables after it: the blocks have more memory than the monitor's word map has room for.")
                        .arg(job.tags.nameOf(last)))};
    return {};
}

} // namespace

Diagnostics hardwareWarnings(const CompileJob& job, const Firmware& firmware) {
    return timingWarnings(firmware, job) + memoryWarnings(firmware, job.target) + pinWarnings(job.target) +
           bounceWarnings(firmware, job) + monitorWarnings(job);
}

} // namespace rb::mcs51
