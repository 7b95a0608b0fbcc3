#pragma once

#include "comms/session/link_hub.h"
#include "runtime/sources/controller_source.h"
#include "runtime/sources/display_source.h"

namespace rb {

/// A source for each device of the project, and the book of its addresses.
class Sources : public QObject {
    Q_OBJECT
public:
    Sources(const Document& document, LinkHub& links, WriteGate& gate, const SteadyClock& clock);

    /// Null while nothing runs the ladder.
    void setController(LiveValues* live) { m_controller.setLive(live); }
    /// Those of the program that has just begun to run.
    void setRunningTags(const TagIndex& tags) { m_controller.setRunningTags(tags); }
    /// From now on it takes no write, but for letting go of a switch.
    void leaveController() { m_controller.leave(); }
    /// The controller first.
    QList<DeviceId> ids() const;
    /// Null if the project has no such device.
    Source* live(const DeviceId& id);
    const AddressBook& addresses() const { return m_addresses; }

Q_SIGNALS:
    /// The project has changed already, and the sources not yet.
    void aboutToChange();
    /// Sources came or went, or addresses lead elsewhere: each binding must be resolved again.
    void changed();
    void happened(const rb::DeviceId& device, rb::Event::Kind kind, const rb::Text& text);

private:
    void follow();
    void adopt(Source& source);

    const Document& m_document;
    LinkHub& m_links;
    WriteGate& m_gate;
    AddressBook m_addresses;
    ControllerSource m_controller;
    std::map<DeviceId, std::unique_ptr<DisplaySource>> m_displays;
};

} // namespace rb
