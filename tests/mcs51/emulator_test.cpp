#include "core/formats/intel_hex.h"
#include "core/targets/mcs51/assembly/assembler.h"
#include "core/targets/mcs51/assembly/code.h"
#include "core/targets/mcs51/emulator/board.h"
#include "tests/support/judges.h"
#include "tests/support/testing.h"

#include <QFile>
#include <QRandomGenerator>

namespace rb::test {

using namespace mcs51;

class EmulatorTest : public QObject {
    Q_OBJECT

    /// One instruction with random operands. A jump skips one marker instruction, so that taking it shows.
    static QString randomInstruction(const Opcode& opcode, QRandomGenerator& dice, int number) {
        const QString label = "next" + QString::number(number);
        const auto pick = [&](const QStringList& choices) { return choices[dice.bounded(int(choices.size()))]; };
        const QString ram = QString::number(dice.bounded(0x80));
        QStringList arguments;
        for (const QString& kind : opcode.operands) {
            if (kind == "#" || kind == "##")
                arguments << '#' + QString::number(dice.bounded(0x100) + (kind == "#" ? 0 : 0x100));
            else if (kind == "direct")
                arguments << pick(
                    {ram, ram, "b", "dpl", opcode.mnemonic == "mov" && opcode.operands[0] == "a" ? "b" : "acc"});
            else if (kind.endsWith("bit"))
                arguments << kind.chopped(3) + pick({ram, "acc.3", "b.6", "psw.7", "psw.6", "psw.3", "ov"});
            else
                arguments << (kind == "rel" || kind.startsWith("addr") ? label : kind);
        }
        QString text = opcode.mnemonic + ' ' + arguments.join(", ") + '\n';
        if (opcode.mnemonic.startsWith("ret"))
            text.prepend("mov dptr, #" + label + "\npush dpl\npush dph\n");
        if (opcode.mnemonic == "jmp")
            text.prepend("mov dptr, #" + label + "-7\nmov a, #7\n");
        if (opcode.mnemonic == "movc")
            text.prepend("mov dptr, #0\n");
        if (opcode.mnemonic == "movx")
            text.prepend("mov dph, #1\n");
        if (opcode.mnemonic == "div")
            text.prepend("orl b, #4\n"); // Dividing by zero is undefined.
        // s51 changes the register bank only when PSW is written as a byte.
        return text + "inc 0x70\n" + label +
               ":\nmov psw, psw\nxch a, 0x71\nadd a, psw\nrl a\nadd a, 0x71\nxch a, 0x71\n";
    }

private Q_SLOTS:
    void everyOpcodeMatchesS51AndAs31() {
        for (quint32 seed = 0; seed < 24; ++seed) {
            QRandomGenerator dice(seed);
            // RAM is filled alike in both, and the timers run, to count the cycles of each instruction.
            QString source =
                QString(
                    ".org 0\nmov a, #%1\nmov r0, #255\nfill:\nmov @r0, a\nmov p2, #1\nmovx @r0, a\nmov b, #13\nmul ab\nadd a, #7\ndjnz r0, fill\nmovx @r0, a\n"
                    "mov sp, #0x90\nmov th1, #200\nmov tmod, #%2\nmov tcon, #0x50\nstart:\n")
                    .arg(seed * 11)
                    .arg(QList<int>{0x21, 0x12, 0x11}[seed % 3]);
            QList<int> order;
            for (int code = int(seed % 2); code < 256; code += 2)
                if (code != 0xA5)
                    order << code;
            std::shuffle(order.begin(), order.end(), dice);
            for (const int code : order)
                source += randomInstruction(opcodes().at(code), dice, code);
            source += "anl tcon, #0xAF\ndone:\nsjmp done\n" + QString(".db 1, 2, 3, 4, 5, 6, 7, 8\n").repeated(32);
            const Assembled assembled = must(assemble(source));
            QVERIFY(assembleWithAs31(source) == assembled.image);

            Board board({.chip = Chip::I8052});
            board.start(assembled.image, 0);
            QVERIFY(board.runTo(assembled.symbols.value("start")));
            QStringList commands = {QString("break %1").arg(assembled.symbols.value("start")), "run"}, stepped;
            QList<int> ours;
            const qint64 before = board.cpu().cycles();
            for (; board.cpu().pc() != assembled.symbols.value("done");
                 ours << board.cpu().special(sfr::psw) * 256 + board.cpu().special(sfr::acc)) {
                stepped << QString("opcode %1").arg(quint8(assembled.image.first()[board.cpu().pc()]), 0, 16);
                commands << "step" << s51Print("sfr[0xd0]*256+sfr[0xe0]");
                board.cpu().step();
            }
            for (int address = 0; address < 256; ++address) {
                commands << s51Print(QString("iram[%1]").arg(address))
                         << s51Print(QString("xram[%1]").arg(0x100 + address));
                ours << board.cpu().ram().at(address) << board.peek({true, 0x100 + address});
            }
            for (const int address :
                 {sfr::acc, sfr::b, sfr::psw, sfr::sp, sfr::dpl, sfr::dph, sfr::tcon, sfr::th0, sfr::th1}) {
                commands << s51Print(QString("sfr[%1]").arg(address));
                ours << board.cpu().special(address);
            }
            const QString output = runS51(assembled.image, commands << "state");
            const QList<int> theirs = s51Values(output);
            QCOMPARE(ours.size(), theirs.size());
            for (int i = 0; i < ours.size(); ++i)
                QVERIFY2(ours[i] == theirs[i],
                         qPrintable(QString("seed %1, %2: %3, not %4")
                                        .arg(seed)
                                        .arg(stepped.value(i, QString::number(i - stepped.size())))
                                        .arg(ours[i], 0, 16)
                                        .arg(theirs[i], 0, 16)));
            RB_CONTAINS(output, QString("Simulated %1 ticks").arg(before * 12));
            RB_CONTAINS(output.right(1000), QString("(%1 clks)").arg(board.cpu().cycles() * 12));
        }
    }

