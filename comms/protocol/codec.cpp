#include "comms/protocol/gv_codec.h"
#include "comms/protocol/lan_codec.h"
#include "comms/protocol/normal_codec.h"

namespace rb {

Text Codec::describe(const Interrupt& interrupt) const {
    return Text::tr("interrupt %1h").arg(hexDigits(interrupt.code, 2));
}

qsizetype Codec::replyBytes(const Request& request) const {
    if (request.station == allStations)
        return 0;
    if (request.isWrite())
        return acknowledges() ? encode(Reply{Reply::Kind::Ack, request.station}).size() : 0;
    Reply reply{Reply::Kind::Data, request.station};
    for (const WordBlock& block : request.blocks)
        reply.blocks << Words(block.count);
    if (reply.blocks.isEmpty())
        reply.blocks << Words(2);
    return encode(reply).size();
}

bool Codec::isExpected(const Reply& reply, const Request& request) const {
    const int refusal = certainRefusal(request);
    if (reply.kind == Reply::Kind::Nak)
        return refusal != Reply::noCode && reply.code == refusal && reply.station == request.station;
    return refusal == Reply::noCode && reply.answers(request);
}

bool Codec::haveLikeReplies(const Request& one, const Request& other) const {
    if (one.station != other.station || certainRefusal(one) != certainRefusal(other))
        return false;
    if (certainRefusal(one) != Reply::noCode || (one.isWrite() && other.isWrite()))
        return true;
    return one.kind == other.kind &&
           std::equal(one.blocks.begin(), one.blocks.end(), other.blocks.begin(), other.blocks.end(),
                      [](const WordBlock& a, const WordBlock& b) { return a.count == b.count; });
}

QList<Request> Codec::requestsIn(QByteArrayView bytes) const {
    QList<Request> requests;
    while (!bytes.isEmpty()) {
        const Decoded<Request> decoded = decodeRequest(bytes);
        if (decoded.status == Decoded<Request>::Status::Incomplete)
            break;
        if (decoded.status == Decoded<Request>::Status::Good)
            requests << decoded.message;
        bytes = bytes.sliced(decoded.length);
    }
    return requests;
}

std::unique_ptr<Codec> makeCodec(const LinkSettings& settings) {
    switch (settings.protocol) {
    case Protocol::MemoryLink: return std::make_unique<NormalCodec>(settings);
    case Protocol::MemoryLinkAscii:
    case Protocol::MemoryLinkBinary: return std::make_unique<ExtendedCodec>(settings);
    case Protocol::MemoryLinkLan: return std::make_unique<LanCodec>(settings);
    case Protocol::Gv: return std::make_unique<GvCodec>(settings);
    }
    Q_UNREACHABLE();
}

} // namespace rb
