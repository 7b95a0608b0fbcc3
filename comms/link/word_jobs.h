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
    /// For a write that was asked for earlier than its job starts. With none, the job gets one.
    WriteTickets::Ticket ticket;
    /// readTogether() sets this when it starts again.
    std::shared_ptr<std::atomic_bool> startedAgain = std::make_shared<std::atomic_bool>(false);
};

/// How a write is read back.
enum class ReadBack {
    None,
    EachFrame, ///< And all of it again at the end if the line had a fault, as the display may have restarted.
    Whole,     ///< Each frame, and always all of it again at the end.
};

inline ReadBack readBackIf(bool verify) {
    return verify ? ReadBack::EachFrame : ReadBack::None;
}

using WordsRead = std::function<void(Answer<QList<WordBlock>>)>;

/// One request. If it held words that reading clears and its reply was lost, they come from the save area instead.
void readOnce(Link& link, int station, const QList<WordBlock>& blocks, bool repeatable, const WordsRead& done,
              Urgency urgency = Urgency::Usual, const WriteTickets::Ticket& ticket = {});

/// Reads exactly these words, and gives them back in the same blocks.
void readWords(Link& link, int station, const QList<WordBlock>& blocks, const WordsRead& done,
               const JobControl& control = {});

/// The same, for a backup or a comparison. A display that falls silent half-way may have restarted, so the reading then
/// starts again. The blocks must hold no word that reading clears.
void readTogether(Link& link, int station, const QList<WordBlock>& blocks, const WordsRead& done,
                  const JobControl& control = {});

/// The warning for a backup that had to start again.
Text readAfterSilence();

/// What became of a write.
struct WriteReport {
    QList<WordBlock> written; ///< Acknowledged, or where nothing acknowledges, sent.
    QList<WordBlock> unknown; ///< Sent, with no sign of their fate.
    bool confirmed = true;    ///< By an ACK or by reading back.
    std::optional<Failure> failure;
    QList<WordBlock> unreadable; ///< Written, and not read back as was asked, because reading clears them.
    bool fellSilent = false;     ///< The display let a time-out pass meanwhile, so it may have restarted.

    bool mayHaveLanded() const { return !written.isEmpty() || !unknown.isEmpty(); }
    /// The failure, and exactly which words were written before it.
    Text explanation() const;
};

using WordsWritten = std::function<void(const WriteReport&)>;

/// Refuses reserved words before it sends anything.
void writeWords(Link& link, int station, const QList<WordBlock>& blocks, ReadBack readBack, const WordsWritten& done,
                const JobControl& control = {});

/// Reads the word afresh, and writes it back at once with the bits of `mask` taken from `value`.
void writeBits(Link& link, int station, int address, quint16 mask, quint16 value, const WordsWritten& done,
               const WriteTickets::Ticket& ticket);

/// Succeeds only on reading that the bits of `mask` are off, and writes only if they are on. `obstacle` is why it
/// must not write, if it must not.
void ensureBitsOff(Link& link, int station, int address, quint16 mask, const std::optional<Failure>& obstacle,
                   const WordsWritten& done, const WriteTickets::Ticket& ticket);

/// Says of these words that they were written, and are not verified.
Text notReadable(const QString& words);

} // namespace rb
