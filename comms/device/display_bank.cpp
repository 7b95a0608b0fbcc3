#include "comms/device/display_bank.h"

namespace rb {

DisplayBank::DisplayBank(const LinkSettings& settings) : m_codec(makeCodec(settings)) {
    for (const int station : settings.displays())
        m_displays.push_back(makeVirtualDisplay(settings, station == allStations ? 0 : station));
}

VirtualDisplay* DisplayBank::display(int station) const {
    const auto found = std::find_if(m_displays.begin(), m_displays.end(),
                                    [&](const auto& each) { return each->station() == station; });
    return found == m_displays.end() ? nullptr : found->get();
}

QList<QByteArray> DisplayBank::answer(QByteArray& buffer) {
    QList<QByteArray> replies;
    qsizetype at = 0;
    while (at < buffer.size()) {
        const Decoded<Request> decoded = m_codec->decodeRequest(QByteArrayView(buffer).sliced(at));
        if (decoded.status == Decoded<Request>::Status::Incomplete)
            break;
        at += decoded.length;
        if (const QByteArray reply = answer(decoded); !reply.isEmpty())
            replies << reply;
    }
    buffer.remove(0, at);
    return replies;
}

QByteArray DisplayBank::answer(const Decoded<Request>& decoded) {
    const bool good = decoded.status == Decoded<Request>::Status::Good;
    if (!good && decoded.status != Decoded<Request>::Status::Damaged)
        return {};
    const Request& request = decoded.message;
    const Reply refusal{Reply::Kind::Nak, request.station, {}, m_codec->nakCode(decoded.fault)};
    if (request.station == allStations) {
        for (const auto& each : m_displays)
            if (request.kind != Request::Kind::AskInterrupt)
                each->noteBroadcast(good ? each->handle(request) : refusal);
        return {};
    }
    VirtualDisplay* addressed = display(request.station);
    if (!addressed)
        return {};
    const Reply reply = good ? addressed->handle(request) : refusal;
    const bool silent = reply.kind == Reply::Kind::Ack ? !m_codec->acknowledges()
                                                       : reply.kind == Reply::Kind::Nak && !m_codec->refuses(request);
    return silent ? QByteArray() : m_codec->encode(reply);
}

} // namespace rb
