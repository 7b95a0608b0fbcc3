#include "core/ladder/interpreter.h"
#include "tests/support/ladders.h"
#include "tests/support/ldmicro_files.h"

namespace rb::test {
namespace {

/// An imported program, as it runs after it has been saved and opened again.
class ImportedBoard {
public:
    explicit ImportedBoard(const QString& rungs, const QString& lists = {})
        : m_job(jobFor(must(readProjectText(projectText(ldmicroProgram("0.2", rungs, lists).project))).project)),
          m_engine(m_job.program) {}

    /// Sets an operand, and runs a scan.
    void scanWith(const QString& name, int value) {
        m_engine.set(must(m_job.tags.resolve(name)), value);
        m_engine.scan();
    }
    int operator[](const QString& name) const { return m_engine.get(must(m_job.tags.resolve(name))); }
    void cutPower() { m_engine.cutPower(); }

    /// Types at the terminal, lets the line settle, and returns all that has been sent.
    QByteArray exchange(const QByteArray& typed = {}) {
        for (const char byte : typed)
            m_engine.receive(byte);
        for (int scan = 0; scan < 40; ++scan)
            m_engine.scan();
        return m_engine.state().text.sent;
    }

private:
    CompileJob m_job;
    Interpreter m_engine;
};

} // namespace

class LdmicroHardwareTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anAdcVariableHoldsWithoutPower() {
        ImportedBoard board("RUNG / READ_ADC AI1 0 / END / RUNG / CONTACTS Xa 0 / READ_ADC Apot / END");
        board.scanWith("AI0", 300);
        board.scanWith("Apot_input", 700);
        QCOMPARE(board["AI1"], 300); // The variable of that name.
        QCOMPARE(board["Apot"], 0);
        board.scanWith("Xa", 1);
        board.scanWith("Xa", 0);
        board.scanWith("Apot_input", 5);
        QCOMPARE(board["Apot"], 700);
    }

    void dutyBecomesThousandths() {
        ImportedBoard board(
            "RUNG / SET_PWM n 1000 / SET_PWM n 1000 Pb 0-256  (8 bits) / SET_PWM 33 50 Pc 0-100% / END / "
            "RUNG / CONTACTS Xa 0 / RES Pc / END");
        board.scanWith("n", 64);
        QCOMPARE((QList{board["AO0"], board["AO1"], board["AO2"]}), (QList{640, 250, 330}));
        board.scanWith("n", 32767);
        board.scanWith("Xa", 1);
        QCOMPARE((QList{board["AO0"], board["AO1"], board["AO2"]}), (QList{1000, 1000, 0}));
    }

    void aPlainPersistIsRetain() {
        const QString rungs = "RUNG / PARALLEL / PERSIST n / PERSIST C1 / END / END / "
                              "RUNG / CONTACTS Xa 0 / ADD n n 1 / ADD m m 1 / CTU C1 9 0 - / END";
        QCOMPARE(ldmicroProgram("0.2", rungs).project.ladder.rungs.size(), 1);
        ImportedBoard board(rungs);
        board.scanWith("Xa", 1);
        board.cutPower();
        board.scanWith("Xa", 1);
        QCOMPARE((QList{board["n"], board["C1"], board["m"]}), (QList{2, 2, 1}));
    }

    void theStoredValueWinsOverAnEarlierMove() {
        ImportedBoard board("RUNG / OSR / MOVE n 32 / END / RUNG / PERSIST n / END");
        board.exchange();
        board.scanWith("n", 7);
        board.cutPower();
        board.exchange();
        QCOMPARE(board["n"], 7);
    }

    void persistActsOnlyWhilePowered() {
        ImportedBoard board("RUNG / CONTACTS Xa 0 / PERSIST n / END");
        board.scanWith("Xa", 1);
        board.scanWith("n", 7);
        board.scanWith("Xa", 0);
        board.scanWith("n", 8);
        board.cutPower();
        board.scanWith("Xa", 0);
        QCOMPARE(board["n"], 0);
        board.scanWith("Xa", 1);
        QCOMPARE(board["n"], 7);
    }

    void formattedStrings_data() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<int>("value");
        QTest::addColumn<QByteArray>("expected");
        const auto row = [](const QString& format, int value, const QByteArray& expected) {
            QTest::addRow("%s with %d", qPrintable(format), value) << format << value << expected;
        };
        row("n 6 110 61 92 51 92 110", 7, "n=  7\n");
        row("n 3 92 45 51", -7, "-  7");
        row("n 3 92 45 51", 123, " 123");
        row("n 3 92 45 53", -32768, "-32768");
        row("(none) 4 123 34 -23 125", 0, "{\"X}");
        row(R"(n t=\\1\\xff\\x00;\x20\\\\\\e\\r)", 4, QByteArray("t=4\xFF\0; \\\x1B\r", 10));
        row(R"(n {\\2})", 4, "{ 4}");
        row("(none) 1st", 0, "1st");
        row("(none) 0", 0, "");
    }

    void formattedStrings() {
        QFETCH(QString, format);
        QFETCH(int, value);
        ImportedBoard board("RUNG / MOVE n " + QString::number(value) + " / FORMATTED_STRING " + format + " / END");
        QTEST(board.exchange(), "expected");
    }

    void stringsFollowOneAnother() {
        ImportedBoard board("RUNG / FORMATTED_STRING (none) one / OSF / FORMATTED_STRING (none) two / OSF / "
                            "UART_SEND '!' 1 0 / END");
        QCOMPARE(board.exchange(), "onetwo!");
    }

    void bytesAreEchoedWithOrWithoutALook() {
        for (const QString look : {"SHORT", "UART_RECV_AVAIL"}) {
            ImportedBoard board("RUNG / " + look +
                                " / UART_RECV c 1 0 / ADD c c 1 / UART_SEND_READY / UART_SEND c / END");
            QCOMPARE(board.exchange("HAL"), "IBM");
        }
    }

    void aLookLeavesTheByteWaiting() {
        ImportedBoard board("RUNG / UART_RECV_AVAIL / COIL Yq 0 0 0 0 / END / RUNG / CONTACTS Xa 0 / UART_RECV c / END",
                            "1 bytes c");
        board.exchange("\xF0");
        QCOMPARE((QList{board["Yq"], board["c"]}), (QList{1, 0}));
        board.scanWith("Xa", 1);
        board.scanWith("Xa", 0);
        QCOMPARE((QList{board["Yq"], board["c"]}), (QList{0, -16}));
    }

    void theLineIsNotReadyWhileItSends() {
        ImportedBoard board(
            "RUNG / CONTACTS Xa 0 / UART_SEND 65 / END / RUNG / UART_SEND_READY / COIL Yq 0 0 0 0 / END");
        board.scanWith("Xa", 1);
        QCOMPARE(board["Yq"], 0);
        board.scanWith("Xa", 0);
        QCOMPARE(board["Yq"], 1);
        QCOMPARE(board.exchange(), "A");
    }

    void severalBytesGoLowFirst() {
        for (const QString send : {"UART_SEND n 3 0", "UART_SEND n 3 1", "UART_SENDn n"}) {
            ImportedBoard board("RUNG / UART_RECV n 3 0 / " + send + " / END", "3 bytes n");
            QCOMPARE(board.exchange("abcxy\xFFz"), "abcxy\xFF");
            QCOMPARE(board["n"], 0x7978 - 0x10000);
        }
    }
};

RB_TEST(LdmicroHardwareTest)

} // namespace rb::test

#include "ldmicro_hardware_test.moc"
