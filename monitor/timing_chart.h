#pragma once

#include "runtime/workspace.h"

#include <QWidget>

namespace rb {

/// Draws the simulator's traced operands scan by scan. A click takes the simulator to that scan.
class TimingChart : public QWidget {
    Q_OBJECT

public:
    explicit TimingChart(Workspace& workspace, QWidget* parent = nullptr);

    void add(Operand operand);
    /// With nothing chosen yet, takes the program's first inputs and outputs.
    void chooseIfEmpty();
    /// Only a simulation has values for each scan. At other times the chart shows its names alone.
    void setSimulating(bool simulating);

private:
    class Lanes;

    QList<Operand> traced() const;

    Simulator& m_simulator;
    Lanes* m_lanes = nullptr;
    bool m_simulating = false;
};

} // namespace rb
