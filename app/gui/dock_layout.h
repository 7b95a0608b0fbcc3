#pragma once

#include <QList>
#include <QString>

class QDockWidget;
class QMainWindow;
class QWidget;

namespace rb {

/// The window's docks, and where each of them starts.
class DockLayout {
public:
    explicit DockLayout(QMainWindow& window) : m_window(window) {}

    /// The docks of one side are tabs of each other, with the first in front. `name` keeps its place in the settings.
    void add(Qt::DockWidgetArea side, const char* name, const QString& title, QWidget* pane);
    void reset();
    QList<QDockWidget*> docks() const;

    /// Null if the pane is not in a dock.
    static QDockWidget* dockOf(const QWidget* pane);

private:
    struct Docked {
        QDockWidget* dock;
        Qt::DockWidgetArea side;
    };

    QDockWidget* firstAt(Qt::DockWidgetArea side) const;

    QMainWindow& m_window;
    QList<Docked> m_docks;
};

} // namespace rb
