#include "comms/protocol/capture_file.h"

#include "core/base/records.h"

#include <QDateTime>

namespace rb {
namespace {

const QString captureHeading = "rungbench-capture";
const QStringList directionKeywords = {"sent", "received", "heard"};

std::optional<TrafficChunk> readChunk(const Record& record) {
    const qsizetype direction = directionKeywords.indexOf(record.keyword);
    const QDateTime time = QDateTime::fromString(record.word(0), Qt::ISODateWithMs);
    const QByteArray digits = record.word(1).toLatin1().toLower(), bytes = QByteArray::fromHex(digits);
    if (direction < 0 || record.words.size() != 2 || !record.children.empty() || !time.isValid() ||
        bytes.toHex() != digits)
        return std::nullopt;
    return TrafficChunk{time.toMSecsSinceEpoch(), Direction(direction), bytes};
}

} // namespace

QList<TrafficFrame> Capture::frames() const {
    LineAnalyzer analyzer(settings);
    QList<TrafficFrame> all;
    for (const TrafficChunk& chunk : chunks)
        all << analyzer.feed(chunk) << analyzer.flush(LLONG_MAX);
    return all;
}

QString captureText(const Capture& capture) {
    RecordWriter out;
    out.line(0, {captureHeading, QString::number(captureFormatVersion)});
    out.settings(0, linkSettings(), capture.settings);
    for (const TrafficChunk& chunk : capture.chunks)
        out.line(0, {directionKeywords[int(chunk.direction)],
                     QDateTime::fromMSecsSinceEpoch(chunk.timeMs, Qt::UTC).toString(Qt::ISODateWithMs),
                     chunk.bytes.toHex().toUpper()});
    out.line(0, {"end"});
    return out.text();
}

Outcome<Capture> readCapture(const QString& text) {
    const auto records = readRecordFile(text, captureHeading, captureFormatVersion);
    if (!records)
        return tl::unexpected(records.error());
    Capture capture;
    for (const Record& record : *records) {
        if (const auto* setting = findSetting(linkSettings(), record.keyword)) {
            if (const auto set = setting->set(capture.settings, record.word(0)); !set)
                return failAtLine(record.line, set.error());
        } else if (const auto chunk = readChunk(record)) {
            capture.chunks << *chunk;
        } else {
            return failAtLine(record.line, notUnderstood(record));
        }
    }
    return capture;
}

} // namespace rb
