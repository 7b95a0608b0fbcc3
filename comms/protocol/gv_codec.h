#pragma once

#include "comms/protocol/codec.h"
#include "comms/protocol/fields.h"
#include "core/devices/gv.h"

namespace rb {

/// The codes with which a GV refuses a request.
namespace gvError {
constexpr int busy = 0x01, framing = 0x02, parity = 0x03, sum = 0x04, address = 0x05, count = 0x06, screen = 0x07,
              blocks = 0x08;
constexpr int tooLong = 0x09, nothingToRetry = 0x0B, noEtx = 0x0F, noDle = 0x10, digit = 0x11, command = 0x12;
} // namespace gvError

constexpr int gvFirstMacroInterrupt = 0x10;

/// The general serial protocol of the GV series. Its inferred parts are marked "Inferred".
class GvCodec : public Codec {
public:
    using Codec::Codec;

    QByteArray encode(const Request& request) const override;
    QByteArray encode(const Reply& reply) const override;
    Decoded<Request> decodeRequest(QByteArrayView bytes) const override;
    Decoded<Reply> decodeReply(QByteArrayView bytes, const Request* awaited, Silence silence) const override;

    bool supports(Request::Kind kind) const override;
    int nakCode(Fault fault) const override;
    bool isWorthRepeating(int code) const override {
        return code == Reply::noCode || (code >= gvError::framing && code <= gvError::sum);
    }
    bool meansBusy(int code) const override { return code == gvError::busy; }
    Text explain(int code) const override;
    Text describe(const Interrupt& interrupt) const override;
    /// It asks for no words, as reading any might clear it.
    Request linkTest(int station) const override { return {Request::Kind::Read, station, {{0, 0}}}; }
    const Probing& probing() const override;
    QList<Request> checks(int station, std::optional<int> lastRead) const override;
    int certainRefusal(const Request& request) const override;

private:
    FieldWriter start(char lead, int station) const;
    QByteArray close(FieldWriter& out) const;
    QByteArray lineEnd() const { return settings().crLf ? "\r\n" : ""; }
    Decoded<Reply> decodeVerdict(QByteArrayView bytes, Silence silence) const;
};

} // namespace rb
