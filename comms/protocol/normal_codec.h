#pragma once

#include "comms/protocol/memory_link_codec.h"

namespace rb {

/// Memory Link in normal mode: hex digits, no sum, no acknowledgement, and an interrupt is one raw byte.
class NormalCodec : public MemoryLinkCodec {
public:
    using MemoryLinkCodec::MemoryLinkCodec;

    QByteArray encode(const Request& request) const override;
    QByteArray encode(const Reply& reply) const override;
    Decoded<Request> decodeRequest(QByteArrayView bytes) const override;
    Decoded<Reply> decodeReply(QByteArrayView bytes, const Request* awaited, Silence silence) const override;

    bool supports(Request::Kind kind) const override;
    bool hasBareInterrupts() const override { return true; }
    bool acknowledges() const override { return false; }
    bool refuses(const Request& request) const override { return !request.isWrite(); }
};

} // namespace rb
