#include "runtime/history/watch.h"

namespace rb {
namespace {

/// A value grows old, and may turn stale, with no news from its source.
constexpr int ageingMs = 250;

/// The extremes are raw words, so they outlast a new scale or unit.
auto keyOf(const Reference& reference) {
    const Footprint fixedPlace = reference.variable.isEmpty() ? reference.footprint() : Footprint();
    return std::tuple(fixedPlace, reference.variable, reference.type.style().format, reference.type.style().order);
}

void noteExtremes(Watch::Line& line, const ValueType& type) {
    const auto number = type.number(line.sample.words);
    if (!number)
        return;
    if (*number <= type.number(line.lowest).value_or(*number))
        line.lowest = line.sample.words;
    if (*number >= type.number(line.highest).value_or(*number))
        line.highest = line.sample.words;
}

} // namespace

Watch::Watch(const Document& document, Playback& playback, const SteadyClock& clock)
    : m_playback(playback), m_clock(clock) {
    connect(&playback, &Playback::changed, this, &Watch::rebuild);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.has<ProjectReplaced>())
            m_list = 0;
        if (change.has<WatchListsChanged>())
            rebuild();
    });
    connect(&m_feed, &Feed::updated, this, &Watch::sample);
    m_ageing.setSingleShot(true);
    connect(&m_ageing, &QTimer::timeout, this, &Watch::sample);
    rebuild();
}

void Watch::chooseList(int index) {
    if (std::exchange(m_list, index) != index)
        rebuild();
}

const Watch::Line& Watch::line(int row) const {
    static const Line none;
    return size_t(row) < m_lines.size() ? m_lines[row] : none;
}

void Watch::resetExtremes() {
    m_lines.clear();
    rebuild();
}

void Watch::rebuild() {
    const QList<WatchList>& lists = m_playback.project().watchLists;
    m_list = std::clamp(m_list, 0, std::max(int(lists.size()) - 1, 0));
    const WatchList list = lists.value(m_list);
    Source* source = m_playback.source(list.source);
    const int identity = source ? source->identity() : 0;
    if (std::exchange(m_identity, identity) != identity)
        m_lines.clear();
    std::map<decltype(keyOf({})), Line> known;
    for (const Line& line : std::exchange(m_lines, {}))
        if (line.reference)
            known[keyOf(*line.reference)] = line;
    QList<Footprint> wanted;
    for (const WatchItem& item : list.items) {
        Line& line = m_lines.emplace_back();
        if (const auto reference = m_playback.resolve(list.bindingOf(item))) {
            line = known[keyOf(*reference)];
            line.reference = *reference;
            wanted << reference->footprint();
        }
    }
    m_feed.follow(source, wanted);
    sample();
}

void Watch::sample() {
    const qint64 now = m_clock.nowMs();
    for (Line& line : m_lines) {
        if (!line.reference)
            continue;
        const Words before = line.sample.words;
        line.sample = m_feed.read(line.reference->footprint());
        const bool differs = line.sample.words != before;
        if (line.sample.isLive() && differs && !before.isEmpty())
            line.changedMs = now;
        if (line.sample.isLive() && (differs || line.lowest.isEmpty()))
            noteExtremes(line, line.reference->type);
    }
    m_ageing.start(ageingMs);
    Q_EMIT updated();
}

} // namespace rb