    void theUartTakesTenBitsAndInterruptsRun() {
        const QString source =
            ".org 0\nljmp start\n.org 0x23\njnb ri, sent\nclr ri\nmov a, sbuf\ninc a\nmov sbuf, a\nreti\nsent:\nclr ti\nreti\n"
            "start:\nmov tmod, #0x20\nmov th1, #0xFD\nmov tl1, th1\nsetb tr1\nmov scon, #0x50\nmov ie, #0x90\nsjmp *\n";
        Board board({.chip = Chip::I8051});
        board.start(must(assemble(source)).image, 0);
        board.runFor(20);
        QCOMPARE(board.cpu().peripherals().cyclesPerBit(), 96.0);
        board.cpu().peripherals().receive('A');
        board.runFor(1900);
        QVERIFY(board.cpu().peripherals().takeSent().empty());
        board.runFor(60);
        QVERIFY(board.cpu().peripherals().takeSent() == std::vector<quint16>{'B'});
    }

    void theThesisFirmwareRunsIn92Cycles() {
        if (!hasSamples())
            QSKIP("The samples are not here.");
        QFile file(samplePath("hex/thesis-and7.hex"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        Board board({});
        board.start(must(readIntelHex(QString::fromLatin1(file.readAll()))), 0x8000);
        board.runTo(0x8006);
        for (const int inputs : {0xFB, 0x7B}) {
            const qint64 start = board.cpu().cycles();
            board.setInputs(32, inputs);
            board.runTo(0x8006);
            QCOMPARE(board.outputs(0) & 1, inputs == 0xFB ? 1 : 0);
            QCOMPARE(board.cpu().cycles() - start, 92);
        }
    }

    void theAssemblerRefusesWhatItCannotEncode() {
        for (const QString line : {"mov a, #256", "sjmp 0x200", "mov r0, r1", "setb 0x30.1", "ljmp nowhere"})
            RB_CONTAINS(errorOf(assemble("nop\n" + line)), "2: error");
    }
};

RB_TEST(EmulatorTest)

} // namespace rb::test

#include "emulator_test.moc"
