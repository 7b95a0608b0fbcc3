#pragma once

#include "comms/link/link.h"

#include <atomic>

/// Reads and writes of any size, split at the protocol's limits.
namespace rb {

/// Lets another thread stop a job between two frames, and hear how far it is.
struct JobControl {
    std::shared_ptr<std::atomic_bool> cancelled = std::make_shared<std::atomic_bool>(false);
    std::function<void(int done, int total)> progress;
    Urgency urgency = Urgency::Usual;
};

using WordsRead = std::function<void(Answer<QList<WordBlock>>)>;

/// One request. If it held words that reading clears and its reply was lost, they come from the save area instead.
void readOnce(Link& link, int station, const QList<WordBlock>& blocks, bool repeatable, const WordsRead& done,
              Urgency urgency = Urgency::Usual);

/// Reads exactly these words, and gives them back in the same blocks.
void readWords(Link& link, int station, const QList<WordBlock>& blocks, const WordsRead& done,
               const JobControl& control = {});

/// What became of a write.
struct WriteReport {
    QList<WordBlock> written; ///< Acknowledged, or where nothing acknowledges, sent.
    QList<WordBlock> unknown; ///< Sent, with no sign of their fate.
    bool confirmed = true;    ///< By an ACK or by reading back.
    std::optional<Failure> failure;

    /// The failure, and exactly which words were written before it.
    Text explanation() const;
};

using WordsWritten = std::function<void(const WriteReport&)>;

/// Refuses reserved words before it sends anything. With `verify` it reads back what it wrote.
void writeWords(Link& link, int station, const QList<WordBlock>& blocks, bool verify, const WordsWritten& done,
                const JobControl& control = {});

/// Reads the word afresh, and writes it back at once with the bits of `mask` taken from `value`.
void writeBits(Link& link, int station, int address, quint16 mask, quint16 value, const WordsWritten& done);

/// "100-103, 200".
QString rangesText(const QList<WordBlock>& blocks);

} // namespace rb
