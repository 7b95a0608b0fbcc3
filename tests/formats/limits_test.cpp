#include "core/base/files.h"
#include "core/base/text_decoding.h"
#include "core/formats/intel_hex.h"
#include "core/formats/program_file.h"
#include "core/formats/run_table.h"
#include "core/formats/tag_table.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QTemporaryFile>

#include <ctime>

// A sanitizer takes time and address space of its own, so under one only the refusal is checked.
#if defined(Q_OS_LINUX) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define RB_MEASURES_COST
#include <sys/resource.h>
#endif

namespace rb::test {

/// Input past a limit is refused within a second of processor time, under a memory cap of 1 GB.
class LimitsTest : public QObject {
    Q_OBJECT

    static QString refusal(const QString& path, const QString& suffix) {
        if (suffix == "csv")
            return errorOf(
                readTextFile(path).and_then([](const DecodedText& file) { return readTagTable(file.text); }));
        if (suffix == "hex")
            return errorOf(
                readTextFile(path).and_then([](const DecodedText& file) { return readIntelHex(file.text); }));
        return errorOf(openProgram(path));
    }

private Q_SLOTS:
    void initTestCase() {
#ifdef RB_MEASURES_COST
        const rlimit cap{1 << 30, 1 << 30};
        QCOMPARE(setrlimit(RLIMIT_AS, &cap), 0);
#endif
    }

    void isRefusedAtOnce_data() {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<QByteArray>("head");
        QTest::addColumn<QByteArray>("repeated");
        QTest::addColumn<int>("times"); // 0 fills a file of the largest size.
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QString& suffix, const QByteArray& head, const QByteArray& repeated,
                            int times, const QString& message) {
            QTest::newRow(name) << suffix << head << repeated << times << message;
        };
        const QByteArray ldmicro = "LDmicro0.1\nPROGRAM\n";
        row("size", "il", "", "; 16 bytes long\n", int(maxFileBytes / 16 + 1), "limit of 64 MB");
        row("lines", "il", "", "\n", 0, "more than 2000000 lines");
        row("words", "rungbench", "rungbench 1\nrung\n row", " -", 0, "words or cells");
        row("quoted words", "il", "", "\"\"", 0, "words or cells");
        row("cells", "csv", "", ",", 0, "words or cells");
        row("hex lines", "hex", "", "\r", 0, "more than 2000000 lines");
        row("one rung too many", "il", "", "LD M0\nOUT M1\n", maxRungs + 1, "more than 100000 rungs");
        row("instruction list rungs", "il", "", "LD M0\nOUT M1\n", 0, "more than 100000 rungs");
        row("project rungs", "rungbench", "rungbench 1\n", "rung\n", 0, "more than 100000 rungs");
        row("LDmicro rungs", "ld", ldmicro, "RUNG\nCOIL Ya 0 0 0\nEND\n", 0, "more than 100000 rungs");
        row("project cells", "rungbench", "rungbench 1\n", "rung\n row" + QByteArray(" -").repeated(maxColumns) + '\n',
            0, "4000000 cells");
        row("instruction list nesting", "il", "LD M0\n", "BST\n", 1'900'000, "nested more than 200");
        row("LDmicro nesting", "ld", ldmicro + "RUNG\n", "PARALLEL\nSERIES\n", 900'000, "nested more than 200");
        row("XML nesting", "xml", "", "<a>", 0, "nested more than 200");
        row("XML elements", "xml", "<a>", "<b/>", 0, "XML elements");
        row("XML attributes", "xml", "<a", " b=''", 0, "XML attributes");
        row("XML entities", "xml", "<!DOCTYPE a [<!ENTITY b 'bb'><!ENTITY c '&b;&b;'>]><a>", "&c;", 0, "entities");
        QString path;
        for (int id = 1; id <= 5000; ++id)
            path += QString("%1 contact x <%2\n").arg(id).arg(id - 1);
        row("XML path", "xml", plcopenProgram("x:BOOL", path + "9999 coil x <5000"), "\n", 1, "more than 200 elements");
        const auto textRow = [&](const char* name, const QString& text) {
            row(name, "xml", plcopenProject("n:INT", textBody(text)), "\n", 1, "nested more than 200");
        };
        textRow("brackets in Structured Text", "n := " + QString(1'000'000, '('));
        textRow("operators in Structured Text", "n := n" + QString(" - n").repeated(500'000));
        textRow("statements in Structured Text", QString("IF n > 0 THEN ").repeated(200'000));
    }

    void isRefusedAtOnce() {
        QFETCH(QString, suffix);
        QFETCH(QByteArray, head);
        QFETCH(QByteArray, repeated);
        QFETCH(int, times);
        QFETCH(QString, message);
        QTemporaryFile file(QDir::tempPath() + "/XXXXXX." + suffix);
        QVERIFY(file.open());
        file.write(head + repeated.repeated(times > 0 ? times : (maxFileBytes - head.size()) / repeated.size()));
        file.close();
        [[maybe_unused]] const std::clock_t start = std::clock();
        RB_CONTAINS(refusal(file.fileName(), suffix), message);
#ifdef RB_MEASURES_COST
        const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
        qInfo("%.2f s", seconds);
        QVERIFY(seconds < 1);
#endif
    }

    void shortRowsCountInFull() {
        RB_CONTAINS(errorOf(readRunTable("D0" + QString(100'000, ',') + QString("\n1").repeated(100'000), {})),
                    "words or cells");
    }

    void theMostRungsAreAccepted() {
        const QByteArray text = QByteArray("LD M0\nLD M1\nOR LD\nOUT M2\n").repeated(maxRungs);
        QCOMPARE(must(readProgram(text, "il")).project.ladder.rungs.size(), maxRungs);
    }
};

RB_TEST(LimitsTest)

} // namespace rb::test

#include "limits_test.moc"
