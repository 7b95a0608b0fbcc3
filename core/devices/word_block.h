#pragma once

#include <QList>
#include <QMap>
#include <QString>

namespace rb {

using Words = QList<quint16>;

/// Consecutive words of a display. For a GV's character commands, the count and each "word" are characters.
struct WordBlock {
    int address = 0;
    int count = 0;
    Words words; ///< Empty in a request to read.

    static WordBlock of(int address, const Words& words) { return {address, int(words.size()), words}; }
    int end() const { return address + count; }
    bool operator==(const WordBlock&) const = default;
};

/// Words by their address.
using WordMap = QMap<int, quint16>;

enum class Quality { Good, Stale, Refused };

int wordsIn(const QList<WordBlock>& blocks);
WordMap mapOf(const QList<WordBlock>& blocks);
/// The fewest blocks that hold the words.
QList<WordBlock> blocksOf(const WordMap& words);
/// The fewest blocks, without words, that cover addresses given in rising order.
QList<WordBlock> blocksCovering(const QList<int>& addresses);
/// "100-103, 200".
QString rangesText(const QList<WordBlock>& blocks);

} // namespace rb
