#pragma once

#include "editor/ladder/printout.h"

#include <QAbstractScrollArea>
#include <QDialog>

#include <memory>

class QLabel;

namespace rb {

/// The pages of a printout, one below the other. Only those in view are drawn.
class PagesView : public QAbstractScrollArea {
    Q_OBJECT

public:
    void showPages(const Project& project, const QString& fileName, const PrintChoices& choices);
    int pages() const { return m_printout ? m_printout->pages() : 0; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { fitScrollBar(); }

private:
    double scale() const;
    void fitScrollBar();

    std::unique_ptr<Printout> m_printout;
};

/// Shows what would be printed, and asks what to include and where it goes.
class PrintPreview : public QDialog {
    Q_OBJECT

public:
    /// What exec() returns, unless it is Rejected.
    enum Answer { ToPrinter = Accepted, ToPdf };

    PrintPreview(Project project, QString fileName, QWidget* parent);

    /// As the user last left them.
    static PrintChoices choices();

private:
    void refresh();

    Project m_project;
    QString m_fileName;
    PagesView* m_pages;
    QLabel* m_count;
};

} // namespace rb
