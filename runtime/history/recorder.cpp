#include "runtime/history/recorder.h"

#include "comms/session/comms_thread.h"
#include "runtime/history/trace.h"

#include <QDateTime>

namespace rb {
namespace {

constexpr int flushMs = 300;

/// What gives the names their places: the tags, and the blocks with the rungs that call them.
Ladder namesOnly(const Ladder& ladder) {
    Ladder names{.tags = ladder.tags, .rungs = ladder.rungs, .blocks = ladder.blocks};
    const auto callsNothing = [](const Rung& rung) { return callsIn({rung}).isEmpty(); };
    names.rungs.removeIf(callsNothing);
    for (FunctionBlock& block : names.blocks)
        block.rungs.removeIf(callsNothing);
    return names;
}

Project recordedPart(const Project& project, const WatchList& list) {
    return {.title = project.title,
            .ladder = namesOnly(project.ladder),
            .target = project.target,
            .links = project.links,
            .watchLists = {list}};
}

} // namespace

Recorder::Recorder(Source& source, const Project& project, const WatchList& list, const QString& path)
    : m_path(path), m_source(&source), m_batch{source.nowMs()},
      m_writer(std::make_unique<RecordingWriter>(path, recordedPart(project, list), m_batch.untilMs,
                                                 [this, failure = m_failure](const Text& reason) {
                                                     *failure = reason;
                                                     deliver(this, [this, reason] { Q_EMIT failed(reason); });
                                                 })) {
    const AddressBook addresses = addressBookOf(project);
    for (const WatchItem& item : list.items)
        if (const auto found = addresses.resolve(list.bindingOf(item)))
            m_recorded << Recorded{list.bindingOf(item), *found};
    follow(addresses);
    connect(&m_feed, &Feed::updated, this, &Recorder::sample);
    connect(&source, &Source::happened, this, [this](Event::Kind kind, const Text& text) {
        m_batch.events << Event{QDateTime::currentMSecsSinceEpoch(), kind, {}, text};
    });
    connect(&m_flushing, &QTimer::timeout, this, &Recorder::flush);
    m_flushing.start(flushMs);
    sample();
}

Recorder::~Recorder() {
    finish();
}

void Recorder::follow(const AddressBook& addresses) {
    for (auto& [address, word] : m_words)
        word.liveAddress.reset();
    QList<Footprint> wanted;
    for (const auto& [binding, atStart] : std::as_const(m_recorded)) {
        const bool mayMove = atStart.device.isController() && !atStart.variable.isEmpty();
        const auto now = mayMove ? addresses.resolve(binding) : atStart;
        if (!now || !now->continues(atStart))
            continue;
        const Footprint live = now->footprint();
        wanted << Footprint{live.address, -1, live.words};
        for (int offset = 0; offset < live.words; ++offset)
            m_words[atStart.footprint().address + offset].liveAddress = live.address + offset;
    }
    m_feed.follow(m_source, wanted);
}

Text Recorder::finish() {
    m_flushing.stop();
    if (m_writer)
        flush();
    m_writer.reset();
    return *m_failure;
}

void Recorder::sample() {
    const qint64 before = m_batch.untilMs, now = std::max(before, QDateTime::currentMSecsSinceEpoch());
    for (auto& [address, recorded] : m_words) {
        auto& [liveAddress, last] = recorded;
        if (now - before > longestUnseenMs && std::exchange(last, std::nullopt))
            m_batch.changes.push_back({before, address, std::nullopt});
        const Sample word = liveAddress ? m_feed.read({*liveAddress}) : Sample();
        const auto value = word.isLive() ? std::optional(word.words.first()) : std::nullopt;
        if (std::exchange(last, value) != value)
            m_batch.changes.push_back({now, address, value});
    }
    m_batch.untilMs = now;
}

void Recorder::flush() {
    sample();
    m_writer->append(std::exchange(m_batch, {m_batch.untilMs}));
}

} // namespace rb
