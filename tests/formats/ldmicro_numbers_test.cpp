#include "core/ladder/interpreter.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/ldmicro_files.h"

#include <bitset>

namespace rb::test {

class LdmicroNumbersTest : public QObject {
    Q_OBJECT

    static qint64 withoutSign(qint64 value, int bytes) { return value & ((qint64(1) << 8 * bytes) - 1); }
    static qint64 withSign(qint64 value, int bytes) {
        return qint64(quint64(value) << (64 - 8 * bytes)) >> (64 - 8 * bytes);
    }

    /// Shifts a bit at a time, as the firmware does.
    static qint64 shifted(const QString& op, qint64 value, int bytes, qint64 times) {
        const int top = 8 * bytes - 1;
        std::bitset<32> bits(withoutSign(value, bytes));
        for (; times > 0; --times) {
            const bool high = bits[top], low = bits[0];
            if (op == "SHL" || op == "ROL") {
                bits <<= 1;
                bits[0] = op == "ROL" && high;
            } else {
                bits >>= 1;
                bits[top] = (op == "ROR" && low) || (op == "SHR" && high);
            }
            bits = withoutSign(qint64(bits.to_ullong()), bytes);
        }
        return qint64(bits.to_ullong());
    }

    /// What LDmicro works out from sources of this size, before it is cut to the destination.
    static qint64 resultOf(const QString& op, qint64 a, qint64 b, int bytes) {
        const qint64 bitsA = withoutSign(a, bytes), bitsB = withoutSign(b, bytes);
        const QHash<QString, qint64> results = {{"ADD", a + b},         {"SUB", a - b},         {"MUL", a * b},
                                                {"DIV", b ? a / b : 0}, {"MOD", b ? a % b : 0}, {"AND", bitsA & bitsB},
                                                {"OR", bitsA | bitsB},  {"XOR", bitsA ^ bitsB}};
        return results.contains(op) ? results[op] : shifted(op, a, bytes, b);
    }

    static void compareWithModel(const QString& op, int bytes, int resultBytes, QRandomGenerator& random) {
        const bool shifts = QStringList{"SHL", "SHR", "SR0", "ROL", "ROR"}.contains(op);
        const LoadedProject loaded =
            ldmicroProgram("0.2", "RUNG / " + op + " d a b / END",
                           QString("%1 bytes a / %1 bytes b / %2 bytes d").arg(bytes).arg(resultBytes));
        const CompileJob job = jobFor(loaded.project);
        const auto operand = [&](const QString& name) { return must(job.tags.resolve(name)); };
        Interpreter engine(job.program);
        for (int trial = 0; trial < 40; ++trial) {
            const qint64 a = withSign(random.generate(), bytes);
            const qint64 b = shifts ? trial % (8 * bytes + 1) : withSign(random.generate(), bytes) >> trial % 8 | 1;
            engine.set(operand("a"), int(a));
            engine.set(operand("b"), int(b));
            engine.scan();
            QVERIFY2(
                engine.get(operand("d")) == withSign(resultOf(op, a, b, bytes), resultBytes),
                qPrintable(QString("%1 %2 %3, from %4 bytes to %5").arg(op).arg(a).arg(b).arg(bytes).arg(resultBytes)));
        }
    }

private Q_SLOTS:
    void everySizeWrapsAsInLdmicro() {
        QRandomGenerator random(17);
        for (const QString& op : QString("ADD SUB MUL DIV MOD AND OR XOR SHL SHR SR0 ROL ROR").split(' '))
            for (int bytes = 1; bytes <= 4; ++bytes)
                for (int resultBytes = 1; resultBytes <= 4; ++resultBytes)
                    compareWithModel(op, bytes, resultBytes, random);
    }

