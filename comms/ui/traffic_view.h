#pragma once

#include "comms/ui/traffic_model.h"
#include "runtime/workspace.h"
#include "ui/banner.h"

class QLineEdit;
class QTableView;

namespace rb {

/// Shows each frame with its meaning, saves and opens captures, and sends a frame typed by hand.
class TrafficView : public QWidget {
    Q_OBJECT

public:
    explicit TrafficView(Workspace& workspace, QWidget* parent = nullptr);

    /// The link that typed frames go to.
    void setSession(LinkSession* session);
    void openCapture(const QString& path);
    void saveCapture(const QString& path);

private:
    QToolBar* makeButtons();
    QToolBar* makeSender();
    Result<QByteArray> typedFrame() const;
    void showPause();
    void preview();
    void send();

    WriteGate& m_gate;
    TrafficLog& m_log;
    TrafficModel* m_model;
    QTableView* m_table;
    Banner* m_banner;
    QAction* m_pause = nullptr;
    QLineEdit* m_typed;
    QLabel* m_preview;
    QPointer<LinkSession> m_session;
    bool m_followsEnd = true; ///< Until the user scrolls away from it.
};

} // namespace rb
