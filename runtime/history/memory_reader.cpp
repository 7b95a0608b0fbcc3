#include "runtime/history/memory_reader.h"

#include "core/base/files.h"
#include "core/formats/memory_table.h"
#include "core/formats/program_file.h"

namespace rb {
namespace {

bool stillHolds(const MemoryReader::Snapshot& snapshot) {
    return snapshot.source && snapshot.source->identity() == snapshot.identity;
}

} // namespace

void MemoryReader::abandon() {
    cancel();
    m_job = {};
    m_reading.reset();
    m_watching.reset();
}

void MemoryReader::read(Source& source, const Table& table, const std::function<void(const WordMap&)>& done) {
    abandon();
    m_reading = Subject{source.id(), table};
    m_watching = std::make_unique<QObject>();
    connect(&source, &QObject::destroyed, m_watching.get(), [this] { abandon(); });
    connect(&source, &Source::deviceChanged, m_watching.get(), [this] { abandon(); });
    const auto isCurrent = [self = QPointer(this), job = m_job.cancelled] {
        return self && self->m_job.cancelled == job;
    };
    m_job.progress = [this, isCurrent](int wordsRead, int total) {
        if (isCurrent())
            Q_EMIT progress(wordsRead, total);
    };
    Q_EMIT progress(0, 0);
    const Source::Fetched finish = [this, isCurrent, done](const Result<WordMap>& words) {
        if (!isCurrent())
            return;
        m_reading.reset();
        if (words)
            done(*words);
        else
            Q_EMIT failed(words.error());
    };
    source.fetch({{table.first, table.words}}, finish, m_job);
}

void MemoryReader::takeSnapshot(Source& source, const Table& table) {
    read(source, table, [this, &source, table](const WordMap& words) {
        m_snapshots.removeIf(
            [&](const Snapshot& each) { return !stillHolds(each) || (each.source == &source && each.table == table); });
        m_snapshots << Snapshot{&source, source.identity(), table, words};
        Q_EMIT snapshotTaken();
    });
}

void MemoryReader::compareWithSnapshot(Source& source, const Table& table) {
    read(source, table, [this, before = snapshotOf(source, table)](const WordMap& words) {
        QList<int> changed;
        for (auto word = words.begin(); word != words.end(); ++word)
            if (before.value(word.key(), *word) != *word)
                changed << word.key();
        Q_EMIT compared(changed);
    });
}

void MemoryReader::backUp(Source& source, const Table& table, const QString& path, const BackupOrigin& origin) {
    read(source, table, [this, path, origin](const WordMap& words) {
        const auto written = writeFile(path, spreadsheetBytes(memoryTableText(words, origin)));
        Q_EMIT backedUp(path, written, *m_job.startedAgain ? readAfterSilence() : Text());
    });
}

WordMap MemoryReader::snapshotOf(const Source& source, const Table& table) const {
    for (const Snapshot& each : m_snapshots)
        if (each.source == &source && each.table == table && stillHolds(each))
            return each.words;
    return {};
}

std::optional<MemoryReader::Subject> MemoryReader::subject() const {
    if (m_reading || m_snapshots.isEmpty() || !stillHolds(m_snapshots.last()))
        return m_reading;
    return Subject{m_snapshots.last().source->id(), m_snapshots.last().table};
}

} // namespace rb
