#pragma once

#include "core/project/document.h"
#include "ui/grid_view.h"

namespace rb {

/// Lists what the checker finds, after what the last import or compile reported. A click leads to the place.
class ProblemsView : public QWidget {
    Q_OBJECT

public:
    explicit ProblemsView(const Document& document, QWidget* parent = nullptr);

    /// It stays until rungs or tags change, which would move its places.
    void setReport(const Diagnostics& report);

Q_SIGNALS:
    void placeRequested(const rb::Place& place);
    void counted(int problems);

private:
    int count() const { return int(m_report.size() + m_document.checked().problems().size() + m_ofScreens.size()); }
    const Diagnostic& at(int row) const;

    const Document& m_document;
    Diagnostics m_report, m_ofScreens;
    GridModel* m_model;
};

} // namespace rb
