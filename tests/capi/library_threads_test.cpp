#include "tests/capi/open_link.h"

#include <QSemaphore>
#include <QThread>

#include <future>

namespace rb::test {

class LibraryThreadsTest : public QObject {
    Q_OBJECT

    /// Runs a function as the callback of a read.
    struct InCallback {
        std::function<void()> work;

        int on(rb_link* link) {
            const auto run = [](rb_link*, int, const uint16_t*, int, void* self) {
                static_cast<InCallback*>(self)->work();
            };
            return rb_link_read_async(link, anyStation, 100, 1, run, this);
        }
    };

private Q_SLOTS:
    void asynchronousCallsKeepTheirOrder() {
        CallLog log;
        rb_link* link = nullptr;
        QCOMPARE(rb_link_open_async("--virtual", &link, CallLog::done, &log), RB_LINK_OK);
        const auto closing = qScopeGuard([&] { rb_link_close(link); });
        Calls expected = {{0}};
        for (quint16 value = 1; value <= 50; ++value) {
            rb_link_write_async(link, anyStation, 100, &value, 1, CallLog::done, &log);
            rb_link_read_async(link, anyStation, 100, 1, CallLog::done, &log);
            expected += Calls{{0}, {0, value}};
        }
        rb_link_set_contrast_async(link, anyStation, 3, CallLog::done, &log);
        rb_link_set_brightness_async(link, anyStation, 4, CallLog::done, &log);
        rb_link_get_levels_async(link, anyStation, CallLog::done, &log);
        QTRY_COMPARE(log.calls(), expected + Calls({{0}, {0}, {0, 3, 4}}));
    }

    void aCallbackMayBlockCancelAndClose() {
        ServedDisplay display("--tcp", "--protocol gv", "--slow 100");
        CallLog log;
        QSemaphore queued;
        const OpenLink link(display.link());
        InCallback callback{[&, caller = std::this_thread::get_id()] {
            queued.acquire();
            const int written = link.write(100, {5});
            rb_link_get_interrupt_mask_async(link, CallLog::done, &log);
            log.add({std::this_thread::get_id() != caller, written, rb_link_cancel(link), rb_link_close(link)});
        }};
        QCOMPARE(callback.on(link), RB_LINK_OK);
        rb_link_set_interrupt_mask_async(link, 3, CallLog::done, &log);
        queued.release();
        QTRY_COMPARE(log.calls(), Calls({{1, 0, 0, 0}, {RB_LINK_OK}, {RB_LINK_CANCELLED}}));
        QCOMPARE(rb_link_state(link), RB_LINK_INVALID);
    }

    void twoCallbacksMayCloseEachOthersLink() {
        CallLog log;
        QSemaphore inFirst, inSecond;
        const OpenLink first("--virtual"), second("--virtual");
        const auto closing = [&](QSemaphore& here, QSemaphore& there, rb_link* other) {
            here.release();
            there.acquire();
            log.add({rb_link_close(other)});
        };
        InCallback one{[&] { closing(inFirst, inSecond, second); }}, two{[&] { closing(inSecond, inFirst, first); }};
        one.on(first);
        two.on(second);
        QTRY_COMPARE(log.calls(), Calls({{RB_LINK_OK}, {RB_LINK_OK}}));
    }

