#include "comms/link/pseudo_terminal.h"
#include "comms/link/serial_transport.h"
#include "comms/link/word_jobs.h"
#include "tests/comms/fake_uart.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

namespace rb::test {

/// What reaches a serial port's driver, through QSerialPort and past it.
class SerialPortTest : public QObject {
    Q_OBJECT

    /// Treats its pseudo-terminal as a real port.
    struct RealPort : SerialTransport {
        using SerialTransport::SerialTransport;
        bool hasCharacterFormat() const override { return true; }
    };

    struct Wire {
        PseudoTerminal far;
        QByteArray heard;
        std::optional<FakeUart> driver;
        std::unique_ptr<Link> link;

        Wire() {
            far.open();
            QObject::connect(&far, &Transport::received, [this](const QByteArray& bytes) { heard += bytes; });
        }

        FakeUart& uart() { return driver ? *driver : driver.emplace(); }
        bool open(const QString& settings, bool real = true) {
            const LinkSettings line = linkFrom(settings + " transport=serial endpoint=" + far.deviceName());
            if (real)
                uart();
            link = std::make_unique<Link>(line, real ? std::make_unique<RealPort>(line) : makeTransport(line));
            link->open();
            return QTest::qWaitFor([this] { return link->state() != Link::State::Opening; }) &&
                   link->state() == Link::State::Up;
        }
        std::shared_ptr<QString> write() const {
            auto outcome = std::make_shared<QString>();
            writeWords(*link, noStation, {WordBlock::of(100, {7})}, ReadBack::None,
                       [outcome](const WriteReport& report) {
                           *outcome = report.failure ? report.explanation().toString() : "sent";
                       });
            return outcome;
        }
        /// Reads word 100, which the far end answers with these bytes.
        QString read(const QByteArray& reply) {
            QString outcome;
            heard.clear();
            readWords(*link, noStation, {{100, 1}}, [&](const Answer<QList<WordBlock>>& answer) {
                outcome = answer ? QString::number(answer->first().words[0], 16) : answer.error().message.toString();
            });
            if (QTest::qWaitFor([&] { return !heard.isEmpty(); }))
                for (const char byte : frame(reply)) {
                    far.write(QByteArray(1, byte));
                    QTest::qWait(1);
                }
            return QTest::qWaitFor([&] { return !outcome.isEmpty(); }) ? outcome : "it never ended";
        }
    };

    static constexpr tcflag_t checking = INPCK | PARMRK | IGNPAR | ISTRIP, software = IXON | IXOFF | IXANY;
    static constexpr tcflag_t format = CSIZE | PARENB | PARODD | CMSPAR | CSTOPB | CRTSCTS;

private Q_SLOTS:
    void theSettingsReachTheDriver_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<uint>("control");
        QTest::addColumn<uint>("flow");
        QTest::addColumn<int>("lines");
        const auto row = [](const char* settings, uint control, uint flow, int lines) {
            QTest::newRow(settings) << settings << control << flow << lines;
        };
        constexpr int both = TIOCM_DTR | TIOCM_RTS;
        row("parity=even", CS8 | PARENB, 0, both);
        row("parity=none", CS8, 0, both);
        row("parity=odd data-bits=7 stop-bits=2", CS7 | PARENB | PARODD | CSTOPB, 0, both);
        row("flow=xon", CS8 | PARENB, IXON | IXOFF, both);
        row("flow=er", CS8 | PARENB | CRTSCTS, 0, TIOCM_DTR);
        row("profile=pro-designer", CS8 | PARENB | CRTSCTS, 0, TIOCM_DTR);
        row("profile=pro-designer sio=4wire flow=xon", CS8 | PARENB, 0, both);
        row("sio=2wire direction=rts", CS8 | PARENB, 0, TIOCM_DTR);
    }

    void theSettingsReachTheDriver() {
        QFETCH(QString, settings);
        Wire wire;
        FakeUart& uart = wire.uart();
        uart.mode.c_cflag = CMSPAR; // As another program might leave it.
        QVERIFY(wire.open(settings + " baud=9600"));
        QCOMPARE(cfgetospeed(&uart.mode), speed_t(B9600));
        QCOMPARE(uart.mode.c_iflag & checking, tcflag_t(INPCK | PARMRK));
        QVERIFY(uart.mode.c_cc[VSTART] == 0x11 && uart.mode.c_cc[VSTOP] == 0x13);
        QTEST(uint(uart.mode.c_cflag & format), "control");
        QTEST(uint(uart.mode.c_iflag & software), "flow");
        QTEST(uart.lines & ~TIOCM_CTS, "lines");
    }

