#include "comms/device/display_bank.h"
#include "comms/link/poll_planner.h"
#include "tests/comms/line_bench.h"

#include <QRandomGenerator>

namespace rb::test {

/// What the transactor makes of noise, damage and refusals.
class BadLineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void repliesAreFoundWhateverComesFirst() {
        const QList<std::array<const char*, 3>> rows = {
            {"", "<ESC>R00C80001<CR>1<ESC>A0049<CR>", "1"},
            {"protocol=memlink-ascii sum", "<00FF>x<ESC>?<ESC>I0131<ETX>2C<CR><ESC>A0049<ETX>2C", "1"},
            {"protocol=memlink-binary sum", "<ESC>R<00C80001><36><ESC>I<01>1<ETX><99><ESC>A<0049><ETX><A8>", "1"},
            {"protocol=memlink-lan", "b<00000000000004><ESC>I<01>1b<00000000000004><ESC>A<0049>", "1"},
            {"protocol=gv", "<STX>RM<DLE>00C80001<ETX><ENQ>31000000000<30>1<ETX><STX><DLE>0049<ETX>", ""},
            {"protocol=gv", "<FF><STX><FE><ENQ>02000100000000000000000000<ETX><STX><DLE>0049<ETX>", "\x02"}};
        for (const auto& [mode, reply, interrupts] : rows) {
            LineBench bench(mode);
            bench.script({reply, "<STX>00<ETX>", "<STX><DLE>0049<ETX>"}); // A damaged frame is followed by RI.
            QVERIFY2(bench.run(readOf(200)).value_or(Reply()).blocks == QList<Words>{{0x49}}, reply);
            QCOMPARE(bench.interrupts, QList<int>(interrupts, interrupts + qstrlen(interrupts)));
        }
    }

    void theEchoOfAskingIsNoInterrupt() {
        LineBench bench("protocol=memlink-binary sio=2wire");
        bench.script({"<ESC>I<ESC>I<01>1", "<ESC>I<01>2"});
        QCOMPARE(bench.run({Request::Kind::AskInterrupt})->interrupts[0].code, '1');
        QCOMPARE(bench.run({Request::Kind::AskInterrupt})->interrupts[0].code, '2');
    }

    void aReplyThatLostItsEscIsNoRowOfInterrupts() {
        LineBench bench("");
        bench.script({"A0031<CR>", "<ESC>A00000000<CR>", "<ESC>A0031<CR>"});
        QVERIFY(bench.run(readOf(1)));
        QVERIFY(bench.interrupts.isEmpty());
    }

    void theTimeOutAllowsForTheFrames() {
        LineBench bench("baud=1200 timeout=100 retries=0");
        bench.device = [&](const QByteArray&) {
            bench.arriving.emplace(9'500'000, frame("<ESC>A") + QByteArray(1024, '0') + '\r');
        };
        QVERIFY(bench.run({Request::Kind::Read, noStation, {{0, 256}}}));
    }

    void aWriteIsSentAgainOnlyAfterANak() {
        LineBench bench("protocol=memlink-ascii ack nak");
        bench.script({"<NAK>06<CR>", "<NAK><CR>", "<ACK>", "<NAK>FA<CR>", ""});
        QVERIFY(bench.run(writeOf(100)));
        QCOMPARE(bench.run(writeOf(100)).error().code, 0xFA);
        QCOMPARE(bench.run(writeOf(100)).error().kind, Failure::Kind::Unknown);
        QCOMPARE(bench.sent.size(), 5);
    }

    void aBusyGvGetsTr() {
        LineBench bench("protocol=gv");
        bench.script({"<NAK>01", "<NAK>01", "<ACK>"});
        QVERIFY(bench.run(writeOf(100)));
        QCOMPARE(bench.sent, QList<QByteArray>({frame("<STX>WM<DLE>006400010007<ETX>"), frame("<STX>TR<ETX>"),
                                                frame("<STX>TR<ETX>")}));
    }

    void aBabblingLineEndsInAMessage() {
        for (const auto& [gapUs, message] : {std::pair(10'000, "never falls silent"), {50'000, "is not a reply"}}) {
            LineBench bench("protocol=gv");
            bench.script({});
            for (int i = 0; i < 5000; ++i)
                bench.arriving.emplace(i * gapUs, "x");
            RB_CONTAINS(bench.run(readOf(1)).error().message.toString(), message);
            QVERIFY(bench.now < 8'000'000);
        }
    }

    void aParityErrorSpoilsItsFrame() {
        LineBench bench("protocol=memlink-binary retries=0");
        bench.script({});
        const auto answer = bench.start(readOf(200));
        bench.transactor.receive(frame("<ESC>A<00>"), 1000);
        bench.transactor.receiveSpoiled(1100);
        bench.transactor.receive("I", 1100);
        RB_CONTAINS(bench.await(answer).error().message.toString(), "parity");
    }

