#include "comms/protocol/memory_link_codec.h"
#include "comms/protocol/probing.h"

namespace rb {
namespace {

bool readsLikeNormalMode(const LinkSettings& link) {
    return link.protocol == Protocol::MemoryLinkAscii && !link.sum && !link.crLf && !link.isMultiDrop();
}

Request readOfWord(const LinkSettings& settings, int address) {
    return {Request::Kind::Read, settings.displays().first(), {{address, 1}}};
}

void findProfile(LinkSettings found, const Probing::Ask& ask, const Probing::Settled& done) {
    found.protocol = Protocol::MemoryLink;
    ask(found, readOfWord(found, proDesignerWords), [found, done](const QByteArray& heard) mutable {
        if (heard.startsWith(ascii::nak))
            found.profile = ProfileKind::ProDesigner;
        done(found);
    });
}

/// A GP gets only reads. It is never asked for an interrupt, since that takes it from the queue.
class MemoryLinkProbing : public Probing {
public:
    Request probe(const LinkSettings& settings) const override { return readOfWord(settings, gpWord::systemWords); }
    bool needsPadding(const LinkSettings& settings) const override {
        return settings.protocol == Protocol::MemoryLinkBinary;
    }

    /// A binary display that wants no sum takes one for noise. The frame without it must never come first: a display
    /// that wants a sum would take the next frame's ESC for it.
    bool isSpare(const LinkSettings& settings) const override {
        return settings.protocol == Protocol::MemoryLinkBinary && !settings.sum;
    }

    /// A read past the end of memory tells normal mode, which sends a bare NAK, from extended mode with or without NAK.
    void settleModel(const LinkSettings& found, const Ask& ask, const Settled& done) const override {
        if (found.protocol == Protocol::MemoryLinkLan)
            return done(found);
        ask(found, readOfWord(found, 0xFFF0), [settings = found, ask, done](const QByteArray& heard) mutable {
            if (readsLikeNormalMode(settings) && heard.trimmed() == QByteArray(1, ascii::nak))
                return findProfile(settings, ask, done);
            settings.nak = heard.startsWith(ascii::nak);
            done(settings);
        });
    }

    QList<Text> doubtsAbout(const LinkSettings& found) const override {
        if (!readsLikeNormalMode(found) || found.nak)
            return {};
        return {Text::tr(
            "Normal mode reads the same way but writes differently. Check the display's mode before you write.")};
    }
};

} // namespace

const Probing& MemoryLinkCodec::probing() const {
    static const auto& probing = *new MemoryLinkProbing;
    return probing;
}

} // namespace rb
