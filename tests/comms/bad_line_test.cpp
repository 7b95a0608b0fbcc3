#include "comms/device/display_bank.h"
#include "comms/link/poll_planner.h"
#include "comms/link/transactor.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

namespace rb::test {

/// The transactor on a simulated clock.
class BadLineTest : public QObject {
    Q_OBJECT

    struct Bench {
        qint64 now = 0;
        std::multimap<qint64, QByteArray> arriving;
        std::function<void(const QByteArray&)> device;
        QList<QByteArray> sent;
        QList<int> interrupts;
        Transactor transactor;

        explicit Bench(const QString& mode)
            : transactor(linkFrom(mode), {[this](const QByteArray& bytes) { device(sent.emplace_back(bytes)); },
                                          [this](const Reply& reply) { interrupts << reply.interrupts.value(0).code; },
                                          {}}) {}

        /// Makes the device answer each frame with the next of these, a byte every 100 µs.
        void script(QList<QByteArray> replies) {
            device = [this, replies](const QByteArray&) mutable {
                qint64 at = now;
                for (const char byte : replies.isEmpty() ? QByteArray() : frame(replies.takeFirst()))
                    arriving.emplace(at += 100, QByteArray(1, byte));
            };
        }

        Answer<Reply> run(const Request& request) {
            std::optional<Answer<Reply>> answer;
            transactor.submit({request, [&](const Answer<Reply>& given) { answer = given; }}, now);
            while (!answer) {
                const qint64 due = transactor.deadline().value_or(LLONG_MAX);
                const bool arrives = !arriving.empty() && arriving.begin()->first <= due;
                now = std::max(now, arrives ? arriving.begin()->first : due);
                arrives ? transactor.receive(arriving.extract(arriving.begin()).mapped(), now) : transactor.poll(now);
            }
            return *answer;
        }
    };

    static Request readOf(int address, int station = noStation) {
        return {Request::Kind::Read, station, {{address, 1}}};
    }
    static Request writeOf(int address) { return {Request::Kind::Write, noStation, {WordBlock::of(address, {7})}}; }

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
            Bench bench(mode);
            bench.script({reply, "<STX><DLE>0049<ETX>"});
            QVERIFY2(bench.run(readOf(200)).value_or(Reply()).blocks == QList<Words>{{0x49}}, reply);
            QCOMPARE(bench.interrupts, QList<int>(interrupts, interrupts + qstrlen(interrupts)));
        }
    }

    void theEchoOfAskingIsNoInterrupt() {
        Bench bench("protocol=memlink-binary sio=2wire");
        bench.script({"<ESC>I<ESC>I<01>1", "<ESC>I<01>2"});
        QCOMPARE(bench.run({Request::Kind::AskInterrupt})->interrupts[0].code, '1');
        QCOMPARE(bench.run({Request::Kind::AskInterrupt})->interrupts[0].code, '2');
    }

    void aReplyThatLostItsEscIsNoRowOfInterrupts() {
        Bench bench("");
        bench.script({"A0031<CR>", "<ESC>A0031<CR>"});
        QVERIFY(bench.run(readOf(1)));
        QVERIFY(bench.interrupts.isEmpty());
    }

    void aLateReplyIsNotTakenForTheNext() {
        Bench bench("retries=0");
        bench.device = [&](const QByteArray& asked) {
            bench.arriving.emplace(bench.now + (asked.contains("0001") && bench.sent.size() == 1 ? 1'900'000 : 1000),
                                   frame("<ESC>A") + asked.mid(2, 4) + '\r');
        };
        RB_CONTAINS(bench.run(readOf(1)).error().message.toString(), "No reply within 1000 ms at 19200 8E1");
        QCOMPARE(bench.run(readOf(2))->blocks[0][0], 2);
    }

    void theTimeOutAllowsForTheFrames() {
        Bench bench("baud=1200 timeout=100 retries=0");
        bench.device = [&](const QByteArray&) {
            bench.arriving.emplace(9'500'000, frame("<ESC>A") + QByteArray(1024, '0') + '\r');
        };
        QVERIFY(bench.run({Request::Kind::Read, noStation, {{0, 256}}}));
    }

    void aWriteIsSentAgainOnlyAfterANak() {
        Bench bench("protocol=memlink-ascii ack nak");
        bench.script({"<NAK>06<CR>", "<NAK><CR>", "<ACK>", "<NAK>FA<CR>", ""});
        QVERIFY(bench.run(writeOf(100)));
        QCOMPARE(bench.run(writeOf(100)).error().code, 0xFA);
        QCOMPARE(bench.run(writeOf(100)).error().kind, Failure::Kind::Unknown);
        QCOMPARE(bench.sent.size(), 5);
    }

    void aBusyGvGetsTr() {
        Bench bench("protocol=gv");
        bench.script({"<NAK>01", "<NAK>01", "<ACK>"});
        QVERIFY(bench.run(writeOf(100)));
        QCOMPARE(bench.sent, QList<QByteArray>({frame("<STX>WM<DLE>006400010007<ETX>"), frame("<STX>TR<ETX>"),
                                                frame("<STX>TR<ETX>")}));
    }

    void aBabblingLineEndsInAMessage() {
        Bench bench("protocol=gv");
        bench.script({});
        for (int i = 0; i < 1000; ++i)
            bench.arriving.emplace(i * 50'000, "x");
        RB_CONTAINS(bench.run(readOf(1)).error().message.toString(), "never falls silent");
        QVERIFY(bench.now < 6'000'000);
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
        Bench bench(mode);
        DisplayBank bank(linkFrom(mode));
        VirtualDisplay& display = *bank.displays()[0];
        QRandomGenerator dice(11);
        for (int address = 100; address < 400; ++address)
            display.setWord(address, quint16(dice.generate()));
        int executed = 0;
        bench.device = [&](QByteArray asked) {
            const int fault = dice.bounded(4) == 0 ? dice.bounded(7) : -1;
            const auto spoil = [&](QByteArray& bytes, int how) {
                if (bytes.isEmpty() || how < 0 || how > 2)
                    return;
                const int at = dice.bounded(int(bytes.size()));
                how == 0 ? void(bytes[at] = char(bytes[at] ^ 1 << dice.bounded(8))) : bytes.truncate(how == 1 ? at : 0);
            };
            const QByteArray whole = asked;
            spoil(asked, fault);
            executed += asked == whole ? 1 : 0;
            QByteArray reply = bank.answer(asked).join();
            spoil(reply, fault - 3);
            const qint64 at = bench.now + (fault == 6 ? 1'100'000 + dice.bounded(850'000) : 2000);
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
                    else
                        (left % 3 == 1 ? plan.last() : plan.emplace_back()) << wanted[i];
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
