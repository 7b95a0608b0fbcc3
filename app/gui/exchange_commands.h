#pragma once

#include "app/gui/panes.h"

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
    void exportAs(const QString& suffix, const QString& kind, const std::function<Outcome<QByteArray>()>& make);
    void print();

    Panes& m_panes;
    Workspace& m_workspace;
};

} // namespace rb
