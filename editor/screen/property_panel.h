#pragma once

#include "editor/screen/object_form.h"
#include "editor/screen/screen_form.h"
#include "ui/grid_view.h"

#include <QScrollArea>

class QPushButton;

namespace rb {

/// The properties that the selected objects have in common, or with none selected those of the screen.
class PropertyPanel : public QScrollArea {
    Q_OBJECT
public:
    explicit PropertyPanel(ScreenEdits& edits);

    /// Puts the cursor where a user most likely wants to type.
    void startTyping();
    Result<void> takeImage(const QString& path);

private:
    QList<GridColumn> stateColumns();
    GridColumn stateColumn(const QString& name, const QString& title, int width);
    Result<void> setState(int row, const Setting<ObjectState>& setting, const QString& text);
    QList<ObjectState> states() const;
    void changeStates(const std::function<void(QList<ObjectState>&)>& change);
    void chooseImage();
    void dropTyping();
    QString title() const;
    void refresh();

    ScreenEdits& m_edits;
    QLabel *m_title, *m_fault;
    ObjectForm* m_objectForm;
    ScreenForm* m_screenForm;
    QPushButton* m_image;
    GridModel* m_stateModel;
    GridView* m_states;
};

} // namespace rb
