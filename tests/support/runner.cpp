#include "tests/support/runner.h"

#include "core/base/language.h"
#include "tests/support/testing.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QMetaMethod>

namespace rb::test {
namespace {

QMap<QString, std::function<std::unique_ptr<QObject>()>>& registry() {
    static QMap<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

/// The functions that Qt Test would run.
QStringList functionsOf(const QObject& test) {
    static const QStringList fixtures = {"initTestCase", "init", "cleanup", "cleanupTestCase"};
    QStringList names;
    for (int i = QObject::staticMetaObject.methodCount(); i < test.metaObject()->methodCount(); ++i) {
        const QMetaMethod method = test.metaObject()->method(i);
        const QString name = method.name();
        if (method.methodType() == QMetaMethod::Slot && method.access() == QMetaMethod::Private &&
            method.parameterCount() == 0 && !name.endsWith("_data") && !fixtures.contains(name))
            names << name;
    }
    return names;
}

} // namespace

bool registerTest(const char* file, const std::function<std::unique_ptr<QObject>()>& make) {
    registry().insert(QFileInfo(file).baseName().chopped(5), make);
    return true;
}

OwnHome::OwnHome() {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, m_home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
}

int runNamedTest() {
    setLanguage("en");
    QStringList arguments = QCoreApplication::arguments();
    if (!registry().contains(arguments.value(1))) {
        qWarning("Name one of: %s", qPrintable(registry().keys().join(' ')));
        return 2;
    }
    const std::unique_ptr<QObject> test = registry().value(arguments.takeAt(1))();
    if (arguments.value(1) == "--except") {
        QStringList functions = functionsOf(*test);
        for (const QString& name : arguments.value(2).split(','))
            functions.removeOne(name);
        if (functions.isEmpty())
            return 0; // Given no names, Qt Test would run them all.
        arguments = arguments.first(1) + arguments.mid(3) + functions;
    }
    return QTest::qExec(test.get(), arguments);
}

} // namespace rb::test
