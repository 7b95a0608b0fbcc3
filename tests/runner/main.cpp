#include "core/base/language.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

namespace {

QMap<QString, std::function<std::unique_ptr<QObject>()>>& registry() {
    static QMap<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

} // namespace

bool rb::test::registerTest(const char* file, const std::function<std::unique_ptr<QObject>()>& make) {
    registry().insert(QFileInfo(file).baseName().chopped(5), make);
    return true;
}

/// rungbench-tests NAME [Qt Test's options]
int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    const QApplication application(argc, argv);
    rb::setLanguage("en");
    QStringList arguments = QApplication::arguments();
    if (!registry().contains(arguments.value(1))) {
        qWarning("Name one of: %s", qPrintable(registry().keys().join(' ')));
        return 2;
    }
    return QTest::qExec(registry().value(arguments.takeAt(1))().get(), arguments);
}
