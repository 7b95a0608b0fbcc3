#include "comms/link/block_parts.h"

namespace rb {

QList<WordBlock> splitBlocks(const QList<WordBlock>& blocks, int mostWords) {
    QList<WordBlock> pieces;
    for (const WordBlock& block : blocks)
        for (int at = 0; at < block.count; at += mostWords)
            pieces << WordBlock{block.address + at, std::min(mostWords, block.count - at),
                                block.words.mid(at, mostWords)};
    return pieces;
}

std::optional<int> firstAddress(const QList<WordBlock>& blocks, const std::function<bool(int)>& matches) {
    for (const WordBlock& block : blocks)
        for (int address = block.address; address < block.end(); ++address)
            if (matches(address))
                return address;
    return std::nullopt;
}

QList<WordBlock> blocksWhere(const QList<WordBlock>& blocks, const std::function<bool(int)>& matches) {
    QList<int> addresses;
    for (const WordBlock& block : blocks)
        for (int address = block.address; address < block.end(); ++address)
            if (matches(address))
                addresses << address;
    std::sort(addresses.begin(), addresses.end());
    return blocksCovering(addresses);
}

Result<void> checkBlocks(const LinkProfile& profile, const QList<WordBlock>& blocks) {
    for (const WordBlock& block : blocks)
        if (auto checked = profile.checkRange(block.address, block.count); !checked)
            return checked;
    return {};
}

} // namespace rb
