#include "comms/link/owed_replies.h"

#include <map>

namespace rb {
namespace {

using Status = Decoded<Reply>::Status;

} // namespace

bool OwedReplies::isOwedBy(int station) const {
    return lastOf(station) < m_entries.size();
}

size_t OwedReplies::lastOf(int station) const {
    for (size_t index = m_entries.size(); index-- > 0;)
        if (m_entries[index].request.station == station)
            return index;
    return m_entries.size();
}

size_t OwedReplies::findShapeOf(const Codec& codec, const Request& request) const {
    const auto found = std::find_if(m_entries.begin(), m_entries.end(),
                                    [&](const Entry& each) { return codec.haveLikeReplies(each.request, request); });
    return found - m_entries.begin();
}

size_t OwedReplies::find(const Codec& codec, const Reply& reply) const {
    const auto found = std::find_if(m_entries.begin(), m_entries.end(),
                                    [&](const Entry& each) { return codec.isExpected(reply, each.request); });
    return found - m_entries.begin();
}

void OwedReplies::add(const Codec& codec, const Request& request) {
    if (request.station == allStations)
        return;
    for (Entry& entry : m_entries)
        if (codec.haveLikeReplies(entry.request, request))
            entry.unique = false;
    const size_t last = lastOf(request.station);
    if (last == m_entries.size() || !codec.haveLikeReplies(m_entries[last].request, request))
        m_entries.push_back({request});
}

void OwedReplies::addLike(const Codec& codec, const Reply& reply) {
    if (reply.kind != Reply::Kind::Data)
        return addUnknown(codec, reply.station);
    Request request{Request::Kind::Read, reply.station};
    for (const Words& words : reply.blocks)
        request.blocks << WordBlock{0, int(words.size())};
    add(codec, request);
}

void OwedReplies::addUnknown(const Codec& codec, int station) {
    add(codec, {Request::Kind::Write, station}); // No check has the shape of an ACK.
}

void OwedReplies::noteSent(const Request& request) {
    if (request.kind == Request::Kind::Read && request.blocks.value(0).count > 0)
        m_lastRead[request.station] = request.blocks.first().address;
    else
        m_lastRead.remove(request.station);
}

Request OwedReplies::nextCheck(const Codec& codec, int station) {
    const auto lastRead = m_lastRead.contains(station) ? std::optional(m_lastRead[station]) : std::nullopt;
    const QList<Request> checks = codec.checks(station, lastRead);
    // The later its shape first stands in the list, the more its reply settles. A new shape settles everything.
    Request best = *std::max_element(checks.begin(), checks.end(), [&](const Request& a, const Request& b) {
        return findShapeOf(codec, a) < findShapeOf(codec, b);
    });
    if (findShapeOf(codec, best) == m_entries.size())
        m_entries.push_back({best, true});
    else
        add(codec, best);
    return best;
}

/// Whether an older reply that stopped half-way would look like the whole of this one.
bool OwedReplies::mayBePartOfAnOlder(const Codec& codec, size_t index) const {
    const Request& request = m_entries[index].request;
    bool longer = false;
    for (size_t older = 0; older <= index; ++older) {
        const Entry& entry = m_entries[older];
        if (entry.request.station != request.station)
            continue;
        if (entry.heard)
            return false; // Two whole replies in a row do not come about that way.
        longer = longer || codec.replyBytes(entry.request) > codec.replyBytes(request);
    }
    return longer;
}

bool OwedReplies::hear(const Codec& codec, const Decoded<Reply>& decoded) {
    const size_t index = find(codec, decoded.message);
    if (index == m_entries.size())
        return false;
    const int station = decoded.message.station;
    const size_t last = lastOf(station);
    const bool latest = codec.isExpected(decoded.message, m_entries[last].request);
    const bool doubtful = (decoded.cutShort || !codec.marksEndOfReply()) && mayBePartOfAnOlder(codec, index);
    // A single byte of noise can pass for an ACK.
    m_entries[index].heard = decoded.message.kind != Reply::Kind::Ack;
    if (doubtful)
        return latest;
    // Any other entry stays, so that its shape is not used again while a second copy may follow.
    const bool settlesAll = index == last && m_entries[index].unique;
    const auto end = m_entries.begin() + qsizetype(settlesAll ? index + 1 : index);
    m_entries.erase(
        std::remove_if(m_entries.begin(), end, [&](const Entry& each) { return each.request.station == station; }),
        end);
    return latest;
}

qsizetype OwedReplies::bytes(const Codec& codec) const {
    qsizetype all = 0;
    for (const Entry& entry : m_entries)
        all += codec.replyBytes(entry.request);
    return all;
}

/// What the start of the bytes is, taken as the answer to nothing and to each owed request.
std::vector<Decoded<Reply>> OwedReplies::readingsOf(const Codec& codec, QByteArrayView bytes, Silence silence) const {
    std::vector<Decoded<Reply>> readings;
    readings.reserve(m_entries.size() + 1);
    for (const Entry& entry : m_entries)
        readings.push_back(codec.decodeReply(bytes, &entry.request, silence));
    readings.push_back(codec.decodeReply(bytes, nullptr, silence));
    return readings;
}

Decoded<Reply> OwedReplies::decode(const Codec& codec, QByteArrayView bytes, Silence silence) const {
    if (!codec.marksStartOfReply()) {
        const bool goesOn = silence == Silence::None && bytes.size() < maxFrameBytes;
        return goesOn ? Decoded<Reply>() : decodeBurst(codec, bytes);
    }
    const std::vector<Decoded<Reply>> readings = readingsOf(codec, bytes, silence);
    for (const Decoded<Reply>& reading : readings)
        if (reading.status == Status::Good && find(codec, reading.message) < m_entries.size())
            return reading;
    for (const Decoded<Reply>& reading : readings)
        if (reading.status == Status::Incomplete)
            return reading;
    return readings.front();
}

/// Binary data can look like the start of a frame. So a burst counts only if all of it is whole frames, and where it
/// can be cut into frames in several ways, the way that settles least is believed.
Decoded<Reply> OwedReplies::decodeBurst(const Codec& codec, QByteArrayView bytes) const {
    struct Way {
        size_t settled = 0;
        Decoded<Reply> first;
    };
    std::map<qsizetype, Way> ways = {{0, {}}}; // By where they end. It grows ahead of the loop.
    for (auto way = ways.begin(); way != ways.end() && way->first < bytes.size(); ++way) {
        const QByteArrayView rest = bytes.sliced(way->first);
        std::vector<Decoded<Reply>> frames = readingsOf(codec, rest, Silence::Pause);
        std::erase_if(frames, [](const Decoded<Reply>& each) { return each.status != Status::Good; });
        if (const auto echo = codec.decodeRequest(rest); echo.status == Decoded<Request>::Status::Good)
            frames.push_back({Status::Filler, echo.length, {Reply::Kind::Notice}});
        for (const Decoded<Reply>& frame : frames) {
            const size_t index = find(codec, frame.message);
            const Way longer{std::max(way->second.settled, index < m_entries.size() ? index + 1 : 0),
                             way->first == 0 ? frame : way->second.first};
            const auto [known, isNew] = ways.try_emplace(way->first + frame.length, longer);
            if (!isNew && longer.settled < known->second.settled)
                known->second = longer;
        }
    }
    const auto whole = ways.find(bytes.size());
    return whole == ways.end() ? Decoded<Reply>{Status::Noise, bytes.size()} : whole->second.first;
}

} // namespace rb
