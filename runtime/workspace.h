#pragma once

#include "comms/session/board_monitor.h"
#include "comms/session/board_session.h"
#include "comms/session/link_hub.h"
#include "core/project/test_runner.h"
#include "runtime/findings.h"
#include "runtime/history/event_log.h"
#include "runtime/history/memory_reader.h"
#include "runtime/history/playback.h"
#include "runtime/history/recording_control.h"
#include "runtime/history/traffic_log.h"
#include "runtime/history/trend.h"
#include "runtime/history/watch.h"
#include "runtime/panel_runner.h"
#include "runtime/recovery.h"
#include "runtime/sources/exchange_bridge.h"
#include "runtime/sources/gated_ladder.h"
#include "runtime/sources/sources.h"
#include "runtime/undo_editor.h"

namespace rb {

/// All that is going on. It needs no window, and outlives the one that is made anew when the language changes.
class Workspace : public QObject {
    Q_OBJECT

public:
    enum class Mode { Edit, Simulate, Online };
    Q_ENUM(Mode)

private:
    // These outlive the parts below, which read them.
    ProjectFile m_file;
    Mode m_mode = Mode::Edit;

public:
    Workspace();
    ~Workspace() override;

    // Each part may use those above it.
    UndoEditor editor;
    CommsThread comms;
    WriteGate gate;
    LinkHub links{comms, editor.document()};
    BoardSession board{comms};
    BoardMonitor boardMonitor{board.monitor()};
    Simulator simulator;
    Sources sources{editor.document(), links, gate, comms.clock()};
    EventLog events{sources};
    RecordingControl recording{editor.document(), sources};
    Playback playback{editor.document(), sources, gate};
    Watch watch{editor.document(), playback, comms.clock()};
    Trend trend{editor.document(), sources, playback};
    MemoryReader memory;
    TrafficLog traffic;
    Findings findings{editor.document()};
    TestRunner tests{editor.document()};
    Recovery recovery{editor, m_file};
    PanelRunner panel{*this};

    const Project& project() const { return editor.project(); }
    const Checker& checked() const { return editor.document().checked(); }
    Result<void> checkRunnable() const;

    const ProjectFile& file() const { return m_file; }
    const QString& path() const { return m_file.path; }
    const QString& name() const { return m_file.name; }
    void setFile(const ProjectFile& file);

    Mode mode() const { return m_mode; }
    Result<void> setMode(Mode mode);
    /// Online has ended, but the link to the board is still open for a switch to be let go.
    bool isLeavingBoard() const { return m_leavingBoard; }
    /// Null while editing.
    LiveValues* live();
    /// The names of the program that runs. They are the document's, unless the simulator waits for an edit that can
    /// run.
    const TagIndex& runningTags() const { return m_runningTags; }
    /// Makes the simulator the host of this link's display, until the simulation or the link ends.
    Result<void> driveDisplay(LinkSession* link);
    void stopDrivingDisplay() { m_bridge.reset(); }
    bool drivesDisplay() const { return m_bridge != nullptr; }
    /// The real devices that anything here can change now, each with its port or address.
    QStringList writableDevices() const;
    /// For a log that begins in the middle of the work.
    void logState() const;

Q_SIGNALS:
    void fileChanged();
    void modeChanged();
    /// writableDevices() may have changed.
    void reachChanged();
    /// Something that went on by itself has gone wrong.
    void failed(const rb::Text& reason);
    /// An edit has ended driveDisplay().
    void displayLeft();
    /// Online has ended while these were forced.
    void forcesLeft(const QStringList& names);

private:
    void leaveBoard();
    void finishLeavingBoard();
    void followWithSimulator();
    void noteRunningProgram();
    void follow(const Change& change);
    LiveValues* ungatedLadder();

    GatedLadder m_gatedSimulator{simulator, gate}, m_gatedBoard{boardMonitor, gate};
    TagIndex m_runningTags;
    std::unique_ptr<ExchangeBridge> m_bridge;
    bool m_leavingBoard = false;   ///< Online has ended, and its link is not closed yet.
    bool m_returnsToBoard = false; ///< Online was asked for again meanwhile.
};

} // namespace rb
