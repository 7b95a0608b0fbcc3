#pragma once

#include "monitor/sources/display_controls.h"
#include "monitor/sources/system_words.h"
#include "monitor/views/view_parts.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

namespace rb {

/// A source's special relays and system area by name, with buttons for its control words.
class SystemView : public QWidget {
    Q_OBJECT
public:
    explicit SystemView(SourceHub& hub);

private:
    Source* source() const { return m_hub.shown(m_sources->id()); }
    const Profile* profile() const { return source() ? source()->space().profile() : nullptr; }
    const SystemWord& wordAt(int row) const { return m_words[m_order[row]]; }
    bool isOn(Spot spot) const;
    QList<GridColumn> columns();
    void makeControls(QToolBar* bar);
    void askNumber(const QString& title, int lowest, int highest, WriteSteps (*steps)(const Profile&, int));
    void control(const QString& title, const WriteSteps& steps);
    void rebuild();
    void refresh();

    SourceHub& m_hub;
    QList<SystemWord> m_words;
    QList<int> m_order;
    Feed m_feed;
    SourceBox* m_sources;
    Banner* m_banner;
    GridModel* m_model;
    QAction *m_screen = nullptr, *m_window = nullptr, *m_backlight = nullptr, *m_buzzer = nullptr, *m_clock = nullptr;
    Pacer m_pacer;
};

} // namespace rb
