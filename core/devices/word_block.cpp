#include "core/devices/word_block.h"

#include <QStringList>

#include <numeric>

namespace rb {

int wordsIn(const QList<WordBlock>& blocks) {
    return std::accumulate(blocks.begin(), blocks.end(), 0,
                           [](int sum, const WordBlock& block) { return sum + block.count; });
}

WordMap mapOf(const QList<WordBlock>& blocks) {
    WordMap words;
    for (const WordBlock& block : blocks)
        for (int i = 0; i < block.words.size(); ++i)
            words.insert(block.address + i, block.words[i]);
    return words;
}

QList<WordBlock> blocksOf(const WordMap& words) {
    QList<WordBlock> blocks = blocksCovering(words.keys());
    for (WordBlock& block : blocks)
        for (int address = block.address; address < block.end(); ++address)
            block.words << words[address];
    return blocks;
}

QList<WordBlock> blocksCovering(const QList<int>& addresses) {
    QList<WordBlock> blocks;
    for (const int address : addresses) {
        if (blocks.isEmpty() || blocks.last().end() < address)
            blocks << WordBlock{address};
        blocks.last().count = address + 1 - blocks.last().address;
    }
    return blocks;
}

QString rangesText(const QList<WordBlock>& blocks) {
    QList<WordBlock> joined;
    for (const WordBlock& block : blocks) {
        if (joined.isEmpty() || joined.last().end() != block.address)
            joined << WordBlock{block.address};
        joined.last().count += block.count;
    }
    QStringList ranges;
    for (const WordBlock& block : joined)
        ranges << (block.count == 1 ? QString::number(block.address)
                                    : QString("%1-%2").arg(block.address).arg(block.end() - 1));
    return ranges.join(", ");
}

} // namespace rb
