#include "runtime/history/replay_source.h"

namespace rb {

ReplaySource::ReplaySource(std::shared_ptr<const Recording> recording, WriteGate& gate)
    : Source(recording->device(), gate), m_recording(std::move(recording)),
      m_addresses(addressBookOf(m_recording->project)), m_nowMs(m_recording->firstMs) {
    connect(&m_playing, &QTimer::timeout, this, [this] { seek(m_nowMs + m_clock.restart() * m_speed); });
}

void ReplaySource::seek(qint64 timeMs) {
    m_nowMs = std::max(m_recording->firstMs, std::min(timeMs, m_recording->lastMs));
    if (m_nowMs >= m_recording->lastMs)
        setSpeed(0);
    Q_EMIT updated();
}

void ReplaySource::setSpeed(int speed) {
    m_speed = speed;
    if (speed > 0 && m_nowMs >= m_recording->lastMs)
        m_nowMs = m_recording->firstMs;
    m_clock.start();
    if (speed > 0)
        m_playing.start(40);
    else
        m_playing.stop();
}

Text ReplaySource::stateOf(Footprint /*footprint*/, const Sample& sample) const {
    return sample.isLive() ? Text::tr("recorded") : Text::tr("not recorded");
}

Result<void> ReplaySource::refusal() {
    return fail(Text::tr("A recording is being shown. Close it first."));
}

} // namespace rb
