#include "runtime/history/playback.h"

#include "core/base/log.h"

namespace rb {

Playback::Playback(const Document& document, Sources& sources, WriteGate& gate)
    : m_document(document), m_sources(sources), m_gate(gate) {
    connect(&sources, &Sources::changed, this, &Playback::changed);
}

void Playback::open(const std::shared_ptr<const Recording>& recording) {
    qCInfo(runtimeLog) << "replaying" << recording->list().name;
    m_replay = std::make_unique<ReplaySource>(recording, m_gate);
    Q_EMIT changed();
}

void Playback::close() {
    m_replay.reset();
    Q_EMIT changed();
}

Result<Reference> Playback::resolve(Binding binding) const {
    const Source* shown = source(binding.device);
    if (!shown)
        return fail(deviceIsGone());
    binding.device = shown->id();
    return addresses().resolve(binding);
}

} // namespace rb
