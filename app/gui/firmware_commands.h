#pragma once

#include "app/gui/panes.h"

namespace rb {

/// Compiling, and transferring to the board.
class FirmwareCommands : public QObject {
    Q_OBJECT

public:
    explicit FirmwareCommands(Panes& panes);

    void fill(QMenu* menu);
    QList<QAction*> toolBarActions() const { return m_actions.first(2); }
    QAction* permissionAction() const { return m_actions.last(); }
    /// For a HEX file that was opened or dropped, which does not yet mean that it is to run: it asks first.
    void offerFile(const QString& path) { transferFile(path, true); }

private:
    void compileThen(const std::function<void(const Firmware&)>& next);
    /// Empty while the project has no file.
    QString outputPath(const QString& suffix) const;
    Result<void> writeOutputs(const Firmware& firmware) const;
    void reportCompiled(const Firmware& firmware);
    void reportNotCompiled(const QString& reason);
    void transferCompiled(const Firmware& firmware);
    void transferFile(const QString& path, bool asks);
    void transfer(const BoardSession::Load& load, bool asks = false);
    void askAndTransfer(const BoardSession::Load& load, bool asks);
    void showTransfer();
    void endTransfer(const Result<void>& outcome);
    void refresh();

    Panes& m_panes;
    Workspace& m_workspace;
    BoardSession& m_board;
    BackgroundJob m_job;
    QList<QAction*> m_actions;
};

} // namespace rb
