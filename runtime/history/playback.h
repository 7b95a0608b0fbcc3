#pragma once

#include "runtime/history/replay_source.h"
#include "runtime/sources/sources.h"

namespace rb {

/// What the monitor shows: the devices as they are, or else a recording that is open.
class Playback : public QObject {
    Q_OBJECT
public:
    Playback(const Document& document, Sources& sources, WriteGate& gate);

    void open(const std::shared_ptr<const Recording>& recording);
    void close();
    /// Null unless a recording is open.
    ReplaySource* replay() const { return m_replay.get(); }

    /// A recording stands in for whichever device is asked for.
    Source* source(const DeviceId& id) const { return m_replay ? m_replay.get() : m_sources.live(id); }
    const Project& project() const { return m_replay ? m_replay->recording().project : m_document.project(); }
    const AddressBook& addresses() const { return m_replay ? m_replay->addresses() : m_sources.addresses(); }
    /// The value that is shown for this binding.
    Result<Reference> resolve(Binding binding) const;

Q_SIGNALS:
    /// A recording was opened or closed, or the sources have changed.
    void changed();

private:
    const Document& m_document;
    Sources& m_sources;
    WriteGate& m_gate;
    std::unique_ptr<ReplaySource> m_replay;
};

} // namespace rb
