#pragma once

#include "comms/protocol/codec.h"
#include "core/devices/gp.h"

namespace rb {

/// The codes with which a GP refuses a request.
namespace gpError {
constexpr int sum = 0x06, command = 0x10, count = 0x12, attribute = 0x24, noContrast = 0x25, contrastRange = 0x26,
              noBrightness = 0x27;
constexpr int brightnessRange = 0x28, address = 0xFA, pastEnd = 0xFB, format = 0xFC, couldNotSend = 0xFF;
} // namespace gpError

/// What all modes of Memory Link share.
class MemoryLinkCodec : public Codec {
public:
    using Codec::Codec;

    int nakCode(Fault fault) const override;
    bool isWorthRepeating(int code) const override;
    Text explain(int code) const override;
    QList<Request> checks(int station, std::optional<int> lastRead) const override;
    Request linkTest(int station) const override { return {Request::Kind::Read, station, {{gpWord::systemWords, 1}}}; }
    const Probing& probing() const override;
    int bytesBeforeSum(const QByteArray& frame) const override { return frame.startsWith(ascii::enq) ? 1 : 0; }

protected:
    /// The letter after ESC.
    static char letterOf(Request::Kind kind);
    static std::optional<Request::Kind> requestKindOf(char letter);
};

} // namespace rb
