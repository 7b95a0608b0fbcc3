#pragma once

#include "comms/protocol/messages.h"

#include <memory>

namespace rb {

class Probing;

/// How long nothing has followed the bytes being decoded. Frames that lack an inferred ending pass once it is long
/// enough.
enum class Silence { None, Pause, TimeOut };

/// No frame is longer, so a buffer of this size always decodes to something.
constexpr qsizetype maxFrameBytes = 48'000;

/// Turns messages into bytes and back, for one protocol with its options. It keeps no state and does no I/O.
class Codec {
public:
    explicit Codec(LinkSettings settings) : m_settings(std::move(settings)) {}
    virtual ~Codec() = default;

    virtual QByteArray encode(const Request& request) const = 0;
    virtual QByteArray encode(const Reply& reply) const = 0;
    /// `bytes` must not be empty.
    virtual Decoded<Request> decodeRequest(QByteArrayView bytes) const = 0;
    /// A binary reply does not state its length, so it can only be read with the request that it answers.
    virtual Decoded<Reply> decodeReply(QByteArrayView bytes, const Request* awaited, Silence silence) const = 0;

    virtual bool supports(Request::Kind kind) const = 0;
    /// Whether the display answers a good write, and a bad request.
    virtual bool acknowledges() const { return true; }
    virtual bool refuses(const Request& /*request*/) const { return true; }
    /// The code with which a display refuses a frame with this fault.
    virtual int nakCode(Fault fault) const = 0;
    /// Whether a NAK means that the request was garbled, so that sending it again may help.
    virtual bool isWorthRepeating(int code) const = 0;
    /// Whether a NAK means that the display will take the write if it is asked again in a moment.
    virtual bool meansBusy(int /*code*/) const { return false; }
    virtual Text explain(int code) const = 0;
    virtual Text describe(const Interrupt& interrupt) const;

    /// Two or more requests that change nothing, and whose replies differ in shape. `lastRead` is a word that the last
    /// request read, if there is one.
    virtual QList<Request> checks(int station, std::optional<int> lastRead) const = 0;
    /// A request that changes nothing. Its reply, or its certainRefusal(), shows that the link works.
    virtual Request linkTest(int station) const = 0;
    virtual const Probing& probing() const = 0;
    /// The code with which any display refuses this request, or Reply::noCode.
    virtual int certainRefusal(const Request& /*request*/) const { return Reply::noCode; }
    /// Whether data can never look like the start of a reply, and whether a reply shows where it ends.
    virtual bool marksStartOfReply() const { return true; }
    virtual bool marksEndOfReply() const { return true; }
    /// Whether an interrupt is a byte with no frame round it, so that a damaged reply can look like a row of them.
    virtual bool hasBareInterrupts() const { return false; }
    /// If the reply to this request may repeat all of it, as an echo does, the bytes with which that reply starts.
    virtual QByteArray startOfEchoingReply(const QByteArray& /*request*/) const { return {}; }
    /// How many bytes at the start of a frame its sum leaves out.
    virtual int bytesBeforeSum(const QByteArray& /*frame*/) const { return 0; }

    const LinkSettings& settings() const { return m_settings; }
    /// The size of the good reply to a request; 0 if there is none.
    qsizetype replyBytes(const Request& request) const;
    /// Whether the reply has the shape that a working display gives to this request.
    bool isExpected(const Reply& reply, const Request& request) const;
    /// Whether those shapes are the same for both.
    bool haveLikeReplies(const Request& one, const Request& other) const;
    /// The good requests among any bytes.
    QList<Request> requestsIn(QByteArrayView bytes) const;

private:
    LinkSettings m_settings;
};

std::unique_ptr<Codec> makeCodec(const LinkSettings& settings);

} // namespace rb
