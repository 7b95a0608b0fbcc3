#include "core/base/files.h"
#include "core/devices/link_rules.h"
#include "core/project/project_file.h"
#include "tests/capi/open_link.h"
#include "tests/support/links.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <numeric>

namespace rb::test {

class LibraryCallsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyModeMovesMoreWordsThanAFrameHolds() {
        Words words(700);
        std::iota(words.begin(), words.end(), 0xFF00);
        for (const QString& mode : everyMode()) {
            const OpenLink link(linkFlags(linkFrom(mode)).join(' ') + " --verify");
            QVERIFY2(link.write(100, words) == RB_LINK_OK, qPrintable(mode + lastMessage()));
            QVERIFY2(link.read(100, 700) == words, qPrintable(mode + lastMessage()));
        }
    }

    void levelsAreSetAndRead() {
        const OpenLink link("--virtual --protocol memlink-lan");
        QCOMPARE(rb_link_set_contrast(link, anyStation, 2), RB_LINK_OK);
        QCOMPARE(rb_link_set_brightness(link, anyStation, 7), RB_LINK_OK);
        int contrast = -1, brightness = -1;
        QCOMPARE(rb_link_get_levels(link, anyStation, &contrast, &brightness), RB_LINK_OK);
        QCOMPARE(std::pair(contrast, brightness), std::pair(2, 7));
        QCOMPARE(rb_link_set_interrupt_mask(link, 1), RB_LINK_UNSUPPORTED);
        QCOMPARE(rb_link_set_contrast(OpenLink("--virtual --protocol gv"), anyStation, 1), RB_LINK_UNSUPPORTED);
    }

    void oneLinkServesSeveralStations() {
        const OpenLink link("--virtual --protocol memlink-binary --ack --station 1,2");
        QCOMPARE(link.write(100, {7, 7}, RB_LINK_BROADCAST), RB_LINK_OK);
        QCOMPARE(link.write(101, {8}, 2), RB_LINK_OK);
        QCOMPARE(link.read(100, 2, 1), Words({7, 7}));
        QCOMPARE(link.read(100, 2, 2), Words({7, 8}));
        for (const int station : {anyStation, 32, -2, int(RB_LINK_BROADCAST)}) {
            QVERIFY(link.read(100, 1, station).isEmpty());
            QCOMPARE(rb_link_last_error(), RB_LINK_INVALID);
        }
    }

    void wrongArgumentsAreErrors() {
        const OpenLink link("--virtual");
        rb_link* other = link;
        quint16 word = 0;
        int number = 0;
        CallLog log;
        const QList<int> statuses = {
            rb_link_open(nullptr, &other),
            rb_link_open("--virtual", nullptr),
            rb_link_open_async("--virtual", &other, nullptr, nullptr),
            rb_link_read(link, anyStation, 0, nullptr, 1),
            rb_link_read(link, anyStation, -1, &word, 1),
            rb_link_read(link, anyStation, 0, &word, 0),
            rb_link_read(link, anyStation, 9999, &word, 2),
            rb_link_read(link, anyStation, INT_MAX, &word, INT_MAX),
            rb_link_read(link, anyStation, INT_MIN, &word, INT_MIN),
            rb_link_read(link, 3, 0, &word, 1),
            rb_link_write(link, anyStation, 100, nullptr, 1),
            rb_link_write(link, anyStation, 100, &word, INT_MAX),
            rb_link_write(link, anyStation, 2032, &word, 1),
            rb_link_set_brightness(link, anyStation, 8),
            rb_link_set_contrast(link, anyStation, -1),
            rb_link_get_levels(link, anyStation, &number, nullptr),
            rb_link_set_interrupt_mask(link, 16),
            rb_link_get_interrupt_mask(link, nullptr),
            rb_link_wait_interrupt(link, -2, &number, &number),
            rb_link_wait_interrupt(link, 0, nullptr, &number),
            rb_link_interrupt_data(nullptr, &number, &number, &number),
            rb_link_read_async(link, anyStation, 0, 1, nullptr, nullptr),
            rb_link_read_async(link, anyStation, 0, 0, CallLog::done, &log),
        };
        QCOMPARE(statuses, QList<int>(statuses.size(), RB_LINK_INVALID));
        QCOMPARE(other, nullptr);
        QCOMPARE(link.read(100, 1), Words{0});
        QCOMPARE(std::pair(rb_link_last_error(), lastMessage()), std::pair(0, QString()));
        QCOMPARE(log.calls(), Calls());
    }

    void aNullOrClosedHandleIsAnError() {
        rb_link* const closed = OpenLink("--virtual");
        const OpenLink later("--virtual");
        quint16 word = 0;
        int number = 0;
        for (rb_link* link : {static_cast<rb_link*>(nullptr), closed}) {
            const QList<int> statuses = {rb_link_read(link, anyStation, 0, &word, 1),
                                         rb_link_wait_interrupt(link, 0, &number, &number),
                                         rb_link_on_interrupt(link, nullptr, nullptr),
                                         rb_link_on_state(link, nullptr, nullptr),
                                         rb_link_state(link),
                                         rb_link_cancel(link),
                                         rb_link_close(link)};
            QCOMPARE(statuses, QList<int>(statuses.size(), RB_LINK_INVALID));
            RB_CONTAINS(lastMessage(), "not an open link");
        }
    }

