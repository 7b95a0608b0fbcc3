#include "tests/simulation/spec_frames.h"

#include <numeric>

namespace rb::sim {
namespace {

const QByteArray stx = "\x02", etx = "\x03", enq = "\x05", dle = "\x10", esc = "\x1B";

} // namespace

QByteArray SpecFrames::number(int value, int bytes) const {
    QByteArray raw;
    for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8)
        raw += char(value >> shift);
    return isBinary() ? raw : raw.toHex().toUpper();
}

int SpecFrames::take(QByteArray& text, int bytes) const {
    const int length = isBinary() ? bytes : 2 * bytes;
    const QByteArray field = text.left(length);
    text.remove(0, length);
    const int value = (isBinary() ? field.toHex() : field).toInt(nullptr, 16);
    return number(value, bytes) == field ? value : -1;
}

QByteArray SpecFrames::sumField(const QByteArray& bytes) const {
    return m_link.sum ? number(std::accumulate(bytes.begin(), bytes.end(), 0), 1) : QByteArray();
}

QByteArray SpecFrames::ended(const QByteArray& frame) const {
    if (is(Protocol::MemoryLinkLan))
        return 'b' + QByteArray(3, '\0') + number(int(frame.size()), 4) + frame;
    if (m_link.crLf)
        return frame + "\r\n";
    return is(Protocol::MemoryLink) || is(Protocol::MemoryLinkAscii) ? frame + '\r' : frame;
}

QByteArray SpecFrames::packed(int station, const QByteArray& body) const {
    if (is(Protocol::Gv)) {
        const QByteArray frame = stx + stationField(station) + body + etx;
        return ended(frame + sumField(frame));
    }
    QByteArray frame = stationField(station) + esc + body + (m_link.sum ? etx : QByteArray());
    frame += sumField(frame);
    if (station != noStation && isBinary())
        frame.replace(stx, stx + stx);
    if (station != noStation && isBinary() && m_link.sio == SioType::TwoWire)
        frame.replace(enq, enq + enq);
    return ended(station == noStation ? frame : stx + frame);
}

QByteArray SpecFrames::data(int station, const QList<Words>& blocks) const {
    QByteArray body;
    for (const Words& words : blocks) {
        body += is(Protocol::Gv) ? dle : "A";
        for (const quint16 word : words)
            body += number(word, 2);
    }
    return packed(station, body);
}

QByteArray SpecFrames::ack(int station) const {
    const bool has = m_link.ack || is(Protocol::Gv) || is(Protocol::MemoryLinkLan);
    return has ? ended('\x06' + stationField(station)) : QByteArray();
}

QByteArray SpecFrames::nak(int station, int code) const {
    if (is(Protocol::MemoryLink))
        return "\x15";
    const bool has = m_link.nak || is(Protocol::Gv) || is(Protocol::MemoryLinkLan);
    return has ? ended('\x15' + stationField(station) + number(code, 1)) : QByteArray();
}

void SpecFrames::readBlocks(QByteArray body, Asked& asked) const {
    const bool writes = asked.kind == Asked::Kind::Write;
    while (!body.isEmpty()) {
        if (is(Protocol::Gv))
            body.remove(0, 1);
        WordBlock block{take(body, 2)};
        block.count = writes && is(Protocol::MemoryLink) ? int(body.size()) / 4 : take(body, 2);
        for (int i = 0; writes && i < block.count; ++i)
            block.words << quint16(take(body, 2));
        asked.blocks << block;
    }
}

Asked SpecFrames::read(QByteArray frame) const {
    Asked asked;
    if (is(Protocol::MemoryLinkLan))
        frame.remove(0, 8);
    const QByteArray end = is(Protocol::MemoryLinkLan) ? QByteArray() : ended({});
    const bool whole = frame.endsWith(end);
    frame.chop(end.size());
    if (!is(Protocol::Gv) && m_link.isMultiDrop()) {
        if (!frame.startsWith(enq))
            return asked;
        frame.remove(0, 1);
        if (isBinary())
            frame.replace(enq + enq, enq);
    }
    const qsizetype sumLength = sumField({}).size();
    const QByteArray sum = frame.right(sumLength);
    frame.chop(sumLength);
    const bool good = whole && sum == sumField(frame);
    if (is(Protocol::Gv))
        frame = frame.mid(1, frame.size() - 2);
    if (m_link.isMultiDrop())
        asked.station = take(frame, 1);

    using enum Asked::Kind;
    static const std::map<QByteArray, Asked::Kind> commands = {
        {esc + 'R', Read}, {esc + 'W', Write}, {esc + 'I', Interrupt}, {"RM", Read},
        {"WM", Write},     {"RI", Mask},       {"TR", Retry}};
    const auto command = commands.find(frame.left(2));
    if (!good || command == commands.end())
        return asked;
    asked.kind = command->second;
    readBlocks(frame.mid(2), asked);
    return asked;
}

} // namespace rb::sim
