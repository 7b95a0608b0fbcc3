#include "comms/protocol/gv_codec.h"
#include "comms/protocol/lan_codec.h"
#include "comms/protocol/normal_codec.h"

namespace rb {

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

std::unique_ptr<Codec> makeCodec(const LinkSettings& settings) {
    switch (settings.protocol) {
    case Protocol::MemoryLink: return std::make_unique<NormalCodec>(settings);
    case Protocol::MemoryLinkLan: return std::make_unique<LanCodec>(settings);
    case Protocol::Gv: return std::make_unique<GvCodec>(settings);
    default: return std::make_unique<ExtendedCodec>(settings);
    }
}

} // namespace rb