    void wrongFlagsAreExplained() {
        const QList<std::pair<const char*, QString>> cases = {{"", "exactly one transport"},
                                                              {"--virtual --speed 1", "--speed is not an option"},
                                                              {"--virtual 100", "one argument too many"},
                                                              {"--virtual --baud", "needs a value"},
                                                              {"--virtual --sum", "does not have this option"},
                                                              {"--virtual --lang de", "en, ja, th"},
                                                              {"--project absent.rungbench", "cannot be opened"}};
        rb_link* link = nullptr;
        for (const auto& [flags, explanation] : cases) {
            QCOMPARE(rb_link_open(flags, &link), RB_LINK_INVALID);
            RB_CONTAINS(lastMessage(), explanation);
        }
        const QTemporaryDir folder;
        QCOMPARE(rb_link_open(("--port " + folder.filePath("absent")).toUtf8().constData(), &link), RB_LINK_DOWN);
        RB_CONTAINS(lastMessage(), "There is no port");
        QCOMPARE(link, nullptr);
    }

    void aProjectGivesTheSettings() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("my plant.rungbench");
        Project project = newProject();
        project.links.first().protocol = Protocol::Gv;
        must(writeFile(path, projectText(project).toUtf8()));
        QCOMPARE(OpenLink("--project \"" + path + '"').read(16383, 1), Words{0});
    }

    void eachLinkExplainsInItsOwnLanguage() {
        const OpenLink thai("--virtual --lang th"), japanese("--virtual --lang ja"), english("--virtual");
        for (const auto& [link, script] : {std::pair(&thai, "Thai"), {&japanese, "Hiragana"}, {&english, "Latin"}}) {
            QCOMPARE(link->write(2032, {1}), RB_LINK_INVALID);
            RB_CONTAINS(lastMessage(), QRegularExpression(QString("\\p{%1}{2}").arg(script)));
            RB_CONTAINS(lastMessage(), "2032");
        }
    }

    void refusalAndSilenceAreToldApart() {
        ServedDisplay display("--tcp", "--protocol gv --station 1 --read-area 0");
        const OpenLink link(display.link() + " --timeout 400 --retries 0");
        QCOMPARE(link.write(2, {5000}), RB_LINK_REFUSED);
        QCOMPARE(rb_link_last_nak(), 7);
        RB_CONTAINS(lastMessage(), "NAK 07");
        quint16 word = 77;
        QCOMPARE(rb_link_read(link, 9, 100, &word, 1), RB_LINK_NO_ANSWER);
        QCOMPARE(std::pair(rb_link_last_nak(), int(word)), std::pair(-1, 77));
        QCOMPARE(link.write(100, {1}, 9), RB_LINK_NO_ANSWER); // It is silent, so it gets no write.
        RB_CONTAINS(lastMessage(), "Nothing was written");
        QCOMPARE(link.write(100, {1}, 8), RB_LINK_UNCERTAIN);
    }

    void interruptsComeWhetherSentOrAskedFor() {
        const QList<std::tuple<QString, QString, int>> cases = {
            {"--pty", "", anyStation},
            {"--tcp", "--protocol memlink-lan", anyStation},
            {"--udp", "--protocol memlink-lan", anyStation},
            {"--pty", "--protocol memlink-ascii --sum --station 1,4", 4}};
        for (const auto& [transport, settings, from] : cases) {
            ServedDisplay display(transport, settings);
            const OpenLink link(display.link());
            int station = 0, code = 0;
            QCOMPARE(link.read(100, 1, from), Words{0});
            QCOMPARE(rb_link_wait_interrupt(link, 0, &station, &code), RB_LINK_TIMEOUT);
            for (const int sent : {0x41, 0x42})
                display.tell(QString("touch 13 %1 %2").arg(sent).arg(from < 0 ? "" : QString::number(from)));
            for (const int sent : {0x41, 0x42}) {
                QCOMPARE(rb_link_wait_interrupt(link, patienceMs, &station, &code), RB_LINK_OK);
                QCOMPARE(std::pair(station, code), std::pair(from, sent));
            }
        }
        int number = 0;
        QCOMPARE(rb_link_wait_interrupt(OpenLink("--virtual --sio 2wire"), 0, &number, &number), RB_LINK_UNSUPPORTED);
    }

    void aGvInterruptBringsItsWords() {
        ServedDisplay display("--tcp", "--protocol gv --write-area 50");
        const OpenLink link(display.link());
        int mask = 0, station = 0, code = -1, count = 0, address = 0, characters = 0;
        QCOMPARE(rb_link_set_interrupt_mask(link, 5), RB_LINK_OK);
        QCOMPARE(rb_link_get_interrupt_mask(link, &mask), RB_LINK_OK);
        QCOMPARE(mask, 5);
        display.tell("switch 9 on");
        QCOMPARE(rb_link_wait_interrupt(link, patienceMs, &station, &code), RB_LINK_OK);
        const quint16* words = nullptr;
        QCOMPARE(rb_link_interrupt_data(&words, &count, &address, &characters), RB_LINK_OK);
        QCOMPARE(Words(words, words + count), Words({0, 0x8009, 0, 0, 0, 0}));
        // The second entry comes only if the library has acknowledged the first.
        for (int entry = 0; entry < 2; ++entry) {
            display.tell("keypad");
            QCOMPARE(rb_link_wait_interrupt(link, patienceMs, &station, &code), RB_LINK_OK);
            QCOMPARE(code, 1);
            QCOMPARE(link.read(100, 1), Words{0});
        }
    }
};

RB_TEST(LibraryCallsTest)

} // namespace rb::test

#include "library_calls_test.moc"
