#include "tests/capi/open_link.h"
#include "tests/support/links.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>
#include <QUdpSocket>

#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace rb::test {

/// The C library and the command line, on real ports and sockets, against a display that stops for a while.
class StalledDisplayTest : public QObject {
    Q_OBJECT

    static Finished cli(const QString& words) {
        return runProgram(builtProgram("rungbench-cli"), words.split(' ', Qt::SkipEmptyParts));
    }

private Q_SLOTS:
    void watchShowsNoWordUnderAnothersAddress_data() {
        QTest::addColumn<QString>("transport");
        QTest::addColumn<QString>("settings");
        QTest::newRow("serial") << "--pty"
                                << "";
        QTest::newRow("serial, binary") << "--pty"
                                        << "--protocol memlink-binary";
        QTest::newRow("device server") << "--tcp"
                                       << "--protocol memlink-ascii --sum";
        QTest::newRow("GV") << "--pty"
                            << "--protocol gv --read-limit 1";
        QTest::newRow("UDP") << "--udp"
                             << "--protocol memlink-lan";
    }

    void watchShowsNoWordUnderAnothersAddress() {
        QFETCH(QString, transport);
        QFETCH(QString, settings);
        ServedDisplay display(transport, settings);
        QVERIFY(cli("write 200 11 --verify " + display.link()).status == 0 &&
                cli("write 5000 22 --verify " + display.link()).status == 0);
        Running watch(builtProgram("rungbench-cli"),
                      ("watch 200 5000 --timeout 200 --interval 10 " + display.link()).split(' ', Qt::SkipEmptyParts));
        QCOMPARE(watch.nextLine(), "time,200,5000,events");
        const auto nextValues = [&] { return watch.nextLine().section(',', 1, 2); };
        for (const int frozenMs : {500, 1300}) {
            display.setFrozen(true);
            QThread::msleep(frozenMs);
            display.setFrozen(false);
            watch.waitForReadyRead(0);
            for (int whole = 0; whole < 20 || watch.canReadLine();) {
                const QString values = nextValues();
                QVERIFY2(QStringList({"11,22", "11,", ",22", ","}).contains(values), qPrintable(values));
                whole = values == "11,22" ? whole + 1 : 0;
            }
        }
    }

    void whatIsOwedOutlastsCloseAndOpen() {
        ServedDisplay display("--pty", "", "--slow 150");
        QCOMPARE(cli("write 200 11 " + display.link()).status, 0);
        {
            const OpenLink hasty(display.link() + " --timeout 100 --retries 0");
            display.setFrozen(true);
            QVERIFY(hasty.read(200, 1).isEmpty());
        }
        const OpenLink link(display.link());
        display.setFrozen(false);
        QThread::msleep(100); // The true reply is then too far behind the old one for a wait to find it.
        QCOMPARE(link.read(5000, 1), QList<quint16>{0});
    }

    void oneWriteAtMostIsInDoubt() {
        for (const bool blocking : {true, false}) {
            ServedDisplay display("--tcp", "--protocol memlink-lan");
            const OpenLink link(display.link() + " --timeout 300");
            CallLog calls, states;
            rb_link_on_state(link, CallLog::state, &states);
            QCOMPARE(link.write(100, {0, 0, 0}), RB_LINK_OK);
            display.setFrozen(true);
            const quint16 word = 7;
            for (const int address : {100, 101, 102}) {
                if (blocking)
                    calls.add({link.write(address, {word})});
                else
                    rb_link_write_async(link, anyStation, address, &word, 1, CallLog::done, &calls);
            }
            QTRY_VERIFY(states.calls().contains(QList<int>{RB_LINK_DOWN})); // The socket is aborted.
            QCOMPARE(calls.calls().value(0), QList<int>{RB_LINK_UNCERTAIN});
            for (const int later : {1, 2})
                QVERIFY(QList({RB_LINK_NO_ANSWER, RB_LINK_DOWN}).contains(calls.calls().value(later).value(0)));
            display.setFrozen(false);
            QTRY_COMPARE(link.read(101, 2), QList<quint16>({0, 0}));
            QCOMPARE(link.write(101, {8}), RB_LINK_OK);
        }
    }

    void aCancelledWriteThatStillWaitsIsNeverSent() {
        ServedDisplay display("--pty", "--protocol gv");
        const OpenLink link(display.link() + " --timeout 800 --retries 0");
        display.setFrozen(true);
        QVERIFY(link.read(100, 1).isEmpty());
        CallLog calls;
        const quint16 word = 7;
        rb_link_write_async(link, anyStation, 100, &word, 1, CallLog::done, &calls);
        rb_link_cancel(link);
        QTRY_COMPARE(calls.calls().size(), 1);
        display.setFrozen(false);
        QTRY_COMPARE(link.read(100, 1), QList<quint16>{0});
    }

