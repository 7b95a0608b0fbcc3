#pragma once

#include "comms/session/board_monitor.h"
#include "comms/session/board_session.h"
#include "comms/session/link_hub.h"
#include "editor/undo_editor.h"
#include "monitor/exchange_bridge.h"

namespace rb {

/// All that the window works on. It outlives the window, which is made anew when the language changes.
class Workspace : public QObject {
    Q_OBJECT

public:
    enum class Mode { Edit, Simulate, Online };

    Workspace();

    UndoEditor editor;
    CommsThread comms;
    LinkHub links{comms, editor.document()};
    BoardSession board{comms};
    BoardMonitor boardMonitor{board.monitor()};
    Simulator simulator;
    std::unique_ptr<ExchangeBridge> bridge;

    const Project& project() const { return editor.project(); }
    const Checker& checked() const { return editor.document().checked(); }
    Result<void> checkRunnable() const;

    /// Empty until the project has been saved as a project file.
    const QString& path() const { return m_path; }
    /// What it is called, without a suffix. An import or an example has a name before it has a path.
    const QString& name() const { return m_name; }
    void setFile(const QString& path, const QString& name);

    Mode mode() const { return m_mode; }
    Result<void> setMode(Mode mode);
    /// Null while editing.
    LiveValues* live();

Q_SIGNALS:
    void fileChanged();
    void modeChanged();

private:
    void follow(const Document::Change& change);

    QString m_path, m_name;
    Mode m_mode = Mode::Edit;
};

} // namespace rb
