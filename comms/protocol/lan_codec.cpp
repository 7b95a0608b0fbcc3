#include "comms/protocol/lan_codec.h"

#include <QtEndian>

namespace rb {
namespace {

constexpr qsizetype lanHeaderBytes = 8;
constexpr const char* pollingCommand = "Polling Command";
constexpr const char* pollingResponse = "Polling Response";
constexpr const char* demandPolling = "Demand Polling";

QByteArray lanFrame(char lead, const QByteArray& payload) {
    FieldWriter out{true};
    return out.raw(lead).byte(0).word(0).word(int(payload.size() >> 16)).word(int(payload.size())).bytes + payload;
}

QByteArray lanSentence(const QByteArray& text) {
    return ascii::fs + text + '\0';
}

/// Finds a whole frame. If it is Good, its payload is left in `payload`.
template <typename Message>
Decoded<Message> findLanFrame(QByteArrayView bytes, char lead, QByteArrayView& payload) {
    using Result = Decoded<Message>;
    if (bytes[0] != lead)
        return {Result::Status::Noise, 1};
    if (bytes.size() < lanHeaderBytes)
        return {};
    const qsizetype length = qFromBigEndian<quint32>(bytes.data() + 4);
    const bool plain = bytes[1] == 0 && bytes[2] == 0 && bytes[3] == 0;
    if (length == 0 || length > maxFrameBytes - lanHeaderBytes)
        return plain ? Result::damaged(lanHeaderBytes, Fault::TooLong) : Result{Result::Status::Noise, 1};
    if (bytes.size() < lanHeaderBytes + length)
        return {};
    payload = bytes.sliced(lanHeaderBytes, length);
    return plain ? Result::good(lanHeaderBytes + length, {})
                 : Result::damaged(lanHeaderBytes + length, Fault::ControlBytes);
}

/// The payload must be exactly one frame.
template <typename Message>
Decoded<Message> withLanPayload(const Decoded<Message>& inner, qsizetype payloadBytes) {
    using Result = Decoded<Message>;
    const qsizetype length = lanHeaderBytes + payloadBytes;
    if (inner.status == Result::Status::Good && inner.length == payloadBytes)
        return Result::good(length, inner.message);
    const bool wrongSize = inner.status == Result::Status::Good || inner.status == Result::Status::Incomplete;
    return Result::damaged(length, wrongSize ? Fault::Count : inner.fault == Fault::None ? Fault::Format : inner.fault);
}

} // namespace

LanCodec::LanCodec(const LinkSettings& settings)
    : MemoryLinkCodec(settings), m_payload({.protocol = Protocol::MemoryLinkBinary}) {}

QByteArray LanCodec::encode(const Request& request) const {
    return lanFrame('B',
                    request.kind == Request::Kind::KeepAlive ? lanSentence(pollingCommand) : m_payload.encode(request));
}

QByteArray LanCodec::encode(const Reply& reply) const {
    switch (reply.kind) {
    case Reply::Kind::KeepAlive: return lanFrame('b', lanSentence(pollingResponse));
    case Reply::Kind::KeepAliveDemand: return lanFrame('b', lanSentence(demandPolling));
    case Reply::Kind::Notice: return lanFrame('b', lanSentence(reply.notice));
    default: return lanFrame('b', m_payload.encode(reply)); // Inferred for an interrupt.
    }
}

Decoded<Request> LanCodec::decodeRequest(QByteArrayView bytes) const {
    QByteArrayView payload;
    Decoded<Request> frame = findLanFrame<Request>(bytes, 'B', payload);
    if (frame.status != Decoded<Request>::Status::Good)
        return frame;
    if (payload == lanSentence(pollingCommand))
        return Decoded<Request>::good(frame.length, {Request::Kind::KeepAlive});
    if (payload.startsWith(ascii::fs + QByteArray("Error")))
        return {Decoded<Request>::Status::Filler, frame.length};
    return withLanPayload(m_payload.decodeRequest(payload), payload.size());
}

Decoded<Reply> LanCodec::decodeReply(QByteArrayView bytes, const Request* awaited, Silence /*silence*/) const {
    QByteArrayView payload;
    Decoded<Reply> frame = findLanFrame<Reply>(bytes, 'b', payload);
    if (frame.status != Decoded<Reply>::Status::Good)
        return frame;
    if (payload[0] != ascii::fs)
        return withLanPayload(m_payload.decodeReply(payload, awaited, Silence::TimeOut), payload.size());
    const QByteArray text = payload.sliced(1).toByteArray().replace('\0', "");
    if (text == pollingResponse || text == demandPolling)
        frame.message.kind = text == demandPolling ? Reply::Kind::KeepAliveDemand : Reply::Kind::KeepAlive;
    else
        frame.message = {.kind = Reply::Kind::Notice, .notice = text};
    return frame;
}

} // namespace rb
