#pragma once

#include "app/gui/main_window.h"

#include <QTimer>

namespace rb {

/// Owns the window, and makes it anew in another language or other colours.
class WindowKeeper : public QObject {
    Q_OBJECT

public:
    explicit WindowKeeper(Workspace& workspace);

    MainWindow& window() { return *m_window; }

Q_SIGNALS:
    void windowReplaced();

private:
    void makeWindow();
    void noteChoice(const QString& language);
    void replaceWindow();

    Workspace& m_workspace;
    std::optional<bool> m_dark;
    std::unique_ptr<MainWindow> m_window;
    QString m_language;
    int m_loopLevel = 0; ///< Of the event loop in which the choice was made.
    QTimer m_replacing;
};

} // namespace rb
