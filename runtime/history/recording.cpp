#include "runtime/history/recording.h"

#include "core/project/project_file.h"
#include "runtime/history/database.h"

namespace rb {
namespace {

constexpr int recordingId = 0x52427263; // "RBrc"
constexpr qint64 mostRecordedChanges = 30'000'000;
constexpr qsizetype mostWaitingBatches = 12'000; // About an hour.

void readRecordedChanges(Database& database, Recording& recording) {
    qint64 count = 0;
    for (QSqlQuery& row = database.run("SELECT time_ms, address, value FROM changes ORDER BY rowid"); row.next();) {
        const WordChange change{row.value(0).toLongLong(), row.value(1).toInt(),
                                row.isNull(2) ? std::nullopt : std::optional(quint16(row.value(2).toUInt()))};
        if (count == 0) // A replay starts with values, and not in the moment before the first were read.
            recording.firstMs = std::max(recording.firstMs, std::min(change.timeMs, recording.lastMs));
        recording.isCut = ++count > mostRecordedChanges;
        if (recording.isCut) {
            recording.lastMs = change.timeMs - 1;
            break;
        }
        recording.changes[change.address].push_back(change);
    }

    for (QSqlQuery& row = database.run("SELECT time_ms, kind, text FROM events ORDER BY rowid"); row.next();)
        recording.events << Event{row.value(0).toLongLong(),
                                  Event::Kind(std::clamp(row.value(1).toInt(), 0, int(Event::Kind::Failure))),
                                  Text::verbatim(recording.list().name), Text::verbatim(row.value(2).toString())};
}

} // namespace

Sample Recording::at(Footprint footprint, qint64 timeMs) const {
    WordMap words;
    for (int address = footprint.address; address < footprint.end() && changes.contains(address); ++address) {
        const std::vector<WordChange>& all = changes.at(address);
        const auto after =
            std::partition_point(all.begin(), all.end(), [&](const WordChange& each) { return each.timeMs <= timeMs; });
        if (const auto value = after == all.begin() ? std::nullopt : std::prev(after)->value)
            words.insert(address, *value);
    }
    return {footprint.in(words), words.size() == footprint.words ? Quality::Good : Quality::Stale};
}

std::vector<qint64> Recording::timesOf(Footprint footprint) const {
    std::vector<qint64> times;
    for (auto word = changes.lower_bound(footprint.address); word != changes.lower_bound(footprint.end()); ++word)
        for (const WordChange& change : word->second)
            times.push_back(change.timeMs);
    std::sort(times.begin(), times.end());
    times.erase(std::unique(times.begin(), times.end()), times.end());
    return times;
}

Result<std::shared_ptr<const Recording>> readRecording(const QString& path) {
    const auto damaged = [](const QString& cause) {
        return fail(Text::tr("This is not a recording, or it is damaged (%1).").arg(cause));
    };
    if (!QFileInfo(path).isFile())
        return fail(Text::tr("The file cannot be read (%1). Check its name and permissions.").arg(path));
    Database database(path);
    if (database.one("PRAGMA application_id").toInt() != recordingId)
        return damaged(database.error().value_or("application_id"));
    if (const int version = database.one("PRAGMA user_version").toInt(); version > recordingFormatVersion)
        return fail(
            Text::tr(
                "This file has format version %1, from a newer Rungbench. This one reads up to version %2: update it.")
                .arg(version)
                .arg(recordingFormatVersion));
    if (const QString verdict = database.one("PRAGMA quick_check(1)").toString(); verdict != "ok")
        return damaged(database.error().value_or(verdict));
    const auto loaded = readProjectText(database.one("SELECT project FROM recording").toString());
    if (!loaded || loaded->project.watchLists.isEmpty())
        return damaged(loaded ? QString("watch") : sentenceOf(loaded.error().first()));
    auto recording = std::make_shared<Recording>(Recording{loaded->project,
                                                           database.one("SELECT first_ms FROM recording").toLongLong(),
                                                           database.one("SELECT last_ms FROM recording").toLongLong()});
    readRecordedChanges(database, *recording);
    if (const auto& error = database.error())
        return damaged(*error);
    return recording;
}

/// Other programs may read the file while it grows. With a write-ahead log a reader holds nothing up. Where there can
/// be no such log, or another program takes the file for itself, the work waits in memory.
class RecordingWriter::File {
public:
    using Work = std::function<void(Database&)>;

