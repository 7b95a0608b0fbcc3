#pragma once

#include "core/devices/link_settings.h"
#include "ui/settings_form.h"

namespace rb {

/// The fields of a link's settings. It shows those that apply, and explains an impossible one beside its field.
class LinkForm : public SettingsForm {
    Q_OBJECT

public:
    LinkForm(const std::function<LinkSettings()>& get, const std::function<void(const LinkSettings&)>& set,
             QWidget* parent = nullptr);

    void refresh();

private:
    std::function<LinkSettings()> m_settings;
};

/// How to wire the cable for these settings, as far as the manuals say.
QString wiringText(const LinkSettings& settings);

} // namespace rb
