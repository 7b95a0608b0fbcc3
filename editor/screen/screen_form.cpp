#include "editor/screen/screen_form.h"

#include "core/base/spelling.h"
#include "editor/screen/colour_field.h"

namespace rb {
namespace {

/// Reads "640x480", also with a multiplication sign.
Result<void> setPanelSize(PanelDesign& panel, const QString& text) {
    const QString size = nameKey(text).replace(QChar(0xD7), 'x');
    if (auto width = findSetting(panelSettings(), "width")->set(panel, size.section('x', 0, 0)); !width)
        return width;
    return findSetting(panelSettings(), "height")->set(panel, size.section('x', 1));
}

} // namespace

ScreenForm::ScreenForm(ScreenEdits& edits)
    : SettingsForm(std::bind_front(&ScreenForm::valueOfSetting, this), std::bind_front(&ScreenForm::setSetting, this)),
      m_edits(edits) {
    addText("number", tr("Number"));
    addText("name", tr("Name"));
    addText("width", tr("Width"));
    addText("height", tr("Height"));
    addColourField(*this, "colour", tr("Colour"));
    addSuggested("size", tr("Panel size"),
                 {"320x240", "480x272", "640x480", "800x480", "800x600", "1024x600", "1024x768"});
    addText("start", tr("Start screen"));
}

void ScreenForm::refresh() {
    const bool hasOwnSize = m_edits.screen().isWindow;
    SettingsForm::refresh(
        [hasOwnSize](const QString& name) { return hasOwnSize || (name != "width" && name != "height"); });
}

QString ScreenForm::valueOfSetting(const QString& name) const {
    const PanelDesign& panel = m_edits.panel();
    if (name == "number")
        return QString::number(m_edits.screen().number);
    if (name == "size")
        return QString("%1x%2").arg(panel.width).arg(panel.height);
    if (name == "start")
        return QString::number(panel.startScreen);
    return findSetting(screenSettings(), name)->get(m_edits.screen());
}

Result<void> ScreenForm::setSetting(const QString& name, const QString& value) {
    if (name == "number")
        return renumber(value);
    Screen screen = m_edits.screen();
    PanelDesign design = m_edits.panel();
    Result<void> taken;
    if (name == "size")
        taken = setPanelSize(design, value);
    else if (name == "start")
        taken = findSetting(panelSettings(), name)->set(design, value);
    else
        taken = findSetting(screenSettings(), name)->set(screen, value);
    if (!taken)
        return taken;
    m_edits.changePanel(tr("Change screen"), [&](PanelDesign& panel, Screen& changed) {
        changed = screen;
        panel.width = design.width;
        panel.height = design.height;
        panel.startScreen = design.startScreen;
    });
    return {};
}

Result<void> ScreenForm::renumber(const QString& text) {
    const auto number = m_edits.screen().isWindow ? parseSettingNumber(tr("Number"), text, 1, highestWindow)
                                                  : parseSettingNumber(tr("Number"), text, 0, highestScreen);
    return number ? m_edits.renumber(*number) : fail(number.error());
}

} // namespace rb
