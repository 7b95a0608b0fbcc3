#pragma once

#include "app/gui/panes.h"

class QToolButton;

namespace rb {

/// Keeps the status bar, and the banner about links in trouble, up to date.
class StatusLine : public QObject {
    Q_OBJECT

public:
    explicit StatusLine(Panes& panes);

private:
    void refresh();
    void countProblems();
    static QString stateOf(const LinkSession& link);
    QString linkText() const;
    QString runText() const;
    QString troubleText() const;
    QString cautionText() const;

    Panes& m_panes;
    Workspace& m_workspace;
    QLabel *m_run, *m_link, *m_cursor;
    QToolButton* m_problems;
    QString m_trouble;
};

} // namespace rb
