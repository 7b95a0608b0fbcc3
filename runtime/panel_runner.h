#pragma once

#include "core/screens/panel_engine.h"
#include "runtime/sources/face_source.h"

namespace rb {

class Workspace;

/// Joins the panel to the source that the project names, in the role that it names.
class PanelRunner : public QObject {
    Q_OBJECT
public:
    struct LooseEnds {
        QString switchLeftOn;
        Text failure; ///< Of a write that was waited for.
        bool stillWriting = false;
    };

    explicit PanelRunner(Workspace& workspace);
    ~PanelRunner() override { stop(); }

    PanelEngine& engine() { return m_engine; }
    /// It also starts what a viewer needs: the simulator, or the link.
    Result<void> start();
    /// A write that is on its way goes on, and a switch that was held is still turned off.
    void stop();
    /// Calls `then` once the panel's writes have ended, or after a few seconds, unless `context` has gone by then.
    /// With no write on its way, it calls it at once.
    void whenWritesEnd(QObject* context, const std::function<void()>& then);
    /// For a command after which nothing could finish the panel's writes. It lets go of any switch, and tells what is
    /// left. If writes must be waited for it gives nothing, and calls `again` later, which should repeat the command.
    std::optional<LooseEnds> prepareToEnd(QObject* context, const std::function<void()>& again);
    bool isRunning() const { return m_running; }
    /// The link through which the panel's switches write, if they need permission to.
    LinkSession* writingLink() const;
    /// Whether it is the display on this link, so that a touch reaches that link's host.
    bool standsInOn(const LinkSession& link) const;

Q_SIGNALS:
    void changed();

private:
    /// What the panel runs on. A change to any of it stops the panel.
    struct Aim {
        PanelRole role = PanelRole::Viewer;
        DeviceId source;
        LinkSettings link;

        explicit Aim(const Project& project = {});
        bool operator==(const Aim&) const = default;
    };

    void follow();
    QString alarmPath() const;

    Workspace& m_workspace;
    std::unique_ptr<FaceSource> m_face;
    PanelEngine m_engine;
    QTimer m_stale;
    Aim m_startedAs;
    int m_waits = 0;
    std::optional<Text> m_failuresBeforeWait; ///< Set while a command is being repeated.
    QString m_alarmPath;
    bool m_running = false;
};

} // namespace rb
