#pragma once

#include "core/screens/object_kinds.h"
#include "core/values/address_space.h"

namespace rb {

/// Whether a text fits an object. It takes fonts, so it comes from outside.
using TextFits = std::function<bool(const ScreenObject& object, const QString& text)>;

/// The problems of the screens and alarms. They stop neither the ladder nor the panel.
Diagnostics checkScreens(const Project& project, const TextFits& fits);

/// Checks one binding, on whichever of the display and the controller has it.
class BindingCheck {
public:
    explicit BindingCheck(const Project& project);
    Result<void> check(const QString& text, bool isBit, bool writes, const ValueStyle& style = {}) const;
    /// Whether the panel's own source has it too.
    Result<void> checkOnSource(const QString& text, bool isBit, const ValueStyle& style = {}) const;

private:
    TagIndex m_tags;
    LinkSettings m_link;
    AddressSpace m_display, m_controller;
    bool m_onController;
};

/// Visits every tag or address that the panel names.
void forEachBinding(const PanelDesign& panel,
                    const std::function<void(const Place&, const QString&, bool isBit, bool writes)>& visit);

} // namespace rb
