#pragma once

#include "core/project/document.h"

#include <QWidget>

namespace rb {

/// Says what the program uses and its target lacks, before anything is compiled. It takes no room if there is nothing.
class TargetProblems : public QWidget {
    Q_OBJECT

public:
    explicit TargetProblems(const Document& document);

Q_SIGNALS:
    void placeRequested(const rb::Place& place);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void refresh();
    QWidget* makeRow(const Diagnostic& problem);

    const Document& m_document;
};

} // namespace rb
