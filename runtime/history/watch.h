#pragma once

#include "runtime/history/playback.h"

#include <QTimer>

namespace rb {

/// Polls the watch list that is chosen, and keeps what has been seen of each of its lines.
class Watch : public QObject {
    Q_OBJECT
public:
    struct Line {
        std::optional<Reference> reference; ///< Nothing if its text leads nowhere.
        Sample sample;
        qint64 changedMs = 0; ///< By the steady clock.
        Words lowest, highest;
    };

    Watch(const Document& document, Playback& playback, const SteadyClock& clock);

    void chooseList(int index);
    int listIndex() const { return m_list; }
    /// An empty one for a row that the list does not have.
    const Line& line(int row) const;
    void resetExtremes();

Q_SIGNALS:
    void updated();

private:
    void rebuild();
    void sample();

    Playback& m_playback;
    const SteadyClock& m_clock;
    int m_list = 0, m_identity = 0;
    std::vector<Line> m_lines;
    Feed m_feed;
    QTimer m_ageing;
};

} // namespace rb