    void aSilentPeerIsResetEvenByAnIdleHost() {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const OpenLink link(
            QString("--tcp 127.0.0.1:%1 --protocol memlink-lan --timeout 100").arg(server.serverPort()));
        QTRY_VERIFY(server.hasPendingConnections());
        const QTcpSocket* first = server.nextPendingConnection();
        QCOMPARE(link.write(100, {1}), RB_LINK_UNCERTAIN);
        QTRY_COMPARE(first->state(), QAbstractSocket::UnconnectedState);
        QTRY_VERIFY(server.hasPendingConnections());
    }

    void aDeadStationDoesNotCutOffAnotherThatIsAnswering() {
        const ServedDisplay display("--tcp", "--protocol gv --station 1", "--slow 700");
        const OpenLink link(display.transport() + " --protocol gv --station 1,2 --timeout 1000 --retries 0");
        QVERIFY(link.read(100, 1, 2).isEmpty());
        QThread::msleep(2100); // The connection is due to be cut while the display is at work.
        QCOMPARE(link.write(100, {7}, 1), RB_LINK_OK);
    }

    void theCommandLineResetsASilentPeerAsItEnds() {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        QCOMPARE(
            cli(QString("write 100 1 --tcp 127.0.0.1:%1 --protocol gv --timeout 100").arg(server.serverPort())).status,
            3);
        const int connection = accept(int(server.socketDescriptor()), nullptr, nullptr);
        int error = 0;
        socklen_t size = sizeof error;
        QCOMPARE(getsockopt(connection, SOL_SOCKET, SO_ERROR, &error, &size), 0);
        close(connection);
        QCOMPARE(error, ECONNRESET);
    }

    void aLongWriteThatStopsHalfWayIsUncertain() {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const OpenLink link(
            QString("--tcp 127.0.0.1:%1 --protocol gv --station 1 --request-size 1 --timeout 300 --verify")
                .arg(server.serverPort()));
        QTRY_VERIFY(server.hasPendingConnections());
        QTcpSocket* display = server.nextPendingConnection();
        // The first word is read back only at the second try, and by then the next is too late.
        QByteArrayList replies = {"<ACK>01", "", "<STX>01<DLE>0007<DLE>0007<ETX>", "<STX>01<DLE>0007<ETX>"};
        QByteArray heard;
        connect(display, &QTcpSocket::readyRead, display, [&] {
            if ((heard += display->readAll()).endsWith('\x03') && !replies.isEmpty())
                display->write(frame(replies.takeFirst()));
        });
        CallLog calls;
        const std::array<quint16, 2> words = {7, 8};
        rb_link_write_async(link, anyStation, 100, words.data(), 2, CallLog::done, &calls);
        QTRY_COMPARE(calls.calls(), Calls{{RB_LINK_UNCERTAIN}});
        QVERIFY(replies.isEmpty() && heard.count("WM") == 1);
        display->disconnect(display);
    }

    void udpSendsFromItsLocalPortOrAfterAFaultFromANewOne() {
        QUdpSocket display, finder;
        QVERIFY(display.bind(QHostAddress::LocalHost) && finder.bind(QHostAddress::LocalHost));
        const quint16 free = finder.localPort();
        finder.close();
        const auto portsWith = [&](const QString& flags) {
            cli(QString("read 100 --udp 127.0.0.1:%1 --timeout 50 --retries 1 ").arg(display.localPort()) + flags);
            QList<quint16> ports;
            while (display.hasPendingDatagrams())
                display.readDatagram(nullptr, 0, nullptr, &ports.emplace_back());
            return ports;
        };
        QCOMPARE(portsWith("--local-port " + QString::number(free)), QList({free, free}));
        const QList<quint16> ports = portsWith({});
        QVERIFY(ports.size() == 2 && ports[0] != ports[1]);
    }

    void requestsKeepToTheSizeOfAnOlderDisplay() {
        const ServedDisplay display("--tcp", "--protocol memlink-lan --request-size 64");
        const OpenLink link(display.link()), unaware(display.transport() + " --protocol memlink-lan");
        QCOMPARE(link.write(100, QList<quint16>(200, 5)), RB_LINK_OK);
        QCOMPARE(link.read(100, 200), QList<quint16>(200, 5));
        QVERIFY(unaware.read(100, 64).size() == 64 && unaware.read(100, 65).isEmpty());
    }

    void aChildGetsAnErrorAndTheParentGoesOn() {
        const OpenLink link("--virtual");
        QCOMPARE(link.write(100, {5}), RB_LINK_OK);
        const pid_t child = fork();
        if (child == 0) {
            alarm(10);
            const bool told = link.write(100, {6}) == RB_LINK_INVALID && lastMessage().contains("fork");
            _exit(told && rb_link_close(link) == RB_LINK_INVALID ? 0 : 1);
        }
        int status = -1;
        waitpid(child, &status, 0);
        QCOMPARE(status, 0);
        QCOMPARE(link.read(100, 1), QList<quint16>{5});
    }
};

RB_TEST(StalledDisplayTest)

} // namespace rb::test

#include "stalled_display_test.moc"