    void oneInFourSpoiledShowsNoWrongValue_data() {
        QTest::addColumn<QString>("mode");
        for (const char* mode :
             {"protocol=memlink-ascii", "protocol=memlink-ascii station=5 crlf", "protocol=memlink-binary",
              "protocol=memlink-binary station=2 sio=2wire", "protocol=gv", "protocol=gv station=1 crlf"})
            QTest::newRow(mode) << QString(mode) + " sum ack nak";
    }

    void oneInFourSpoiledShowsNoWrongValue() {
        QFETCH(QString, mode);
        constexpr int transactions = 100'000;
        LineBench bench(mode);
        DisplayBank bank(linkFrom(mode));
        VirtualDisplay& display = *bank.displays()[0];
        QRandomGenerator dice(11);
        for (int address = 100; address < 400; ++address)
            display.setWord(address, quint16(dice.generate()));
        int executed = 0;
        qint64 freeAt = 0;
        bench.device = [&](QByteArray asked) {
            const int fault = dice.bounded(4) == 0 ? dice.bounded(7) : -1;
            const auto spoil = [&](QByteArray& bytes, int how) {
                if (bytes.isEmpty() || how < 0 || how > 2)
                    return;
                const int at = dice.bounded(int(bytes.size()));
                if (how == 0)
                    bytes[at] = char(bytes[at] ^ 1 << dice.bounded(8));
                else
                    bytes.truncate(how == 1 ? at : 0);
            };
            const QByteArray whole = asked;
            spoil(asked, fault);
            executed += asked == whole && bank.codec().decodeRequest(whole).message.isWrite() ? 1 : 0;
            QByteArray reply = bank.answer(asked).join();
            spoil(reply, fault - 3);
            // A display answers in order, so what it is asked meanwhile waits behind a late reply.
            const qint64 at = freeAt =
                std::max(freeAt, bench.now) + (fault == 6 ? 1'100'000 + dice.bounded(850'000) : 2000);
            const int split = dice.bounded(int(reply.size()) + 1);
            for (const QByteArray& part : {reply.left(split), reply.mid(split)})
                if (!part.isEmpty())
                    bench.arriving.emplace(at, part);
        };
        int good = 0;
        for (int i = 0; i < transactions; ++i) {
            const int address = 100 + dice.bounded(290), count = 1 + dice.bounded(4);
            const auto memory = [&] {
                Words words;
                for (int at = 0; at < count; ++at)
                    words << display.word(address + at);
                return words;
            };
            const bool writes = i % 4 == 0;
            const Words before = memory(), fresh(writes ? count : 0, quint16(dice.generate()));
            executed = 0;
            bench.sent.clear();
            const auto answer = bench.run(
                {writes ? Request::Kind::Write : Request::Kind::Read, display.station(), {{address, count, fresh}}});
            good += answer ? 1 : 0;
            const bool right =
                !writes  ? !answer || answer->blocks[0] == before
                : answer ? memory() == fresh
                         : memory() == before || (memory() == fresh && answer.error().kind == Failure::Kind::Unknown);
            if (!right || (writes && executed > 1))
                QFAIL(qPrintable(QString("transaction %1, write %2, done %3 times").arg(i).arg(writes).arg(executed)));
        }
        QVERIFY2(good > transactions * 9 / 10, qPrintable(QString::number(good)));
    }

    void thePlannerEqualsBruteForce() {
        QRandomGenerator dice(2);
        for (int round = 0; round < 300; ++round) {
            const ReadCosts costs{double(dice.bounded(60)), double(dice.bounded(12)), 4, 6 + dice.bounded(20),
                                  round % 2 == 0 ? 1 : 3};
            QList<WordBlock> wanted;
            for (int i = 0, at = 0; i < 7; ++i)
                wanted << WordBlock{at += 2 + dice.bounded(9), 1};
            const int forbidden = wanted[dice.bounded(6)].address + 1;
            double best = 1e9, planned = 0;
            for (int choices = 0; choices < 729;
                 ++choices) { // At each gap: read through it, a new block, or a new request.
                ReadPlan plan = {{wanted[0]}};
                for (int i = 1, left = choices; i < 7; ++i, left /= 3) {
                    if (left % 3 == 0)
                        plan.last().last().count = wanted[i].end() - plan.last().last().address;
                    else if (left % 3 == 1)
                        plan.last() << wanted[i];
                    else
                        plan.emplace_back() << wanted[i];
                }
                double time = 0;
                for (const QList<WordBlock>& request : plan) {
                    const bool spans = std::any_of(request.begin(), request.end(), [&](const WordBlock& b) {
                        return b.address <= forbidden && forbidden < b.end();
                    });
                    time += spans || request.size() > costs.mostBlocks || wordsIn(request) > costs.mostWords
                                ? 1e9
                                : costs.of(request);
                }
                best = std::min(best, time);
            }
            for (const QList<WordBlock>& request :
                 planReads(wanted, costs, [&](int address) { return address == forbidden; }))
                planned += costs.of(request);
            QCOMPARE(planned, best);
        }
    }
};

RB_TEST(BadLineTest)

} // namespace rb::test

#include "bad_line_test.moc"
