#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/log.h"
#include "tests/support/testing.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QThread>

namespace rb::test {

class LogTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static QStringList linesOf(const QString& path) {
        return QString::fromUtf8(must(readFile(path))).split('\n', Qt::SkipEmptyParts);
    }

private Q_SLOTS:
    void cleanup() {
        stopLog();
        setLanguage("en");
    }

    void eachLineHasItsCategoryAndIsInEnglish() {
        const QString path = m_folder.filePath("บันทึก.log");
        QVERIFY(!linkLog().isInfoEnabled());
        must(startLog(path));
        setLanguage("ja");
        qCInfo(linkLog) << Text::tr("Link %1").arg(Text::tr("Cancelled.")) << "two\nlines";
        stopLog();
        qCInfo(linkLog) << "after its end";
        const QStringList lines = linesOf(path);
        QCOMPARE(lines.size(), 2);
        QVERIFY(lines[0].startsWith("rungbench-log 1 Rungbench "));
        QVERIFY2(lines[1].endsWith("Z rungbench.link: Link Cancelled. two lines"), qPrintable(lines[1]));
        must(startLog(path));
        QCOMPARE(linesOf(path).first(2), lines);
    }

    void itNeverHarmsAnotherFile() {
        const QString project = m_folder.filePath("pump.rungbench"), log = m_folder.filePath("a.log");
        must(writeFile(project, "rungbench 2\nend\n"));
        RB_CONTAINS(errorOf(startLog(project)), "not a log");
        RB_CONTAINS(errorOf(startLog(m_folder.filePath("missing/a.log"))), "cannot be written");
        QVERIFY(logPath().isEmpty() && !linkLog().isInfoEnabled());
        must(writeFile(log + ".old", "someone's notes"));
        must(startLog(log, 500));
        for (int line = 0; line < 50; ++line)
            qCInfo(writeLog) << line;
        QCOMPARE(must(readFile(project)), "rungbench 2\nend\n");
        QCOMPARE(must(readFile(log + ".old")), "someone's notes");
        QVERIFY(QFileInfo(log).size() <= 500 && linesOf(log).last().endsWith(": 49"));
    }

    void itStaysWithinItsSizeWhateverThreadsWrite() {
        const QString path = m_folder.filePath("b.log");
        must(startLog(path, 20'000));
        const auto chatter = [] {
            for (int line = 0; line < 2000; ++line)
                qCDebug(trafficLog) << "frame" << line;
        };
        const std::unique_ptr<QThread> other(QThread::create(chatter));
        other->start();
        chatter();
        other->wait();
        const QRegularExpression whole("^(rungbench-log 1 .*|\\S+ rungbench.traffic: frame \\d+)$");
        for (const QString& each : {path, path + ".old"}) {
            QVERIFY(QFileInfo(each).size() <= 20'000);
            QCOMPARE(linesOf(each).filter(whole), linesOf(each));
        }
        QVERIFY(linesOf(path).last().endsWith("frame 1999"));
    }
};

RB_TEST(LogTest)

} // namespace rb::test

#include "log_test.moc"
