#pragma once

#include "comms/protocol/codec.h"

#include <deque>
#include <functional>

namespace rb {

/// Cuts what a host receives into frames. It drops the echoes of what the host has sent, and keeps the noise aside.
class LineInput {
public:
    using Decoder = std::function<Decoded<Reply>(QByteArrayView)>;

    struct Frame {
        Decoded<Reply> decoded; ///< Good or damaged.
        QByteArray bytes;
    };

    explicit LineInput(const Codec& codec) : m_codec(codec) {}

    void noteSent(const QByteArray& bytes);
    void forgetEchoes() { m_echoes.clear(); }
    void append(QByteArrayView bytes, qint64 now);
    /// The next frame, if it is all there.
    std::optional<Frame> next(const Decoder& decode, Silence silence);

    /// Where an interrupt is one bare byte, a reply that lost its ESC looks like a row of them. So they
    /// are held until it is clear which they are.
    void hold(const Reply& interrupt);
    QList<Reply> takeHeld() { return std::exchange(m_held, {}); }
    qsizetype heldCount() const { return m_held.size(); }

    /// The bytes that started no frame, since the last forgetNoise().
    const QByteArray& noise() const { return m_noise; }
    void addNoise(QByteArrayView bytes);
    void forgetNoise() { m_noise.clear(); }
    /// Whether the start of a frame is waiting for its rest.
    bool hasPart() const { return !m_buffer.isEmpty(); }
    void dropPart() { m_buffer.clear(); }
    qint64 lastByteAt() const { return m_lastByteAt; }

private:
    std::optional<qsizetype> echoLength(Silence silence) const;

    const Codec& m_codec;
    QByteArray m_buffer, m_noise;
    std::deque<QByteArray> m_echoes; ///< Frames sent that the line may still give back.
    QList<Reply> m_held;
    qint64 m_lastByteAt = 0;
};

} // namespace rb
