#pragma once

#include "core/base/text.h"

namespace rb {

/// Why something asked of a device did not happen, or is not known to have.
struct Failure {
    enum class Kind {
        Refused,  ///< The device said no. Nothing was changed.
        NoAnswer, ///< Silence, or nothing but damaged frames.
        Unknown,  ///< A write was sent, and may or may not have happened.
        Down,     ///< The link is down. Nothing was sent.
        Invalid,  ///< It cannot be asked. Nothing was sent.
        Mismatch, ///< A write read back differently.
        Cancelled,
    };

    Kind kind = Kind::NoAnswer;
    Text message;
    int code = -1;     ///< A NAK's code.
    bool sent = false; ///< Whether the request went out at all.

    /// Of a write that was sent.
    static Failure inDoubt(const Text& cause) {
        return {
            Kind::Unknown,
            Text::tr(
                "It is unknown whether the write happened, and it was not sent again. Read the value to find out. %1")
                .arg(cause)};
    }
};

/// How soon a request goes out. Those of the same urgency keep their order.
enum class Urgency {
    Usual,
    Ahead,  ///< A user's write, before the waiting polls.
    AtOnce, ///< It continues the request before it, and nothing may come between.
};

template <typename T>
using Answer = tl::expected<T, Failure>;

inline tl::unexpected<Failure> failure(Failure::Kind kind, Text message, int code = -1) {
    return tl::unexpected(Failure{kind, std::move(message), code});
}

} // namespace rb
