#pragma once

#include "core/project/document.h"
#include "core/screens/panel_texts.h"
#include "ui/grid_view.h"

namespace rb {

/// The panel's alarms: a bit, and a message in each language.
GridView* makeAlarmTable(ProjectEditor& editor);

/// Every text of the panel in each language, with the missing ones marked.
class TextsTable : public QWidget {
    Q_OBJECT
public:
    explicit TextsTable(ProjectEditor& editor);

Q_SIGNALS:
    void placeRequested(const rb::Place& place);

private:
    GridColumn languageColumn(int language);
    void collect();

    ProjectEditor& m_editor;
    QList<PanelText> m_texts;
    QAction* m_onlyMissing;
    QLabel* m_count;
    GridModel* m_model;
};

} // namespace rb
