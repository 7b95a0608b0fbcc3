#include "core/base/files.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace rb::test {

class InstalledLibraryTest : public QObject {
    Q_OBJECT

    static QStringList captures(const QString& text, const QString& pattern) {
        QStringList found;
        const QRegularExpression expression(pattern, QRegularExpression::MultilineOption);
        for (auto matches = expression.globalMatch(text); matches.hasNext();)
            found << matches.next().captured(1);
        found.sort();
        return found;
    }

    static QString wordsOn(const ServedDisplay& display, const QString& range) {
        return runProgram(builtProgram("rungbench-cli"), QProcess::splitCommand("read " + display.link() + ' ' + range))
            .out.simplified();
    }

    QString installed(const QString& path) const { return m_folder.filePath("moved/" + path); }
    QString libraries() const { return installed(RB_INSTALL_LIBDIR); }
    QString example() const { return installed("share/doc/rungbench/examples/c"); }
    QStringList variables() const {
        return {"LD_LIBRARY_PATH=" + libraries(), "PKG_CONFIG_PATH=" + libraries() + "/pkgconfig"};
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void initTestCase() {
        QCOMPARE(installInto(m_folder.filePath("prefix"), {"--component", "library"}).status, 0);
        QVERIFY(QDir(m_folder.path()).rename("prefix", "moved"));
        const Finished flags = runProgram("pkg-config", {"--cflags", "--libs", "rungbench-link"}, variables());
        QCOMPARE(flags.status, 0);
        const Finished compiled = runProgram("cc", QStringList{"-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror",
                                                               example() + "/tank.c", "-o", m_folder.filePath("tank")} +
                                                       QProcess::splitCommand(flags.out.trimmed()));
        QVERIFY2(compiled.status == 0, qPrintable(compiled.err));
        QVERIFY(must(readFile(example() + "/tank.c")).count('\n') < 100);
    }

    void itExportsJustWhatTheHeaderDeclaresAndNeedsNoWidgets() {
        const QString library = libraries() + "/librungbench-link.so.1";
        const QStringList declared =
            captures(must(readFile(installed("include/rungbench_link.h"))), R"(^RB_LINK_API .* (rb_link_\w+)\()");
        QVERIFY(declared.contains("rb_link_open"));
        QCOMPARE(captures(runProgram("nm", {"-D", "--defined-only", library}).out, R"( (\S+)$)"), declared);
        QStringList qt = captures(runProgram("readelf", {"-d", library}).out, R"(\[libQt6(\w+)\.so)");
        qt.removeAll("Core5Compat");
        QCOMPARE(qt, QStringList({"Core", "Network", "SerialPort"}));
    }

    void theTankAnswersItsSwitches_data() {
        QTest::addColumn<QString>("transport");
        QTest::addColumn<QString>("settings");
        QTest::addRow("TCP") << QString("--tcp") << QString("--protocol memlink-lan");
        QTest::addRow("pseudo-terminal") << QString("--pty") << QString();
        QTest::addRow("pseudo-terminal, 1:n") << QString("--pty") << QString("--protocol memlink-ascii --station 3");
    }

    void theTankAnswersItsSwitches() {
        QFETCH(QString, transport);
        QFETCH(QString, settings);
        ServedDisplay display(transport, settings);
        display.tell("touch 15 7");
        const QList<std::array<QString, 3>> switches = {{"0x31", "Motor ON", "21 1 22 63 23 80"},
                                                        {"0x32", "Motor OFF", "21 2 22 0 23 0"},
                                                        {"0x33", "Display", "21 4 22 0 23 80"},
                                                        {"0x34", "Error", "21 8 22 0 23 32"}};
        // A serial port has one host at a time, so the tank is stopped before each look at the memory.
        for (const auto& [code, name, picture] : switches) {
            Running tank(m_folder.filePath("tank"), {display.link()}, variables());
            QCOMPARE(tank.nextLine(), "connected");
            QCOMPARE(tank.nextLine(), "ready");
            display.tell("touch 13 " + code);
            QCOMPARE(tank.nextLine(), name);
            QCOMPARE(tank.stop(), 0);
            QCOMPARE(QString(tank.readAllStandardError()), "");
            QCOMPARE(wordsOn(display, "20 4"), "20 63 " + picture);
        }
        QCOMPARE(wordsOn(display, "15"), "15 1");
    }

    void theCMakePackageBuildsTheTank() {
        const QString build = m_folder.filePath("build");
        for (const QStringList& step :
             {QStringList{"-G", "Ninja", "-S", example(), "-B", build, "-DCMAKE_PREFIX_PATH=" + installed({})},
              QStringList{"--build", build}}) {
            const Finished done = runProgram(RB_CMAKE, step);
            QVERIFY2(done.status == 0, qPrintable(done.out + done.err));
        }
        QCOMPARE(Running(build + "/tank", {"--virtual"}).nextLine(), "connected");
    }

    void theManualsPythonWorks() {
        const QString manual = must(readFile(sourcePath("docs/c-library.md")));
        const QString script = manual.section("```python\n", 1).section("```", 0, 0);
        const Finished run = runProgram("python3", {"-c", script}, variables());
        QCOMPARE(run.err + run.out, "[7, 8, 9]\n");
        QCOMPARE(run.status, 0);
    }

    void aLinkOutlivesTheHostsApplication() {
        const ServedDisplay display("--tcp", "--protocol gv");
        // Freed memory is overwritten, so that a table which was destroyed at exit cannot pass for whole.
        const Finished run =
            runProgram(builtProgram("rungbench-link-host"), {display.link().replace("127.0.0.1", "localhost")},
                       {"GLIBC_TUNABLES=glibc.malloc.perturb=165:glibc.malloc.tcache_count=0"});
        QCOMPARE(run.err + run.out, "1\n2\n3\n4\n");
        QCOMPARE(run.status, 0);
    }
};

RB_TEST(InstalledLibraryTest)

} // namespace rb::test

#include "installed_library_test.moc"
