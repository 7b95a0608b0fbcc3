#pragma once

#include "core/screens/panel_engine.h"
#include "runtime/sources/face_source.h"

namespace rb {

class Workspace;

/// Joins the panel to the source that the project names, in the role that it names.
class PanelRunner : public QObject {
    Q_OBJECT
public:
    explicit PanelRunner(Workspace& workspace);
    ~PanelRunner() override { stop(); }

    PanelEngine& engine() { return m_engine; }
    /// It also starts what a viewer needs: the simulator, or the link.
    Result<void> start();
    void stop();
    /// Lets go of any switch, and waits a moment for that to reach the device.
    void letGo();
    bool isRunning() const { return m_running; }
    /// The link through which the panel's switches write, if they need permission to.
    LinkSession* writingLink() const;
    /// Whether it is the display on this link, so that a touch reaches that link's host.
    bool standsInOn(const LinkSession& link) const;

Q_SIGNALS:
    void changed();

private:
    void follow();
    QString alarmPath() const;

    Workspace& m_workspace;
    std::unique_ptr<FaceSource> m_face;
    PanelEngine m_engine;
    QTimer m_stale;
    std::tuple<PanelRole, DeviceId, LinkSettings> m_startedAs;
    QString m_alarmPath;
    bool m_running = false;
};

} // namespace rb
