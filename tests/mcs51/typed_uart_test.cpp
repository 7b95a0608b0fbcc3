#include "comms/session/board_monitor.h"
#include "comms/session/board_session.h"
#include "core/targets/monitor_map.h"
#include "tests/mcs51/uart_rig.h"
#include "tests/support/judges.h"

namespace rb::test {

/// Values of 32 bits, tables and instances through the UART. No value may ever be seen with halves of different ages.
class TypedUartTest : public QObject {
    Q_OBJECT

    /// Online, with a virtual board.
    struct Online {
        CompileJob job;
        CommsThread thread;
        BoardSession board{thread};
        BoardMonitor monitor{board.monitor()};

        explicit Online(const QString& text)
            : job(UartRig::jobWith(text, {.chip = Chip::I8052, .uart = UartRole::Monitor, .baud = 19200})) {
            board.transfer({must(compile(job)).image, job.target});
            monitor.setProgram(job.program, job.fingerprint());
            board.openMonitor(job.target);
        }

        Operand named(const QString& name) const { return must(job.tags.resolve(name)); }
        QString text(const QString& name) const {
            const auto value = monitor.value(named(name));
            return value ? valueText(named(name), *value) : "unknown";
        }
        Result<void> set(const QString& name, const QString& text) {
            return monitor.setValue(named(name), must(parseValueFor(named(name), text)));
        }
        void show(const QStringList& names) {
            QList<Operand> operands;
            for (const QString& name : names)
                operands << named(name);
            monitor.show(&board, operands);
        }
    };

    static QByteArray hex(int word) { return hexDigits(word & 0xFFFF, 4).toLatin1(); }

    static QList<int> wordsIn(const QByteArray& digits) {
        QList<int> words;
        for (int at = 0; at + 4 <= digits.size(); at += 4)
            words << digits.mid(at, 4).toInt(nullptr, 16);
        return words;
    }

    static QList<int> read(UartRig& rig, int address, int count) {
        return wordsIn(rig.exchange("<ESC>R" + hex(address) + hex(count) + "<CR>", 60 + 8 * count).mid(2));
    }

    /// In each scan all of Many and One change, and the halves of each are equal. 0000 tells of unequal halves in
    /// Given.
    static QString changing(int items) {
        QString text = QString("TAG One D1 : DINT / TAG Many D3 : DINT[%1] / TAG Given D41 : DINT[%1] / TAG At D0 / "
                               "LD ALWAYS_ON / ADD One #0x10001 One / WAND One #0x3FFF3FFF One / MOV One Many[At]")
                           .arg(items);
        for (int item = 1; item < items; ++item)
            text += QString(" / MOV One Many[%1]").arg(item);
        for (int item = 0; item < items; ++item)
            text += QString(" / LD <> D%1 D%2 / SET 0000").arg(41 + 2 * item).arg(42 + 2 * item);
        return text + " / LD > Given[0] #0 / OUT 0001";
    }

private Q_SLOTS:
    void aLongTableHasEveryWordInTheMapAndLittleCode() {
        const auto text = [](int length) {
            return QString("TAG Row D51 : DINT[%1] = 1,-2,70000 / LD 3200 / MOV Row[CH32] CH00").arg(length);
        };
        UartRig rig(text(300), {.uart = UartRole::Monitor, .baud = 19200});
        QVERIFY(assembleWithAs31(rig.firmware.listing) == rig.firmware.image);
        QVERIFY(rig.firmware.codeBytes < UartRig(text(3), rig.job.target).firmware.codeBytes + 450);
        QCOMPARE(read(rig, 4050, 8), QList({0, 1, 0, 0xFFFE, 0xFFFF, 0x1170, 1, 0}));
        for (int address = 4048; address < 4656; address += 8) {
            QByteArray words;
            for (int word = address; word < address + 8; ++word)
                words += hex(word * 7);
            rig.exchange("<ESC>W" + hex(address) + words + "<CR>", 30);
        }
        const QList<int> words = read(rig, 4048, 256) + read(rig, 4304, 256) + read(rig, 4560, 96);
        QCOMPARE(words.size(), 608);
        for (int address = 4048; address < 4656; ++address)
            QCOMPARE(words[address - 4048], address >= 4051 && address < 4651 ? address * 7 : 0);
    }

