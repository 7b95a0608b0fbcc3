#include "comms/protocol/extended_codec.h"

namespace rb {

using namespace ascii;

QByteArray ExtendedCodec::doubledBy(bool host) const {
    if (!isBinary() || !settings().isMultiDrop())
        return {};
    return host                                 ? QByteArray(1, enq)
           : settings().sio == SioType::TwoWire ? QByteArray(1, stx) + enq
                                                : QByteArray(1, stx);
}

QByteArray ExtendedCodec::finish(FieldWriter& out, const QByteArray& doubled) const {
    if (!isBinary())
        return out.bytes + (settings().crLf ? "\r\n" : "\r");
    // Inferred: the sum was taken before the doubling.
    QByteArray bytes = out.bytes.left(1);
    for (const char c : out.bytes.mid(1))
        bytes.append(doubled.contains(c) ? 2 : 1, c);
    return bytes;
}

QByteArray ExtendedCodec::encode(const Request& request) const {
    FieldWriter out{isBinary()};
    if (settings().isMultiDrop())
        out.raw(enq).byte(request.station);
    out.raw(esc).raw(letterOf(request.kind));
    for (const WordBlock& block : request.blocks)
        out.word(block.address).word(block.count).words(block.words);
    if (request.kind == Request::Kind::SetLevel)
        out.word(request.which).word(request.value);
    if (settings().sum)
        out.sum(settings().isMultiDrop() ? 1 : 0);
    return finish(out, doubledBy(true));
}

QByteArray ExtendedCodec::encode(const Reply& reply) const {
    FieldWriter out{isBinary()};
    // Inferred: the station in a reply, a NAK's code, and the line end after ACK and NAK.
    if (reply.kind == Reply::Kind::Ack || reply.kind == Reply::Kind::Nak) {
        out.raw(reply.kind == Reply::Kind::Ack ? ack : nak);
        if (settings().isMultiDrop())
            out.byte(reply.station);
        if (reply.kind == Reply::Kind::Nak)
            out.byte(reply.code);
        return finish(out, {});
    }
    if (settings().isMultiDrop())
        out.raw(stx).byte(reply.station);
    out.raw(esc)
        .raw(reply.kind == Reply::Kind::Data     ? 'A'
             : reply.kind == Reply::Kind::Levels ? 'D'
                                                 : 'I')
        .words(reply.blocks.value(0));
    if (reply.kind == Reply::Kind::PendingInterrupt)
        out.byte(reply.code).byte(reply.interrupts.value(0).code);
    if (reply.kind == Reply::Kind::Interrupts) {
        out.byte(int(reply.interrupts.size()));
        for (const Interrupt& interrupt : reply.interrupts)
            out.byte(interrupt.code);
    }
    if (settings().sum)
        out.raw(etx).sum(settings().isMultiDrop() ? 1 : 0); // Inferred: ETX is part of the sum.
    return finish(out, doubledBy(false));
}

/// Reads up to the sum. In ASCII the frame's length is known, and `trailingBytes` of it are the sum.
Request ExtendedCodec::readRequest(FieldReader& in, int trailingBytes) const {
    Request request;
    if (settings().isMultiDrop())
        request.station = in.byte();
    if (!in.isGood())
        request.station = noStation;
    in.expect(esc);
    const auto kind = requestKindOf(in.raw());
    if (!kind)
        in.refuse(Fault::Command);
    request.kind = kind.value_or(Request::Kind::Read);
    if (kind == Request::Kind::SetLevel) {
        request.which = in.word();
        request.value = in.word();
    }
    if (kind == Request::Kind::Read || kind == Request::Kind::Write)
        request.blocks << WordBlock{in.word(), in.word()};
    if (kind == Request::Kind::Write) {
        WordBlock& block = request.blocks[0];
        if (!isBinary() && in.remaining() - trailingBytes != qsizetype(block.count) * 4)
            in.refuse(Fault::Count);
        block.words = in.words(block.count);
    }
    return request;
}

Decoded<Request> ExtendedCodec::decodeRequest(QByteArrayView bytes) const {
    if (bytes[0] != (settings().isMultiDrop() ? enq : esc))
        return Decoded<Request>::stray(bytes[0]);
    if (!isBinary())
        return decodeTextRequest(bytes);
    FieldReader in(bytes, true, settings().isMultiDrop() ? 1 : 0, doubledBy(true));
    const Request request = readRequest(in, 0);
    if (settings().sum)
        in.checkSum();
    return in.result(request);
}

Decoded<Request> ExtendedCodec::decodeTextRequest(QByteArrayView bytes) const {
    using Result = Decoded<Request>;
    const auto* end = std::find_if(bytes.begin() + 1, bytes.end(), [&](char c) { return c == cr || c == bytes[0]; });
    const qsizetype length = end - bytes.begin();
    if (end == bytes.end())
        return length < maxFrameBytes ? Result() : Result::damaged(length, Fault::TooLong);
    if (*end != cr)
        return {Result::Status::Noise, length};
    const qsizetype whole = length + (end + 1 != bytes.end() && end[1] == lf ? 2 : 1);
    const qsizetype first = settings().isMultiDrop() ? 1 : 0;
    const int sumDigits = settings().sum ? 2 : 0;
    FieldReader in(bytes.first(length), false, first);
    const Request request = readRequest(in, sumDigits);
    if (settings().sum && length >= first + sumDigits) {
        FieldReader sum(bytes.first(length), false, length - sumDigits);
        if (sum.byte() != sumOf(bytes.sliced(first, length - sumDigits - first)) || !sum.isGood())
            return Result::damaged(whole, Fault::Sum, request.station);
    }
    if (in.isGood() && in.remaining() == sumDigits)
        return Result::good(whole, request);
    return Result::damaged(whole, in.fault() == Fault::None ? Fault::Format : in.fault(), request.station);
}

/// Takes the line end, or lets the frame stop without it.
Decoded<Reply> ExtendedCodec::readEnding(FieldReader& in, const Reply& reply, bool mayStop) const {
    if (isBinary() || !in.isGood())
        return in.result(reply);
    const bool cutShort = in.atEnd() && mayStop;
    if (!cutShort && !in.skip(lf))
        in.expect(cr);
    in.skip(lf);
    Decoded<Reply> result = in.result(reply);
    result.cutShort = cutShort;
    return result;
}

Decoded<Reply> ExtendedCodec::decodeVerdict(QByteArrayView bytes, Silence silence) const {
    FieldReader in(bytes, isBinary(), 1);
    Reply reply{bytes[0] == ack ? Reply::Kind::Ack : Reply::Kind::Nak};
    if (settings().isMultiDrop())
        reply.station = in.byte();
    const bool stops = in.isGood() && in.atEnd() && silence != Silence::None;
    const bool endsLine = !isBinary() && (in.peek() == cr || in.peek() == lf);
    if (reply.kind == Reply::Kind::Nak && !stops && !endsLine)
        reply.code = in.byte();
    Decoded<Reply> result = readEnding(in, reply, silence != Silence::None);
    result.cutShort = reply.kind == Reply::Kind::Nak && (stops || result.cutShort);
    const bool plausible = result.status != Decoded<Reply>::Status::Damaged && reply.station <= maxStation;
    return plausible ? result : Decoded<Reply>::stray(bytes[0]);
}

void ExtendedCodec::readReplyBody(FieldReader& in, Reply& reply, const Request* awaited) const {
    if (reply.kind == Reply::Kind::Levels) {
        reply.blocks << in.words(2);
    } else if (reply.kind == Reply::Kind::Data) {
        const bool known = awaited && awaited->kind == Request::Kind::Read;
        if (isBinary() && !known)
            in.refuse(Fault::Count);
        reply.blocks << in.words(known ? awaited->blocks.value(0).count : 1);
        while (!known && in.isGood() && isHexDigit(in.peek()))
            reply.blocks[0] << quint16(in.word());
    } else if (reply.kind == Reply::Kind::PendingInterrupt) {
        reply.code = in.byte();
        if (const int code = in.byte(); code != 0)
            reply.interrupts << Interrupt{code};
    } else {
        for (int left = in.byte(); left > 0 && in.isGood(); --left)
            reply.interrupts << Interrupt{in.byte()};
    }
}

Decoded<Reply> ExtendedCodec::decodeReply(QByteArrayView bytes, const Request* awaited, Silence silence) const {
    if (bytes[0] == ack || bytes[0] == nak)
        return decodeVerdict(bytes, silence);
    if (bytes[0] != (settings().isMultiDrop() ? stx : esc))
        return Decoded<Reply>::stray(bytes[0]);
    FieldReader in(bytes, isBinary(), settings().isMultiDrop() ? 1 : 0, doubledBy(false));
    Reply reply;
    if (settings().isMultiDrop())
        reply.station = in.byte();
    in.expect(esc);
    const char letter = in.raw();
    if (in.isStarved())
        return {};
    if (!in.isGood() || (letter != 'A' && letter != 'D' && letter != 'I'))
        return Decoded<Reply>::stray(bytes[0]);
    const bool asked = settings().isMultiDrop() || (awaited && awaited->kind == Request::Kind::AskInterrupt);
    reply.kind = letter == 'A'   ? Reply::Kind::Data
                 : letter == 'D' ? Reply::Kind::Levels
                 : asked         ? Reply::Kind::PendingInterrupt
                                 : Reply::Kind::Interrupts;
    readReplyBody(in, reply, awaited);
    if (settings().sum) {
        // The manual's ASCII table shows the levels without ETX.
        if (reply.kind != Reply::Kind::Levels || isBinary() || !isHexDigit(in.peek()))
            in.expect(etx, Fault::Count);
        in.checkSum();
    }
    // Without a sum, only the line end shows that no more digits follow.
    return readEnding(in, reply, silence >= (settings().sum ? Silence::Pause : Silence::TimeOut));
}

} // namespace rb
