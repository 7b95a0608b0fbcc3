#pragma once

#include "monitor/view_parts.h"
#include "runtime/sources/write_in_order.h"
#include "ui/grid_view.h"
#include "ui/pacer.h"

namespace rb {

/// A source's special relays and system area by name, with buttons for its control words.
class SystemView : public QWidget {
    Q_OBJECT
public:
    explicit SystemView(Workspace& workspace);

private:
    Source* source() const { return m_workspace.playback.source(m_sources->id()); }
    const SystemWord& wordAt(int row) const { return m_words[m_order[row]]; }
    bool isOn(Footprint footprint) const;
    QList<GridColumn> columns();
    void makeControls(QToolBar* bar);
    std::optional<int> askNumber(const QString& title, int lowest, int highest);
    void changeScreen();
    void showWindow();
    void setFlag(const QString& title, std::optional<Footprint> bit, bool on);
    void control(const QString& title, const WriteSteps& steps, const QString& goodNews);
    void rebuild();
    void refresh();

    Workspace& m_workspace;
    QList<SystemWord> m_words;
    ScreenControls m_controls;
    QList<int> m_order;
    Feed m_feed;
    SourceBox* m_sources;
    Banner* m_banner;
    GridModel* m_model;
    QAction *m_screen = nullptr, *m_window = nullptr, *m_backlight = nullptr, *m_buzzer = nullptr, *m_clock = nullptr;
    Pacer m_pacer;
};

} // namespace rb
