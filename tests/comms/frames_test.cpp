#include "comms/device/display_bank.h"
#include "comms/device/virtual_gv.h"
#include "comms/protocol/capture_file.h"
#include "comms/protocol/frame_text.h"
#include "core/devices/link_rules.h"
#include "tests/support/links.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace rb::test {

/// Both sides of each protocol against literal bytes. Where the manuals give no example, the bytes were worked out
/// by hand from their rules.
class FramesTest : public QObject {
    Q_OBJECT

    static QString answered(DisplayBank& bank, const QByteArray& text) {
        QByteArray buffer, replies;
        for (const char byte : frame(text))
            replies += bank.answer(buffer += byte).join();
        return spelledBytes(replies);
    }

private Q_SLOTS:
    void exchange_data() {
        QTest::addColumn<QString>("mode");
        QTest::addColumn<QByteArray>("asked");
        QTest::addColumn<QByteArray>("told");
        QTest::addColumn<QString>("meaning");
        const QList<std::array<const char*, 4>> rows = {
            {"", "<ESC>R00C80003<CR>", "<ESC>A004900100F01<CR>", "read 3 words at 200 | values: 73 16 3841"},
            {"", "<ESC>W00641A2C145B0020ABCD<CR>", "", "write at 100: 6700 5211 32 43981"},
            {"", "<ESC>#00010003<CR>", "", "set the brightness to 3"},
            {"", "<ESC>$<CR>", "<ESC>D00000000<CR>", "read the contrast and brightness | contrast 0, brightness 0"},
            {"protocol=memlink-ascii sum ack station=1", "<ENQ>01<ESC>W0064000100C839<CR>", "<ACK>01<CR>",
             "station 1: write at 100: 200 | station 1: accepted (ACK)"},
            {"protocol=memlink-ascii sum crlf", "<ESC>R00C8000109<CR><LF>", "<ESC>A0049<ETX>2C<CR><LF>",
             "read the word at 200 | values: 73"},
            {"protocol=memlink-ascii sum station=1", "<ENQ>01<ESC>R00C800016A<CR>", "<STX>01<ESC>A0049<ETX>8D<CR>",
             "station 1: read the word at 200 | station 1: values: 73"},
            {"protocol=memlink-ascii station=1", "<ENQ>01<ESC>I<CR>", "<STX>01<ESC>I0000<CR>",
             "station 1: ask for an interrupt | station 1: no interrupt"},
            {"protocol=memlink-binary", "<ESC>R<00C80002>", "<ESC>A<00490010>", "read 2 words at 200 | values: 73 16"},
            {"protocol=memlink-binary sum", "<ESC>R<00C80001><36>", "<ESC>A<0049><ETX><A8>",
             "read the word at 200 | values: 73"},
            {"protocol=memlink-binary sum station=5", "<ENQ><0505><ESC>R<00140001><87>",
             "<STX><05><ESC>A<24F8><ETX><80>", "station 5: read the word at 20 | station 5: values: 9464"},
            {"protocol=memlink-binary station=2", "<ENQ><02><ESC>R<00CB0001>", "<STX><0202><ESC>A<020205>",
             "station 2: read the word at 203 | station 2: values: 517"},
            {"protocol=memlink-binary station=1 sio=2wire", "<ENQ><01><ESC>R<00CB0001>", "<STX><01><ESC>A<02020505>",
             "station 1: read the word at 203 | station 1: values: 517"},
            {"protocol=memlink-lan", "B<00000000000006><ESC>R<00C80001>", "b<00000000000004><ESC>A<0049>",
             "read the word at 200 | values: 73"},
            {"protocol=memlink-lan", "B<00000000000008><ESC>W<006400011234>", "b<00000000000001><ACK>",
             "write at 100: 4660 | accepted (ACK)"},
            {"protocol=memlink-lan", "B<00000000000011><FS>Polling Command<00>",
             "b<00000000000012><FS>Polling Response<00>", "keep-alive | keep-alive"},
            {"protocol=gv sum", "<STX>WM<DLE>05AD00010F2A<ETX>4D", "<ACK>", "write at 1453: 3882 | accepted (ACK)"},
            {"protocol=gv sum", "<STX>WI0C<ETX>18", "<ACK>", "set the interrupt mask to 0Ch | accepted (ACK)"},
            {"protocol=gv sum", "<STX>RI<ETX>A0", "<STX>00<ETX>65", "read the interrupt mask | interrupt mask 00h"},
            {"protocol=gv sum", "<STX>RM<DLE>00140002<ETX>3B", "<STX><DLE>24F80001<ETX>BA",
             "read 2 words at 20 | values: 9464 1"},
            {"protocol=gv sum", "<STX>WC<DLE>00640008EFGHIJKL<ETX>85", "<ACK>",
             "write characters at 100, count 8 | accepted (ACK)"},
            {"protocol=gv crlf station=3", "<STX>03RM<DLE>00140001<DLE>00C80001<ETX><CR><LF>",
             "<STX>03<DLE>24F8<DLE>0049<ETX><CR><LF>",
             "station 3: read the word at 20; read the word at 200 | station 3: values: 9464; 73"},
        };
        for (const auto& row : rows)
            QTest::newRow(row[1]) << row[0] << frame(row[1]) << frame(row[2]) << row[3];
    }