    void theMonitorTearsNoValue() {
        for (const QString tick : {"", "TICK 1ms / "}) {
            UartRig rig(tick + changing(4), {.chip = Chip::I8052, .uart = UartRole::Monitor});
            std::set<int> seen;
            for (int round = 1; round <= 40; ++round) {
                rig.exchange("<ESC>W" + hex(4041) + hex(round * 257).repeated(round % 2 == 0 ? 8 : 2) + "<CR>", 45);
                const int first = round % 2; // Where a request begins must not matter.
                const QList<int> words = read(rig, 4000 + first, 11 - first);
                QCOMPARE(words.size(), 11 - first);
                for (int low = 1 - first; low < words.size(); low += 2) {
                    QCOMPARE(words[low], words[low + 1]);
                    seen.insert(words[low]);
                }
            }
            QVERIFY(seen.size() > 150); // So scans did run between the values.
            QCOMPARE(rig.board.outputs(0), 2);
            QCOMPARE(read(rig, 4001, 1).size(), 1);
        }
    }

    void theHostTearsNoValue() {
        // After the one INT, the fourth value would lie across the end of the first request.
        UartRig rig(changing(6),
                    {.uart = UartRole::DisplayHost, .exchanges = {{true, "D0", 100, 15}, {false, "D40", 200, 13}}});
        std::map<int, int> display;
        std::set<int> seen;
        QByteArray reply;
        for (int round = 1; round <= 60; ++round) {
            for (const QByteArray& request : rig.exchange(std::exchange(reply, {}), 160).split('\r')) {
                const QList<int> words = wordsIn(request.mid(2));
                if (request.startsWith("\x1BR"))
                    reply = "<ESC>A" + hex(round).repeated(words[1]) + "<CR>";
                for (int i = 1; i < words.size() && request.startsWith("\x1BW"); ++i)
                    display[words[0] + i - 1] = words[i];
                for (int low = 101; low < 115; low += 2)
                    QCOMPARE(display[low], display[low + 1]);
                seen.insert(display[113]);
            }
        }
        QVERIFY(seen.size() > 20);
        QCOMPARE(rig.board.outputs(0), 2);
    }

    void noByteIsLostInTheRoutinesAndNoResultSpoilt() {
        const QString text =
            "TAG X D0 : REAL = 1234.567 / TAG Y D2 : REAL = 0.0123 / TAG N D4 : DINT = 87654321 / TAG R D6 : REAL / "
            "TAG M D8 : DINT / TAG K D10 : DINT / LD D12.0 / MOV D12 X / MOV D12 Y / MOV D12 N / LD ALWAYS_ON / "
            "CALC R := (X/Y + Y) * X - N / BCD N K / BIN K K / SHL K #3 K / "
            "SHR K #7 K / DIV R #100 M / ADD M K M / LD ALWAYS_ON / CALC K := N/70001 * 9 + N MOD 301";
        for (const Chip chip : {Chip::Cp32, Chip::I8052}) {
            UartRig rig(text, {.chip = chip, .uart = UartRole::Monitor, .baud = 19200});
            Interpreter reference(rig.job.program);
            reference.scan();
            rig.send(QByteArray(3000, 'x'));
            for (int scan = 0; scan < 200; ++scan) {
                const qint64 start = rig.board.cpu().cycles();
                rig.board.runTo(rig.firmware.scanAddress);
                QVERIFY(rig.board.cpu().cycles() - start <= rig.firmware.worstCycles);
                for (const char* name : {"R", "M", "K", "MATH_ERROR"}) {
                    const Operand result = must(rig.job.tags.resolve(name));
                    QCOMPARE(rig.board.peek(rig.firmware.locate(result).value_or(RamAddress())), reference.get(result));
                }
            }
            QCOMPARE(rig.board.cpu().peripherals().lost(), 0);
        }
    }

