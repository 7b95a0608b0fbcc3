#include "tests/comms/line_bench.h"

namespace rb::test {

/// Replies that come late or twice, and writes that must not. The frames are written out, and no twin takes part.
class LateLineTest : public QObject {
    Q_OBJECT

    static constexpr qint64 second = 1'000'000;

    /// A GP in normal mode whose words hold their own address. It answers nothing before `wakesAt`, and then all that
    /// it was asked, in order.
    static void playSleeper(LineBench& bench, qint64 wakesAt, qint64 gapUs = 1000) {
        bench.device = [&bench, freeAt = wakesAt, gapUs](const QByteArray& asked) mutable {
            if (asked[1] != 'R')
                return;
            QByteArray reply = frame("<ESC>A");
            const int address = asked.mid(2, 4).toInt(nullptr, 16);
            for (int i = 0; i < asked.mid(6, 4).toInt(nullptr, 16); ++i)
                reply += QByteArray::number(address + i, 16).toUpper().rightJustified(4, '0');
            bench.arriving.emplace(freeAt = std::max(freeAt, bench.now) + gapUs, reply + '\r');
        };
    }

    static int valueOf(const Answer<Reply>& answer) { return answer ? answer->blocks[0][0] : -1; }
    static QString troubleOf(const Answer<Reply>& answer) {
        return answer ? "none" : answer.error().message.toString();
    }
    static QList<QByteArray> frames(const QList<QByteArray>& texts) {
        QList<QByteArray> all;
        for (const QByteArray& text : texts)
            all << frame(text);
        return all;
    }

private Q_SLOTS:
    void aTimeOutIsFollowedByAReadOfAnotherLength() {
        LineBench bench("");
        playSleeper(bench, 1'500'000);
        QCOMPARE(valueOf(bench.run(readOf(200))), 200);
        QCOMPARE(valueOf(bench.run(readOf(5000))), 5000);
        QCOMPARE(bench.sent,
                 frames({"<ESC>R00C80001<CR>", "<ESC>R00140002<CR>", "<ESC>R00C80001<CR>", "<ESC>R13880001<CR>"}));
    }

