#include "core/base/files.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace rb::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    using Run = Finished;

    /// A device that runs until the test is done with it.
    struct Device : Running {
        QString port = nextLine().mid(6).trimmed();

        explicit Device(const QString& words) : Running(builtProgram("rungbench-cli"), words.split(' ')) {}
    };

    static Run run(const QString& words, const QString& program = builtProgram("rungbench-cli")) {
        return runProgram(program, words.split(' ', Qt::SkipEmptyParts));
    }

    void put(const QString& name, const QByteArray& text) const { must(writeFile(m_folder.filePath(name), text)); }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void initTestCase() {
        QVERIFY(QDir::setCurrent(m_folder.path()));
        for (const QString name : {"motor.rungbench", "motor.inputs.csv", "traffic-light.rungbench"})
            put(name, must(readFile(sourcePath("resources/examples/" + name))));
    }

    void theMotorRunsAlikeOnBothEnginesAndThroughText() {
        QCOMPARE(run("export motor.rungbench --format il -o motor.il").status, 0);
        QCOMPARE(run("import motor.il -o again.rungbench").status, 0);
        for (const QString program : {"motor.rungbench", "motor.il --engine mcs51", "again.rungbench"})
            QCOMPARE(run("run " + program + " --inputs motor.inputs.csv --show motor,CH32").out,
                     "motor,CH32\n0,0\n1,1\n1,0\n0,2\n0,0\n");
        QCOMPARE(run("diff motor.il again.rungbench").status, 0);
        QCOMPARE(run("diff motor.il traffic-light.rungbench").status, 1);
    }

    void aLogChangesNoOutputAndHarmsNoOtherFile() {
        const Run plain = run("compile motor.rungbench -o plain.hex");
        const Run logged = run("compile motor.rungbench --log a.log -o logged.hex");
        QCOMPARE(logged.status, 0);
        QCOMPARE(logged.out + logged.err, plain.out + plain.err);
        const QString log = must(readFile("a.log"));
        RB_CONTAINS(log, "rungbench.project: opening \"motor.rungbench\"");
        RB_CONTAINS(log, "rungbench.compiler: ");

        const QByteArray project = must(readFile("motor.rungbench"));
        RB_CONTAINS(run("check --log motor.rungbench").err, "not a log");
        QCOMPARE(must(readFile("motor.rungbench")), project);
        QCOMPARE(run("check motor.rungbench --log").status, 2);
    }

    void theExamplesAreCleanAndPassTheirTests() {
        for (const QString words : {"motor.rungbench", "traffic-light.rungbench",
                                    "traffic-light.rungbench --engine mcs51 --junit results.xml"}) {
            const Run tested = run("test " + words);
            QCOMPARE(tested.err, "");
            QCOMPARE(tested.status, 0);
            RB_CONTAINS(tested.out, " passed, 0 failed");
        }
    }

    void problemsNameTheFileAndLineAndSetTheStatus() {
        put("bad.il", "LD 3200\nOUT 3201\n");
        const Run checked = run("check bad.il");
        QVERIFY2(checked.err.startsWith("bad.il:2: error: 3201 is an input"), qPrintable(checked.err));
        QCOMPARE(checked.status, 1);
        QCOMPARE(run("compile bad.il -o bad.hex").status, 1);
        QVERIFY(!QFile::exists(m_folder.filePath("bad.hex")));
        RB_CONTAINS(run("check bad.il --lang ja").err, "入力");
        for (const QString words : {"", "frob", "check", "check a b", "run motor.rungbench --show Motor", "read 100",
                                    "read --virtual 100 --sum", "write --virtual 100 70000", "import bad.il -o bad.il"})
            QCOMPARE(run(words).status, 2);
        QCOMPARE(run("read --port /dev/rungbench-missing 100").status, 3);
        for (const QString command : {"check", "import", "export", "run", "test", "diff", "compile", "transfer",
                                      "board", "read", "write", "watch", "detect", "display"})
            RB_CONTAINS(run(command + " --help").out, "Example: rungbench-cli " + command);
    }

    void thePdfHasItsTitleBlockRungsAndTags() {
        put("long.il", "TAG ปั๊ม 0000 \"<b>x</b>\"\n" + QByteArray("LD 3200\nOR 3201\nSET ปั๊ม\n").repeated(20));
        QCOMPARE(run("export long.il --format pdf -o long.pdf").status, 0);
        const QString text = run("long.pdf -", "pdftotext").out.simplified();
        for (const char* part : {"long.il", "Page 4 of 4", "3201", "<b>x</b>"})
            RB_CONTAINS(text, part);
    }

    void aWordWrittenToTheDisplayReadsBack() {
        for (const QString flags :
             {"", " --protocol memlink-binary --sum --ack --station 5", " --protocol gv --sum --crlf"}) {
            const Device display("display --pty" + flags);
            const QString link = "--port " + display.port + flags;
            QCOMPARE(run("write " + link + " 100 0x1A2C -1 010 --verify").status, 0);
            QCOMPARE(run("read " + link + " 100 3").out, "100 6700\n101 65535\n102 10\n");
            QCOMPARE(run("read " + link + " 3000 1200").out.count('\n'), 1200);
        }
    }

    void watchShowsValuesAndEventsAndDetectItsFlags() {
        Device display("display --pty --protocol memlink-ascii --nak --station 1");
        display.write("touch 13 0x31\ntouch 100 7\n");
        display.waitForBytesWritten();
        const QString flags = run("detect --port " + display.port).out.trimmed();
        RB_CONTAINS(flags, "--protocol memlink-ascii --baud 19200 --data-bits 8 --parity even --station 1 --nak");
        QCOMPARE(run("watch " + flags + " LS100 101 --cycles 2").out.remove(QRegularExpression("20[-0-9T:.]+Z")),
                 "time,LS100,101,events\n,7,0,31\n,7,0,\n");
        const Run silent = run("watch " + flags + " --station 2 --timeout 30 100 --cycles 1");
        QVERIFY(silent.status == 3 && silent.out.endsWith("Z,,\n"));
    }

    void firmwareGoesToTheBoardAndAnswers() {
        RB_CONTAINS(run("compile motor.rungbench -o motor.hex --uart monitor").out, "worst-case scan time: ");
        QCOMPARE(run("motor.hex -intel -o /dev/null -intel", "srec_cat").status, 0);
        const Device board("board --pty");
        for (const QString program : {"motor.rungbench", "motor.hex"})
            QCOMPARE(run("transfer " + program + " --port " + board.port).status, 0);
        QCOMPARE(run("read --port " + board.port + " --baud 9600 22").out, "22 2\n");
        const Device running("board motor.hex --pty");
        QCOMPARE(run("read --port " + running.port + " --baud 9600 22").out, "22 2\n");
    }
};

RB_TEST(CommandLineTest)

} // namespace rb::test

#include "command_line_test.moc"
