#pragma once

#include "comms/protocol/codec.h"
#include "core/devices/link_profile.h"

namespace rb {

/// What reading costs on a link, in microseconds, and what one request may hold.
struct ReadCosts {
    double perRequest = 0; ///< The turnaround, and the bytes of both frames that no block accounts for.
    double perBlock = 0;
    double perWord = 0;
    int mostWords = 1;
    int mostBlocks = 1;

    /// From the sizes of the codec's own frames.
    static ReadCosts of(const Codec& codec, double byteUs, double turnaroundUs);
    double of(const QList<WordBlock>& request) const {
        return perRequest + perBlock * double(request.size()) + perWord * wordsIn(request);
    }
};

/// Requests, each a list of blocks.
using ReadPlan = QList<QList<WordBlock>>;

/// The requests that read all of `wanted` in the least time, of those that go through the addresses in order.
/// A wanted block that fits one request is never split, so a 32-bit value is read at one moment.
/// No request spans a word that is not wanted and for which `mustNotRead` holds.
ReadPlan planReads(QList<WordBlock> wanted, const ReadCosts& costs, const std::function<bool(int)>& mustNotRead);

} // namespace rb
