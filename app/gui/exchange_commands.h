#pragma once

#include "app/gui/panes.h"
#include "core/base/background_job.h"

class QMenu;

namespace rb {

/// The parts of the File menu that take a part of the project in or out: tables, other formats and paper.
class ExchangeCommands : public QObject {
    Q_OBJECT
public:
    explicit ExchangeCommands(Panes& panes);

    void fill(QMenu* menu);
    /// Takes tags, recipes or screen texts, whichever the table's header shows it to hold.
    void importTable(const QString& path, const QString& encoding = {});

private:
    void fillExports(QMenu* menu);
    /// A file's bytes, and notes on what it could not hold.
    using Exported = Outcome<std::pair<QByteArray, Diagnostics>>;
    using Exporter = std::function<Exported(const Project& project, const QString& name)>;

    void exportAs(const QString& suffix, const QString& kind, const Exporter& make);
    void writeExport(const QString& suffix, const QString& kind, const Exported& exported);
    void exportPdf();
    void print();

    Panes& m_panes;
    Workspace& m_workspace;
    BackgroundJob m_job;
};

} // namespace rb
