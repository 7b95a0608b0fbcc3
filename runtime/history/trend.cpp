#include "runtime/history/trend.h"

namespace rb {
namespace {

/// A source that has no news still has its time go by.
constexpr int idleSampleMs = 100;
/// For a recording in which nothing was ticked.
constexpr int pensAtFirst = 8;

} // namespace

void TrendSpan::show(qint64 newFromMs, qint64 newToMs) {
    toMs = newToMs;
    fromMs = toMs - std::clamp<qint64>(newToMs - newFromMs, 100, qint64(366) * 86'400'000);
}

Trend::Trend(const Document& document, Sources& sources, Playback& playback)
    : m_document(document), m_sources(sources), m_playback(playback) {
    connect(&playback, &Playback::changed, this, &Trend::rebuild);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.has<ProjectReplaced>()) {
            m_collected.clear();
            m_liveList = 0;
        }
        if (change.has<WatchListsChanged>())
            rebuild();
    });
    m_idleSampling.setSingleShot(true);
    connect(&m_idleSampling, &QTimer::timeout, this, &Trend::sample);
    rebuild();
}

void Trend::chooseList(int index) {
    if (!m_playback.replay())
        m_liveList = index;
    rebuild();
}

int Trend::listIndex() const {
    return m_playback.replay() || m_liveList >= m_document.project().watchLists.size() ? 0 : m_liveList;
}

void Trend::toggleReplayedRow(int row) {
    if (!m_replayedRows.remove(row))
        m_replayedRows.insert(row);
    rebuild();
}

void Trend::setPaused(bool paused) {
    m_paused = paused;
    m_pauseAtMs.reset();
}

void Trend::arm(const std::optional<Trigger>& trigger) {
    m_trigger = trigger;
    setPaused(m_paused && !trigger);
}

void Trend::rebuild() {
    collectTickedValues();
    subscribe();
    const int identity = source() ? source()->identity() : 0;
    if (std::exchange(m_shownIdentity, identity) != identity)
        startOnOtherSource();
    choosePens();
    m_idleSampling.start(idleSampleMs);
    Q_EMIT pensChanged();
}

void Trend::collectTickedValues() {
    const QList<Collected> before = std::exchange(m_collected, {});
    if (!m_playback.replay())
        collect(list(), true, before);
    for (const WatchList& each : m_document.project().watchLists)
        collect(each, false, before);
}

/// Only the list that is shown begins new traces.
void Trend::collect(const WatchList& list, bool shown, const QList<Collected>& before) {
    const Source* device = m_sources.live(list.source);
    if (!device)
        return;
    for (const WatchItem& item : list.items) {
        const auto reference = item.trend ? m_sources.addresses().resolve(list.bindingOf(item)) : fail({});
        if (!reference)
            continue;
        const auto isIt = [&](const Collected& each) {
            return reference->continues(each.pen.reference) && each.identity == device->identity();
        };
        if (std::any_of(m_collected.cbegin(), m_collected.cend(), isIt))
            continue;
        if (const auto old = std::find_if(before.begin(), before.end(), isIt); old != before.end())
            m_collected << Collected{{item.address, *reference, old->pen.trace}, old->identity, shown};
        else if (shown)
            m_collected << Collected{{item.address, *reference}, device->identity(), shown};
    }
}

void Trend::subscribe() {
    std::map<Source*, QList<Footprint>> wanted;
    for (const Collected& each : std::as_const(m_collected)) {
        Source* device = m_sources.live(each.pen.reference.device);
        // Reading may take data from the machine's own host, which is not done for a list that nobody looks at.
        const Footprint footprint = each.pen.reference.footprint();
        const Profile& profile = device->profile();
        if (each.shown || (!profile.hasUnknownAreas() && !profile.isAnyClearedByReading(footprint)))
            wanted[device] << footprint;
    }
    if (m_playback.replay())
        wanted[m_playback.replay()];
    std::list<Feed> feeds;
    for (const auto& [device, footprints] : wanted) {
        Feed& feed = feeds.emplace_back();
        feed.follow(device, footprints);
        connect(&feed, &Feed::updated, this, &Trend::sample);
    }
    m_feeds.swap(feeds); // The old ones end after the new ones began, so that no poll is left out.
}