    void elements_data() {
        QTest::addColumn<QString>("elements");
        QTest::addColumn<QString>("sizes");
        QTest::addColumn<QString>("values");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QString& elements, int a, int d, const QString& values, const QString& expected) {
            const QString sizes = QString("%1 bytes a / d signed %2 bit variable").arg(a).arg(8 * d);
            QTest::addRow("%s, %d to %d", qPrintable(elements.left(60)), a, d)
                << elements << sizes << values << expected;
        };
        row("MOVE d a", 2, 1, "127,128,-129", "127,-128,127");
        row("MOVE d a", 4, 3, "8388608,-5", "-8388608,-5");
        row("ADD d a 100000", 2, 3, "1", "100001");
        row("ADD d a 40000", 2, 2, "0", "-25536");
        row("ADD d a 0xFFFF", 2, 4, "1", "65536");
        row("DIV d 100000 a", 2, 2, "10", "10000");
        row("ADD d a 0o17 / ADD d d -0b11 / ADD d d '\\e' / ADD d d 0FFF", 2, 2, "0", "39");
        row("NEG d a", 1, 1, "5,-128", "-5,-128");
        row("NOT d a", 1, 2, "5,-1", "-6,-256");
        row("AND d a 0xFF00", 2, 2, "-1", "-256");
        row("SHL d 1 a", 2, 2, "7,8", "128,0");
        row("ROR d a 1", 1, 1, "1,2", "-128,1");
        row("SWAP d a", 1, 1, "18", "33");
        row("SWAP d a", 2, 2, "4660", "13330");
        row("SWAP d a", 3, 3, "1193046", "5653266");
        row("SWAP d a", 4, 4, "305419896", "2018915346");
        row("OPPOSITE d a", 1, 1, "1,6", "-128,96");
        row("OPPOSITE d a", 2, 4, "1,-32768", "32768,1");
        row("BUS d a 0 5 7 2 1 3 4 6", 2, 2, "1,2,32,128", "64,16,-128,1");
        row("MOVE d 0 / SET_BIT d a", 2, 1, "0,7", "1,-128");
        row("MOVE d -1 / CLEAR_BIT d a", 2, 3, "0,23", "-2,8388607");
        row("MOVE d a / SET_BIT d 7 / CLEAR_BIT d 0", 1, 1, "1", "-128");
        row("MOVE d 0 / IF_BIT_SET a 20 / IF_BIT_CLEAR a 0 / MOVE d 1", 3, 2, "1048576,1048577,0", "1,0,0");
        row("MOVE d 0 / IF_BIT_SET 0x0105 a / MOVE d 1", 2, 2, "0,1,2,8", "1,0,1,1");
        row("MOVE d 0 / EQU a 0xFE / MOVE d 1", 1, 2, "-2,2", "1,0");
        row("MOVE d 0 / EQU a 0xFFFF / MOVE d 1", 2, 2, "-1,1", "1,0");
        row("MOVE d 0 / LES a 100000 / MOVE d 1", 2, 2, "32767", "1");
        row("BIN2BCD d a", 1, 1, "59,99", "89,-103");
        row("BIN2BCD d a", 2, 4, "1234", "16909060");
        row("BCD2BIN d a", 1, 2, "89,-103", "59,99");
        row("BCD2BIN d a", 4, 2, "16909060", "1234");
        row("SEED_RANDOM d a / RANDOM d", 2, 2, "1,1000", "1,1053");
        row("7SEGMENTS d a C", 2, 2, "0,9,15,17,67,176,200,-1", "63,111,113,134,57,99,0,0");
        row("7SEGMENTS d a A", 1, 1, "1,8,24", "-7,-128,0");
        row("7SEGMENTS d 'h' C / ADD d d a", 2, 2, "0", "116");
        row("PIECEWISE_LINEAR d a 3 2 1 150 73 300 -2 Name", 2, 2, "-72,2,100,150,151,300,301", "-35,1,48,73,73,-2,-2");
        row("LOOK_UP_TABLE d a 2 0 100000 -7 Name", 2, 3, "0,1,2", "100000,-7,-7");
        QString squares = "LOOK_UP_TABLE d a 256 0";
        for (int entry = 0; entry < 256; ++entry)
            squares += ' ' + QString::number(entry * entry);
        row(squares + " Squares", 2, 3, "3,255,256", "9,65025,65025");
    }

    void elements() {
        QFETCH(QString, elements);
        QFETCH(QString, sizes);
        QFETCH(QString, values);
        QTEST(runScans(ldmicroProgram("0.2", "RUNG / " + elements + " / END", sizes), "a=" + values, "d"), "expected");
    }

    void portsAreChannelsAfterThoseOfTheNames() {
        const LoadedProject loaded = ldmicroProgram(
            "0.2", "RUNG / MOVE #TRISB 0 / ROL #PORTB #PINC 1 / MOVE n #PINC / SET_BIT #PORTD 7 / END / "
                   "RUNG / CONTACTS Xa 0 / EQU #PINC 0x81 / IF_BIT_CLEAR #PORTA 0 / COIL Yq 0 0 0 0 / END");
        QCOMPARE(runScans(loaded, "CH33=129,129,3 CH34=0,1,0 3200=111", "CH01 CH02 n 0000"),
                 "3,3,6 128,128,128 -127,-127,3 100");
        RB_CONTAINS(textOf(loaded.report), "The port #PORTB is the output channel CH01");
    }
};

RB_TEST(LdmicroNumbersTest)

} // namespace rb::test

#include "ldmicro_numbers_test.moc"