    void noDelayPutsAWordUnderAnothersAddress() {
        for (const qint64 gapUs : {1000, 400'000}) {
            for (qint64 delay = second / 2; delay < 300 * second; delay += delay / 5) {
                LineBench bench("");
                playSleeper(bench, delay, gapUs);
                int good = 0;
                for (int turn = 0; good < 6 && turn < 1000; ++turn) {
                    const int address = turn % 2 == 0 ? 200 : 5000, value = valueOf(bench.run(readOf(address)));
                    QVERIFY2(value == address || value == -1, qPrintable(QString::number(delay)));
                    good += value == address ? 1 : 0;
                }
                QCOMPARE(good, 6);
            }
        }
    }

    void whatIsOwedOutlastsTheConnection() {
        LineBench bench("retries=0");
        playSleeper(bench, 600'000);
        const auto first = bench.start(readOf(200));
        bench.transactor.abort({Failure::Kind::Down}, bench.now = 1000);
        QCOMPARE(valueOf(bench.await(first)), -1);
        QCOMPARE(valueOf(bench.run(readOf(5000))), 5000);
    }

    void aReplyThatTheCheckOvertookIsNotUsed() {
        for (qint64 lateUs = 1'100'000; lateUs < 4 * second; lateUs += 100'300) {
            LineBench bench("");
            playSleeper(bench, 0);
            const auto prompt = bench.device;
            bench.device = [&](const QByteArray& asked) {
                if (bench.sent.size() == 1)
                    bench.arriving.emplace(lateUs, frame("<ESC>A00C8<CR>"));
                else
                    prompt(asked);
            };
            while (bench.now < 5 * second)
                for (const int address : {200, 5000, 7000})
                    QCOMPARE(valueOf(bench.run(readOf(address))), address);
        }
    }

    void aBacklogThatAnotherProgramLeftIsNotUsed() {
        LineBench bench("");
        playSleeper(bench, 300'000);
        bench.device(frame("<ESC>R00C80001<CR>"));
        QCOMPARE(valueOf(bench.run(readOf(5000))), 5000);
    }

    /// The late reply's data end with what looks like the reply to the check, and the display then stalls again.
    void binaryDataCannotPassForACheck() {
        LineBench bench("protocol=memlink-binary");
        bench.script({});
        const auto answer = bench.start({Request::Kind::Read, noStation, {{100, 4}}});
        bench.arriving.emplace(1'500'000, frame("<ESC>A<00000000><ESC>A<0001>"));
        bench.runUntil(2 * second);
        QCOMPARE(bench.sent.value(1), frame("<ESC>R<00140001>"));
        QCOMPARE(bench.sent.count(bench.sent[0]), 1);
        // Nor can the first bytes of that reply, though they have just the check's length.
        LineBench cut("protocol=memlink-binary");
        cut.script({});
        cut.start({Request::Kind::Read, noStation, {{100, 4}}});
        cut.arriving.emplace(1'500'000, frame("<ESC>A<0000>"));
        cut.runUntil(2 * second);
        QCOMPARE(cut.sent.count(cut.sent[0]), 1);
    }

    void aGvIsCheckedWithoutReadingWhatItMightClear() {
        const QList<std::pair<QString, QByteArray>> rows = {{"", "<STX>RI<ETX>"},
                                                            {"station=1", "<STX>01RM<DLE>00000000<ETX>"},
                                                            {"station=1 write-area=50", "<STX>01RM<DLE>00320001<ETX>"}};
        for (const auto& [settings, check] : rows) {
            LineBench bench("protocol=gv " + settings);
            bench.script({});
            const int station = settings.isEmpty() ? noStation : 1;
            QCOMPARE(bench.run(writeOf(100, station)).error().kind, Failure::Kind::Unknown);
            QCOMPARE(bench.run(writeOf(100, station)).error().kind, Failure::Kind::NoAnswer);
            QCOMPARE(bench.sent.mid(1), frames({check}));
        }
    }

    /// Word 300 may be one that reading clears, and the check's reply is thrown away.
    void aCheckDoesNotReadAheadOfTheCaller() {
        LineBench bench("protocol=gv station=1 retries=0");
        bench.script({});
        QVERIFY(!bench.run(readOf(200, 1)) && !bench.run(readOf(300, 1)));
        QCOMPARE(bench.sent.mid(1), frames({"<STX>01RM<DLE>00C80001<DLE>00C80001<ETX>"}));
    }

    void aReplyThatComesTwiceIsNotTakenForTheNext() {
        for (const qint64 gapUs : {0, 500, 1500}) {
            LineBench bench("");
            playSleeper(bench, 0, 2000);
            const auto sleeper = bench.device;
            bench.device = [&](const QByteArray& asked) {
                sleeper(asked);
                if (bench.sent.size() == 3)
                    bench.arriving.emplace(bench.arriving.rbegin()->first + gapUs, bench.arriving.rbegin()->second);
            };
            for (const int address : {200, 5000, 200, 5000, 200, 5000})
                QCOMPARE(valueOf(bench.run(readOf(address))), address);
        }
    }

    void wordsThatAreEqualCostNoFrameAndSoonNoTime() {
        LineBench bench("");
        bench.script(QList<QByteArray>(40, "<ESC>A0000<CR>"));
        qint64 afterFirstCycle = 0;
        for (int turn = 0; turn < 40; ++turn) {
            QCOMPARE(valueOf(bench.run(readOf(100 + turn % 4 * 50))), 0);
            afterFirstCycle = turn == 3 ? bench.now : afterFirstCycle;
        }
        QCOMPARE(bench.sent.size(), 40);
        QCOMPARE(bench.now - afterFirstCycle, 36 * 700); // Just the seven bytes of each reply.
    }

    void equalWordsWaitOnceASecondUnlessAnotherReplyShowsTheLineInStep() {
        for (const int wordsOfLastRead : {1, 2}) {
            LineBench bench("");
            constexpr qint64 replyUs = 20'000;
            bench.device = [&](const QByteArray& asked) {
                const QByteArray zeros(asked.mid(6, 4).toLongLong(nullptr, 16) * 4, '0');
                bench.arriving.emplace(bench.now + replyUs, frame("<ESC>A" + zeros + "<CR>"));
            };
            const QList<Request> cycle{
                readOf(100), readOf(200), {Request::Kind::Read, noStation, {{300, wordsOfLastRead}}}};
            for (const Request& request : cycle)
                QVERIFY(bench.run(request));
            int waits = 0;
            while (bench.now < 5 * second) {
                for (const Request& request : cycle) {
                    const qint64 askedAt = bench.now;
                    QCOMPARE(valueOf(bench.run(request)), 0);
                    waits += bench.now > askedAt + replyUs ? 1 : 0;
                }
            }
            QCOMPARE(waits, wordsOfLastRead == 1 ? 4 : 0);
        }
    }

    void aWriteBehindASilenceIsNeverSent() {
        for (const bool polled : {true, false}) {
            LineBench bench("");
            bench.transactor.setPolled(noStation, polled);
            playSleeper(bench, 4 * second);
            bench.start(readOf(200));
            bench.runUntil(second / 2);
            RB_CONTAINS(troubleOf(bench.run(writeOf(202))), "No reply");
            bench.runUntil(20 * second);
            QVERIFY(!bench.sent.join().contains('W'));
        }
    }

    void aWriteToASilentStationFailsAtOnceOrGetsOneTry() {
        LineBench bench("retries=0");
        playSleeper(bench, 2'500'000);
        QCOMPARE(valueOf(bench.run(readOf(200))), -1);
        const qint64 silentAt = bench.now;
        bench.transactor.setPolled(noStation, true);
        QVERIFY(!bench.run(writeOf(202)) && bench.now == silentAt && bench.sent.size() == 1);
        bench.transactor.setPolled(noStation, false);
        QVERIFY(!bench.run(writeOf(202)) && bench.sent.size() == 2);
        QVERIFY(bench.run(writeOf(202)));
        QCOMPARE(bench.sent.mid(1), frames({"<ESC>R00140002<CR>", "<ESC>R00140003<CR>", "<ESC>W00CA0007<CR>"}));
    }

    void aBurstOnAGoodLineLosesNoTime() {
        LineBench bench("protocol=gv");
        bench.device = [&](const QByteArray&) { bench.arriving.emplace(bench.now + 400'000, "\x06"); };
        std::vector<LineBench::Pending> writes;
        writes.reserve(50);
        for (int i = 0; i < 50; ++i)
            writes.push_back(bench.start(writeOf(100 + i)));
        for (const auto& write : writes)
            QCOMPARE(troubleOf(bench.await(write)), "none");
        QVERIFY(bench.sent.size() == 50 && bench.now > 20 * second);
    }

    void aRefusedWriteTakesThoseForItsStationWithIt() {
        LineBench bench("protocol=gv station=1,2");
        bench.script({"<NAK>0107", "<ACK>02", "<ACK>01"});
        const auto refused = bench.start(writeOf(2, 1)), waiting = bench.start(writeOf(100, 1)),
                   other = bench.start(writeOf(100, 2));
        RB_CONTAINS(troubleOf(bench.await(refused)), "NAK 07");
        RB_CONTAINS(troubleOf(bench.await(waiting)), "Another write to this display failed");
        QVERIFY(bench.await(other) && bench.run(writeOf(101, 1)) && bench.sent.size() == 3);
    }

    void aWriteThatWaitsOutOtherStationsSilenceIsTooLate() {
        LineBench bench("protocol=gv station=1-3 retries=0");
        bench.script({});
        bench.start(writeOf(100, 1));
        bench.start(writeOf(100, 2));
        RB_CONTAINS(troubleOf(bench.run(writeOf(100, 3))), "never sent late");
        QCOMPARE(bench.sent.size(), 1);
    }

    void aWriteThatCannotLeaveIsNotReportedAsSent() {
        LineBench bench("");
        bench.script({});
        bench.drained = false;
        const auto slow = bench.start(writeOf(100));
        bench.runUntil(300'000);
        QVERIFY(!*slow);
        bench.drained = true;
        QVERIFY(bench.await(slow));
        bench.drained = false;
        RB_CONTAINS(troubleOf(bench.run(writeOf(100))), "could not leave this computer");
    }

    void noiseDoesNotCutAFrameShort() {
        for (const Request& request : {writeOf(100), readOf(100)}) {
            LineBench bench("protocol=memlink-binary ack retries=0");
            bench.script({});
            bench.drained = false;
            const auto answer = bench.start(request);
            bench.transactor.receiveSpoiled(bench.now = 1000);
            bench.runUntil(200'000);
            QVERIFY(!*answer);
            bench.drained = true;
            RB_CONTAINS(troubleOf(bench.await(answer)), "parity");
            QCOMPARE(bench.framesCutShort, 0);
        }
    }

    void aCopyOfAnAckDoesNotConfirmAWriteThatHasNotLeft() {
        LineBench bench("protocol=gv");
        bench.script({"<ACK>", "<ACK>"});
        QVERIFY(bench.run(writeOf(100)));
        bench.drained = false;
        RB_CONTAINS(troubleOf(bench.run(writeOf(101))), "could not leave this computer");
        QVERIFY(bench.framesCutShort == 1 && bench.now < 1'200'000);
    }

    void theRestAfterABroadcastStartsWhenItHasLeft() {
        LineBench bench("protocol=gv station=1,2");
        bench.script({});
        bench.drained = false;
        const auto write = bench.start(writeOf(100, allStations));
        bench.runUntil(300'000);
        bench.drained = true;
        QVERIFY(bench.await(write));
        QCOMPARE(bench.transactor.restsUntil(), bench.now + 100'000);
    }

    void anInterruptIsHeardAfterNoiseThatTimedOut() {
        LineBench bench("retries=0");
        bench.script({"<ESC>?<CR>"});
        QCOMPARE(valueOf(bench.run(readOf(100))), -1);
        bench.arriving.emplace(5 * second, "1");
        bench.runUntil(6 * second);
        QCOMPARE(bench.interrupts, QList<int>{'1'});
    }

    void aNakMayBeMeantForAnUnacknowledgedWrite() {
        LineBench bench("protocol=memlink-ascii nak");
        bench.script({"", "<NAK>06<CR>"});
        QVERIFY(bench.run(writeOf(100)));
        QCOMPARE(bench.run(writeOf(101)).error().kind, Failure::Kind::Unknown);
        QCOMPARE(bench.sent.size(), 2);
    }
};

RB_TEST(LateLineTest)

} // namespace rb::test

#include "late_line_test.moc"
