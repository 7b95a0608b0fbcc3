#include "core/devices/packed_text.h"

#include "core/base/text_decoding.h"

namespace rb {
namespace {

/// Of each byte in an encoding of single bytes; U+FFFD if it is none.
QChar characterOfByte(int byte, ValueFormat format) {
    const bool jis = format == ValueFormat::Jis;
    if (byte >= 0x20 && byte < 0x7F)
        return QChar(jis && byte == 0x5C ? 0xA5 : jis && byte == 0x7E ? 0x203E : byte);
    if (jis && byte >= 0xA1 && byte <= 0xDF)
        return QChar(0xFF61 + byte - 0xA1);
    const bool thai =
        format == ValueFormat::Tis620 && ((byte >= 0xA1 && byte <= 0xDA) || (byte >= 0xDF && byte <= 0xFB));
    return thai ? QChar(0x0E01 + byte - 0xA1) : QChar(QChar::ReplacementCharacter);
}

QString decodePacked(const QByteArray& bytes, ValueFormat format) {
    QString text;
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        const auto byte = quint8(bytes[at]);
        if (format != ValueFormat::ShiftJis || byte < 0x80) {
            text += characterOfByte(byte, format);
            continue;
        }
        const int size = byte >= 0xA1 && byte <= 0xDF ? 1 : 2;
        const auto character =
            at + size <= bytes.size() ? decodeExactly(bytes.mid(at, size), "shift_jis") : std::nullopt;
        text += character.value_or(QChar(QChar::ReplacementCharacter));
        at += character ? size - 1 : 0;
    }
    return text;
}

std::optional<QByteArray> encodeCharacter(QChar character, ValueFormat format) {
    if (character == QChar::ReplacementCharacter)
        return std::nullopt;
    for (int byte = 0x20; byte <= 0xFF; ++byte)
        if (characterOfByte(byte, format) == character)
            return QByteArray(1, char(byte));
    return format == ValueFormat::ShiftJis && character.unicode() > 0x7F ? encodeExactly(character, "shift_jis")
                                                                         : std::nullopt;
}

int shiftOfByte(qsizetype index, const ValueStyle& style) {
    return (index % 2 == 0) == (style.order == WordOrder::HighFirst) ? 8 : 0;
}

} // namespace

QString unpackText(const Words& words, const ValueStyle& style) {
    QByteArray bytes;
    for (int i = 0; i < style.length; ++i)
        bytes += char(words.value(i / 2) >> shiftOfByte(i, style));
    return decodePacked(bytes.left(bytes.indexOf('\0') < 0 ? bytes.size() : bytes.indexOf('\0')), style.format);
}

Result<Words> packText(const QString& text, const ValueStyle& style) {
    QByteArray bytes;
    for (const QChar character : text) {
        const auto encoded = encodeCharacter(character, style.format);
        if (!encoded)
            return fail(Text::tr("The character \"%1\" does not exist in this format (%2).")
                            .arg(QString(character))
                            .arg(formatChoices()[int(style.format)].second));
        bytes += *encoded;
    }
    if (bytes.size() > style.length)
        return fail(Text::tr("The text takes %1 bytes, and there is room for %2. Shorten it.")
                        .arg(bytes.size())
                        .arg(style.length));
    Words words(style.words());
    for (qsizetype i = 0; i < bytes.size(); ++i)
        words[i / 2] |= quint16(quint8(bytes[i]) << shiftOfByte(i, style));
    return words;
}

} // namespace rb
