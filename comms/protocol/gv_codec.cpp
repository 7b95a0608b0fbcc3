#include "comms/protocol/gv_codec.h"

#include <QHash>

namespace rb {
namespace {

using namespace ascii;

constexpr int gvInterruptWords = 6;

const QHash<QByteArray, Request::Kind>& gvCommands() {
    using enum Request::Kind;
    // Never destroyed: a program that uses the C library may still be talking while it exits.
    static const auto* const commands = new QHash<QByteArray, Request::Kind>{
        {"RM", Read},  {"WM", Write},   {"RC", ReadCharacters}, {"WC", WriteCharacters},
        {"TR", Retry}, {"WI", SetMask}, {"RI", GetMask}};
    return *commands;
}

void writeGvData(FieldWriter& out, const Words& data, bool characters) {
    for (const quint16 each : data)
        characters ? out.raw(char(each)) : out.word(each);
}

/// Reads words or characters up to the next control character.
Words readGvData(FieldReader& in, bool characters) {
    Words data;
    while (in.isGood() && quint8(in.peek()) >= 0x20)
        data << quint16(characters ? quint8(in.raw()) : in.word());
    return data;
}

void readGvBlocks(FieldReader& in, Request& request) {
    if (in.peek() == etx)
        in.refuse(Fault::Blocks);
    while (in.isGood() && in.peek() != etx) {
        in.expect(dle, Fault::NoDle);
        WordBlock block{in.word(), in.word()};
        if (request.isWrite())
            block.words = readGvData(in, request.kind == Request::Kind::WriteCharacters);
        if (request.isWrite() && block.count > 0 && block.words.size() != block.count)
            in.refuse(block.words.size() < block.count ? Fault::Digit : Fault::NoEtx);
        if (!request.isWrite() && isHexDigit(in.peek()))
            in.refuse(Fault::NoEtx);
        request.blocks << block;
        if (request.blocks.size() > gvMostBlocks)
            in.refuse(Fault::Blocks);
    }
}

Interrupt readGvInterrupt(FieldReader& in) {
    Interrupt interrupt{in.byte()};
    int count = gvInterruptWords;
    if (interrupt.code >= gvFirstMacroInterrupt) {
        interrupt.characters = in.byte() == 1;
        interrupt.address = in.word();
        count = in.word();
    }
    interrupt.words = readGvData(in, interrupt.characters);
    if (!in.atEnd() && interrupt.words.size() != count)
        in.refuse(Fault::Count);
    return interrupt;
}

} // namespace

bool GvCodec::supports(Request::Kind kind) const {
    const bool mask = kind == Request::Kind::SetMask || kind == Request::Kind::GetMask;
    return gvCommands().values().contains(kind) && !(mask && settings().isMultiDrop());
}

FieldWriter GvCodec::start(char lead, int station) const {
    FieldWriter out;
    out.raw(lead);
    if (settings().isMultiDrop())
        out.byte(station); // Inferred: where the station stands.
    return out;
}

QByteArray GvCodec::close(FieldWriter& out) const {
    out.raw(etx);
    return (settings().sum ? out.sum(0) : out).bytes + lineEnd();
}

QByteArray GvCodec::encode(const Request& request) const {
    FieldWriter out = start(stx, request.station);
    out.bytes += gvCommands().key(request.kind);
    for (const WordBlock& block : request.blocks)
        writeGvData(out.raw(dle).word(block.address).word(block.count), block.words,
                    request.kind == Request::Kind::WriteCharacters);
    if (request.kind == Request::Kind::SetMask)
        out.byte(request.value);
    return close(out);
}

QByteArray GvCodec::encode(const Reply& reply) const {
    // Inferred: the line end after ACK and NAK.
    if (reply.kind == Reply::Kind::Ack)
        return start(ack, reply.station).bytes + lineEnd();
    if (reply.kind == Reply::Kind::Nak)
        return start(nak, reply.station).byte(reply.code).bytes + lineEnd();
    QByteArray interrupts;
    for (const Interrupt& interrupt : reply.interrupts) {
        FieldWriter out;
        out.raw(enq).byte(interrupt.code);
        if (interrupt.code >= gvFirstMacroInterrupt)
            out.byte(interrupt.characters).word(interrupt.address).word(int(interrupt.words.size()));
        writeGvData(out, interrupt.words, interrupt.characters);
        interrupts += close(out);
    }
    if (reply.kind == Reply::Kind::Interrupts)
        return interrupts;
    FieldWriter out = start(stx, reply.station);
    if (reply.kind == Reply::Kind::Mask)
        out.byte(reply.code);
    for (const Words& block : reply.blocks)
        writeGvData(out.raw(dle), block, reply.kind == Reply::Kind::Characters);
    return close(out);
}

Decoded<Request> GvCodec::decodeRequest(QByteArrayView bytes) const {
    using Result = Decoded<Request>;
    if (bytes[0] != stx)
        return Result::stray(bytes[0]);
    FieldReader in(bytes, false, 1);
    Request request;
    if (const int station = settings().isMultiDrop() ? in.byte() : noStation; in.isGood())
        request.station = station;
    const auto* end =
        std::find_if(bytes.begin() + 1, bytes.end(), [](char c) { return c == etx || c == stx || c == cr; });
    const qsizetype body = end - bytes.begin() + 1;
    if (end == bytes.end())
        return body <= gvMostRequestBytes ? Result() : Result::damaged(bytes.size(), Fault::TooLong, request.station);
    if (*end == stx)
        return {Result::Status::Noise, body - 1};
    if (*end == cr || body > gvMostRequestBytes)
        return Result::damaged(body, *end == cr ? Fault::NoEtx : Fault::TooLong, request.station);

    FieldReader tail(bytes, false, body);
    const bool summed = !settings().sum || tail.byte() == sumOf(bytes.first(body));
    if (tail.isStarved())
        return {};
    if (!summed || !tail.isGood())
        return Result::damaged(tail.position(), Fault::Sum, request.station);
    tail.skip(cr);
    tail.skip(lf);

    const QByteArray command = bytes.first(body).toByteArray().mid(in.position(), 2);
    if (!gvCommands().contains(command))
        return Result::damaged(tail.position(), Fault::Command, request.station);
    request.kind = gvCommands().value(command);
    in = FieldReader(bytes.first(body), false, in.position() + 2);
    if (request.kind <= Request::Kind::WriteCharacters)
        readGvBlocks(in, request);
    if (request.kind == Request::Kind::SetMask)
        request.value = in.byte();
    in.expect(etx, Fault::NoEtx);
    return in.isGood() ? Result::good(tail.position(), request)
                       : Result::damaged(tail.position(), in.fault(), request.station);
}

Decoded<Reply> GvCodec::decodeVerdict(QByteArrayView bytes, Silence silence) const {
    FieldReader in(bytes, false, 1);
    Reply reply{bytes[0] == ack ? Reply::Kind::Ack : Reply::Kind::Nak};
    if (settings().isMultiDrop())
        reply.station = in.byte();
    const bool stops = in.isGood() && in.atEnd() && silence != Silence::None;
    if (reply.kind == Reply::Kind::Nak && !stops && in.peek() != cr)
        reply.code = in.byte();
    if (in.fault() != Fault::None)
        return Decoded<Reply>::stray(bytes[0]);
    in.skip(cr);
    in.skip(lf);
    Decoded<Reply> result = in.result(reply);
    result.cutShort = stops && reply.kind == Reply::Kind::Nak;
    return result;
}

Decoded<Reply> GvCodec::decodeReply(QByteArrayView bytes, const Request* awaited, Silence silence) const {
    if (bytes[0] == ack || bytes[0] == nak)
        return decodeVerdict(bytes, silence);
    if (bytes[0] != stx && (bytes[0] != enq || settings().isMultiDrop()))
        return Decoded<Reply>::stray(bytes[0]);
    FieldReader in(bytes, false);
    Reply reply{in.raw() == enq ? Reply::Kind::Interrupts : Reply::Kind::Data};
    if (settings().isMultiDrop())
        reply.station = in.byte();
    if (in.isStarved() || in.atEnd())
        return {};
    if (!in.isGood() || !(isHexDigit(in.peek()) || (in.peek() == dle && bytes[0] == stx)))
        return Decoded<Reply>::stray(bytes[0]);
    if (reply.kind == Reply::Kind::Interrupts) {
        reply.interrupts << readGvInterrupt(in);
    } else if (in.peek() != dle) {
        reply.kind = Reply::Kind::Mask;
        reply.code = in.byte();
    } else {
        if (awaited && awaited->kind == Request::Kind::ReadCharacters)
            reply.kind = Reply::Kind::Characters;
        while (in.skip(dle))
            reply.blocks << readGvData(in, reply.kind == Reply::Kind::Characters);
    }
    in.expect(etx, Fault::NoEtx);
    if (settings().sum)
        in.checkSum();
    in.skip(cr);
    in.skip(lf);
    return in.result(reply);
}

/// Reading can destroy data, so a check reads a word only if that is safe, or no worse than a retry.
QList<Request> GvCodec::checks(int station, std::optional<int> lastRead) const {
    QList<Request> requests;
    if (supports(Request::Kind::GetMask))
        requests << Request{Request::Kind::GetMask, station};
    const auto profile = profileOf(settings());
    std::optional<int> harmless;
    if (settings().writeArea >= 0 && !profile->isClearedByReading(settings().writeArea))
        harmless = settings().writeArea;
    else if (lastRead && *lastRead < gvWords && !profile->isClearedByReading(*lastRead))
        harmless = lastRead;
    for (int blocks = 1; harmless && blocks <= gvMostBlocks; ++blocks)
        requests << Request{Request::Kind::Read, station, QList<WordBlock>(blocks, {*harmless, 1})};
    if (!harmless) // These are refused, each with its own code.
        requests << Request{Request::Kind::Read, station, {{0, 0}}}
                 << Request{Request::Kind::Read, station, {{gvWords, 1}}};
    return requests;
}

int GvCodec::certainRefusal(const Request& request) const {
    if (request.kind != Request::Kind::Read || request.blocks.isEmpty())
        return Reply::noCode;
    if (request.blocks.first().count == 0)
        return gvError::count;
    return request.blocks.first().address >= gvWords ? gvError::address : Reply::noCode;
}

int GvCodec::nakCode(Fault fault) const {
    switch (fault) {
    case Fault::Sum: return gvError::sum;
    case Fault::Command: return gvError::command;
    case Fault::TooLong: return gvError::tooLong;
    case Fault::NoEtx: return gvError::noEtx;
    case Fault::NoDle: return gvError::noDle;
    case Fault::Blocks: return gvError::blocks;
    default: return gvError::digit;
    }
}

Text GvCodec::describe(const Interrupt& interrupt) const {
    const int switchWord = interrupt.words.value(1);
    switch (interrupt.code) {
    case gvInterrupt::ofSwitch:
        return (switchWord >= 0x8000 ? Text::tr("interrupt: switch %1 on") : Text::tr("interrupt: switch %1 off"))
            .arg(switchWord & 0xFF);
    case gvInterrupt::ofKeypad: return Text::tr("interrupt: keypad entry");
    case gvInterrupt::ofScreen: return Text::tr("interrupt: screen %1").arg(interrupt.words.value(0));
    default: return Codec::describe(interrupt);
    }
}

Text GvCodec::explain(int code) const {
    switch (code) {
    case Reply::noCode: return Text::tr("It gave no reason. Check the address, the count and the protocol.");
    case gvError::busy: return Text::tr("It is busy drawing. Try again in a moment.");
    case gvError::framing: return Text::tr("It saw an overrun or a framing error. Check the speed and the stop bits.");
    case gvError::parity: return Text::tr("It saw a parity error. Check the parity on both sides.");
    case gvError::sum: return Text::tr("The sum was wrong. Check the sum setting on both sides, and the cable.");
    case gvError::address: return Text::tr("The address is out of range.");
    case gvError::count: return Text::tr("The count is zero.");
    case gvError::screen: return Text::tr("It has no screen with that number.");
    case gvError::blocks: return Text::tr("A request must have one to five blocks.");
    case gvError::tooLong: return Text::tr("The request is longer than 300 characters.");
    case gvError::nothingToRetry: return Text::tr("No command was waiting to be retried.");
    case gvError::noEtx: return Text::tr("ETX is missing from the request.");
    case gvError::noDle: return Text::tr("DLE is missing from the request.");
    case gvError::digit: return Text::tr("The request has a character that is not a hex digit.");
    case gvError::command: return Text::tr("It does not know the command. Check the protocol.");
    default: return Text::tr("The manuals do not list this code.");
    }
}

} // namespace rb
