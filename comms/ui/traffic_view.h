#pragma once

#include "comms/session/link_session.h"
#include "comms/ui/traffic_model.h"
#include "ui/banner.h"

class QLineEdit;
class QTableView;

namespace rb {

/// Shows each frame with its meaning, saves and opens captures, and sends a frame typed by hand.
class TrafficView : public QWidget {
    Q_OBJECT

public:
    explicit TrafficView(QWidget* parent = nullptr);

    /// The link that typed frames go to.
    void setSession(LinkSession* session);
    void append(const LinkSettings& link, const QList<TrafficFrame>& frames);
    void openCapture(const QString& path);
    void saveCapture(const QString& path);

private:
    QToolBar* makeButtons();
    QToolBar* makeSender();
    Result<QByteArray> typedFrame() const;
    void preview();
    void send();

    TrafficModel* m_model;
    QTableView* m_table;
    Banner* m_banner;
    QAction* m_pause = nullptr;
    QLineEdit* m_typed;
    QLabel* m_preview;
    QPointer<LinkSession> m_session;
};

} // namespace rb
