#pragma once

#include "runtime/history/pens.h"
#include "runtime/history/playback.h"

#include <QTimer>

#include <list>

namespace rb {

/// The part of the time that a trend shows.
struct TrendSpan {
    qint64 fromMs = 0, toMs = 60'000;
    std::optional<qint64> cursorA, cursorB;
    std::optional<qint64> moment; ///< When the trigger fired, or where a replay is.

    qint64 lengthMs() const { return toMs - fromMs; }
    /// Keeps the length between a tenth of a second and a year.
    void show(qint64 newFromMs, qint64 newToMs);
    bool operator==(const TrendSpan&) const = default;
};

/// The history of the watch lists' ticked values, and the part of it that is being looked at.
///
/// A value is collected from when its list is first chosen, for as long as any list has it ticked. So choosing
/// another list, or opening a recording, loses nothing.
class Trend : public QObject {
    Q_OBJECT
public:
    Trend(const Document& document, Sources& sources, Playback& playback);

    void chooseList(int index);
    /// Its position among the lists of the project, or of the recording.
    int listIndex() const;
    WatchList list() const { return m_playback.project().watchLists.value(listIndex()); }
    /// Null if the list's device is gone.
    Source* source() const { return m_playback.source(list().source); }
    const QList<Pen>& pens() const { return m_pens; }
    /// A position in pens(), or -1.
    int penOfRow(int row) const { return m_penOfRow.value(row, -1); }
    /// A recording cannot be edited, so its ticks are kept here.
    void toggleReplayedRow(int row);

    const TrendSpan& span() const { return m_span; }
    void setSpan(const TrendSpan& span) { m_span = span; }
    /// While paused the span stays where it is. Values are still collected.
    void setPaused(bool paused);
    bool isPaused() const { return m_paused; }
    /// When it fires, the span runs on until that moment is in its middle, and pauses.
    void arm(const std::optional<Trigger>& trigger);
    bool isArmed() const { return m_trigger.has_value(); }

Q_SIGNALS:
    /// The list or its pens are others now.
    void pensChanged();
    void updated();

private:
    struct Collected {
        Pen pen;
        int identity = 0; ///< Of the source, when its trace began.
        bool shown = false;
    };

    void rebuild();
    void collectTickedValues();
    void collect(const WatchList& list, bool shown, const QList<Collected>& before);
    void subscribe();
    void startOnOtherSource();
    void choosePens();
    std::optional<Pen> penFor(int row, const QList<Pen>& before) const;
    void sample();
    void checkTrigger(const Pen& pen, std::optional<double> before, qint64 nowMs);
    void moveSpan();

    const Document& m_document;
    Sources& m_sources;
    Playback& m_playback;
    QList<Collected> m_collected;
    std::list<Feed> m_feeds;
    int m_liveList = 0, m_shownIdentity = 0;
    QSet<int> m_replayedRows;
    QList<Pen> m_pens;
    QList<int> m_penOfRow;
    TrendSpan m_span;
    bool m_paused = false;
    std::optional<Trigger> m_trigger;
    std::optional<qint64> m_pauseAtMs;
    QTimer m_idleSampling;
};

} // namespace rb
