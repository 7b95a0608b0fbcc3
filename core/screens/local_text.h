#pragma once

#include "core/base/setting.h"

#include <array>

namespace rb {

/// A text that the user gives in each of languages().
struct LocalText {
    static constexpr int count = 3;
    std::array<QString, count> texts;

    /// In that language, or else in the first that it has.
    QString in(int language) const;
    bool isEmpty() const { return in(0).isEmpty(); }
    bool operator==(const LocalText&) const = default;
};

/// Each is named by its language's code.
const QList<Setting<LocalText>>& localTextSettings();
/// The position of the interface's language in languages().
int interfaceLanguage();

} // namespace rb
