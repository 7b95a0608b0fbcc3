#include "core/targets/compiler.h"

#include <cmath>

namespace rb {

std::optional<RamAddress> Firmware::locate(Operand operand) const {
    if (const auto own = locations.find(operand); own != locations.end())
        return own->second;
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
    return job.target.info().backend.compile(job);
}

std::unique_ptr<Engine> startFirmware(Firmware firmware, const Target& target) {
    return target.info().backend.start(std::move(firmware), target);
}

} // namespace rb
