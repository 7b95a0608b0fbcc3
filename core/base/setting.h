#pragma once

#include "core/base/spelling.h"
#include "core/base/text.h"

#include <QStringList>

#include <functional>

namespace rb {

/// `name` says in an error what the text was meant for.
Result<int> parseSettingNumber(const QString& name, const QString& text, int lowest, int highest);
Result<int> parseSettingChoice(const QString& name, const QString& text, const QStringList& keywords);

/// A named member of a settings struct, with its text form. The project file and the command line both use these.
template <typename Owner>
struct Setting {
    QString name;
    std::function<QString(const Owner&)> get;
    std::function<Result<void>(Owner&, const QString&)> set;

    static Setting text(const QString& name, QString Owner::*member) {
        return {name, [=](const Owner& owner) { return owner.*member; },
                [=](Owner& owner, const QString& value) -> Result<void> {
                    owner.*member = value;
                    return {};
                }};
    }

    static Setting number(const QString& name, int Owner::*member, int lowest, int highest) {
        return {name, [=](const Owner& owner) { return QString::number(owner.*member); },
                [=](Owner& owner, const QString& value) {
                    return parseSettingNumber(name, value, lowest, highest).map([&](int number) {
                        owner.*member = number;
                    });
                }};
    }

    /// `keywords` lists the enumerators in order.
    template <typename Enum>
    static Setting choice(const QString& name, Enum Owner::*member, const QStringList& keywords) {
        return {
            name, [=](const Owner& owner) { return keywords.at(int(owner.*member)); },
            [=](Owner& owner, const QString& value) {
                return parseSettingChoice(name, value, keywords).map([&](int index) { owner.*member = Enum(index); });
            }};
    }

    static Setting flag(const QString& name, bool Owner::*member) { return choice(name, member, {"off", "on"}); }

    /// The settings of a member, as settings of its owner.
    template <typename Part>
    static QList<Setting> within(Part Owner::*member, const QList<Setting<Part>>& settings) {
        QList<Setting> all;
        for (const Setting<Part>& each : settings)
            all << Setting{each.name, [=](const Owner& owner) { return each.get(owner.*member); },
                           [=](Owner& owner, const QString& value) { return each.set(owner.*member, value); }};
        return all;
    }
};

/// The setting with this name, or null.
template <typename Owner>
const Setting<Owner>* findSetting(const QList<Setting<Owner>>& settings, const QString& name) {
    const auto found =
        std::find_if(settings.begin(), settings.end(), [&](const Setting<Owner>& each) { return each.name == name; });
    return found == settings.end() ? nullptr : &*found;
}

} // namespace rb
