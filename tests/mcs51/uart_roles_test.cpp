#include "core/targets/mcs51/emulator/firmware_engine.h"
#include "core/targets/monitor_map.h"
#include "tests/mcs51/uart_rig.h"
#include "tests/support/judges.h"

namespace rb::test {

/// Both roles of the UART, against literal bytes.
class UartRolesTest : public QObject {
    Q_OBJECT

    using Rig = UartRig;

    static Target monitor(Chip chip, Parity parity = Parity::None) {
        return {.chip = chip, .uart = UartRole::Monitor, .parity = parity};
    }
    static Target host(Protocol protocol, Chip chip = Chip::Cp32) {
        return {.chip = chip,
                .uart = UartRole::DisplayHost,
                .hostProtocol = protocol,
                .hostSum = true,
                .interruptWord = "D9",
                .exchanges = {{true, "D0", 0x5AD, 1}, {false, "D1", 20, 2}}};
    }

    const QString m_watched =
        "TAG n D5 = 4660 / LD 3200 / OR 0000 / AND NOT 3201 / OUT 0000 / OUT M17 / LD M18 / MOV n D6 / OUT 0001";
    const QString m_hosting =
        "TAG v D0 = 3882 / LD LINK_OK / OUT 0000 / LD = D1 #0x24F8 / AND = D2 #1 / OUT 0001 / LD <> D9 #0 / MOV D9 D8 / ADD D7 #1 D7 / MOV #0 D9 / "
        "LD = D7 #2 / OUT 0002 / LD D8.0 / OUT 0003 / LD D8.8 / OUT 0004";

private Q_SLOTS:
    void aLongTimerHasACountThatDoesNotStop() {
        // 2 min is 120,000 ticks, so its unit is 4 ms. A time that is a word has that word's unit.
        Rig rig(
            "TICK 1ms / TAG n D0 = 600 / LD ALWAYS_ON / TON T0 2min / LD ALWAYS_ON / TON T1 n*1s / LD ALWAYS_ON / TON T2 1s",
            monitor(Chip::Cp32));
        rig.board.runFor(qint64(40) * 921'600);
        const QByteArray counts = rig.exchange("<ESC>R06400003<CR>");
        QVERIFY2(std::abs(counts.mid(2, 4).toInt(nullptr, 16) - 10'005) < 10 && counts.mid(6) == "00280000\r", counts);
        QCOMPARE(rig.exchange("<ESC>R03E80001<CR>"), frame("<ESC>A7FFF<CR>"));
    }

    void monitorReadsAndWrites() {
        for (const Target& target :
             {monitor(Chip::Cp32), monitor(Chip::I8051, Parity::Even), monitor(Chip::I8052, Parity::Odd)}) {
            Rig rig(m_watched, target);
            QVERIFY(assembleWithAs31(rig.firmware.listing) == rig.firmware.image);
            QCOMPARE(rig.exchange("<ESC>R00140003<CR>"),
                     frame("<ESC>A" + hexDigits(rig.job.fingerprint(), 8).toLatin1() + "0002<CR>"));
            QCOMPARE(rig.exchange("<ESC>R0FA40003<CR>"), frame("<ESC>A000012340000<CR>"));
            QCOMPARE(rig.exchange("<ESC>W0FA5ABCD0007<CR><ESC>R0FA50002<CR>"), frame("<ESC>AABCD0007<CR>"));
            rig.board.setInputs(32, 1);
            QCOMPARE(rig.exchange("<ESC>W001E012D00040004<CR><ESC>R012D0001<CR>"), frame("<ESC>A0006<CR>"));
            QCOMPARE(rig.board.outputs(0), 3);
            for (const char* bad :
                 {"<ESC>R00640000<CR>", "<ESC>R00640101<CR>", "<ESC>X00640001<CR>", "<ESC>W0FA5123<CR>",
                  "<ESC>W0FA512G4<CR>", "<ESC>W0FA5000100020003000400050006000700080009<CR>"})
                QCOMPARE(rig.exchange(bad), frame("<NAK>"));
            QCOMPARE(rig.exchange("<ESC>W0FA50001<ESC>R0FA50001<CR>"), frame("<ESC>AABCD<CR>"));
            QCOMPARE(rig.exchange("<ESC>R00000100<CR>", 1500).size(), 3 + 4 * 256);
        }
    }

    void forcesEndAfterFiveSilentSeconds() {
        for (const QString tick : {"", "TICK 10ms / ", "TICK 100ms / "}) {
            Rig rig(tick + m_watched, monitor(Chip::Cp32));
            rig.exchange("<ESC>W00C80101<CR>", 4900);
            QCOMPARE(rig.board.outputs(0), 1);
            rig.exchange("", 450);
            QCOMPARE(rig.board.outputs(0), 0); // The seal-in did not take the forced output up.
            QCOMPARE(rig.exchange("<ESC>W00E80101<CR><ESC>R00E80001<CR>", 400), frame("<ESC>A0101<CR>"));
            QCOMPARE(rig.board.outputs(0), 1);
        }
    }

    void anInterlockHoldsAgainstAForce() {
        Rig rig(
            "TAG Star 0000 / TAG Delta 0001 / LD 3200 / AND NOT Delta / OUT Star / LD 3201 / AND NOT Star / OUT Delta",
            monitor(Chip::I8051));
        rig.board.setInputs(32, 2);
        rig.exchange("");
        QCOMPARE(rig.board.outputs(0), 2);
        rig.send("<ESC>W00C80101<CR>");
        for (int step = 0; step < 50'000; ++step) {
            rig.board.cpu().step();
            QVERIFY(rig.board.outputs(0) != 3);
        }
        QCOMPARE(rig.board.outputs(0), 1);
        // A write does not get past the force either.
        QCOMPARE(rig.exchange("<ESC>W00640002<CR><ESC>R00640001<CR>"), frame("<ESC>A0001<CR>"));
        rig.exchange("<ESC>W00C80000<CR>");
        QCOMPARE(rig.board.outputs(0), 2);
    }

    void noByteIsLostInALongScanOrInNoise() {
        const QString slow = "LD ALWAYS_ON / " +
                             QString("ADD D0 #31000 D0 / DIV D0 #300 D0 / MUL D0 D0 D1 / ").repeated(40) +
                             "MOV D1 CH01 / ";
        Rig rig(slow + m_watched, monitor(Chip::Cp32, Parity::Even));
        QRandomGenerator dice(4);
        for (int round = 0; round < 60; ++round) {
            for (int i = dice.bounded(40); i > 0; --i)
                rig.board.cpu().peripherals().receive(quint16(dice.bounded(512)));
            rig.send("<ESC>W0FA5");
            for (int i = 0; i < 4; ++i)
                rig.board.cpu().peripherals().receive(
                    quint16('7' | (rig.parityBit('7') ^ (i == round % 4 ? 0x100 : 0))));
            QVERIFY(rig.exchange("<CR><ESC>R0FA50001<CR>", 900).endsWith(frame("<ESC>A1234<CR>")));
        }
        QCOMPARE(rig.board.cpu().peripherals().lost(), 0);
    }

    void theWorstCaseCoversTheUart() {
        Rig rig(m_watched, monitor(Chip::Cp32));
        rig.send(QByteArray("<ESC>W0FA000010002000300040005000600070008<CR><ESC>R00640030<CR>").repeated(3));
        for (int scan = 0; scan < 20'000; ++scan) {
            const qint64 start = rig.board.cpu().cycles();
            rig.board.runTo(rig.firmware.scanAddress);
            QVERIFY(rig.board.cpu().cycles() - start <= rig.firmware.worstCycles);
        }
    }

    void hostOfAGp() {
        for (const Chip chip : {Chip::Cp32, Chip::I8051}) {
            Rig rig(m_hosting, host(Protocol::MemoryLink, chip));
            QVERIFY(assembleWithAs31(rig.firmware.listing) == rig.firmware.image);
            const QByteArray cycle = frame("<ESC>W05AD0F2A<CR><ESC>R00140002<CR>");
            QCOMPARE(rig.exchange(""), cycle);
            QCOMPARE(rig.board.outputs(0), 0);
            QCOMPARE(rig.exchange("21<ESC>A24F80001<CR>"), cycle);
            QCOMPARE(rig.board.outputs(0), 0b01111);
            // Neither a damaged reply nor one that is short stores a word or passes for interrupts.
            for (const char* bad : {"<1A>A00000000<CR>", "<ESC>A0000<CR>", "<ESC>A0000000x<CR>", "<NAK>"}) {
                QCOMPARE(rig.exchange(bad, 400), QByteArray());
                QCOMPARE(rig.board.outputs(0), 0b01110);
                QCOMPARE(rig.exchange("", 400), cycle);
            }
            QCOMPARE(rig.exchange("", 550), QByteArray());
            QCOMPARE(rig.exchange("<ESC>A00000000<CR>", 800), cycle); // Too late to count.
            QCOMPARE(rig.board.outputs(0), 0b01110);
            rig.exchange("<ESC>A00000000<CR>");
            QCOMPARE(rig.board.outputs(0), 0b01101);
        }
    }

    void hostOfAGv() {
        Rig rig("TICK 10ms / " + m_hosting, host(Protocol::Gv));
        QVERIFY(assembleWithAs31(rig.firmware.listing) == rig.firmware.image);
        const QByteArray write = frame("<STX>WM<DLE>05AD00010F2A<ETX>4D"), read = frame("<STX>RM<DLE>00140002<ETX>3B");
        QCOMPARE(rig.exchange(""), write);
        QCOMPARE(rig.exchange("<ACK>"), read);
        QCOMPARE(rig.exchange("<ENQ>01000000000000000000000000<ETX>E9<STX><DLE>24F80001<ETX>BA"), write);
        QCOMPARE(rig.board.outputs(0), 0b11011);
        QCOMPARE(rig.exchange("<ACK>"), read);
        QCOMPARE(rig.exchange("<STX><DLE>24F80000<ETX>BA", 800), write);
        QCOMPARE(rig.board.outputs(0), 0b11010);
        QCOMPARE(rig.board.cpu().peripherals().lost(), 0);
    }

    void aBusyGvIsAskedAgain() {
        for (const Chip chip : {Chip::Cp32, Chip::I8051}) {
            Rig rig("TICK 10ms / " + m_hosting, host(Protocol::Gv, chip));
            QVERIFY(assembleWithAs31(rig.firmware.listing) == rig.firmware.image);
            const QByteArray write = frame("<STX>WM<DLE>05AD00010F2A<ETX>4D"), retry = frame("<STX>TR<ETX>AB"),
                             read = frame("<STX>RM<DLE>00140002<ETX>3B"), words = "<STX><DLE>00000000<ETX>95";
            QCOMPARE(rig.exchange(""), write);
            QCOMPARE(rig.exchange("<ACK>"), read);
            QCOMPARE(rig.exchange(words), write);
            QCOMPARE(rig.exchange("<NAK>01", 90), QByteArray());
            QCOMPARE(rig.exchange("", 60), retry);
            QCOMPARE(rig.exchange("<NAK>01<ENQ>01000000000000000000000000<ETX>E9", 700), retry);
            QCOMPARE(rig.board.outputs(0), 0b00001); // LINK_OK stays on.
            QCOMPARE(rig.exchange("<ACK>"), read);
            QCOMPARE(rig.board.outputs(0), 0b11001);
            QCOMPARE(rig.exchange(words), write);
            for (int tries = 0; tries < 10; ++tries)
                QCOMPARE(rig.exchange("<NAK>01"), retry);
            QCOMPARE(rig.exchange("<NAK>01"), QByteArray());
            QCOMPARE(rig.board.outputs(0), 0b11000);
        }
    }

    void testsOnTheFirmwareKeepTheRole() {
        for (const Target& target : {monitor(Chip::Cp32), host(Protocol::MemoryLink), host(Protocol::Gv)}) {
            const CompileJob job = Rig::jobWith("TICK 10ms / LD LINK_OK / TON T0 3s / OUT 0000", target);
            const auto engine = must(makeEngine(EngineKind::Mcs51, job, {operand("0000")}, {operand("LINK_OK")}));
            RB_CONTAINS(dynamic_cast<FirmwareEngine&>(*engine).firmware().listing, "serial_task");
            engine->set(operand("LINK_OK"), 1);
            QVERIFY(trace(*engine, "3200", QList<int>(300, 0), "0000").endsWith("0 0 1"));
        }
    }

    void impossibleSettingsAreExplained() {
        Target target = host(Protocol::MemoryLink);
        target.exchanges = {{true, "D0", 2030, 4}};
        RB_CONTAINS(errorOf(compile(Rig::jobWith(m_watched, target))), "line 1: Word 2032 belongs to the display");
        target.clockHz = 12'000'000;
        RB_CONTAINS(errorOf(compile(Rig::jobWith(m_watched, target))), "cannot make 9600 bit/s");
    }
};

RB_TEST(UartRolesTest)

} // namespace rb::test

#include "uart_roles_test.moc"
