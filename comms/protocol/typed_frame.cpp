#include "comms/protocol/fields.h"
#include "comms/protocol/frame_text.h"
#include "core/devices/link_profile.h"

namespace rb {
namespace {

Result<QByteArray> frameFromCommand(QStringList words, const LinkSettings& settings) {
    Request request{nameKey(words.takeFirst()) == "read" ? Request::Kind::Read : Request::Kind::Write,
                    settings.displays().first()};
    if (!words.isEmpty() && words.last().startsWith('#')) {
        const auto station = parseSettingNumber("#", words.takeLast().mid(1), 0, maxStation);
        if (!station)
            return fail(station.error());
        request.station = *station;
    }
    if (words.size() < 2 || (!request.isWrite() && words.size() > 2))
        return fail(Text::tr("This line is not understood. Use one of: %1")
                        .arg(QString("read ADDRESS COUNT [#STATION], write ADDRESS VALUE... [#STATION]")));
    Words numbers;
    for (const QString& word : words) {
        const auto number = parseSettingNumber(word, word, numbers.isEmpty() ? 0 : -0x8000, 0xFFFF);
        if (!number)
            return fail(number.error());
        numbers << quint16(*number);
    }
    request.blocks << (request.isWrite() ? WordBlock::of(numbers[0], numbers.mid(1))
                                         : WordBlock{numbers[0], numbers[1]});
    for (int address = numbers[0]; request.isWrite() && address < request.blocks[0].end(); ++address)
        if (profileOf(settings)->isProtected(address))
            return fail(Text::tr("Word %1 belongs to the display and must not be written. Choose another address.")
                            .arg(address));
    return makeCodec(settings)->encode(request);
}

} // namespace

Result<QByteArray> frameFromText(const QString& text, const LinkSettings& settings) {
    const QStringList words = text.simplified().split(' ');
    if (nameKey(words[0]) == "read" || nameKey(words[0]) == "write")
        return frameFromCommand(words, settings);
    FieldWriter out{infoOf(settings.protocol).binary};
    const QStringList pieces = QString(text).replace("<sum>", "<SUM>", Qt::CaseInsensitive).split("<SUM>");
    for (const QString& piece : pieces) {
        const auto bytes = parseSpelledBytes(piece);
        if (!bytes)
            return fail(bytes.error());
        out.bytes += *bytes;
        if (&piece != &pieces.last())
            out.sum(makeCodec(settings)->bytesBeforeSum(out.bytes));
    }
    return out.bytes;
}

} // namespace rb
