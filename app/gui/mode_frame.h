#pragma once

#include "runtime/workspace.h"

#include <QFrame>

class QLabel;

namespace rb {

/// The frame round the pages, which says what can be harmed: nothing, a simulation, or a real device, by name.
class ModeFrame : public QFrame {
    Q_OBJECT

public:
    explicit ModeFrame(Workspace& workspace);

    /// "SIMULATION" or "ONLINE". The window gives it its place.
    QLabel* modeLabel() const { return m_mode; }
    /// Names the real devices that can be written.
    QLabel* harmLabel() const { return m_harm; }

    /// Empty while nothing real can be written.
    static QString harmText(const Workspace& workspace);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    void refresh();

    Workspace& m_workspace;
    QLabel *m_mode, *m_harm;
};

} // namespace rb