    void exchange() {
        QFETCH(QString, mode);
        QFETCH(QByteArray, asked);
        QFETCH(QByteArray, told);
        QFETCH(QString, meaning);
        DisplayBank bank(linkFrom(mode));
        for (const auto& [address, value] :
             {std::pair(200, 0x49), {201, 0x10}, {202, 0xF01}, {203, 0x205}, {20, 0x24F8}, {21, 1}})
            bank.displays()[0]->setWord(address, quint16(value));
        QCOMPARE(answered(bank, spelledBytes(asked).toLatin1()), spelledBytes(told));
        QCOMPARE(bank.codec().encode(bank.codec().decodeRequest(asked).message), asked);
        const Capture capture = must(
            readCapture(captureText({linkFrom(mode), {{1, Direction::Sent, asked}, {2, Direction::Received, told}}})
                            .replace(QRegularExpression("received \\S+ \n"), "")));
        QStringList meanings;
        for (const TrafficFrame& each : capture.frames())
            meanings << each.meaning.toString();
        QCOMPARE(meanings.join(" | "), meaning);
    }

    void eachBadRequestGetsItsCode() {
        const QList<std::array<const char*, 3>> rows = {
            {"", "<ESC>R27100001<CR>", "<NAK>"},
            {"", "<ESC>W27100001<CR>", ""},
            {"profile=pro-designer", "<ESC>R00000100<CR>", "<NAK>"},
            {"profile=pro-designer", "<ESC>R20000001<CR>", "<NAK>"},
            {"protocol=memlink-ascii", "<ESC>R27100001<CR>", ""},
            {"protocol=memlink-ascii nak", "<ESC>R27100001<CR>", "<NAK>FA<CR>"},
            {"protocol=memlink-ascii nak", "<ESC>R270F0002<CR>", "<NAK>FB<CR>"},
            {"protocol=memlink-ascii nak", "<ESC>R00G00001<CR>", "<NAK>FC<CR>"},
            {"protocol=memlink-ascii nak", "<ESC>X<CR>", "<NAK>10<CR>"},
            {"protocol=memlink-ascii nak", "<ESC>W006400020001<CR>", "<NAK>12<CR>"},
            {"protocol=memlink-ascii nak", "<ESC>#00000008<CR>", "<NAK>26<CR>"},
            {"protocol=memlink-ascii nak", "<ESC>#00010008<CR>", "<NAK>28<CR>"},
            {"protocol=memlink-ascii nak sum station=1", "<ENQ>01<ESC>W0064000100C838<CR>", "<NAK>0106<CR>"},
            {"protocol=memlink-ascii nak sum station=2", "<ENQ>01<ESC>W0064000100C838<CR>", ""},
            {"protocol=memlink-binary nak sum", "<ESC>R<00C80001><37>", "<NAK><ACK>"},
            {"protocol=memlink-lan", "B<00000000000006><ESC>R<27100001>", "b<00><00><00><00><00><00><STX><NAK><FA>"},
            {"protocol=gv sum", "<STX>RI<ETX>A1", "<NAK>04"},
            {"protocol=gv", "<STX>RM<DLE>3FFF0002<ETX>", "<NAK>05"},
            {"protocol=gv", "<STX>RM<DLE>00000000<ETX>", "<NAK>06"},
            {"protocol=gv read-area=0", "<STX>WM<DLE>000200010400<ETX>", "<NAK>07"},
            {"protocol=gv", "<STX>RM<ETX>", "<NAK>08"},
            {"protocol=gv", "<STX>TR<ETX>", "<NAK>0B"},
            {"protocol=gv crlf", "<STX>RI<CR><LF>", "<NAK>0F<CR><LF>"},
            {"protocol=gv", "<STX>RM00000001<ETX>", "<NAK>10"},
            {"protocol=gv", "<STX>RM<DLE>00x00001<ETX>", "<NAK>11"},
            {"protocol=gv", "<STX>XX<ETX>", "<NAK>12"}};
        for (const auto& [mode, asked, told] : rows) {
            DisplayBank bank(linkFrom(mode));
            QCOMPARE(asked + answered(bank, asked), QString(asked) + told);
        }
        DisplayBank gv(linkFrom("protocol=gv"));
        QCOMPARE(answered(gv, "<STX>RM" + QByteArray("<DLE>00000001").repeated(6) + "<ETX>"), "<NAK>08");
        QCOMPARE(answered(gv, "<STX>WM<DLE>00000050" + QByteArray("0000").repeated(80) + "<ETX>"), "<NAK>09");
    }

