#pragma once

#include <QList>
#include <QString>

class QTranslator;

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

/// While it lives, each Text on this thread is shown in this language, whatever the application's is. It is for a
/// library, whose host may have no QCoreApplication, or one with translators of its own.
class ThreadLanguage {
public:
    explicit ThreadLanguage(const QString& code);
    ~ThreadLanguage();
    Q_DISABLE_COPY_MOVE(ThreadLanguage)

private:
    const QTranslator* m_outer;
};

/// A message in the language of this thread, or else of the application.
QString translated(const char* context, const char* source);

} // namespace rb
