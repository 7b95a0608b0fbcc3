#pragma once

#include "comms/protocol/codec.h"

#include <QHash>

namespace rb {

/// The replies that displays may still send, and how to become certain that none is left.
///
/// A reply does not name its request, but a display answers in order. So the host sends a check: a harmless request
/// whose reply has another shape than any that is owed. Once that reply is heard, all before it have come or never
/// will. Checks that go unanswered are owed too. When their shapes run out the last is repeated, and its reply then
/// settles only what is older, which frees shapes for a check that settles the rest.
class OwedReplies {
public:
    bool isEmpty() const { return m_entries.empty(); }
    bool isOwedBy(int station) const;

    /// The reply to this request may come at any time, and more than once.
    void add(const Codec& codec, const Request& request);
    /// This reply came unasked, so more of its shape may follow.
    void addLike(const Codec& codec, const Reply& reply);
    /// The station may send something of which nothing is known.
    void addUnknown(const Codec& codec, int station);
    /// Where reading can destroy data, a check may read again what the last request read, just as a retry would.
    void noteSent(const Request& request);
    /// The check to send next. It is owed from now on.
    Request nextCheck(const Codec& codec, int station);

    /// Reads the first frame of `bytes`, whichever of the owed replies it is.
    Decoded<Reply> decode(const Codec& codec, QByteArrayView bytes, Silence silence) const;
    /// Settles what this reply shows to be over. True if it has the shape of the station's latest check.
    bool hear(const Codec& codec, const Decoded<Reply>& decoded);
    /// The size of all that is owed.
    qsizetype bytes(const Codec& codec) const;

private:
    struct Entry {
        Request request;
        bool unique = false; ///< Just one reply of this shape can come, and it is this one.
        bool heard = false;
    };

    /// The first entry that this reply can answer, or else the number of entries.
    size_t find(const Codec& codec, const Reply& reply) const;
    size_t findShapeOf(const Codec& codec, const Request& request) const;
    size_t lastOf(int station) const;
    bool mayBePartOfAnOlder(const Codec& codec, size_t index) const;
    std::vector<Decoded<Reply>> readingsOf(const Codec& codec, QByteArrayView bytes, Silence silence) const;
    Decoded<Reply> decodeBurst(const Codec& codec, QByteArrayView bytes) const;

    std::vector<Entry> m_entries; ///< In the order of sending.
    QHash<int, int> m_lastRead;   ///< By station: the first word of its last request, if that was a read.
};

} // namespace rb
