#pragma once

#include "core/formats/memory_table.h"
#include "runtime/sources/source.h"

namespace rb {

/// Reads a whole table of a device, one at a time: for a snapshot, to compare with that, or for a backup.
class MemoryReader : public QObject {
    Q_OBJECT
public:
    struct Snapshot {
        QPointer<const Source> source;
        int identity = 0;
        Table table;
        WordMap words;
    };

    struct Subject {
        DeviceId device;
        Table table;
    };

    ~MemoryReader() override { abandon(); }

    void takeSnapshot(Source& source, const Table& table);
    void compareWithSnapshot(Source& source, const Table& table);
    void backUp(Source& source, const Table& table, const QString& path, const BackupOrigin& origin);
    bool isReading() const { return m_reading.has_value(); }
    /// The read then fails, and says so.
    void cancel() { *m_job.cancelled = true; }
    /// The same with no signal.
    void abandon();

    /// Empty if none was taken of the device that the source stands for now.
    WordMap snapshotOf(const Source& source, const Table& table) const;
    /// What is being read, or else what the latest snapshot is of.
    std::optional<Subject> subject() const;

Q_SIGNALS:
    void progress(int done, int total);
    void failed(const rb::Text& reason);
    void snapshotTaken();
    /// The words that differ from the snapshot, in rising order.
    void compared(const QList<int>& addresses);
    /// `caution` says why the words may not belong together.
    void backedUp(const QString& path, const rb::Result<void>& outcome, const rb::Text& caution);

private:
    void read(Source& source, const Table& table, const std::function<void(const WordMap&)>& done);

    QList<Snapshot> m_snapshots; ///< The latest is last.
    JobControl m_job;
    std::optional<Subject> m_reading;
    std::unique_ptr<QObject> m_watching; ///< Hears if the source of the read goes.
};

} // namespace rb
