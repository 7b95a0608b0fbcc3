#pragma once

#include "core/devices/link_profile.h"
#include "core/devices/protocols.h"

#include <QByteArray>

namespace rb {

namespace ascii {
constexpr char stx = 0x02, etx = 0x03, enq = 0x05, ack = 0x06, lf = 0x0A, cr = 0x0D, dle = 0x10, nak = 0x15, esc = 0x1B,
               fs = 0x1C;
}

/// What a host asks of a display, in any protocol.
struct Request {
    enum class Kind {
        Read,
        Write,
        ReadCharacters,
        WriteCharacters,
        SetLevel,
        GetLevels,
        AskInterrupt,
        Retry,
        SetMask,
        GetMask,
        KeepAlive
    };

    Kind kind = Kind::Read;
    int station = noStation;
    QList<WordBlock> blocks;
    int which = 0; ///< SetLevel: 0 for contrast, 1 for brightness.
    int value = 0; ///< The level, or the interrupt mask.

    /// Whether it changes the display, and is answered by no more than an ACK.
    bool isWrite() const {
        return kind == Kind::Write || kind == Kind::WriteCharacters || kind == Kind::SetLevel || kind == Kind::Retry ||
               kind == Kind::SetMask;
    }
    bool operator==(const Request&) const = default;
};

/// Something that happened on a display.
struct Interrupt {
    int code = 0;
    Words words;             ///< GV: the screen, SW0, SW1 and ENT0 to ENT2; or a macro's data.
    int address = 0;         ///< Of a macro's data.
    bool characters = false; ///< Whether a macro's data are characters.

    bool operator==(const Interrupt&) const = default;
};

/// What a display sends.
struct Reply {
    enum class Kind {
        Data,
        Characters,
        Ack,
        Nak,
        Levels,
        PendingInterrupt,
        Mask,
        KeepAlive,
        Interrupts,
        KeepAliveDemand,
        Notice
    };
    static constexpr int noCode = -1;

    Kind kind = Kind::Ack;
    int station = noStation;
    QList<Words> blocks; ///< For Levels, one block: contrast, brightness.
    int code = noCode;   ///< A NAK's code, the mask, or how many interrupts are pending.
    QList<Interrupt> interrupts;
    QByteArray notice;

    bool isUnasked() const { return kind >= Kind::Interrupts; }
    /// Whether it has the kind and size that the request calls for. A NAK answers anything.
    bool answers(const Request& request) const;
    bool operator==(const Reply&) const = default;
};

/// What is wrong with a frame.
enum class Fault { None, Sum, Command, Count, Format, Digit, TooLong, NoEtx, NoDle, Blocks, ControlBytes };

/// The result of looking at the start of the received bytes.
template <typename Message>
struct Decoded {
    enum class Status {
        Incomplete, ///< More bytes are needed to tell.
        Filler,     ///< A line end left over from a frame.
        Noise,      ///< Bytes that start no frame.
        Damaged,    ///< A frame with a fault. The message has its station, if that could be read.
        Good,
    };

    Status status = Status::Incomplete;
    qsizetype length = 0; ///< How many bytes this accounts for.
    Message message;
    Fault fault = Fault::None;
    bool cutShort = false; ///< Good only because the line went silent before its usual ending.

    static Decoded good(qsizetype length, Message message) { return {Status::Good, length, std::move(message)}; }
    static Decoded damaged(qsizetype length, Fault fault, int station = noStation) {
        return {Status::Damaged, length, {.station = station}, fault};
    }
    /// For one byte that starts no frame.
    static Decoded stray(char byte) {
        return {byte == ascii::cr || byte == ascii::lf ? Status::Filler : Status::Noise, 1};
    }
};

} // namespace rb
