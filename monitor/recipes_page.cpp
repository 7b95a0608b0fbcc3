#include "monitor/recipes_page.h"

#include "monitor/transfer_dialog.h"

#include <QToolBar>

namespace rb {

RecipesPage::RecipesPage(Workspace& workspace) : ListView(workspace, &Project::recipes, tr("Recipe")) {
    addNamed(m_bar, makeAction(this,
                               {"send", tr("Send…"),
                                tr("Show how the device differs from this recipe, then write the differences")},
                               [this] { send(); }));
    addNamed(m_bar,
             makeAction(this,
                        {"import", tr("Take from the device"), tr("Put the device's present values into this recipe")},
                        [this] { take(); }));
    GridColumn value{tr("Value"), 150, [this](int row) { return list().items[row].value; },
                     [this](int row, const QString& text) {
                         return wordsOf(row, text).map([&](const Words& words) {
                             changeList([&, exact = referenceOf(row)->type.text(words)](Recipe& changed) {
                                 changed.items[row].value = exact;
                             });
                         });
                     }};
    value.extra = [this](int row, int role) -> QVariant {
        const auto words =
            role == Qt::DecorationRole || role == Qt::ToolTipRole ? wordsOf(row, list().items[row].value) : Words();
        return words                        ? QVariant()
               : role == Qt::DecorationRole ? QVariant(iconOf(Severity::Error))
                                            : plainToolTip(words.error().toString());
    };
    build(
        {value}, {},
        tr("A recipe is a set of values to send together. Type a tag or an address in the first row, and then its value."));
    connect(m_banner, &Banner::cancelled, this, &RecipesPage::rebuilt);
    showList(0);
}

void RecipesPage::rebuilt() {
    if (m_reading)
        m_reading.release()->deleteLater(); // It may be the one that is calling.
    m_banner->hide();
}

Result<Words> RecipesPage::wordsOf(int row, const QString& text) const {
    return referenceOf(row).and_then([&](const Reference& reference) {
        return source()->profile().checkWritable(reference.footprint()).and_then([&] {
            return reference.type.parse(text);
        });
    });
}

void RecipesPage::send() {
    if (!m_view->finishEditing() || !source())
        return;
    const auto lines = Transfer::linesOf(list(), m_workspace.sources.addresses());
    if (!lines || lines->isEmpty())
        return m_banner->say(Tone::Error, lines ? tr("This recipe is empty. Type a tag or an address into its table.")
                                                : lines.error().toString());
    (new TransferDialog(tr("Send %1").arg(list().name), *source(), *lines, this))->open();
}

void RecipesPage::take() {
    QList<Transfer::Line> lines;
    if (!m_view->finishEditing() || !source())
        return;
    for (int row = 0; row < list().items.size(); ++row) {
        if (!referenceOf(row))
            return m_banner->say(Tone::Error, referenceOf(row).error().toString());
        lines << Transfer::Line{list().items[row].address, *referenceOf(row)};
    }
    m_reading = std::make_unique<Transfer>(*source(), lines);
    connect(m_reading.get(), &Transfer::compared, this, [this, reading = m_reading.get()](const Result<void>& outcome) {
        if (reading != m_reading.get())
            return;
        if (!outcome)
            return reportingIn(m_banner, list().name)(outcome);
        const QList<Transfer::Line> read = reading->lines();
        for (const Transfer::Line& line : read)
            if (line.found.isEmpty())
                return m_banner->say(Tone::Error,
                                     tr("%1 could not be read, so the recipe stays as it was.").arg(line.name));
        changeList([&](Recipe& changed) {
            for (int row = 0; row < read.size(); ++row)
                changed.items[row].value = read[row].reference.type.text(read[row].found);
        });
        m_banner->say(Tone::Good, tr("The recipe now has the device's values."));
    });
    m_banner->showProgress(tr("Reading the device…"), 0, 0);
    m_reading->compare();
}

} // namespace rb
