#include "core/devices/profile.h"

namespace rb {

QList<SystemWord> Profile::systemWords() const {
    QList<SystemWord> words = listSystemWords();
    words.removeIf([this](const SystemWord& each) { return !checkFits(each.footprint, {}); });
    std::stable_partition(words.begin(), words.end(), [](const SystemWord& each) { return each.isFault; });
    return words;
}

bool Profile::isAnyClearedByReading(Footprint footprint) const {
    for (int address = footprint.address; address < footprint.end(); ++address)
        if (isClearedByReading(address))
            return true;
    return false;
}

QList<WordBlock> Profile::harmlessBlocks(int first, int last) const {
    QList<int> addresses;
    for (int address = first; address <= last; ++address)
        if (!isClearedByReading(address))
            addresses << address;
    return blocksCovering(addresses);
}

Reference Profile::referenceTo(const DeviceId& device, Footprint start, const ValueStyle& style) const {
    const QList<Table> all = tables();
    const auto table = std::find_if(all.begin(), all.end(), [&](const Table& each) { return each.has(start.address); });
    Q_ASSERT(table != all.end());
    return {device, *table, start.address - table->first, start.bit, ValueType(style, habits(), start.isBit())};
}

} // namespace rb
