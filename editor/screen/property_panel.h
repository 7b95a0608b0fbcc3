#pragma once

#include "editor/screen/screen_edits.h"
#include "ui/grid_view.h"
#include "ui/settings_form.h"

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
    void addObjectRows();
    void addScreenRows();
    void addColour(SettingsForm* form, const QString& name, const QString& label);
    void addBinding(const QString& name, const QString& label);
    QList<GridColumn> stateColumns();
    bool applies(const QString& name) const;
    bool wantsBit(const QString& name) const;
    QString objectValue(const QString& name) const;
    Result<void> setObjectValue(const QString& name, const QString& value);
    QString screenValue(const QString& name) const;
    Result<void> setScreenValue(const QString& name, const QString& value);
    QList<ObjectState> states() const;
    void changeStates(const std::function<void(QList<ObjectState>&)>& change);
    void refresh();

    ScreenEdits& m_edits;
    QLabel *m_title, *m_fault;
    SettingsForm *m_objectForm, *m_screenForm;
    QPushButton* m_image;
    GridModel* m_stateModel;
    GridView* m_states;
};

} // namespace rb
