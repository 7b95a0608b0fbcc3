#pragma once

#include "comms/protocol/extended_codec.h"

namespace rb {

/// Memory Link over TCP or UDP: the binary frames, without a sum, each behind a header that gives its length.
class LanCodec : public MemoryLinkCodec {
public:
    explicit LanCodec(const LinkSettings& settings);

    QByteArray encode(const Request& request) const override;
    QByteArray encode(const Reply& reply) const override;
    Decoded<Request> decodeRequest(QByteArrayView bytes) const override;
    Decoded<Reply> decodeReply(QByteArrayView bytes, const Request* awaited, Silence silence) const override;

    bool supports(Request::Kind kind) const override {
        return kind == Request::Kind::KeepAlive || m_payload.supports(kind);
    }

private:
    ExtendedCodec m_payload;
};

} // namespace rb