    void eachOperandHasAPlaceOfItsOwnInTheMap() {
        std::set<std::pair<int, int>> taken;
        const auto isNew = [&](monitorMap::Entry entry) {
            bool fresh =
                entry.address >= 100 && entry.address < 10'000 && (entry.address < 2032 || entry.address > 2047);
            for (int bit = std::max(entry.bit, 0); bit <= (entry.bit < 0 ? 15 : entry.bit); ++bit)
                fresh = taken.emplace(entry.address, bit).second && fresh;
            return fresh;
        };
        for (const Area area : {Area::Relay, Area::Word, Area::Timer, Area::TimerBit, Area::Counter, Area::CounterBit})
            for (Operand each = Operand::of(area, 0); monitorMap::reaches(each); ++each.index)
                QVERIFY(isNew(monitorMap::entryOf(each)) &&
                        (area != Area::Timer || isNew({monitorMap::longCountAddress(each)})));
    }

    void whatTheMapCannotReachIsNamed() {
        const UartRig rig("BLOCK Log / INPUT At : INT / OUTPUT Last : INT / LOCAL Row : INT[1000] / LD ALWAYS_ON / "
                          "MOV Row[At] Last / END_BLOCK / LD 3200 / CALL Log One At=CH32 / CALL Log Two At=CH32",
                          {.uart = UartRole::Monitor});
        RB_CONTAINS(textOf(rig.firmware.warnings), "Online cannot show Two.Row[999]");
    }

    void onlineReadsAndWritesTypedValues() {
        Online online("TAG Plus D0 : UINT = 65000 / TAG Big D1 : DINT = -100000 / TAG Level D3 : REAL = 2.5 / "
                      "TAG Row D10 : REAL[20] = 1,2,3 / TAG At D5 = 2 / "
                      "LD ALWAYS_ON / CALC Level := Big/4 + Plus / LD > Row[At] #2.5 / OUT 0000");
        online.show({"Plus", "Big", "Level", "Row[0]", "At", "0000"});
        QTRY_COMPARE(online.text("Level"), "40000");
        QCOMPARE(online.text("Plus") + ' ' + online.text("Big"), "65000 -100000");
        must(online.set("Big", "70001"));
        must(online.set("Plus", "40000"));
        QTRY_COMPARE(online.text("Level"), "57500.25");
        std::optional<int> fresh;
        online.monitor.readAfresh(online.named("Big"), [&](const Result<int>& value) { fresh = must(value); });
        QTRY_COMPARE(fresh, 70'001);

        const auto compare = [&] {
            return online.monitor.flow(1).empty() ? -1 : int(online.monitor.flow(1)[0].passed);
        };
        QTRY_COMPARE(compare(), 1);
        must(online.set("At", "19"));
        QTRY_COMPARE(compare(), 0);
        must(online.set("Row[19]", "2.75"));
        QTRY_COMPARE(compare(), 1);
    }

    void onlineShowsAnInstanceAndItsFlow() {
        Online online("BLOCK Meter / INPUT Step : DINT = 70000 / OUTPUT Done : BOOL / LOCAL Sum : DINT / "
                      "LOCAL Wait : TIMER / LOCAL Runs : COUNTER / LD ALWAYS_ON / ADD Step #1 Sum / CTU Runs #5 / "
                      "LD ALWAYS_ON / TON Wait 50ms / OUT Done / END_BLOCK / "
                      "LD ALWAYS_ON / CALL Meter One / LD M0 / CALL Meter Two");
        online.show({"One.Sum", "One.Done", "One.Wait", "One.Runs", "Two.Sum", "Two.Done", "Two.Wait", "Two.Runs"});
        QTRY_COMPARE(online.text("One.Done"), "1");
        QTRY_COMPARE(online.text("One.Sum") + ' ' + online.text("One.Runs") + ' ' + online.text("Two.Sum"),
                     "70001 1 0");
        const auto coilOf = [&](int instance) {
            const Program& program = online.job.program;
            const RungFlow flow =
                online.monitor.flow(int(program.rungs.size()) + program.instances[instance].firstRung + 1);
            return flow.empty() ? -1 : int(flow.front().passed) + int(flow.back().powered);
        };
        QTRY_COMPARE(coilOf(0), 2);
        QTRY_COMPARE(coilOf(1), 0);
        must(online.set("Two.Step", "-5"));
        must(online.set("M0", "1"));
        QTRY_COMPARE(online.text("Two.Sum"), "-4");
        QTRY_COMPARE(coilOf(1), 2);
    }
};

RB_TEST(TypedUartTest)

} // namespace rb::test

#include "typed_uart_test.moc"
