#pragma once

#include "app/gui/panes.h"

namespace rb {

/// The three modes, and the controls of the simulator.
class RunCommands : public QObject {
    Q_OBJECT

public:
    explicit RunCommands(Panes& panes);

    void fill(QMenu* menu);
    const QList<QAction*>& modeActions() const { return m_modes; }
    void fillSimulatorBar(QToolBar* bar);

private:
    void makeSimulatorActions();
    bool mayLeaveForces() const;
    void tellOfLeftForces(const QStringList& names);
    void setMode(Workspace::Mode mode);
    void offerWayOnline();
    void replay(const LadderTest& test);
    void cutPower();
    void record();
    void driveDisplay(bool drives);
    void refresh();

    Panes& m_panes;
    Workspace& m_workspace;
    Simulator& m_simulator;
    QList<QAction*> m_modes, m_steps, m_extras;
};

} // namespace rb
