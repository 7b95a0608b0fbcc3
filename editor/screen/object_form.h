#pragma once

#include "editor/screen/screen_edits.h"
#include "ui/settings_form.h"

namespace rb {

/// The properties that the selected objects have in common.
class ObjectForm : public SettingsForm {
    Q_OBJECT
public:
    explicit ObjectForm(ScreenEdits& edits);

    void refresh();
    /// Whether every selected object has this setting, and has a use for it now.
    bool applies(const QString& name) const;
    /// The setting that a user most likely wants to type first.
    QString likeliestSetting() const;

private:
    void addBindingField(const QString& name, const QString& label);
    QStringList tagsFitting(const QString& name) const;
    /// Empty where the selected objects differ.
    QString commonValue(const QString& name) const;
    Result<void> setForAll(const QString& name, const QString& value);

    ScreenEdits& m_edits;
};

} // namespace rb
