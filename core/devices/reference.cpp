#include "core/devices/reference.h"

namespace rb {

Words Footprint::in(const WordMap& memory) const {
    Words found;
    for (int at = address; at < end() && memory.contains(at); ++at)
        found << (isBit() ? quint16(memory[at] >> bit & 1) : memory[at]);
    return found.size() == words ? found : Words();
}

bool Reference::continues(const Reference& earlier) const {
    if (variable.isEmpty())
        return *this == earlier;
    return variable == earlier.variable && device == earlier.device && type == earlier.type;
}

Text nameOf(const DeviceId& device) {
    if (device.isController())
        return Text::tr("The ladder: simulator or board");
    if (device.station == noStation)
        return Text::tr("Link %1").arg(device.link);
    return Text::tr("Link %1, station %2").arg(device.link).arg(device.station);
}

Text deviceIsGone() {
    return Text::tr("This link or station is gone. Choose another source.");
}

} // namespace rb
