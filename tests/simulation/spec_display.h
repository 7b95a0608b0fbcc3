#pragma once

#include "tests/simulation/spec_frames.h"

#include <QHash>

#include <deque>

namespace rb::sim {

/// The displays' memory.
namespace area {
constexpr int ticking = 100; ///< The high byte tells the address and the station, and the low byte the time.
constexpr int quiet = 200;   ///< Mostly zero, so that different requests get equal replies.
constexpr int awkward = 300; ///< Words that look like the starts of frames.
constexpr int written = 400; ///< From here on the host writes.
} // namespace area

/// The displays of a line, which know only the protocol. They note what they answer, for the judge.
class SpecDisplays {
public:
    explicit SpecDisplays(const LinkSettings& link) : m_link(link), m_frames(link) {}

    /// Carries a request out. Empty if there is no reply.
    QByteArray answer(const Asked& asked, qint64 now);
    void restart();
    /// A GV finds itself busy for so many tries to write.
    void setBusy(int tries) { m_busy = tries; }

    quint16 word(int station, int address, qint64 now) const;
    /// When the display last put this value into a reply for this word, if it did so lately.
    std::optional<qint64> lastServed(int station, int address, quint16 value) const;
    /// When it last took a write to this word, and how often it has taken one of this value.
    qint64 lastWritten(int station, int address) const { return m_writtenAt.value(keyOf(station, address)); }
    int timesWritten(int station, int address, quint16 value) const;

private:
    struct Served {
        quint16 value = 0;
        qint64 at = 0;
    };

    static int keyOf(int station, int address) { return (station + 1) << 16 | address; }
    QByteArray read(const Asked& asked, qint64 now);
    QByteArray write(const Asked& asked, qint64 now);

    LinkSettings m_link;
    SpecFrames m_frames;
    QHash<int, quint16> m_memory;
    QHash<int, std::deque<Served>> m_served;
    QHash<int, qint64> m_writtenAt;
    QHash<std::pair<int, quint16>, int> m_writes;
    QHash<int, Asked> m_waiting; ///< By station: what TR would carry out.
    int m_busy = 0;
};

} // namespace rb::sim
