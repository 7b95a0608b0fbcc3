#pragma once

#include "core/devices/link_settings.h"
#include "core/devices/word_block.h"

/// The frames of the protocols as a display sees them. They are written from the protocols' description, and share no
/// code with the product's codecs.
namespace rb::sim {

struct Asked {
    enum class Kind { Garbled, Read, Write, Interrupt, Mask, Retry };

    Kind kind = Kind::Garbled;
    int station = noStation;
    QList<WordBlock> blocks;
};

class SpecFrames {
public:
    explicit SpecFrames(LinkSettings link) : m_link(std::move(link)) {}

    /// `frame` is one whole request, or what is left of it.
    Asked read(QByteArray frame) const;

    QByteArray data(int station, const QList<Words>& blocks) const;
    QByteArray noInterrupt(int station) const { return packed(station, "I" + number(0, 2)); }
    QByteArray mask(int station) const { return packed(station, "00"); }
    /// Each is empty in a mode that has none.
    QByteArray ack(int station) const;
    QByteArray nak(int station, int code) const;

private:
    bool is(Protocol protocol) const { return m_link.protocol == protocol; }
    bool isBinary() const { return is(Protocol::MemoryLinkBinary) || is(Protocol::MemoryLinkLan); }
    QByteArray number(int value, int bytes) const;
    /// Takes a number off the front. -1 if there is none.
    int take(QByteArray& text, int bytes) const;
    QByteArray stationField(int station) const { return station == noStation ? "" : number(station, 1); }
    QByteArray sumField(const QByteArray& bytes) const;
    QByteArray packed(int station, const QByteArray& body) const;
    QByteArray ended(const QByteArray& frame) const;
    void readBlocks(QByteArray body, Asked& asked) const;

    LinkSettings m_link;
};

} // namespace rb::sim
