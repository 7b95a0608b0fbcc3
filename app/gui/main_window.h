#pragma once

#include "app/gui/file_commands.h"

#include <QMainWindow>

namespace rb {

/// The window: its panes, menus and tool bar. It holds nothing of the project.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Without a `room`, its screen decides which layouts it has.
    explicit MainWindow(Workspace& workspace, std::optional<Room> room = std::nullopt);
    ~MainWindow() override;

    Panes& panes() { return *m_panes; }
    FileCommands& files() { return *m_files; }
    void saveLayout() const;

Q_SIGNALS:
    /// The window must be made anew, in this language and the colours that the settings name.
    void lookChosen(const QString& code);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    bool mayStepThroughEdits();
    QList<QAction*> makeUndoActions();
    void fillViewMenu(QMenu* menu, const QList<QAction*>& jobs);
    void fillHelpMenu(QMenu* menu);
    void keepLog(bool on);
    void showAbout();
    void updateTitle();

    Workspace& m_workspace;
    Panes* m_panes;
    FileCommands* m_files;
    QAction* m_logging = nullptr;
};

} // namespace rb