    void aGpQueuesInterruptsAndTakesBroadcasts() {
        DisplayBank bank(linkFrom("protocol=memlink-ascii ack station=1,2"));
        for (const auto& [address, value] : {std::pair(13, 0x31), {10, 0xFF}, {20, 0x40}, {10, 0x132}})
            bank.display(2)->touch(address, quint16(value));
        QCOMPARE(answered(bank, "<ENQ>02<ESC>I<CR><ENQ>02<ESC>I<CR><ENQ>02<ESC>I<CR>"),
                 "<STX>02<ESC>I0231<CR><STX>02<ESC>I0132<CR><STX>02<ESC>I0000<CR>");
        QCOMPARE(answered(bank, "<ENQ>FF<ESC>W006400010007<CR><ENQ>01<ESC>R00640001<CR>"), "<STX>01<ESC>A0007<CR>");
        QCOMPARE(bank.display(2)->word(100), 7);
        QCOMPARE(bank.display(1)->word(2032) & 0x30, 0x10);
    }

    void aGvHasItsAreasItsBusyRetryAndItsInterrupts() {
        DisplayBank bank(linkFrom(
            "protocol=gv read-area=0 write-area=50 calendar-area=10 read-clear-area=100 read-clear-words=2 save-area=200"));
        auto& gv = dynamic_cast<VirtualGv&>(*bank.displays()[0]);
        QByteArray unasked;
        gv.onInterrupt = [&](const Reply& reply) { unasked += bank.codec().encode(reply); };
        gv.setBusy(2);
        QCOMPARE(answered(bank, "<STX>WC<DLE>00140004ABCD<ETX><STX>TR<ETX><STX>TR<ETX><STX>RC<DLE>00140004<ETX>"),
                 "<NAK>01<NAK>01<ACK><STX><DLE>ABCD<ETX>");
        QCOMPARE(gv.word(20), 0x4241);
        answered(bank, "<STX>WM<DLE>000A00060026001200210008003000"
                       "15<DLE>00000003080000000007<ETX><STX>WI05<ETX>");
        QCOMPARE(gv.calendar(), QDateTime({2026, 12, 21}, {8, 30, 15}));
        gv.pressSwitch(90, true);
        gv.enterOnKeypad(true);
        gv.enterOnKeypad(true);
        QCOMPARE(spelledBytes(unasked), "<ENQ>000007805A0000000000000000<ETX><ENQ>010007805A0000800000000000<ETX>");
        gv.setWord(101, 9);
        QCOMPARE(answered(bank, "<STX>RM<DLE>00650001<DLE>00370001<ETX><STX>RM<DLE>00650001<DLE>00370001<ETX>"),
                 "<STX><DLE>0009<DLE>8000<ETX><STX><DLE>0000<DLE>0000<ETX>");
    }

