#include "comms/protocol/line_analyzer.h"

#include "comms/protocol/frame_text.h"

namespace rb {

QList<TrafficFrame> LineAnalyzer::feed(const TrafficChunk& chunk) {
    // The host sends only once it is done with what came before.
    QList<TrafficFrame> frames = chunk.direction == Direction::Sent ? flush(LLONG_MAX) : QList<TrafficFrame>();
    TrafficChunk& pending = m_pending.at(size_t(chunk.direction));
    pending = {chunk.timeMs, chunk.direction, pending.bytes + chunk.bytes};
    cut(pending, chunk.direction == Direction::Sent ? Silence::TimeOut : Silence::None, frames);
    return frames;
}

QList<TrafficFrame> LineAnalyzer::flush(qint64 beforeMs) {
    QList<TrafficFrame> frames;
    for (TrafficChunk& pending : m_pending)
        if (pending.timeMs < beforeMs)
            cut(pending, Silence::TimeOut, frames);
    return frames;
}

void LineAnalyzer::cut(TrafficChunk& pending, Silence silence, QList<TrafficFrame>& frames) {
    qsizetype at = 0;
    bool afterNoise = false;
    while (at < pending.bytes.size()) {
        TrafficFrame frame{{pending.timeMs, pending.direction, {}}, {}, true};
        const qsizetype length = explain(QByteArrayView(pending.bytes).sliced(at), pending.direction, silence, frame);
        if (length == 0)
            break;
        frame.bytes = pending.bytes.mid(at, length);
        at += length;
        const bool noise = frame.meaning.isEmpty() && frame.faulty;
        if (frame.meaning.isEmpty())
            frame.meaning = noise ? Text::tr("Not a frame. Much of this means a wrong speed, parity or protocol.")
                                  : Text::tr("line end");
        if (noise && afterNoise)
            frames.last().bytes += frame.bytes;
        else
            frames << frame;
        afterNoise = noise;
    }
    pending.bytes.remove(0, at);
}

qsizetype LineAnalyzer::explain(QByteArrayView bytes, Direction direction, Silence silence, TrafficFrame& frame) {
    using Asked = Decoded<Request>;
    using Told = Decoded<Reply>;
    const Asked request = m_codec->decodeRequest(bytes);
    const Told reply = direction == Direction::Sent
                           ? Told{Told::Status::Noise, 1}
                           : m_codec->decodeReply(bytes, m_awaited ? &*m_awaited : nullptr, silence);
    // A binary "ESC I" starts both a question and its answer.
    const bool answering = m_awaited && m_awaited->kind == Request::Kind::AskInterrupt &&
                           reply.status != Told::Status::Noise && direction != Direction::Sent;
    const bool rawByte = reply.status == Told::Status::Good && reply.length == 1;
    if (request.status == Asked::Status::Good && !answering &&
        (direction != Direction::Received || reply.status == Told::Status::Noise)) {
        m_awaited = request.message;
        frame = {{frame},
                 direction == Direction::Received ? Text::tr("echo of: %1").arg(describe(request.message))
                                                  : describe(request.message)};
        return request.length;
    }
    if (reply.status == Told::Status::Good && !(rawByte && request.status == Asked::Status::Incomplete)) {
        if (!reply.message.isUnasked())
            m_awaited.reset();
        frame = {{frame}, describe(reply.message, *m_codec), reply.message.kind == Reply::Kind::Nak};
        return reply.length;
    }
    if (reply.status == Told::Status::Incomplete ||
        (request.status == Asked::Status::Incomplete && reply.status != Told::Status::Damaged)) {
        frame.meaning = Text::tr("The frame stops short: bytes were lost, or the protocol's options differ.");
        return silence == Silence::None ? 0 : bytes.size();
    }
    const bool ofReply = reply.status == Told::Status::Damaged;
    if (ofReply || request.status == Asked::Status::Damaged) {
        frame.meaning = describe(ofReply ? reply.fault : request.fault);
        return ofReply ? reply.length : request.length;
    }
    frame.faulty = request.status != Asked::Status::Filler;
    return frame.faulty ? 1 : request.length;
}

} // namespace rb
