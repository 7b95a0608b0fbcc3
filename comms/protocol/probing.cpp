#include "comms/protocol/probing.h"

namespace rb {

std::optional<LinkSettings> Probing::recognise(const LinkSettings& settings, const QByteArray& bytes) const {
    if (bytes.isEmpty())
        return std::nullopt;
    const Request request = probe(settings);
    for (const bool sum : {settings.sum, !settings.sum}) {
        for (const bool crLf : {false, true}) {
            LinkSettings variant = settings;
            variant.sum = sum;
            variant.crLf = crLf;
            const auto codec = makeCodec(variant);
            const Decoded<Reply> decoded = codec->decodeReply(bytes, &request, Silence::TimeOut);
            const Reply& reply = decoded.message;
            if (decoded.status != Decoded<Reply>::Status::Good || !reply.answers(request) ||
                codec->encode(reply) != bytes)
                continue;
            if (reply.kind != Reply::Kind::Nak || showsUnderstanding(reply.code))
                return variant;
        }
    }
    return std::nullopt;
}

} // namespace rb
