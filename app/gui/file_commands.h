#pragma once

#include "app/gui/exchange_commands.h"
#include "app/gui/program_loader.h"
#include "core/formats/imported_program.h"

namespace rb {

/// The File menu and the start page. Every way of leaving a project goes through mayLeave().
class FileCommands : public QObject {
    Q_OBJECT
public:
    explicit FileCommands(Panes& panes);

    void fill(QMenu* menu);
    QList<QAction*> toolBarActions() const { return m_main.first(3); }

    /// Asks about unsaved edits. False if the user wants to stay. It is false too while the panel's last writes are on
    /// their way, and then `again` is called once they have ended.
    bool mayLeave(const std::function<void()>& again = {});
    /// A project, a program to import, a table, a recording, a capture or a HEX file, by its suffix.
    void open(const QString& path, const QString& encoding = {});
    /// `then` is called if it was opened.
    void openExample(const QString& name, const std::function<void()>& then = {});
    bool save();
    bool saveTo(const QString& path);
    /// Whether a large file is being read, and has not been opened yet.
    bool isLoading() const { return m_loader->isLoading(); }
    /// Asks about each project that a crash left unsaved, until one is taken.
    void offerRecovery();

Q_SIGNALS:
    void hexFileOpened(const QString& path);

private:
    void connectStartPage();
    void startNew();
    bool saveAs();
    bool mayOverwrite(const QString& path);
    void load(const QString& path, const ImportChoices& choices);
    void takeLoaded(const QString& path, const ImportChoices& choices, const ProgramLoader::Loaded& read);
    static QString importedWithNotes();
    void importAgain();
    void loadOtherImport();
    void take(const Project& project, bool modified, const ProjectFile& file,
              const std::optional<Checker>& checked = std::nullopt);
    template <typename Loaded>
    std::optional<Loaded> accept(const QString& path, Outcome<Loaded> loaded);
    void remember(const QString& path);
    void fillRecent(QMenu* menu);
    void compareWith(const QString& path);
    QString askProgram(const QString& title, bool anyKind) const;

    Panes& m_panes;
    Workspace& m_workspace;
    ExchangeCommands* m_exchange;
    ProgramLoader* m_loader;
    QList<QAction*> m_main;
};

} // namespace rb
