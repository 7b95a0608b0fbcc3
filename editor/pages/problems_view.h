#pragma once

#include "core/formats/imported_program.h"
#include "core/project/document.h"
#include "ui/grid_view.h"

#include <QTimer>

class QPushButton;

namespace rb {

/// Lists what the checker finds and what was last reported, errors first. A click leads to the place.
class ProblemsView : public QWidget {
    Q_OBJECT

public:
    explicit ProblemsView(const Document& document, QWidget* parent = nullptr);

    /// What the last command reported, and what the import did. They are listed before the checker's own.
    void setNotes(const Diagnostics& report, const Diagnostics& importNotes);
    /// Offers to import the program again with its coils in this order, or withdraws the offer.
    void offerOrder(std::optional<CoilOrder> order);
    int errors() const { return m_errors; }
    int warnings() const { return int(m_rows.size()) - m_errors; }

Q_SIGNALS:
    void placeRequested(const rb::Place& place);
    void counted();
    void importNotesDismissed();
    void otherOrderRequested();

private:
    const Diagnostic& at(int row) const { return m_rows[row]; }
    QWidget* makeImportButtons();
    void refresh();
    void fitVisibleRows();

    const Document& m_document;
    Diagnostics m_report, m_importNotes, m_ofScreens, m_rows;
    int m_errors = 0;
    GridModel* m_model;
    GridView* m_view;
    QPushButton* m_dismiss;
    QPushButton* m_otherOrder;
    QTimer m_fitting;
};

} // namespace rb
