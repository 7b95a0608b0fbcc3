#include "runtime/sources/sources.h"

namespace rb {

Sources::Sources(const Document& document, LinkHub& links, WriteGate& gate, const SteadyClock& clock)
    : m_document(document), m_links(links), m_gate(gate), m_controller(gate, clock) {
    adopt(m_controller);
    connect(&m_controller, &Source::deviceChanged, this, &Sources::changed);
    connect(&links, &LinkHub::sessionsChanged, this, &Sources::follow);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.affectsAddresses() && !change.has<LinksChanged>()) // The hub has told of those.
            follow();
    });
    follow();
}

void Sources::adopt(Source& source) {
    connect(&source, &Source::happened, this,
            [this, id = source.id()](Event::Kind kind, const Text& text) { Q_EMIT happened(id, kind, text); });
}

void Sources::follow() {
    Q_EMIT aboutToChange();
    m_addresses = addressBookOf(m_document.project());
    m_controller.setTags(m_addresses.tags());
    auto before = std::exchange(m_displays, {});
    for (const DeviceId& id : ids().mid(1)) {
        LinkSession* session = m_links.session(id.link);
        std::unique_ptr<DisplaySource>& old = before[id];
        const bool isSameDevice =
            old && &old->session() == session && old->profile().settings().reachesSameDevices(session->settings());
        if (isSameDevice) {
            m_displays[id] = std::move(old);
        } else {
            m_displays[id] = std::make_unique<DisplaySource>(*session, id.station, m_gate);
            adopt(*m_displays[id]);
        }
    }
    before.clear();
    Q_EMIT changed();
}

QList<DeviceId> Sources::ids() const {
    QList<DeviceId> all = {DeviceId()};
    for (const LinkSession* session : m_links.sessions())
        for (const int station : session->settings().displays())
            if (station != allStations)
                all << DeviceId{session->settings().name, station};
    return all;
}

Source* Sources::live(const DeviceId& id) {
    if (id.isController())
        return &m_controller;
    const auto found = m_displays.find(id);
    return found == m_displays.end() ? nullptr : found->second.get();
}

} // namespace rb
