#pragma once

#include "comms/protocol/fields.h"
#include "comms/protocol/memory_link_codec.h"

namespace rb {

/// Memory Link in the extended modes: ASCII or binary, 1:1 or 1:n, with any of the sum, ACK and NAK.
/// The inferred parts of its frames are each made in one place, marked "Inferred".
class ExtendedCodec : public MemoryLinkCodec {
public:
    using MemoryLinkCodec::MemoryLinkCodec;

    QByteArray encode(const Request& request) const override;
    QByteArray encode(const Reply& reply) const override;
    Decoded<Request> decodeRequest(QByteArrayView bytes) const override;
    Decoded<Reply> decodeReply(QByteArrayView bytes, const Request* awaited, Silence silence) const override;

    bool supports(Request::Kind kind) const override { return letterOf(kind) != '?'; }
    bool acknowledges() const override { return settings().ack; }
    bool refuses(const Request& /*request*/) const override { return settings().nak; }
    bool marksStartOfReply() const override { return !isBinary(); }
    bool marksEndOfReply() const override { return !isBinary() || settings().sum; }
    QByteArray startOfEchoingReply(const QByteArray& request) const override {
        const QByteArray askForInterrupt = "\x1BI";
        return isBinary() && request.startsWith(askForInterrupt) ? askForInterrupt : QByteArray();
    }

private:
    bool isBinary() const { return settings().protocol != Protocol::MemoryLinkAscii; }
    /// The bytes that are sent twice in a binary 1:n frame.
    QByteArray doubledBy(bool host) const;
    QByteArray finish(FieldWriter& out, const QByteArray& doubled) const;

    Request readRequest(FieldReader& in, int trailingBytes) const;
    Decoded<Request> decodeTextRequest(QByteArrayView bytes) const;
    Decoded<Reply> decodeVerdict(QByteArrayView bytes, Silence silence) const;
    void readReplyBody(FieldReader& in, Reply& reply, const Request* awaited) const;
    Decoded<Reply> readEnding(FieldReader& in, const Reply& reply, bool mayStop) const;
};

} // namespace rb
