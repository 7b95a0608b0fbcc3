#pragma once

#include "runtime/history/recorder.h"
#include "runtime/sources/sources.h"

namespace rb {

/// Starts and stops the one recorder. It stops by itself before the values would be another device's.
class RecordingControl : public QObject {
    Q_OBJECT
public:
    RecordingControl(const Document& document, Sources& sources);

    void start(const WatchList& list, const QString& path);
    /// With a reason, it was not the user's wish.
    void stop(const Text& reason = {});
    /// Null while nothing is recorded.
    const Recorder* recorder() const { return m_recorder.get(); }

Q_SIGNALS:
    void changed(const rb::Text& failure);

private:
    void checkLink();
    void noteOtherController();

    const Document& m_document;
    Sources& m_sources;
    std::unique_ptr<Recorder> m_recorder;
    std::optional<LinkSettings> m_recordedLink; ///< Nothing for the controller.
    bool m_controllerHasRun = false;
};

} // namespace rb
