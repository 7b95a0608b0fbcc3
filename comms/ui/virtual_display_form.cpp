#include "comms/ui/virtual_display_form.h"

#include "core/ladder/operand.h"

namespace rb {
namespace {

const QList<Setting<Misbehaviour>>& misbehaviourSettings() {
    using S = Setting<Misbehaviour>;
    static const QList<S> all = {
        S::flag("paced", &Misbehaviour::paced), S::number("slow", &Misbehaviour::delayMs, 0, 60'000),
        S::number("busy", &Misbehaviour::busyWrites, 0, 1000), S::number("noise", &Misbehaviour::noisePercent, 0, 100)};
    return all;
}

} // namespace

VirtualDisplayForm::VirtualDisplayForm()
    : SettingsForm(std::bind_front(&VirtualDisplayForm::valueOfSetting, this),
                   std::bind_front(&VirtualDisplayForm::setSetting, this)) {
    addFlag("plugged", tr("Cable plugged in"));
    addFlag("paced", tr("As slow as the real line"));
    addText("slow", tr("Delay (ms)"));
    addText("noise", tr("Noise (%)"));
    addText("busy", tr("Busy writes"));
    addText("touch", tr("Touch"), tr("address, space, value"));
}

void VirtualDisplayForm::follow(LinkSession* link) {
    m_link = link && link->isVirtual() ? link : nullptr;
    // Text left in a form that is out of reach has nowhere to go, and could not be corrected.
    if (!m_link)
        dropTyping();
    const bool canBeBusy = m_link && makeCodec(m_link->settings())->supports(Request::Kind::Retry);
    refresh([canBeBusy](const QString& name) { return name != "busy" || canBeBusy; });
}

QString VirtualDisplayForm::valueOfSetting(const QString& name) const {
    if (!m_link || name == "touch")
        return {};
    if (name == "plugged")
        return m_link->isPlugged() ? "on" : "off";
    return findSetting(misbehaviourSettings(), name)->get(m_link->misbehaviour());
}

Result<void> VirtualDisplayForm::setSetting(const QString& name, const QString& value) {
    if (!m_link)
        return {};
    if (name == "touch")
        return value.isEmpty() ? Result<void>() : touch(value);
    if (name == "plugged") {
        m_link->setPlugged(value == "on");
        return {};
    }
    Misbehaviour changed = m_link->misbehaviour();
    return findSetting(misbehaviourSettings(), name)->set(changed, value).map([&] {
        m_link->setMisbehaviour(changed);
    });
}

Result<void> VirtualDisplayForm::touch(const QString& addressAndValue) {
    const auto address = profileOf(m_link->settings())->parseAddress(addressAndValue.section(' ', 0, 0));
    if (!address)
        return fail(address.error());
    const auto word = parseSettingNumber(tr("Value"), addressAndValue.section(' ', 1), wordMin, 0xFFFF);
    if (!word)
        return fail(word.error());
    m_link->withVirtualDisplays([at = *address, touched = quint16(*word)](DisplayServer& server) {
        for (const auto& display : server.bank().displays())
            display->touch(at, touched);
    });
    return {};
}

} // namespace rb
