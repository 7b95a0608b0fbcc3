#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <map>

namespace rb {
namespace {

constexpr const char* languageProperty = "rungbenchLanguage";

void installCatalogue(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(languageProperty);
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

thread_local const QTranslator* threadCatalogue = nullptr;

/// Empty for English. It is never destroyed, since a library's threads may outlive main().
const QTranslator* builtInCatalogue(const QString& code) {
    static const auto* const catalogues = [] {
        auto* all = new std::map<QString, QTranslator>;
        for (const Language& language : languages())
            (void)(*all)[language.code].load("rungbench_" + language.code, ":/translations");
        return all;
    }();
    return &catalogues->at(catalogues->contains(code) ? code : "en");
}

} // namespace

const QList<Language>& languages() {
    static const auto& all = *new QList<Language>{{"en", "English"}, {"ja", "日本語"}, {"th", "ไทย"}};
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
    for (const QString module : {"qtbase_", "qtserialport_"})
        installCatalogue(module + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("qt_" + code, ":/translations");
    installCatalogue("rungbench_" + code, ":/translations");
}

ThreadLanguage::ThreadLanguage(const QString& code) : m_outer(std::exchange(threadCatalogue, builtInCatalogue(code))) {}

ThreadLanguage::~ThreadLanguage() {
    threadCatalogue = m_outer;
}

QString translated(const char* context, const char* source) {
    if (!threadCatalogue)
        return QCoreApplication::translate(context, source);
    const QString translation = threadCatalogue->translate(context, source);
    return translation.isEmpty() ? QString::fromUtf8(source) : translation;
}

} // namespace rb
