#include "comms/protocol/normal_codec.h"

#include "comms/protocol/fields.h"

namespace rb {

using namespace ascii;

bool NormalCodec::supports(Request::Kind kind) const {
    const bool level = kind == Request::Kind::SetLevel || kind == Request::Kind::GetLevels;
    return kind == Request::Kind::Read || kind == Request::Kind::Write ||
           (level && settings().profile == ProfileKind::Gp3000);
}

QByteArray NormalCodec::encode(const Request& request) const {
    FieldWriter out;
    out.raw(esc).raw(letterOf(request.kind));
    const WordBlock block = request.blocks.value(0);
    if (request.kind == Request::Kind::Read)
        out.word(block.address).word(block.count);
    if (request.kind == Request::Kind::Write)
        out.word(block.address).words(block.words);
    if (request.kind == Request::Kind::SetLevel)
        out.word(request.which).word(request.value);
    return out.raw(cr).bytes;
}

QByteArray NormalCodec::encode(const Reply& reply) const {
    FieldWriter out;
    if (reply.kind == Reply::Kind::Nak)
        out.raw(nak);
    if (reply.kind == Reply::Kind::Data || reply.kind == Reply::Kind::Levels)
        out.raw(esc).raw(reply.kind == Reply::Kind::Data ? 'A' : 'D').words(reply.blocks.value(0)).raw(cr);
    for (const Interrupt& interrupt : reply.interrupts)
        out.raw(char(interrupt.code));
    return out.bytes;
}

Decoded<Request> NormalCodec::decodeRequest(QByteArrayView bytes) const {
    using Result = Decoded<Request>;
    if (bytes[0] != esc)
        return Result::stray(bytes[0]);
    const auto* end = std::find_if(bytes.begin() + 1, bytes.end(), [](char c) { return c == cr || c == esc; });
    const qsizetype length = end - bytes.begin();
    if (end == bytes.end())
        return length < maxFrameBytes ? Result() : Result::damaged(length, Fault::TooLong);
    if (*end == esc)
        return {Result::Status::Noise, length};

    FieldReader in(bytes.first(length), false, 1);
    const auto kind = requestKindOf(in.raw());
    if (!kind || !supports(*kind))
        return Result::damaged(length + 1, Fault::Command);
    Request request{*kind};
    if (kind == Request::Kind::Read)
        request.blocks << WordBlock{in.word(), in.word()};
    if (kind == Request::Kind::SetLevel) {
        request.which = in.word();
        request.value = in.word();
    }
    if (kind == Request::Kind::Write) {
        const int address = in.word();
        request.blocks << WordBlock::of(address, in.words(std::max(1, int(in.remaining() / 4))));
    }
    if (in.isGood() && in.atEnd())
        return Result::good(length + 1, request);
    Result damaged = Result::damaged(length + 1, Fault::Format);
    damaged.message.kind = *kind; // Not even a bad write is answered.
    return damaged;
}

Decoded<Reply> NormalCodec::decodeReply(QByteArrayView bytes, const Request* awaited, Silence /*silence*/) const {
    using Result = Decoded<Reply>;
    if (bytes[0] == nak && awaited)
        return Result::good(1, {Reply::Kind::Nak});
    if (bytes[0] != esc) {
        if (bytes[0] == cr || bytes[0] == lf || bytes[0] == nak || settings().sio == SioType::TwoWire)
            return Result::stray(bytes[0]);
        return Result::good(1, {.kind = Reply::Kind::Interrupts, .interrupts = {{quint8(bytes[0])}}});
    }
    FieldReader in(bytes, false, 1);
    const char letter = in.raw();
    if (in.isGood() && letter != 'A' && letter != 'D')
        return Result::stray(esc);
    Reply reply{letter == 'D' ? Reply::Kind::Levels : Reply::Kind::Data, noStation, {in.words(letter == 'D' ? 2 : 1)}};
    while (letter == 'A' && in.isGood() && isHexDigit(in.peek()))
        reply.blocks[0] << quint16(in.word());
    in.expect(cr);
    return in.result(reply);
}

} // namespace rb
