#pragma once

#include <QList>
#include <QString>

namespace rb {

/// A language of the interface, with its name in its own script.
struct Language {
    QString code;
    QString nativeName;
};

const QList<Language>& languages();
bool isLanguage(const QString& code);

/// The system's language if Rungbench has it, else English.
QString systemLanguage();
QString currentLanguage();

/// Replaces the application's translators. Numbers keep ASCII digits and the decimal point.
void setLanguage(const QString& code);

} // namespace rb
