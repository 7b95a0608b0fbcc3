#include "comms/device/display_server.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

namespace rb::test {

class PacedDisplayTest : public QObject {
    Q_OBJECT

    /// As on a busy computer: time has passed at each look.
    class HastyClock : public SteadyClock {
    public:
        qint64 nowUs() const override { return m_nowUs += 5000; }

    private:
        mutable qint64 m_nowUs = 0;
    };

private Q_SLOTS:
    void aReplyIsFinishedOnABusyComputer() {
        const HastyClock clock;
        const LinkSettings settings = linkFrom("protocol=memlink baud=19200");
        DisplayServer server(settings, nullptr, clock);
        server.setMisbehaviour({.paced = true});
        const auto host = server.plugIn();
        QByteArray heard;
        connect(host.get(), &Transport::received, this, [&](const QByteArray& bytes) { heard += bytes; });
        host->setLine(settings);
        host->open();
        host->write(frame("<ESC>R00640040<CR>"));
        QTRY_COMPARE(heard, frame("<ESC>A") + QByteArray(256, '0') + '\r');
    }
};

RB_TEST(PacedDisplayTest)

} // namespace rb::test

#include "paced_display_test.moc"
