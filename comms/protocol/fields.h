#pragma once

#include "comms/protocol/codec.h"

namespace rb {

quint8 sumOf(QByteArrayView bytes);
bool isHexDigit(char c);

/// Builds a frame whose numbers are hex digits or binary bytes.
struct FieldWriter {
    bool binary = false;
    QByteArray bytes;

    FieldWriter& raw(char c);
    FieldWriter& byte(int value);
    FieldWriter& word(int value) { return byte(value >> 8).byte(value); }
    FieldWriter& words(const Words& values);
    /// Adds the sum of the bytes from position `first`.
    FieldWriter& sum(qsizetype first) { return byte(sumOf(QByteArrayView(bytes).sliced(first))); }
};

/// Reads such a frame. After the first thing that is missing or wrong, it reads nothing more and gives zeros.
class FieldReader {
public:
    /// `doubled` lists the bytes that are sent twice, after the first `start` bytes.
    FieldReader(QByteArrayView bytes, bool binary, qsizetype start = 0, QByteArray doubled = {})
        : m_bytes(bytes), m_binary(binary), m_at(start), m_doubled(std::move(doubled)) {}

    char raw();
    int byte();
    int word();
    Words words(int count);
    void expect(char c, Fault otherwise = Fault::Format);
    /// Takes the next byte if it is `c`.
    bool skip(char c);
    /// Reads a sum, and compares it with that of all that was read before it.
    void checkSum();
    void refuse(Fault fault);

    bool isGood() const { return !m_starved && m_fault == Fault::None; }
    bool atEnd() const { return m_at >= m_bytes.size(); }
    /// The next byte, or 0 at the end.
    char peek() const { return atEnd() ? '\0' : m_bytes[m_at]; }
    qsizetype position() const { return m_at; }
    qsizetype remaining() const { return m_bytes.size() - m_at; }
    /// Whether it ran out of bytes.
    bool isStarved() const { return m_starved; }
    Fault fault() const { return m_fault; }

    /// Incomplete, damaged or good, by how the reading went.
    template <typename Message>
    Decoded<Message> result(Message message) const {
        if (m_starved)
            return m_bytes.size() < maxFrameBytes ? Decoded<Message>()
                                                  : Decoded<Message>::damaged(m_bytes.size(), Fault::TooLong);
        return m_fault == Fault::None
                   ? Decoded<Message>::good(m_at, std::move(message))
                   : Decoded<Message>::damaged(std::max<qsizetype>(m_at, 1), m_fault, message.station);
    }

private:
    QByteArrayView m_bytes;
    bool m_binary;
    qsizetype m_at;
    QByteArray m_doubled;
    quint8 m_sum = 0;
    bool m_starved = false;
    Fault m_fault = Fault::None;
};

} // namespace rb
