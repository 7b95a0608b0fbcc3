#include "app/cli/host_link.h"
#include "comms/session/link_worker.h"
#include "core/base/csv.h"
#include "core/devices/link_rules.h"

#include <QCoreApplication>
#include <QDateTime>

#include <csignal>

namespace rb::cli {
namespace {

/// The first error among them, if there is one.
Result<void> allOf(std::initializer_list<Result<int>> results) {
    for (const Result<int>& result : results)
        if (!result)
            return fail(result.error());
    return {};
}

int readCommand(const Arguments& arguments) {
    const auto choice = chooseLink(arguments);
    if (!choice)
        return choice.error();
    const auto station = oneStation(choice->settings, true), address = choice->address(arguments.words[0]);
    const auto count = parseSettingNumber("COUNT", arguments.words.value(1, "1"), 1, 0xFFFF);
    const auto valid = allOf({station, address, count}).and_then([&] {
        return profileOf(choice->settings)->checkRange(*address, *count);
    });
    if (!valid)
        return wrongUsage(arguments, valid.error());
    HostLink host(*choice);
    return host.run([&] {
        readWords(host.link, *station, {{*address, *count}}, [&](const Answer<QList<WordBlock>>& answer) {
            if (!answer)
                return host.fail(answer.error().kind, answer.error().message);
            QStringList lines;
            for (const quint16 word : answer->first().words)
                lines << QString("%1 %2").arg(*address + lines.size()).arg(word);
            print(lines.join('\n'));
            host.finish(Done);
        });
    });
}

int writeCommand(const Arguments& arguments) {
    const auto choice = chooseLink(arguments);
    if (!choice)
        return choice.error();
    Words words;
    for (const QString& text : arguments.words.mid(1)) {
        const auto word = parseWord(text);
        if (!word)
            return wrongUsage(arguments, word.error());
        words << *word;
    }
    const bool verify =
        arguments.has("verify") || (choice->settings.verifyWrites && !choice->settings.stations.contains(allStations));
    const auto station = oneStation(choice->settings, verify), address = choice->address(arguments.words[0]);
    const auto valid = allOf({station, address}).and_then([&] {
        return profileOf(choice->settings)->checkRange(*address, int(words.size()));
    });
    if (!valid)
        return wrongUsage(arguments, valid.error());
    HostLink host(*choice);
    return host.run([&] {
        writeWords(host.link, *station, {WordBlock::of(*address, words)}, readBackIf(verify),
                   [&](const WriteReport& report) { host.finish(report); });
    });
}

volatile std::sig_atomic_t stopAsked = 0;

/// Prints one row of CSV for each poll cycle.
class WatchPrinter : public QObject {
public:
    WatchPrinter(HostLink& host, QString name, QList<int> addresses, int cycles)
        : m_host(host), m_name(std::move(name)), m_addresses(std::move(addresses)), m_cyclesLeft(cycles),
          m_poller(host.link) {
        connect(&m_poller, &Poller::read, this, &WatchPrinter::note);
        connect(&m_poller, &Poller::cycleDone, this, &WatchPrinter::printRow);
        connect(&m_poller, &Poller::interrupted, this, &WatchPrinter::noteInterrupt);
        connect(&host.link, &Link::interrupted, this, &WatchPrinter::noteInterrupt);
        for (const int signal : {SIGINT, SIGTERM})
            std::signal(signal, [](int) { stopAsked = 1; });
        connect(&m_stopCheck, &QTimer::timeout, this, [this] {
            if (stopAsked != 0)
                QCoreApplication::exit(status());
        });
        m_stopCheck.start(50);
    }

    void start(int station, int intervalMs) {
        QList<WordBlock> blocks;
        for (const int address : std::as_const(m_addresses))
            blocks << WordBlock{address, 1};
        m_poller.setWanted({{station, blocks}});
        m_poller.setInterval(intervalMs);
        m_poller.start();
    }

private:
    int status() const { return m_succeeded ? Done : DeviceFault; }