    File(const QString& path, std::function<void(const Text&)> failed) : m_database(path), m_failed(std::move(failed)) {
        setPragma("busy_timeout = 20");
        setPragma("journal_mode = WAL");
    }

    void transact(const Work& work) {
        m_waiting << work;
        const bool locked = !writeWaiting();
        if (locked && m_waiting.size() > mostWaitingBatches)
            giveUp(lockedOut());
    }

    void finish() {
        setPragma("busy_timeout = 2000");
        if (!m_waiting.isEmpty() && !writeWaiting())
            giveUp(lockedOut());
        // This makes it one file again, unless a reader still has it open.
        setPragma("busy_timeout = 20");
        setPragma("journal_mode = DELETE");
    }

private:
    static Text lockedOut() {
        return Text::tr("The end of the recording is missing, as another program kept its file locked.");
    }

    void setPragma(const QString& setting) {
        m_database.run("PRAGMA " + setting).finish();
        m_database.recoverFromLock();
    }

    /// False if the file is locked.
    bool writeWaiting() {
        m_database.run("BEGIN IMMEDIATE");
        for (qsizetype index = 0; index < m_waiting.size() && !m_database.error(); ++index)
            m_waiting[index](m_database);
        m_database.run("COMMIT");
        if (m_database.recoverFromLock())
            return false;
        m_waiting.clear();
        setPragma("wal_checkpoint(PASSIVE)"); // So that a copy of the file alone has all but the last moment.
        if (const auto& error = m_database.error())
            giveUp(
                Text::tr(
                    "The recording has stopped, as its file cannot be written (%1). Check the folder and the free space.")
                    .arg(*error));
        return true;
    }

    void giveUp(const Text& reason) {
        m_waiting.clear();
        if (m_failed)
            std::exchange(m_failed, {})(reason);
    }

    Database m_database;
    std::function<void(const Text&)> m_failed;
    QList<Work> m_waiting;
};

RecordingWriter::RecordingWriter(const QString& path, const Project& project, qint64 firstMs,
                                 std::function<void(const Text&)> failed) {
    m_thread.setMaxThreadCount(1);
    m_thread.setExpiryTimeout(-1); // A connection belongs to one thread.
    m_thread.start([this, path, text = projectText(project), firstMs, failed = std::move(failed)] {
        for (const QString& old : {path, path + "-journal", path + "-wal", path + "-shm"})
            if (QFileInfo(old).isFile())
                QFile::remove(old);
        m_file = std::make_unique<File>(path, failed);
        m_file->transact([text, firstMs](Database& database) {
            database.run("PRAGMA application_id = " + QString::number(recordingId));
            database.run("PRAGMA user_version = " + QString::number(recordingFormatVersion));
            database.run("CREATE TABLE recording (project TEXT, first_ms INTEGER, last_ms INTEGER)");
            database.run("CREATE TABLE changes (time_ms INTEGER, address INTEGER, value INTEGER)");
            database.run("CREATE TABLE events (time_ms INTEGER, kind INTEGER, text TEXT)");
            database.run("INSERT INTO recording VALUES (?, ?, ?)", {text, firstMs, firstMs});
        });
    });
}

RecordingWriter::~RecordingWriter() {
    m_thread.start([this] {
        m_file->finish();
        m_file.reset();
    });
    m_thread.waitForDone();
}

void RecordingWriter::append(const Batch& batch) {
    QList<QVariantList> events;
    for (const Event& event : batch.events)
        events << QVariantList{event.timeMs, int(event.kind), event.text.toString()};
    m_thread.start([this, batch, events] {
        m_file->transact([batch, events](Database& database) {
            for (const WordChange& change : batch.changes)
                database.run("INSERT INTO changes VALUES (?, ?, ?)",
                             {change.timeMs, change.address, change.value ? QVariant(int(*change.value)) : QVariant()});
            for (const QVariantList& event : events)
                database.run("INSERT INTO events VALUES (?, ?, ?)", event);
            database.run("UPDATE recording SET last_ms = ?", {batch.untilMs});
        });
    });
}

} // namespace rb
