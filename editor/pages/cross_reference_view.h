#pragma once

#include "core/project/cross_reference.h"
#include "core/project/document.h"
#include "ui/grid_view.h"

#include <QTimer>

class QLineEdit;

namespace rb {

/// Lists who reads and who writes each operand.
class CrossReferenceView : public QWidget {
    Q_OBJECT

public:
    explicit CrossReferenceView(const Document& document, QWidget* parent = nullptr);

    void showOperand(Operand operand);

Q_SIGNALS:
    void placeRequested(const rb::Place& place);

protected:
    void showEvent(QShowEvent* /*event*/) override { collect(); }

private:
    void collect();

    const Document& m_document;
    std::vector<CrossReference> m_entries;
    QLineEdit* m_filter;
    GridModel* m_model;
    QTimer m_stale;
};

} // namespace rb