    void impossibleSettingsAreExplained() {
        for (const auto& [mode, setting] : {std::pair("protocol=memlink-binary flow=xon", "flow"),
                                            {"sio=2wire flow=er", "flow"},
                                            {"protocol=gv data-bits=7", "data-bits"},
                                            {"station=1", "station"},
                                            {"profile=pro-designer protocol=memlink-ascii", "protocol"},
                                            {"sum", "sum"}})
            QCOMPARE(checkLinkSettings(linkFrom(mode)).value(0).setting, setting);
        for (const QString& mode : everyMode())
            QVERIFY(checkLinkSettings(linkFrom(mode)).isEmpty());
    }

    void aTypedFrameGetsItsSum() {
        const LinkSettings settings = linkFrom("protocol=memlink-ascii sum station=1,2");
        for (const QString typed : {"write 100 200", "<ENQ>01<esc>W0064000100C8<sum><CR>"})
            QCOMPARE(must(frameFromText(typed, settings)), frame("<ENQ>01<ESC>W0064000100C839<CR>"));
        RB_CONTAINS(errorOf(frameFromText("write 2032 1", settings)), "must not be written");
    }

    void aLanFrameWithControlBytesIsRefusedByName() {
        RB_CONTAINS(LineAnalyzer(linkFrom("protocol=memlink-lan"))
                        .feed({0, Direction::Received, frame("b<01000000000001><ACK>")})[0]
                        .meaning.toString(),
                    "control bytes");
    }

    void everyDecoderSurvivesFuzzingWithBoundedMemory() {
        for (const QString& mode : everyMode()) {
            const LinkSettings settings = linkFrom(mode);
            DisplayBank bank(settings);
            LineAnalyzer analyzer(settings);
            QRandomGenerator dice(7);
            QByteArray buffer;
            for (int round = 0; round < 1500; ++round) {
                const int count = 1 + dice.bounded(6), station = settings.displays().first();
                const Request request{
                    dice.bounded(2) == 0 ? Request::Kind::Read : Request::Kind(dice.bounded(11)),
                    station,
                    {{dice.bounded(0x2800), count, Words(dice.bounded(2) == 0 ? 0 : count, quint16(dice.generate()))}}};
                QByteArray bytes = dice.bounded(2) == 0 ? bank.codec().encode(request)
                                                        : bank.codec().encode(Reply{Reply::Kind(dice.bounded(11)),
                                                                                    station,
                                                                                    {Words(count, 0x0205)},
                                                                                    1,
                                                                                    {{dice.bounded(32), Words(6)}}});
                for (int hits = dice.bounded(4); hits > 0 && !bytes.isEmpty(); --hits)
                    bytes.replace(
                        dice.bounded(int(bytes.size())), dice.bounded(3),
                        QByteArray(dice.bounded(3), char(dice.bounded(2) == 0 ? dice.bounded(32) : dice.bounded(256))));
                if (round == 700)
                    bytes = bytes.left(4) + QByteArray(3 * maxFrameBytes, '0');
                if (bytes.isEmpty())
                    continue;
                const Decoded<Reply> reply =
                    bank.codec().decodeReply(bytes, round % 2 == 0 ? &request : nullptr, Silence(round % 3));
                QVERIFY(reply.status == Decoded<Reply>::Status::Incomplete
                            ? bytes.size() < maxFrameBytes
                            : reply.length > 0 && reply.length <= bytes.size());
                bank.answer(buffer += bytes);
                QVERIFY(buffer.size() < maxFrameBytes);
                for (const TrafficFrame& each : analyzer.feed({round, Direction(round % 3), bytes.left(2000)}))
                    QVERIFY(!each.meaning.toString().isEmpty());
            }
        }
    }
};

RB_TEST(FramesTest)

} // namespace rb::test

#include "frames_test.moc"
