#include "comms/protocol/fields.h"

namespace rb {

quint8 sumOf(QByteArrayView bytes) {
    return quint8(std::accumulate(bytes.begin(), bytes.end(), 0));
}

bool isHexDigit(char c) {
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'F');
}

FieldWriter& FieldWriter::raw(char c) {
    bytes += c;
    return *this;
}

FieldWriter& FieldWriter::byte(int value) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    return binary ? raw(char(value)) : raw(digits[value >> 4 & 15]).raw(digits[value & 15]);
}

FieldWriter& FieldWriter::words(const Words& values) {
    for (const quint16 value : values)
        word(value);
    return *this;
}

char FieldReader::raw() {
    if (!isGood())
        return 0;
    const bool twice = !atEnd() && m_doubled.contains(m_bytes[m_at]);
    m_starved = remaining() < (twice ? 2 : 1);
    if (m_starved)
        return 0;
    const char c = m_bytes[m_at];
    if (twice && m_bytes[m_at + 1] != c) { // Alone, it starts the next frame.
        refuse(Fault::Format);
        return 0;
    }
    m_at += twice ? 2 : 1;
    m_sum += quint8(c);
    return c;
}

int FieldReader::byte() {
    if (m_binary)
        return quint8(raw());
    int value = 0;
    for (int i = 0; i < 2; ++i) {
        if (!atEnd() && !isHexDigit(peek()))
            refuse(Fault::Digit);
        const char c = raw();
        value = value << 4 | (c >= 'A' ? c - 'A' + 10 : c & 15);
    }
    return value;
}

int FieldReader::word() {
    const int high = byte();
    return high << 8 | byte();
}

Words FieldReader::words(int count) {
    Words values;
    for (int i = 0; i < count && isGood(); ++i)
        values << quint16(word());
    return values;
}

void FieldReader::expect(char c, Fault otherwise) {
    if (!atEnd() && peek() != c)
        refuse(otherwise);
    raw();
}

bool FieldReader::skip(char c) {
    return isGood() && !atEnd() && peek() == c && raw() == c;
}

void FieldReader::checkSum() {
    const quint8 expected = m_sum;
    if (byte() != expected)
        refuse(Fault::Sum);
}

void FieldReader::refuse(Fault fault) {
    if (isGood())
        m_fault = fault;
}

} // namespace rb
