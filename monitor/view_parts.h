#pragma once

#include "runtime/workspace.h"
#include "ui/banner.h"

#include <QAction>
#include <QComboBox>

namespace rb {

/// What the monitor's views share.

/// Chooses a source. During a replay it names the recording.
class SourceBox : public QComboBox {
    Q_OBJECT
public:
    SourceBox(Workspace& workspace, bool replays);
    const DeviceId& id() const { return m_id; }
    void setId(const DeviceId& id);
    /// As if the user had chosen it, but with no signal.
    void pick(const DeviceId& id);
    /// For a view that keeps its own choice: falls back to the first display if that choice has gone.
    void keepValid();

Q_SIGNALS:
    void chosen(const rb::DeviceId& id);

private:
    Workspace& m_workspace;
    bool m_replays;
    DeviceId m_id;
    bool m_picked = false;
};

/// The user's consent to reads that clear words. It shows only for a device that may have such.
class ConsentAction : public QAction {
    Q_OBJECT
public:
    explicit ConsentAction(QObject* parent);
    void follow(Source* source);

private:
    QPointer<Source> m_source;
};

/// The font and colour of a value: one that is not live is struck through and grey.
QVariant lookOf(const Sample& sample, int role);
/// Shows a failed write in the banner, and clears it after a good one.
DataSource::Done reportingIn(Banner* banner, const QString& what);
/// Local time, with the Gregorian year and ASCII digits.
QString timeText(qint64 timeMs);
void addLabelled(QToolBar* bar, const QString& label, QWidget* widget);

} // namespace rb
