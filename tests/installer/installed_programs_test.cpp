#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QDirIterator>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace rb::test {

class InstalledProgramsTest : public QObject {
    Q_OBJECT

    QString document(const QString& name) const { return m_prefix.filePath("share/doc/rungbench/" + name); }

    QTemporaryDir m_prefix;

private Q_SLOTS:
    void initTestCase() {
        const Finished installed = installInto(m_prefix.path());
        QVERIFY2(installed.status == 0, qPrintable(installed.err));
    }

    void bothProgramsRunFromAnyPrefixInEachLanguage() {
        const QString cli = m_prefix.filePath("bin/rungbench-cli");
        const QStringList run = {"run",      document("examples/motor.rungbench"),
                                 "--inputs", document("examples/motor.inputs.csv"),
                                 "--show",   "Motor"};
        for (const auto& [language, script] : {std::pair("en", "Latin"), {"ja", "Hiragana"}, {"th", "Thai"}}) {
            const QStringList variables = {QString("LANGUAGE=") + language, QString("LC_ALL=%1.UTF-8").arg(language)};
            const QRegularExpression written(QString("\\p{%1}{2}").arg(script));
            QCOMPARE(runProgram(cli, run, variables).out, "Motor\n0\n1\n1\n0\n0\n");
            RB_CONTAINS(runProgram(cli, {"--help"}, variables).out, written);
            RB_CONTAINS(runProgram(m_prefix.filePath("bin/rungbench"), {"--help"}, variables).out, written);
        }
    }

    void theWholeManualIsThere() {
        QStringList pages = QDir(sourcePath(".")).entryList({"README*.md"});
        for (QDirIterator each(sourcePath("docs"), QDir::Files, QDirIterator::Subdirectories); each.hasNext();)
            pages << QDir(sourcePath(".")).relativeFilePath(each.next());
        QVERIFY(pages.contains("README.md") && pages.contains("docs/installing.md"));
        for (const QString& page : std::as_const(pages))
            QVERIFY2(QFile::exists(document(page)), qPrintable(page));
    }

    void theManPageHasEveryCommand() {
        const QString page = runProgram("gzip", {"-dc", m_prefix.filePath("share/man/man1/rungbench-cli.1.gz")}).out;
        const QStringList commands =
            runProgram(builtProgram("rungbench-cli"), {"--help"}).out.split('\n').filter(QRegularExpression("^  \\w"));
        QVERIFY(commands.size() > 10);
        for (const QString& line : commands)
            QVERIFY2(
                page.contains(QRegularExpression("\\.TP\n\\.BI? \"?" + line.simplified().section(' ', 0, 0) + ' ')),
                qPrintable(line));
    }

    void theDesktopFilesAreValid() {
        for (const QStringList& check :
             {QStringList{"desktop-file-validate", m_prefix.filePath("share/applications/rungbench.desktop")},
              QStringList{"appstreamcli", "validate", "--no-net",
                          m_prefix.filePath("share/metainfo/org.example.rungbench.metainfo.xml")},
              QStringList{"update-mime-database", m_prefix.filePath("share/mime")}}) {
            const Finished checked = runProgram(check.first(), check.mid(1));
            QVERIFY2(checked.status == 0, qPrintable(check.first() + ": " + checked.out + checked.err));
        }
        QVERIFY(QFile::exists(m_prefix.filePath("share/mime/application/x-rungbench.xml")));
    }
};

RB_TEST(InstalledProgramsTest)

} // namespace rb::test

#include "installed_programs_test.moc"
