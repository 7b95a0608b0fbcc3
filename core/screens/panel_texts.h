#pragma once

#include "core/base/diagnostic.h"
#include "core/screens/screen.h"

namespace rb {

/// One of the texts that a panel has in each language.
struct PanelText {
    QString key; ///< "screen 1 object 4 state 2", the same in every language.
    Place place;
    int state = -1;
    LocalText text;
};

/// Without those that are empty in every language.
QList<PanelText> textsOf(const PanelDesign& panel);
LocalText& textAt(PanelDesign& panel, const PanelText& which);

/// A table with the columns key, en, ja and th.
QString textTableText(const PanelDesign& panel);
/// The panel with the texts of such a table. A language without a column stays as it is.
Outcome<PanelDesign> readTextTable(const QString& text, PanelDesign panel);

} // namespace rb
