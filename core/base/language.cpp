#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace rb {
namespace {

constexpr const char* languageProperty = "rungbenchLanguage";

void installCatalogue(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(languageProperty);
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

const QList<Language>& languages() {
    static const QList<Language> all = {{"en", "English"}, {"ja", "日本語"}, {"th", "ไทย"}};
    return all;
}

bool isLanguage(const QString& code) {
    return std::any_of(languages().begin(), languages().end(), [&](const Language& each) { return each.code == code; });
}

QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages())
        if (QString code = name.section('-', 0, 0); isLanguage(code))
            return code;
    return "en";
}

QString currentLanguage() {
    const QString code = QCoreApplication::instance()->property(languageProperty).toString();
    return code.isEmpty() ? "en" : code;
}

void setLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(languageProperty));
    application->setProperty(languageProperty, code);
    QLocale::setDefault(QLocale::c());
    if (code == "en")
        return;
    installCatalogue("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("rungbench_" + code, ":/translations");
}

} // namespace rb
