#pragma once

#include "runtime/history/recording.h"

#include <QTimer>

namespace rb {

/// Records the words of one watch list until it is destroyed.
class Recorder : public QObject {
    Q_OBJECT
public:
    Recorder(Source& source, const Project& project, const WatchList& list, const QString& path);
    ~Recorder() override;

    const QString& path() const { return m_path; }
    /// Writes the rest. Says why, if that or anything before it failed.
    Text finish();

Q_SIGNALS:
    void failed(const rb::Text& reason);

private:
    void sample();
    void flush();

    QString m_path;
    Feed m_feed;
    std::map<int, std::optional<quint16>> m_last;
    RecordingWriter::Batch m_batch;
    QTimer m_flushing;
    std::shared_ptr<Text> m_failure = std::make_shared<Text>(); ///< The writer's, until that has ended.
    std::unique_ptr<RecordingWriter> m_writer;
};

} // namespace rb
