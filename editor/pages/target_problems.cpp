#include "editor/pages/target_problems.h"

#include "core/targets/facilities.h"
#include "ui/look.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace rb {

TargetProblems::TargetProblems(const Document& document) : m_document(document) {
    (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.affectsProgram() && isVisible())
            refresh();
    });
}

void TargetProblems::refresh() {
    removeWidgets(layout());
    const Checker& checked = m_document.checked();
    if (hasErrors(checked.problems()))
        return;
    for (const Diagnostic& problem : checkFacilities(checked.program(), checked.tags(), m_document.project().target))
        layout()->addWidget(makeRow(problem));
}

QWidget* TargetProblems::makeRow(const Diagnostic& problem) {
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins(6, 0, 6, 0);
    auto* sign = new QLabel;
    sign->setPixmap(iconOf(problem.severity).pixmap(18));
    line->addWidget(sign);
    line->addWidget(makeLabel(problem.message.toString()), 1);
    const Place place = problem.place;
    if (place.rung < 0 && place.tag < 0)
        return row;
    auto* button = new QPushButton(tr("Show"));
    button->setToolTip(plainToolTip(describe(place, m_document.project()).toString()));
    connect(button, &QPushButton::clicked, this, [this, place] { Q_EMIT placeRequested(place); });
    line->addWidget(button);
    return row;
}

} // namespace rb
