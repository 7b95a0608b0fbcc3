#pragma once

#include "app/gui/panes.h"
#include "core/project/project_file.h"

namespace rb {

/// The File menu. Every way of leaving a project goes through mayLeave().
class FileCommands : public QObject {
    Q_OBJECT

public:
    explicit FileCommands(Panes& panes);

    void fill(QMenu* menu);
    QList<QAction*> toolBarActions() const { return m_main.first(3); }

    /// Asks about unsaved edits. False if the user wants to stay.
    bool mayLeave();
    void open(const QString& path);
    void openExample(const QString& name);
    bool save();
    bool saveTo(const QString& path);

private:
    bool saveAs();
    void load(const QString& path, bool asCopy);
    std::optional<LoadedProject> read(const QString& path);
    void remember(const QString& path);
    void fillRecent(QMenu* menu);
    void fillExports(QMenu* menu);
    void exportAs(const QString& suffix, const QString& kind, const std::function<Outcome<QByteArray>()>& make);
    void importTags();
    void print();
    void compareWith(const QString& path);
    QString programKinds() const;

    Panes& m_panes;
    Workspace& m_workspace;
    QList<QAction*> m_main;
};

} // namespace rb