    void note(const Reading& reading) {
        for (int i = 0; i < reading.block.words.size(); ++i)
            m_values[reading.block.address + i] = QString::number(reading.block.words[i]);
        m_succeeded = m_succeeded || reading.quality == Quality::Good;
        if (reading.quality != Quality::Good && !m_problems.contains(reading.problem.toString()))
            failWith(DeviceFault, m_name, reading.problem);
        if (reading.quality != Quality::Good)
            m_problems << reading.problem.toString();
    }

    void noteInterrupt(int /*station*/, const Interrupt& interrupt) {
        m_events << hexDigits(interrupt.code, 2);
        acknowledgeInterrupt(m_host.link, interrupt);
    }

    void printRow() {
        QStringList cells = {QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs)};
        for (const int address : std::as_const(m_addresses))
            cells << m_values.value(address);
        if (!cells.contains(QString()))
            m_problems.clear(); // Each trouble is told once, until a cycle is whole again.
        print((cells << std::exchange(m_events, {}).join(' ')).join(','));
        m_values.clear();
        if (m_cyclesLeft == 0 || --m_cyclesLeft > 0)
            return;
        m_poller.stop();
        QCoreApplication::exit(status());
    }

    HostLink& m_host;
    QString m_name;
    QList<int> m_addresses;
    int m_cyclesLeft;
    Poller m_poller;
    QTimer m_stopCheck;
    QHash<int, QString> m_values;
    QStringList m_events;
    QSet<QString> m_problems;
    bool m_succeeded = false;
};

int watchCommand(const Arguments& arguments) {
    const auto choice = chooseLink(arguments);
    if (!choice)
        return choice.error();
    const auto station = oneStation(choice->settings, true), cycles = arguments.number("cycles", 0, 1, INT_MAX),
               interval = arguments.number("interval", 0, 0, 86'400'000);
    if (const auto valid = allOf({station, cycles, interval}); !valid)
        return wrongUsage(arguments, valid.error());
    QList<int> addresses;
    for (const QString& text : arguments.words) {
        const auto address = choice->address(text);
        if (!address)
            return wrongUsage(arguments, address.error());
        addresses << *address;
    }
    HostLink host(*choice);
    WatchPrinter printer(host, choice->name(), addresses, *cycles);
    print(csvLine(QStringList("time") + arguments.words + QStringList("events")));
    return host.run([&] { printer.start(*station, *interval); });
}

int detectCommand(const Arguments& arguments) {
    const auto start = applyLinkOptions(arguments, {});
    if (!start)
        return wrongUsage(arguments, start.error());
    Detector detector(*start, makeTransport(*start));
    QObject::connect(&detector, &Detector::finished, [&](const Result<LinkSettings>& found) {
        for (const Text& doubt : found ? Detector::doubtsAbout(*found) : QList<Text>())
            complain(start->endpoint, {warningAt({}, doubt)});
        if (found)
            print(linkFlags(*found).join(' '));
        QCoreApplication::exit(found ? Done : failWith(DeviceFault, start->endpoint, found.error()));
    });
    detector.start();
    return QCoreApplication::exec();
}

} // namespace

QList<Command> linkCommands() {
    return {
        {"read", "ADDRESS [COUNT]", Text::tr("Reads words from a display."), "--port /dev/ttyUSB0 200 3", linkOptions(),
         readCommand},
        {"write", "ADDRESS VALUE...", Text::tr("Writes words to a display."),
         "--port /dev/ttyUSB0 100 0x1A2C 250 --verify",
         QList<Option>{{"verify", {}, Text::tr("Read back what was written")}} + linkOptions(), writeCommand},
        {"watch", "ADDRESS...", Text::tr("Polls words of a display, and prints them as CSV."),
         "--tcp 127.0.0.1:1024 --protocol memlink-lan 100 101 --interval 500",
         QList<Option>{{"cycles", "N", Text::tr("Stop after so many rows")},
                       {"interval", "MS", Text::tr("The least time between rows; usually 0")}} +
             linkOptions(),
         watchCommand},
        {"detect",
         {},
         Text::tr("Finds a display's settings by reading only, and prints them as flags."),
         "--port /dev/ttyUSB0",
         linkOptions().first(3),
         detectCommand},
    };
}

} // namespace rb::cli
