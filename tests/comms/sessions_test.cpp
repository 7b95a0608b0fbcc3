#include "comms/link/pseudo_terminal.h"
#include "comms/session/link_writer.h"
#include "core/devices/link_rules.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

#include <QSignalSpy>
#include <QTemporaryDir>

#include <unistd.h>

namespace rb::test {

/// Links through the comms thread, on real pseudo-terminals and loopback sockets.
class SessionsTest : public QObject {
    Q_OBJECT

    static WriteReport written(LinkSession& session, int station, int address, const Words& words) {
        const auto report = std::make_shared<std::optional<WriteReport>>();
        LinkWriter(session).write(station, {WordBlock::of(address, words)},
                                  [report](const WriteReport& given) { *report = given; });
        return QTest::qWaitFor([&] { return report->has_value(); }) ? report->value_or(WriteReport())
                                                                    : WriteReport{.failure = Failure()};
    }

    static int live(const LinkSession& session, int address, int station = noStation) {
        const WordSample sample = session.sample(station, address);
        return sample.quality == Quality::Good ? sample.value.value_or(0) : -1;
    }

    static QString listening(DisplayServer& server) {
        QSignalSpy ready(&server, &DisplayServer::ready);
        server.listen();
        return ready.wait() ? ready[0][0].toString() : QString();
    }

    CommsThread m_thread;

private Q_SLOTS:
    void theManualsBytesGoOverAPseudoTerminal() {
        PseudoTerminal terminal;
        terminal.open();
        QByteArray heard;
        connect(&terminal, &Transport::received, this, [&](const QByteArray& bytes) {
            if ((heard += bytes).endsWith(frame("<ESC>R00C80003<CR>")))
                terminal.write(frame("<ESC>A004900100F01<CR>"));
            // Closing may leave a reply owed, and then the next link starts with a check.
            if (heard.endsWith(frame("<ESC>R00140001<CR>")))
                terminal.write(frame("<ESC>A0000<CR>"));
        });
        LinkSession session(m_thread, linkFrom("transport=serial endpoint=" + terminal.deviceName()));
        session.subscribe(this, noStation, {{200, 1}, {202, 1}});
        for (int time = 0; time < 2; ++time) { // A second open is where a pseudo-terminal refuses parity.
            session.open();
            QTRY_COMPARE(live(session, 202), 0x0F01);
            RB_CONTAINS(written(session, noStation, 100, {1}).explanation().toString(), "read-only");
        }
        LinkWriter(session).allowWrites(true);
        QVERIFY(!written(session, noStation, 100, {0x1A2C, 0x145B, 0x0020, 0xABCD}).confirmed);
        QTRY_VERIFY(heard.contains(frame("<ESC>W00641A2C145B0020ABCD<CR>")));
        RB_CONTAINS(written(session, noStation, 2031, {1, 2}).explanation().toString(),
                    "Word 2032 belongs to the display");
        QCOMPARE(heard.count('W'), 1);
        terminal.close();
        QTRY_VERIFY(!session.isUp());
        QCOMPARE(live(session, 202), -1);
    }

    void silenceAndAMissingPortSayWhatToTry() {
        PseudoTerminal terminal;
        terminal.open();
        for (const auto& [port, advice] :
             {std::pair(terminal.deviceName(), "Check the cable"), {"/dev/rungbench-missing", "Plug the adapter in"}}) {
            LinkSession session(m_thread, linkFrom("transport=serial timeout=40 endpoint=" + port));
            session.subscribe(this, noStation, {{200, 1}});
            session.open();
            QTRY_VERIFY(!session.trouble().isEmpty());
            RB_CONTAINS(session.trouble().toString(), advice);
        }
    }

    void aPortWithoutPermissionNamesItsGroup() {
        PseudoTerminal terminal;
        terminal.open();
        QVERIFY(QFile::setPermissions(terminal.deviceName(), {}));
        const auto transport = makeTransport(linkFrom("transport=serial endpoint=" + terminal.deviceName()));
        QSignalSpy lost(transport.get(), &Transport::lost);
        const bool isRoot = geteuid() == 0; // Root may open anything, so for this one call the test is somebody else.
        QVERIFY(!isRoot || setresuid(65534, 65534, 0) == 0);
        transport->open();
        QVERIFY(!isRoot || setresuid(0, 0, 0) == 0);
        QVERIFY(lost.wait());
        RB_CONTAINS(lost[0][0].value<Text>().toString(), "You have no permission");
    }

    void everyModeWorksOnEveryTransport() {
        int turn = 0;
        for (const QString& mode : everyMode()) {
            LinkSettings settings = linkFrom(
                mode + " verify endpoint=127.0.0.1:0 transport=" + QStringList{"virtual", "udp", "tcp"}[turn++ % 3]);
            DisplayServer server(settings);
            if (settings.isNetwork())
                settings.endpoint = listening(server);
            LinkSession session(m_thread, settings);
            const int station = settings.displays().first();
            session.setMisbehaviour({});
            session.subscribe(this, station, {{100, 600}});
            session.open();
            LinkWriter(session).allowWrites(true);
            QTRY_COMPARE(live(session, 699, station), 0);
            QVERIFY2(!written(session, station, 100, Words(600, 0x0502)).failure, qPrintable(mode));
            QTRY_COMPARE(live(session, 699, station), 0x0502);
        }
    }

