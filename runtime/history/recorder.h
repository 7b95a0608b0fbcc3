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
    /// After an edit. The file keeps the addresses of its start, so a variable of an instance that has moved is
    /// followed to its new place. One that has gone, or has another type, gets a gap.
    void follow(const AddressBook& addresses);
    /// Writes the rest. Says why, if that or anything before it failed.
    Text finish();

Q_SIGNALS:
    void failed(const rb::Text& reason);

private:
    struct Recorded {
        Binding binding;
        Reference atStart;
    };
    struct Word {
        std::optional<int> liveAddress;
        std::optional<quint16> last;
    };

    void sample();
    void flush();

    QString m_path;
    QPointer<Source> m_source;
    QList<Recorded> m_recorded;
    Feed m_feed;
    std::map<int, Word> m_words; ///< By their address in the file.
    RecordingWriter::Batch m_batch;
    QTimer m_flushing;
    std::shared_ptr<Text> m_failure = std::make_shared<Text>(); ///< The writer's, until that has ended.
    std::unique_ptr<RecordingWriter> m_writer;
};

} // namespace rb
