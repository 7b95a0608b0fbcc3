#pragma once

#include "comms/session/link_session.h"
#include "ui/settings_form.h"

namespace rb {

/// Makes a link's virtual displays misbehave, and touches their screens.
class VirtualDisplayForm : public SettingsForm {
    Q_OBJECT
public:
    VirtualDisplayForm();

    /// Null, or a link to a real device, leaves it with nothing to act on.
    void follow(LinkSession* link);

private:
    QString valueOfSetting(const QString& name) const;
    Result<void> setSetting(const QString& name, const QString& value);
    Result<void> touch(const QString& addressAndValue);

    QPointer<LinkSession> m_link;
};

} // namespace rb