    void cancelEndsCallsAndWaitsButNotTheLink() {
        ServedDisplay display("--tcp", "--protocol memlink-lan", "--slow 1000");
        CallLog log;
        const OpenLink link(display.link() + " --timeout 20000");
        const quint16 word = 9;
        QCOMPARE(rb_link_state(link), RB_LINK_OK);
        rb_link_write_async(link, anyStation, 100, &word, 1, CallLog::done, &log);
        rb_link_write_async(link, anyStation, 101, &word, 1, CallLog::done, &log);
        QCOMPARE(rb_link_cancel(link), RB_LINK_OK);
        // The link's thread may or may not have sent the first by now. Either way, its result must be the truth.
        QTRY_COMPARE(log.calls().size(), 2);
        const bool sent = log.calls().first().first() != RB_LINK_CANCELLED;
        QCOMPARE(log.calls(), Calls({{sent ? RB_LINK_UNCERTAIN : RB_LINK_CANCELLED}, {RB_LINK_CANCELLED}}));
        QCOMPARE(link.read(100, 2), QList<quint16>({sent ? word : quint16(0), 0}));

        auto waiting = std::async(std::launch::async, [&] {
            int station = 0, code = 0;
            return rb_link_wait_interrupt(link, RB_LINK_FOREVER, &station, &code);
        });
        while (waiting.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
            rb_link_cancel(link);
        QCOMPARE(waiting.get(), RB_LINK_CANCELLED);
    }

    void closeFreesOtherThreadsAndWaitsForTheLastCallback() {
        ServedDisplay display("--tcp", {}, "--slow 60000");
        CallLog log;
        const OpenLink link(display.link() + " --timeout 120000");
        rb_link_read_async(link, anyStation, 100, 1, CallLog::done, &log);
        auto reading = std::async(std::launch::async, [&] { return link.read(100, 1); });
        QCOMPARE(reading.wait_for(std::chrono::milliseconds(200)), std::future_status::timeout);
        QCOMPARE(rb_link_close(link), RB_LINK_OK);
        QCOMPARE(log.calls(), Calls({{RB_LINK_CANCELLED}}));
        QVERIFY(reading.get().isEmpty());
    }

    void threadsShareALinkAndKeepTheirOwnErrors() {
        const OpenLink shared("--virtual --protocol memlink-binary --ack");
        const auto work = [&](quint16 number) {
            const OpenLink own("--virtual --protocol gv");
            int good = 0;
            for (quint16 round = 0; round < 100; ++round)
                for (const OpenLink* link : {&shared, &own})
                    good += link->write(100 + 2 * number, {number, round}) == RB_LINK_OK &&
                            link->read(100 + 2 * number, 2) == QList<quint16>{number, round} && lastMessage().isEmpty();
            return good;
        };
        QCOMPARE(shared.write(2032, {1}), RB_LINK_INVALID);
        std::vector<std::future<int>> threads(4);
        for (size_t number = 0; number < threads.size(); ++number)
            threads[number] = std::async(std::launch::async, work, quint16(number));
        for (auto& thread : threads)
            QCOMPARE(thread.get(), 200);
        QCOMPARE(rb_link_last_error(), RB_LINK_INVALID);
    }

    void aLinkComesBackByItself() {
        std::optional<ServedDisplay> display(std::in_place, "--tcp", "--protocol memlink-lan");
        const QString transport = display->transport();
        CallLog states, interrupts;
        const OpenLink link(display->link());
        QTRY_COMPARE(rb_link_state(link), RB_LINK_OK);
        rb_link_on_state(link, CallLog::state, &states);
        rb_link_on_interrupt(link, CallLog::interrupt, &interrupts);
        display.reset();
        QTRY_COMPARE(states.calls(), Calls({{RB_LINK_DOWN}}));
        QCOMPARE(link.write(100, {1}), RB_LINK_DOWN);
        display.emplace(transport, "--protocol memlink-lan");
        QTRY_COMPARE(states.calls(), Calls({{RB_LINK_DOWN}, {RB_LINK_OK}}));
        QCOMPARE(link.read(100, 1), QList<quint16>{0});
        display->tell("touch 13 0x31");
        QTRY_COMPARE(interrupts.calls(), Calls({{anyStation, 0x31}}));
    }

    void anAsynchronousOpenOutlastsAnAbsentDisplay() {
        const QString transport = ServedDisplay("--tcp", {}).transport();
        CallLog log;
        rb_link* link = nullptr;
        QCOMPARE(rb_link_open_async(transport.toUtf8().constData(), &link, CallLog::done, &log), RB_LINK_OK);
        const auto closing = qScopeGuard([&] { rb_link_close(link); });
        QTRY_COMPARE(log.calls(), Calls({{RB_LINK_DOWN}}));
        const ServedDisplay display(transport, {});
        QTRY_COMPARE(rb_link_state(link), RB_LINK_OK);
    }

    void aStuckCallbackDoesNotStopTheKeepAlive() {
        constexpr int twoPeriodsMs = 22'000; // The display demands after one, and hangs up after the second.
        ServedDisplay display("--tcp", "--protocol memlink-lan", "--keep-alive 10");
        CallLog log;
        InCallback stuck{[] { QThread::msleep(twoPeriodsMs); }};
        const OpenLink link(display.link());
        rb_link_on_state(link, CallLog::state, &log);
        QCOMPARE(stuck.on(link), RB_LINK_OK);
        QTest::qWait(twoPeriodsMs);
        rb_link_read_async(link, anyStation, 100, 1, CallLog::done, &log);
        QTRY_COMPARE(log.calls(), Calls({{RB_LINK_OK, 0}}));
    }
};

RB_TEST(LibraryThreadsTest)

} // namespace rb::test

#include "library_threads_test.moc"
