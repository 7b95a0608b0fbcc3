#include "runtime/history/recorder.h"

#include "comms/session/comms_thread.h"
#include "runtime/history/trace.h"

#include <QDateTime>

namespace rb {
namespace {

constexpr int flushMs = 300;

Project recordedPart(const Project& project, const WatchList& list) {
    return {.title = project.title,
            .ladder = {project.ladder.tags},
            .target = project.target,
            .links = project.links,
            .watchLists = {list}};
}

} // namespace

Recorder::Recorder(Source& source, const Project& project, const WatchList& list, const QString& path)
    : m_path(path), m_batch{source.nowMs()},
      m_writer(std::make_unique<RecordingWriter>(path, recordedPart(project, list), m_batch.untilMs,
                                                 [this, failure = m_failure](const Text& reason) {
                                                     *failure = reason;
                                                     deliver(this, [this, reason] { Q_EMIT failed(reason); });
                                                 })) {
    const AddressBook addresses = addressBookOf(project);
    QList<Footprint> footprints;
    for (const WatchItem& item : list.items)
        if (const auto found = addresses.resolve(list.bindingOf(item)))
            footprints << Footprint{found->footprint().address, -1, found->footprint().words};
    for (const Footprint footprint : std::as_const(footprints))
        for (int address = footprint.address; address < footprint.end(); ++address)
            m_last[address];
    m_feed.follow(&source, footprints);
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

Text Recorder::finish() {
    m_flushing.stop();
    if (m_writer)
        flush();
    m_writer.reset();
    return *m_failure;
}

void Recorder::sample() {
    const qint64 before = m_batch.untilMs, now = std::max(before, QDateTime::currentMSecsSinceEpoch());
    for (auto& [address, last] : m_last) {
        if (now - before > longestUnseenMs && std::exchange(last, std::nullopt))
            m_batch.changes.push_back({before, address, std::nullopt});
        const Sample word = m_feed.read({address});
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
