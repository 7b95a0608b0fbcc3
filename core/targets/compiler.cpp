#include "core/targets/compiler.h"

#include "core/base/log.h"
#include "core/targets/facilities.h"

#include <cmath>

namespace rb {

std::optional<RamAddress> Firmware::locate(Operand operand) const {
    if (const auto own = locations.find(operand.bareWords().first()); own != locations.end()) {
        RamAddress at = own->second;
        at.bytes = std::min(at.bytes, 2 * operand.words());
        return at;
    }
    const auto whole = locations.find(operand.whole());
    if (whole == locations.end() || (operand.area != Area::ChannelBit && operand.area != Area::WordBit) ||
        operand.bit / 8 >= whole->second.bytes)
        return std::nullopt;
    return RamAddress{whole->second.external, whole->second.address + operand.bit / 8, 1, operand.bit % 8};
}

bool Firmware::hasDataIn(int address, int bytes) const {
    return externalBytes > 0 && externalStart < address + bytes && address < externalStart + externalBytes;
}

QString Firmware::worstMsText() const {
    return QString::number(std::ceil(worstMs * 1000) / 1000, 'f', 3);
}

Outcome<Firmware> compile(const CompileJob& job) {
    const Diagnostics lacking = checkFacilities(job.program, job.tags, job.target);
    auto firmware = lacking.isEmpty() ? job.target.info().backend.compile(job) : tl::unexpected(lacking);
    if (firmware)
        qCInfo(compilerLog) << job.target.info().keyword << job.program.rungs.size() << "rungs," << firmware->codeBytes
                            << "bytes," << firmware->worstCycles << "cycles";
    else
        qCInfo(compilerLog) << job.target.info().keyword << "refused:" << firmware.error().first().message;
    return firmware;
}

std::unique_ptr<Engine> startFirmware(Firmware firmware, const Target& target) {
    return target.info().backend.start(std::move(firmware), target);
}

} // namespace rb
