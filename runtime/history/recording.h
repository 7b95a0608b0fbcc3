#pragma once

#include "core/project/project.h"
#include "runtime/sources/source.h"

#include <QThreadPool>

namespace rb {

/// Raise this with any change that an earlier release could not read, and keep reading the earlier ones.
constexpr int recordingFormatVersion = 2;
inline const QString recordingSuffix = "rbrec";

/// A word took a value, or from then on had none.
struct WordChange {
    qint64 timeMs = 0;
    int address = 0;
    std::optional<quint16> value;
};

/// A recording, read whole. docs/files.md describes its file.
struct Recording {
    Project project; ///< The tags, the instances, the exchange table, the links and the one watch list, as they were.
    qint64 firstMs = 0, lastMs = 0;
    std::map<int, std::vector<WordChange>> changes;
    QList<Event> events;
    bool isCut = false; ///< The file goes on past what fits in memory.

    /// What was recorded from.
    DeviceId device() const { return project.link(list().source.link) ? list().source : DeviceId(); }
    const WatchList& list() const { return project.watchLists.first(); }
    Sample at(Footprint footprint, qint64 timeMs) const;
    /// When any word of the footprint changed, in order.
    std::vector<qint64> timesOf(Footprint footprint) const;
};

Result<std::shared_ptr<const Recording>> readRecording(const QString& path);

/// Writes a recording on a thread of its own. Each batch is one transaction, so a kill leaves a whole file.
class RecordingWriter {
public:
    struct Batch {
        qint64 untilMs = 0;
        std::vector<WordChange> changes;
        QList<Event> events;
    };

    /// `failed` is called on that thread, once at most.
    RecordingWriter(const QString& path, const Project& project, qint64 firstMs,
                    std::function<void(const Text&)> failed);
    ~RecordingWriter();
    Q_DISABLE_COPY_MOVE(RecordingWriter)

    void append(const Batch& batch);

private:
    class File;

    std::unique_ptr<File> m_file;
    QThreadPool m_thread;
};

} // namespace rb
