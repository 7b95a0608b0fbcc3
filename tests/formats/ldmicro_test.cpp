#include "core/formats/program_file.h"
#include "tests/support/foreign_files.h"
#include "tests/support/ladders.h"
#include "tests/support/ldmicro_files.h"
#include "tests/support/testing.h"

#include <QDir>

namespace rb::test {

class LdmicroTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void timersAndCountersGoByTheVersion_data() {
        QTest::addColumn<QString>("version");
        QTest::addColumn<QString>("element");
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QString& version, const QString& element, const QString& input,
                            const QString& expected) {
            QTest::newRow(qPrintable(version + ' ' + element)) << version << element << input << expected;
        };
        row("0.1", "TON T1 30000", "111110", "001110");
        row("0.1", "TON T1 30000 0", "111110", "001110");
        row("0.2", "TON T1 30000 0", "111110", "000110");
        row("0.2", "TON T1 39000", "111110", "000110");
        row("0.2", "TON T1 30000 -1", "111110", "001110");
        row("0.1", "TOF T1 30000", "0100000", "0111000");
        row("0.2", "TOF T1 30000 0", "0100000", "0111100");
        row("0.1", "RTO T1 30000", "101000", "000111");
        row("0.2", "RTO T1 30000 0", "1010100", "0000011");
        row("0.2", "RTL T1 20000 0", "10101", "00001");
        row("0.2", "THI T1 20000 0", "0100011110", "0110011000");
        row("0.2", "TLO T1 20000 0", "0110000110111", "0110011110011");
        row("0.2", "TCY T1 10000 0", "1111111011", "0110011010");
        row("", "TON T1 30000 0", "111110", "000110");
        row("0.2", "OSL", "0011000110", "0011011110");
        row("0.2", "OSC", "0111101110", "0101001010");
        row("0.2", "CTU C1 100001 99999 -", "01010", "00011");
        row("0.2", "CTD C1 -40002 -40000 -", "01010", "11100");
        row("0.2", "CTC C1 32768 32767 -", "1111", "0101");
        row("0.1", "CTU C1 2", "10101", "00111");
        row("0.2", "CTU C1 7 5 /", "10101", "00111");
        row("0.2", "CTU C1 2 0 \\", "10101", "00011");
        row("0.2", "CTU C1 3 0 -", "11010", "00011");
        row("0.2", "CTU C1 2 0 o", "10101", "00011");
        row("0.1", "CTD C1 -2", "10101", "11110");
        row("0.2", "CTD C1 -2 0 /", "10101", "11000");
        row("0.2", "CTD C1 1 3 -", "01100", "11000");
        row("0.2", "CTC C1 6 5 /", "1010101", "0010001");
        row("0.2", "CTR C1 -1 0 -", "1111", "0101");
    }

    void timersAndCountersGoByTheVersion() {
        QFETCH(QString, version);
        QFETCH(QString, element);
        QFETCH(QString, input);
        QTEST(runScans(ldmicroProgram(version, "RUNG\nCONTACTS Xa 0\n" + element + "\nCOIL Yq 0 0 0\nEND"),
                       "Xa=" + input, "Yq"),
              "expected");
    }

    void aToggleCoilChangesAsPowerArrives() {
        QCOMPARE(runScans(ldmicroProgram("0.2", "RUNG / CONTACTS Xa 0 / COIL Yt 0 0 0 1 / COIL Yq 0 0 0 0 / END"),
                          "Xa=01101001", "Yt Yq"),
                 "01110001 01101001");
    }

    void aTimerInAWordRunsAsOursDoes() {
        QRandomGenerator random(17);
        QString input = "Xa=";
        while (input.size() < 300)
            input += QString(random.bounded(1, 7), QChar('0' + random.bounded(2)));
        for (const QString kind : {"TON", "TOF", "RTO", "RTL", "THI", "TLO", "TCY"}) {
            const QString rung = "RUNG / CONTACTS Xa 0 / " + kind + " T1 %1 0 / COIL Yq 0 0 0 0 / END";
            const QString expected = runScans(ldmicroProgram("0.2", rung.arg(30000)), input, "Yq");
            QVERIFY(expected.contains('0') && expected.contains('1'));
            const LoadedProject written = ldmicroProgram("0.2", rung.arg(30000) + " / RUNG / OPEN / MOVE T1 1 / END");
            QVERIFY(operandOf(written, "T1").startsWith('D'));
            QCOMPARE(runScans(written, input, "Yq"), expected);
            QCOMPARE(
                runScans(ldmicroProgram("0.2", "RUNG / TIME2COUNT Tp 30000 / END / " + rung.arg("Tp")), input, "Yq"),
                expected);
        }
    }

    void resStartsTheTimeOfATofAgain() {
        QCOMPARE(runScans(ldmicroProgram("0.2", "RUNG / CONTACTS Xb 0 / RES T1 / END / "
                                                "RUNG / CONTACTS Xa 0 / TOF T1 20000 0 / COIL Yq 0 0 0 0 / END"),
                          "Xa=000001000 Xb=010000000", "Yq"),
                 "011001110");
    }

    void aNewCounterStopsAtItsLimitAndResetsToItsStart() {
        const QString rungs = "RUNG\nCONTACTS Xa 0\nCTU C1 7 %1 /\nEND / RUNG / CONTACTS Xb 0 / RES C1 / END";
        for (const QString start : {"5", "first"})
            QCOMPARE(runScans(ldmicroProgram("0.2", "RUNG / MOVE first 5 / END / " + rungs.arg(start)),
                              "Xa=0101010 Xb=0000001", "C1"),
                     "5,6,6,7,7,7,5");
    }

    void whatStillDiffersIsReported() {
        RB_CONTAINS(textOf(ldmicroProgram("0.1", "RUNG / TON T1 30000 0 / END").report),
                    "In LDmicro 5 it would end one scan later");
        RB_CONTAINS(textOf(ldmicroProgram("0.1", "RUNG / CTD C1 -4 0 / END").report),
                    "In LDmicro 5 it would stop at its limit");
        RB_CONTAINS(textOf(ldmicroProgram("0.2", "RUNG / TON T1 30000 0 / END").report), "The time of T1 is 40ms here");
        RB_CONTAINS(textOf(ldmicroProgram("0.2", "RUNG / MOVE n 0FFF / END").report), "0FFF is not a proper number");
        RB_CONTAINS(textOf(ldmicroProgram("0.2", "RUNG / TON T1 30000 0 / MOVE n T1 / END").report),
                    "T1 is used as a number");
        RB_CONTAINS(textOf(ldmicroProgram("0.2", "RUNG / CTU C1 5 0 - / ADD C1 C1 1 / END", "1 bytes C1").report),
                    "C1 has 8 bits in LDmicro, but 16 here");
    }

    void whatCannotBeExpressedStaysAPlaceholder() {
        for (const QString element : {"GOTO 3",
                                      "DELAY 10",
                                      "MOVE #0x25 1",
                                      "MOVE #PINB 1",
                                      "MOVE 5 n",
                                      "MOVE n 0x100000000",
                                      "SET_BIT n 16",
                                      "SHL n n 33",
                                      "9SEGMENTS n n C",
                                      "UART_SEND n 5 0",
                                      "SET_PWM n 100 P1 0-77",
                                      "BUS n n 8 6 5 4 3 2 1 0",
                                      "PIECEWISE_LINEAR y x 2 5 0 5 1",
                                      "FORMATTED_STRING n a\\1\\2",
                                      "FORMATTED_STRING (none) a\\3",
                                      "FORMATTED_STRING n a\\q",
                                      "FORMATTED_STRING n 5 65 66",
                                      "TON T1",
                                      "CTU",
                                      "READ_ADC",
                                      "UART_RECV"})
            RB_CONTAINS(textOf(ldmicroProgram("0.2", "RUNG / " + element + " / END").report),
                        '"' + element + "\" has no equivalent");
    }

    void aRungThatExpandsWithoutEndIsRefused() {
        const QByteArray file = "LDmicro0.2\nPROGRAM\nRUNG\n" + QByteArray("OPPOSITE a b\n").repeated(100'000) + "END";
        RB_CONTAINS(errorOf(readProgram(file, "ld")), "This rung is too large");
    }

    void everySampleImportsWholeButForI2c() {
        if (!hasSamples())
            QSKIP("The samples are not here.");
        const QStringList files = QDir(samplePath("ldmicro")).entryList({"*.ld"});
        QVERIFY(files.size() >= 22);
        for (const QString& file : files) {
            const Diagnostics problems =
                checkProject(must(openProgram(samplePath("ldmicro/" + file))).project).problems();
            for (const Diagnostic& problem : problems)
                QVERIFY2(problem.severity != Severity::Error || textOf({problem}).contains("\"I2C_WR"),
                         qPrintable(file + ": " + textOf({problem})));
        }
    }

    void aLeadingZeroIsOctalInNewFiles() {
        const QString rung = "RUNG / ; a remark / MOVE n 010 / ADD m m 0 / END";
        QCOMPARE(runScans(ldmicroProgram("0.2", rung), "m=0", "n"), "8");
        QCOMPARE(runScans(ldmicroProgram("0.1", rung), "m=0", "n"), "10");
    }

    void aLookUpTableMayHaveAName() {
        QCOMPARE(
            runScans(ldmicroProgram("0.2", "RUNG / LOOK_UP_TABLE out i 3 0 10 20 30 Steps / END"), "i=2,0,1", "out"),
            "30,10,20");
    }

    void anOpenPlc4LadderIsNamedAsSuch() {
        for (const QByteArray file :
             {R"({"name": "main", "rungs": []})", "PROGRAM main\nVAR\nEND_VAR\n{\"rungs\": []}\nEND_PROGRAM"})
            RB_CONTAINS(errorOf(readProgram(file, "ld")), "a ladder of OpenPLC Editor 4");
    }
};

RB_TEST(LdmicroTest)

} // namespace rb::test

#include "ldmicro_test.moc"
