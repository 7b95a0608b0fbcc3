#pragma once

#include "comms/protocol/capture_file.h"

#include <QObject>

#include <deque>

namespace rb {

/// The last frames of every link and of the board, or in their place those of a capture. A frame's position counts
/// from the first that there ever was.
class TrafficLog : public QObject {
    Q_OBJECT
public:
    static constexpr qsizetype mostFrames = 50'000;
    static constexpr qsizetype mostBytes = 16 << 20;

    struct Entry {
        TrafficFrame frame;
        std::shared_ptr<const LinkSettings> link;
    };

    /// While paused, it drops them.
    void append(const LinkSettings& link, const QList<TrafficFrame>& frames);
    void clear() { dropUpTo(end()); }
    void setPaused(bool paused);
    bool isPaused() const { return m_paused; }

    /// Takes the place of the frames, and pauses.
    void openCapture(const Capture& capture, const QString& path);
    /// Of the capture that it holds, until the pause ends.
    const QString& capturePath() const { return m_capturePath; }
    /// All frames of the link with this name, or if it has none, of the link of the latest frame.
    Capture capture(const QString& link) const;

    qint64 first() const { return m_first; }
    qint64 end() const { return m_first + qint64(m_entries.size()); }
    const Entry& at(qint64 position) const { return m_entries[position - m_first]; }

Q_SIGNALS:
    void added(qint64 from);
    /// Those before this position are about to go.
    void dropping(qint64 upTo);
    /// Live frames were added, and the oldest have made room for them.
    void appended();

private:
    void add(const LinkSettings& link, const QList<TrafficFrame>& frames);
    void dropUpTo(qint64 position);

    std::deque<Entry> m_entries;
    qint64 m_first = 0;
    qsizetype m_bytes = 0;
    bool m_paused = false;
    QString m_capturePath;
};

} // namespace rb
