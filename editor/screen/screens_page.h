#pragma once

#include "editor/screen/screen_canvas.h"
#include "ui/look.h"

#include <QPointer>
#include <QTabWidget>

class QComboBox;

namespace rb {

class GridView;
class PropertyPanel;

/// The screen editor with its commands, and the tables of alarms and texts. A null action in a list is a separator.
class ScreensPage : public QTabWidget {
    Q_OBJECT
public:
    explicit ScreensPage(ProjectEditor& editor);
    ~ScreensPage() override;

    ScreenEdits& edits() { return m_edits; }
    ScreenCanvas& canvas() { return *m_canvas; }
    /// The palette and the properties, for a dock.
    QWidget* sidePanel() const { return m_side; }
    void goTo(const Place& place);

    const QList<QAction*>& clipboardActions() const { return m_clipboardActions; }
    const QList<QAction*>& zoomActions() const { return m_zoomActions; }
    QList<QAction*> screenActions() const { return m_screenActions + QList<QAction*>{nullptr} + m_arrangeActions; }

Q_SIGNALS:
    void sidePanelWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* /*event*/) override { refresh(); }

private:
    /// Enabled while the canvas is shown and so many objects are selected.
    QAction* add(int selected, const ActionSpec& spec, const std::function<void()>& run);
    QAction* arranging(int selected, const ActionSpec& spec, const std::function<void(Objects&, Selection&)>& change);
    void makeEditActions();
    void makeArrangeActions();
    QWidget* makeDesigner();
    void makeSidePanel();
    void refresh();

    ScreenEdits m_edits;
    ScreenCanvas* m_canvas;
    PropertyPanel* m_properties;
    QPointer<QWidget> m_side;
    QComboBox* m_screens;
    GridView* m_alarms;
    QList<std::pair<int, QAction*>> m_actions;
    QList<QAction*> m_clipboardActions, m_zoomActions, m_screenActions, m_arrangeActions;
};

} // namespace rb
