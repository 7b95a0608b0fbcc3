#include "comms/protocol/frame_text.h"

#include <QHash>

namespace rb {
namespace {

const QHash<char, QString>& controlNames() {
    using namespace ascii;
    static const auto& names =
        *new QHash<char, QString>{{stx, "STX"}, {etx, "ETX"}, {enq, "ENQ"}, {ack, "ACK"}, {lf, "LF"},
                                  {cr, "CR"},   {dle, "DLE"}, {nak, "NAK"}, {esc, "ESC"}, {fs, "FS"}};
    return names;
}

Text withStation(int station, const Text& what) {
    if (station == noStation)
        return what;
    return station == allStations ? Text::tr("all stations: %1").arg(what)
                                  : Text::tr("station %1: %2").arg(station).arg(what);
}

Text joinedTexts(const QList<Text>& parts) {
    Text all = parts.value(0);
    for (const Text& part : parts.mid(1, 8))
        all = Text::tr("%1; %2").arg(all).arg(part);
    return all;
}

QString firstValues(const Words& words) {
    constexpr qsizetype shown = 8;
    QStringList values;
    for (const quint16 word : words.mid(0, shown))
        values << QString::number(word);
    return values.join(' ') + (words.size() > shown ? " …" : "");
}

Text describeBlock(Request::Kind kind, const WordBlock& block) {
    switch (kind) {
    case Request::Kind::Read:
        return block.count == 1 ? Text::tr("read the word at %1").arg(block.address)
                                : Text::tr("read %1 words at %2").arg(block.count).arg(block.address);
    case Request::Kind::Write: return Text::tr("write at %1: %2").arg(block.address).arg(firstValues(block.words));
    case Request::Kind::ReadCharacters:
        return Text::tr("read characters at %1, count %2").arg(block.address).arg(block.count);
    default: return Text::tr("write characters at %1, count %2").arg(block.address).arg(block.count);
    }
}

Text describeCommand(const Request& request) {
    switch (request.kind) {
    case Request::Kind::SetLevel:
        return (request.which == 0 ? Text::tr("set the contrast to %1") : Text::tr("set the brightness to %1"))
            .arg(request.value);
    case Request::Kind::GetLevels: return Text::tr("read the contrast and brightness");
    case Request::Kind::AskInterrupt: return Text::tr("ask for an interrupt");
    case Request::Kind::Retry: return Text::tr("retry the command that found it busy");
    case Request::Kind::SetMask: return Text::tr("set the interrupt mask to %1h").arg(hexDigits(request.value, 2));
    case Request::Kind::GetMask: return Text::tr("read the interrupt mask");
    case Request::Kind::KeepAlive: return Text::tr("keep-alive");
    default: break;
    }
    QList<Text> parts;
    for (const WordBlock& block : request.blocks)
        parts << describeBlock(request.kind, block);
    return joinedTexts(parts);
}

Text describeAnswer(const Reply& reply, const Codec& codec) {
    QList<Text> parts;
    for (const Interrupt& interrupt : reply.interrupts)
        parts << codec.describe(interrupt);
    switch (reply.kind) {
    case Reply::Kind::Data:
    case Reply::Kind::Characters:
        for (const Words& block : reply.blocks)
            parts << Text::verbatim(firstValues(block));
        return Text::tr("values: %1").arg(joinedTexts(parts));
    case Reply::Kind::Ack: return Text::tr("accepted (ACK)");
    case Reply::Kind::Nak:
        return Text::tr("refused (%1). %2")
            .arg(reply.code < 0 ? "NAK" : "NAK " + hexDigits(reply.code, 2))
            .arg(codec.explain(reply.code));
    case Reply::Kind::Levels:
        return Text::tr("contrast %1, brightness %2")
            .arg(reply.blocks.value(0).value(0))
            .arg(reply.blocks.value(0).value(1));
    case Reply::Kind::Mask: return Text::tr("interrupt mask %1h").arg(hexDigits(reply.code, 2));
    case Reply::Kind::KeepAlive: return Text::tr("keep-alive");
    case Reply::Kind::KeepAliveDemand: return Text::tr("asks for a keep-alive");
    case Reply::Kind::Notice: return Text::verbatim(spelledBytes(reply.notice));
    default: return parts.isEmpty() ? Text::tr("no interrupt") : joinedTexts(parts);
    }
}

} // namespace

Text describe(const Request& request) {
    return withStation(request.station, describeCommand(request));
}

Text describe(const Reply& reply, const Codec& codec) {
    return withStation(reply.station, describeAnswer(reply, codec));
}

Text describe(Fault fault) {
    switch (fault) {
    case Fault::Sum:
        return Text::tr("The sum does not match the frame: it was damaged on the line, or the sum setting differs.");
    case Fault::Command: return Text::tr("The command is not one of this protocol.");
    case Fault::Count:
        return Text::tr("The frame has more or less data than it should: bytes were lost, or the sum setting differs.");
    case Fault::TooLong: return Text::tr("The frame is longer than the protocol allows.");
    case Fault::ControlBytes:
        return Text::tr(
            "The LAN frame has control bytes set. Split frames, transaction markers and node search are not supported.");
    default: return Text::tr("The frame's format is wrong. Check the protocol and its options.");
    }
}

QString spelledBytes(QByteArrayView bytes) {
    QString text;
    for (const char c : bytes) {
        if (c >= ' ' && c <= '~' && c != '<')
            text += c;
        else
            text += '<' + controlNames().value(c, hexDigits(quint8(c), 2)) + '>';
    }
    return text;
}

QString hexBytes(QByteArrayView bytes) {
    return QString::fromLatin1(bytes.toByteArray().toHex(' ').toUpper());
}

Result<QByteArray> parseSpelledBytes(const QString& text) {
    QByteArray bytes;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const qsizetype end = text[at] == '<' ? text.indexOf('>', at) : at;
        const QString name = text.mid(at + 1, end - at - 1).toUpper();
        const auto number = end == at + 3 ? parseInteger("0x" + name) : std::nullopt;
        if (end == at && text[at].unicode() < 0x7F)
            bytes += text[at].toLatin1();
        else if (end > at && (number || controlNames().values().contains(name)))
            bytes += number ? char(*number) : controlNames().key(name);
        else
            return fail(
                Text::tr(
                    "Character %1 is not understood. Write a control character as <ESC>, and any other byte as <9F>.")
                    .arg(at + 1));
        at = end;
    }
    return bytes;
}

} // namespace rb
