#pragma once

#include "app/gui/job_layout.h"

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace rb {

/// Offers the jobs, the examples and the recent files.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    StartPage();

Q_SIGNALS:
    void paneRequested(rb::layout::PaneId pane);
    void runRequested(const QString& example);
    void exampleRequested(const QString& example);
    void fileRequested(const QString& path);
    void newRequested();
    void openRequested();
    void tutorialRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeJobs();
    QLayout* makeTank();
    QLayout* makeLists();
    void listRecentFiles();
    void offer(QLayout* list, const QString& iconName, const QString& text, const QString& tip,
               const std::function<void()>& act);

    QLabel* m_picture;
    QVBoxLayout* m_recent;
};

} // namespace rb