void Trend::startOnOtherSource() {
    m_pens.clear();
    m_replayedRows.clear();
    m_span = {};
    setPaused(false);
    if (!m_playback.replay())
        return;
    const Recording& recording = m_playback.replay()->recording();
    m_span.show(recording.firstMs, recording.lastMs);
    const QList<WatchItem>& items = recording.list().items;
    const bool noneTicked = std::none_of(items.begin(), items.end(), [](const WatchItem& item) { return item.trend; });
    for (int row = 0; row < items.size(); ++row)
        if (items[row].trend || (noneTicked && row < pensAtFirst))
            m_replayedRows.insert(row);
}

void Trend::choosePens() {
    const QList<Pen> before = std::exchange(m_pens, {});
    m_penOfRow.fill(-1, list().items.size());
    for (int row = 0; row < m_penOfRow.size(); ++row) {
        if (const auto pen = penFor(row, before)) {
            m_penOfRow[row] = int(m_pens.size());
            m_pens << *pen;
        }
    }
}

std::optional<Pen> Trend::penFor(int row, const QList<Pen>& before) const {
    const WatchList shown = list();
    const WatchItem& item = shown.items[row];
    const ReplaySource* replay = m_playback.replay();
    const bool ticked = replay ? m_replayedRows.contains(row) : item.trend;
    const auto reference = ticked ? m_playback.resolve(shown.bindingOf(item)) : fail({});
    if (!reference)
        return std::nullopt;
    Pen pen{item.address, *reference};
    if (!replay) {
        for (const Collected& each : m_collected)
            if (each.pen.reference == *reference)
                pen.trace = each.pen.trace;
        return pen;
    }
    const auto loaded =
        std::find_if(before.begin(), before.end(), [&](const Pen& each) { return each.reference == *reference; });
    if (loaded == before.end())
        pen.load(replay->recording());
    else
        pen.trace = loaded->trace;
    return pen;
}

void Trend::sample() {
    for (const Collected& each : std::as_const(m_collected)) {
        const Pen& pen = each.pen;
        const Source* device = m_sources.live(pen.reference.device);
        if (!device || device->identity() != each.identity) // It has just changed, and rebuild() is still to come.
            continue;
        const auto before = pen.trace->valueAt(pen.trace->lastMs());
        const qint64 now = device->nowMs();
        pen.note(now, device->read(pen.reference.footprint()));
        if (each.shown)
            checkTrigger(pen, before, now);
    }
    moveSpan();
    m_idleSampling.start(idleSampleMs);
    Q_EMIT updated();
}

void Trend::checkTrigger(const Pen& pen, std::optional<double> before, qint64 nowMs) {
    if (!m_trigger || !m_trigger->fires(before, pen.trace->valueAt(pen.trace->lastMs())))
        return;
    // Two lines of a list may spell one value in two ways.
    const auto isWatched = [&](const Pen& each) { return each.name == m_trigger->pen && each.trace == pen.trace; };
    if (std::none_of(m_pens.cbegin(), m_pens.cend(), isWatched))
        return;
    m_trigger.reset();
    m_span.moment = nowMs;
    m_pauseAtMs = nowMs + m_span.lengthMs() / 2;
}

void Trend::moveSpan() {
    const qint64 now = source() ? source()->nowMs() : 0, length = m_span.lengthMs();
    if (const ReplaySource* replay = m_playback.replay()) {
        m_span.moment = now;
        if (replay->speed() > 0 && !m_paused && (now < m_span.fromMs || now > m_span.toMs))
            m_span.show(now, now + length);
    } else if (!m_paused) {
        const qint64 end = std::min(now, m_pauseAtMs.value_or(now));
        m_span.show(end - length, end);
        m_paused = end == m_pauseAtMs;
    }
}

} // namespace rb
