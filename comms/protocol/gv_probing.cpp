#include "comms/protocol/gv_codec.h"
#include "comms/protocol/probing.h"

namespace rb {
namespace {

/// A GV gets only RI, which touches no memory.
class GvProbing : public Probing {
public:
    Request probe(const LinkSettings& settings) const override {
        return {Request::Kind::GetMask, settings.displays().first()};
    }
    /// A display that wants no sum takes one for noise.
    bool isSpare(const LinkSettings& settings) const override { return !settings.sum; }

    /// On 1:n it answers the probe with a NAK, which has no sum. Whether it wants one shows only by leaving it out.
    void settleFraming(const LinkSettings& found, const Ask& ask, const Settled& done) const override {
        if (!found.isMultiDrop() || !found.sum)
            return done(found);
        LinkSettings plain = found;
        plain.sum = false;
        plain.crLf = true;
        ask(plain, probe(plain), [=, this](const QByteArray& heard) { done(recognise(plain, heard).value_or(found)); });
    }

protected:
    /// On 1:n it has no RI, and says so.
    bool showsUnderstanding(int code) const override { return code == gvError::command; }
};

} // namespace

const Probing& GvCodec::probing() const {
    static const auto& probing = *new GvProbing;
    return probing;
}

} // namespace rb
