#pragma once

#include "comms/protocol/codec.h"

namespace rb {

enum class Direction { Sent, Received, Heard };

/// Bytes as they came or went.
struct TrafficChunk {
    qint64 timeMs = 0; ///< Since 1970, in UTC.
    Direction direction = Direction::Sent;
    QByteArray bytes;

    bool operator==(const TrafficChunk&) const = default;
};

/// One frame, or a run of bytes that are none, with what it means.
struct TrafficFrame : TrafficChunk {
    Text meaning;
    bool faulty = false;
};

/// Cuts traffic into frames and explains them. It only listens, so it serves for someone else's line and for captures.
class LineAnalyzer {
public:
    explicit LineAnalyzer(const LinkSettings& settings) : m_codec(makeCodec(settings)) {}

    QList<TrafficFrame> feed(const TrafficChunk& chunk);
    /// Gives up on the unfinished frames whose last byte came before this time.
    QList<TrafficFrame> flush(qint64 beforeMs);

private:
    void cut(TrafficChunk& pending, Silence silence, QList<TrafficFrame>& frames);
    /// Returns how many bytes it explained; 0 if more are needed.
    qsizetype explain(QByteArrayView bytes, Direction direction, Silence silence, TrafficFrame& frame);

    std::unique_ptr<Codec> m_codec;
    std::array<TrafficChunk, 3> m_pending;
    std::optional<Request> m_awaited;
};

} // namespace rb
