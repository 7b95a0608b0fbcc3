#include "runtime/history/traffic_log.h"

namespace rb {

void TrafficLog::append(const LinkSettings& link, const QList<TrafficFrame>& frames) {
    if (m_paused)
        return;
    add(link, frames);
    Q_EMIT appended();
}

void TrafficLog::setPaused(bool paused) {
    m_paused = paused;
    m_capturePath.clear();
}

void TrafficLog::openCapture(const Capture& capture, const QString& path) {
    m_paused = true;
    m_capturePath = path;
    clear();
    add(capture.settings, capture.frames());
}

void TrafficLog::add(const LinkSettings& link, const QList<TrafficFrame>& frames) {
    const auto shared = std::make_shared<const LinkSettings>(link);
    const qint64 from = end();
    for (const TrafficFrame& frame : frames) {
        m_bytes += frame.bytes.size();
        m_entries.push_back({frame, shared});
    }
    Q_EMIT added(from);
    qint64 kept = m_first;
    for (qsizetype bytes = m_bytes; end() - kept > mostFrames || bytes > mostBytes; ++kept)
        bytes -= at(kept).frame.bytes.size();
    dropUpTo(kept);
}

void TrafficLog::dropUpTo(qint64 position) {
    if (position == m_first)
        return;
    Q_EMIT dropping(position);
    for (; m_first < position; ++m_first) {
        m_bytes -= m_entries.front().frame.bytes.size();
        m_entries.pop_front();
    }
}

Capture TrafficLog::capture(const QString& link) const {
    if (m_entries.empty())
        return {};
    const auto latest =
        std::find_if(m_entries.rbegin(), m_entries.rend(), [&](const Entry& each) { return each.link->name == link; });
    Capture saved{*(latest == m_entries.rend() ? m_entries.back() : *latest).link, {}};
    for (const Entry& entry : m_entries)
        if (entry.link->name == saved.settings.name)
            saved.chunks << entry.frame;
    return saved;
}

} // namespace rb