    void theDriverSwitchesTheDirectionAndGetsItsOwnBack() {
        const QList<std::pair<QString, uint>> rows = {{"auto", 0},
                                                      {"rts", SER_RS485_ENABLED | SER_RS485_RTS_ON_SEND},
                                                      {"rts-low", SER_RS485_ENABLED | SER_RS485_RTS_AFTER_SEND}};
        for (const auto& [direction, flags] : rows) {
            Wire wire;
            QVERIFY(wire.open("sio=2wire direction=" + direction));
            QCOMPARE(wire.uart().rs485.flags, flags);
            wire.link->close();
            QCOMPARE(wire.uart().rs485.flags, 0U);
        }
        Wire wire;
        wire.uart().hasRs485 = false;
        QVERIFY(!wire.open("sio=2wire direction=rts"));
        RB_CONTAINS(wire.link->reason().toString(), "cannot switch the direction");
    }

    void aMarkedCharacterSpoilsItsFrame() {
        Wire wire;
        QVERIFY(wire.open("protocol=memlink-binary retries=0 timeout=5000"));
        QCOMPARE(wire.read("<ESC>A<FFFF><00>"), "ff00");
        RB_CONTAINS(wire.read("<ESC>A<12><FF0034>"), "parity or framing error");
    }

    /// Here the kernel itself doubles each FF.
    void aTrueFfSurvivesTheMarking() {
        Wire wire;
        QVERIFY(wire.open("protocol=memlink-binary timeout=5000", false));
        QCOMPARE(wire.read("<ESC>A<FF00>"), "ff00");
        QCOMPARE(wire.read("<ESC>A<FFFF>"), "ffff");
    }

    void aWriteEndsOnlyOnceTheDriverIsEmpty() {
        Wire wire;
        QVERIFY(wire.open("timeout=5000"));
        wire.uart().queued = 5;
        const auto outcome = wire.write();
        QTest::qWait(150);
        QCOMPARE(*outcome, "");
        wire.uart().queued = 0;
        QTRY_COMPARE(*outcome, "sent");
        wire.link->close();
        QCOMPARE(wire.uart().flushes, 0);
    }

    void aWriteThatSticksInTheDriverIsTakenBack() {
        Wire wire;
        QVERIFY(wire.open("timeout=100"));
        wire.uart().queued = 5;
        const auto outcome = wire.write();
        QTRY_VERIFY(outcome->contains("could not leave"));
        QCOMPARE(wire.uart().flushes, 1);
    }

    void aWriteDoesNotWaitForCtsToComeBack() {
        Wire wire;
        QVERIFY(wire.open("flow=er timeout=100"));
        wire.uart().lines &= ~TIOCM_CTS;
        const auto outcome = wire.write();
        QTRY_VERIFY(outcome->contains("could not leave"));
        wire.uart().lines |= TIOCM_CTS;
        QTest::qWait(100);
        QCOMPARE(wire.heard, "");
    }

    /// Here the kernel itself obeys XON and XOFF.
    void onlyXonEndsAnXoff() {
        Wire wire;
        QVERIFY(wire.open("flow=xon timeout=5000", false));
        int interrupts = 0;
        connect(wire.link.get(), &Link::interrupted, this, [&] { ++interrupts; });
        wire.far.write(frame("<13>1"));
        QTRY_COMPARE(interrupts, 1);
        const auto outcome = wire.write();
        QTest::qWait(150);
        QVERIFY(wire.heard.isEmpty() && outcome->isEmpty());
        wire.far.write(frame("<11>"));
        QTRY_COMPARE(wire.heard, frame("<ESC>W00640007<CR>"));
        QTRY_COMPARE(*outcome, "sent");
    }
};

RB_TEST(SerialPortTest)

} // namespace rb::test

#include "serial_port_test.moc"
