#pragma once

#include "editor/screen/screen_edits.h"
#include "ui/settings_form.h"

namespace rb {

/// The properties of the screen that is being edited, and the panel's size and start screen.
class ScreenForm : public SettingsForm {
    Q_OBJECT
public:
    explicit ScreenForm(ScreenEdits& edits);

    void refresh();

private:
    QString valueOfSetting(const QString& name) const;
    Result<void> setSetting(const QString& name, const QString& value);
    Result<void> renumber(const QString& text);

    ScreenEdits& m_edits;
};

} // namespace rb