    void aLostLinkComesBackAndSendsNoOldWrite() {
        LinkSettings settings = linkFrom("protocol=memlink-lan transport=tcp endpoint=127.0.0.1:0");
        auto server = std::make_unique<DisplayServer>(settings);
        settings.endpoint = listening(*server);
        LinkSession session(m_thread, settings);
        session.subscribe(this, noStation, {{100, 1}});
        session.open();
        LinkWriter(session).allowWrites(true);
        QTRY_COMPARE(live(session, 100), 0);
        server.reset();
        QTRY_VERIFY(!session.isUp());
        QCOMPARE(written(session, noStation, 100, {5}).failure.value_or(Failure()).kind, Failure::Kind::Down);
        server = std::make_unique<DisplayServer>(settings);
        listening(*server);
        QTRY_COMPARE(live(session, 100), 0);
        QCOMPARE(server->bank().displays()[0]->word(100), 0);
    }

    void anIdleHostAnswersTheKeepAlive() {
        LinkSettings settings = linkFrom("protocol=memlink-lan transport=tcp endpoint=127.0.0.1:0");
        DisplayServer server(settings);
        server.setKeepAliveMs(300);
        settings.endpoint = listening(server);
        for (const bool answers : {true, false}) {
            Link link(settings, makeTransport(settings));
            QByteArray seen;
            connect(&link, &Link::traffic, this, [&](const TrafficChunk& chunk) { seen += chunk.bytes; });
            link.setListening(!answers);
            link.open();
            QTRY_VERIFY(answers ? seen.count("Polling Response") >= 2 : seen.contains("Error Alive time out"));
            QCOMPARE(seen.contains("Polling Command"), answers);
        }
    }

    void aDeadStationDoesNotStarveTheOthers() {
        DisplayServer server(linkFrom("protocol=memlink-binary station=1,3"));
        const LinkSettings settings = linkFrom("protocol=memlink-binary station=1-3 timeout=100");
        Link link(settings, server.plugIn());
        auto* poller = new Poller(link);
        std::array<int, 4> asked{};
        connect(&link, &Link::traffic, this, [&](const TrafficChunk& chunk) {
            asked.at(chunk.direction == Direction::Sent ? chunk.bytes[1] : 0)++;
        });
        QSignalSpy interrupts(poller, &Poller::interrupted);
        for (const int code : {0x31, 0x32})
            server.bank().display(3)->touch(13, quint16(code));
        poller->setWanted({{1, {{100, 1}}}, {2, {{100, 1}}}, {3, {{100, 1}}}});
        link.open();
        poller->start();
        QTRY_VERIFY(asked[2] >= 4);
        QVERIFY2(asked[3] > 10 * asked[2], qPrintable(QString::number(asked[3])));
        QCOMPARE(interrupts.size(), 2);
    }

    void aLostReplyFromTheReadClearAreaComesFromTheSaveArea() {
        const LinkSettings settings =
            linkFrom("protocol=gv timeout=100 read-clear-area=100 read-clear-words=4 save-area=200");
        DisplayServer server(settings);
        server.bank().displays()[0]->setWord(101, 77);
        server.setMisbehaviour({.delayMs = 160});
        Link link(settings, server.plugIn());
        connect(&link, &Link::traffic, this, [&](const TrafficChunk& chunk) {
            if (chunk.direction == Direction::Received)
                server.setMisbehaviour({});
        });
        link.open();
        QTRY_COMPARE(link.state(), Link::State::Up);
        Words read;
        readWords(link, noStation, {{99, 3}},
                  [&](const Answer<QList<WordBlock>>& answer) { read = answer ? answer->first().words : Words{1}; });
        QTRY_COMPARE(read, Words({0, 0, 77}));
    }

    void detectFindsTheSettingsAndOnlyReads_data() {
        QTest::addColumn<QString>("mode");
        for (const char* mode : {"profile=pro-designer parity=odd", "protocol=memlink-ascii baud=9600 sum nak crlf",
                                 "protocol=memlink-binary parity=none sum station=0,7", "protocol=gv baud=38400 sum",
                                 "protocol=gv station=1 crlf"})
            QTest::newRow(mode) << mode;
    }

    void detectFindsTheSettingsAndOnlyReads() {
        QFETCH(QString, mode);
        const LinkSettings truth = linkFrom(mode);
        DisplayServer server(truth);
        Detector detector({}, server.plugIn());
        QString found;
        QByteArray sent;
        connect(&detector, &Detector::traffic, this, [&](const TrafficChunk& chunk) {
            sent += chunk.direction == Direction::Sent ? chunk.bytes : QByteArray();
        });
        connect(&detector, &Detector::finished, this,
                [&](const Result<LinkSettings>& result) { found = result ? linkFlags(*result).join(' ') : "nothing"; });
        detector.start();
        QTRY_VERIFY_WITH_TIMEOUT(!found.isEmpty(), 60'000);
        QCOMPARE(found, linkFlags(truth).join(' '));
        for (const char* harmful : {"<ESC>W", "<ESC>I", "<ESC>#", "RM", "RC", "WM", "WI"})
            QVERIFY(!sent.contains(frame(harmful)));
    }
};

RB_TEST(SessionsTest)

} // namespace rb::test

#include "sessions_test.moc"
