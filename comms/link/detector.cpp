#include "comms/link/detector.h"

#include "core/devices/link_rules.h"

#include <QDateTime>

namespace rb {
namespace {

constexpr int quickWaitMs = 40, patientWaitMs = 400, betweenBytesMs = 40, longestAnswerMs = 900;

const Probing& probingOf(const LinkSettings& settings) {
    return makeCodec(settings)->probing();
}

QList<Protocol> protocolsToTry(const LinkSettings& start) {
    QList<Protocol> tried = protocols().keys();
    tried.removeIf([&](Protocol each) {
        return infoOf(each).detectionOrder == 0 || (infoOf(each).madeForNetworks && !start.isNetwork());
    });
    std::sort(tried.begin(), tried.end(),
              [](Protocol a, Protocol b) { return infoOf(a).detectionOrder < infoOf(b).detectionOrder; });
    return tried;
}

QList<LinkSettings> lineFormats(const LinkSettings& start, bool withCharacterFormat) {
    QList<std::pair<int, LinkSettings>> ranked;
    QList<int> speeds = {19200, 9600, 38400, 115'200, 57600, 4800, 2400};
    speeds.removeAll(start.baud);
    speeds.prepend(start.baud);
    const QList<std::pair<int, Parity>> characters = {{8, Parity::Even}, {8, Parity::None}, {8, Parity::Odd},
                                                      {7, Parity::Even}, {7, Parity::Odd},  {7, Parity::None}};
    for (int speed = 0; speed < (start.isNetwork() ? 1 : speeds.size()); ++speed) {
        for (int character = 0; character < (withCharacterFormat && !start.isNetwork() ? characters.size() : 1);
             ++character) {
            const LinkSettings format{.transport = start.transport,
                                      .endpoint = start.endpoint,
                                      .baud = speeds[speed],
                                      .dataBits = characters[character].first,
                                      .parity = characters[character].second};
            ranked << std::pair((speed + 1) * (character + 1), format);
        }
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    QList<LinkSettings> formats;
    for (const auto& each : ranked)
        formats << each.second;
    return formats;
}

/// The lower, the sooner these settings are tried. `format` and `station` count from the likeliest.
int rankOf(const LinkSettings& settings, int format, int station) {
    constexpr int lastOfFirstFormat = 5, secondRound = 40;
    // Every station is tried at the first speed before the search widens.
    const int rank = format == 0 ? std::min(station + 1, lastOfFirstFormat) : (format + 1) * (station + 1);
    return probingOf(settings).isSpare(settings) && (format > 0 || station > 0) ? rank * secondRound : rank;
}

} // namespace

Detector::Detector(const LinkSettings& start, std::unique_ptr<Transport> transport, const SteadyClock& clock)
    : m_start(start), m_transport(std::move(transport)), m_clock(clock) {
    m_silence.setSingleShot(true);
    m_silence.setTimerType(Qt::PreciseTimer);
    connect(&m_silence, &QTimer::timeout, this, [this] {
        const QByteArray afterEcho = m_received.startsWith(m_sent) ? m_received.mid(m_sent.size()) : m_received;
        std::exchange(m_heard, {})(afterEcho);
    });
    connect(m_transport.get(), &Transport::opened, this, &Detector::search);
    connect(m_transport.get(), &Transport::lost, this, [this](const Text& reason) { finish(fail(reason)); });
    connect(m_transport.get(), &Transport::spoiled, this, [this] { m_received += '\0'; }); // So that it is no answer.
    connect(m_transport.get(), &Transport::received, this, [this](const QByteArray& bytes) {
        Q_EMIT traffic({QDateTime::currentMSecsSinceEpoch(), Direction::Received, bytes});
        if (!m_heard || m_clock.nowMs() - m_askedAtMs > longestAnswerMs)
            return;
        m_received += bytes;
        if (!m_sent.startsWith(m_received))
            m_silence.start(betweenBytesMs);
    });
}

void Detector::start() {
    m_running = true;
    planProbes();
    m_transport->open();
}

void Detector::cancel() {
    finish(fail(Text::tr("Cancelled.")));
}

void Detector::planProbes() {
    std::vector<std::pair<int, Probe>> ranked;
    const QList<LinkSettings> formats = lineFormats(m_start, m_transport->hasCharacterFormat());
    QList<int> stations = {noStation, 1, 0};
    for (int station = 2; station <= maxStation; ++station)
        stations << station;
    for (int format = 0; format < formats.size(); ++format) {
        for (int station = 0; station < stations.size(); ++station) {
            for (const Protocol protocol : protocolsToTry(m_start)) {
                for (const bool sum : {true, false}) {
                    LinkSettings settings = formats[format];
                    settings.protocol = protocol;
                    settings.sum = sum;
                    settings.crLf = settingApplies("crlf", settings); // A display that wants less ignores the rest.
                    if (stations[station] != noStation)
                        settings.stations = {stations[station]};
                    if (settings.transport == TransportKind::Virtual || checkLinkSettings(settings).isEmpty())
                        ranked.push_back({rankOf(settings, format, station),
                                          {settings, false, probingOf(settings).needsPadding(settings)}});
                }
            }
        }
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& each : ranked)
        m_probes.push_back(each.second);
    m_total = int(m_probes.size());
}

void Detector::search() {
    if (m_probes.empty())
        return finish(fail(Text::tr(
            "Nothing answered at any usual setting. Check the cable's wiring, the power, and that the display is running.")));
    const Probe probe = m_probes.front();
    m_probes.pop_front();
    const QString station =
        probe.settings.isMultiDrop() ? " #" + QString::number(probe.settings.stations.first()) : QString();
    Q_EMIT progress(std::max(m_total - int(m_probes.size()), 0), m_total, probe.settings.lineSummary() + station);
    ask(probe, probingOf(probe.settings).probe(probe.settings), [this, probe](const QByteArray& heard) {
        if (const auto found = probingOf(probe.settings).recognise(probe.settings, heard)) {
            m_slow = probe.patient;
            return settle(*found);
        }
        constexpr size_t remembered = 10;
        if (!probe.patient)
            m_recent.push_back(probe);
        if (m_recent.size() > remembered)
            m_recent.pop_front();
        // More than a refusal, yet no answer to this probe: a slow display may be answering an earlier one.
        const bool late = heard.size() > 3 && heard[0] != ascii::nak && QByteArray("\x1B\x02").contains(heard[0]);
        for (; late && !probe.patient && !m_recent.empty(); m_recent.pop_back())
            m_probes.push_front({m_recent.back().settings, true, m_recent.back().padded});
        search();
    });
}

Probing::Ask Detector::patientAsker() {
    return [this](const LinkSettings& settings, const Request& request, const Probing::Heard& heard) {
        ask({settings, true}, request, heard);
    };
}

void Detector::settle(const LinkSettings& found) {
    probingOf(found).settleFraming(found, patientAsker(), [this](const LinkSettings& framed) {
        if (framed.isMultiDrop())
            findStations(framed, 0, {});
        else
            findModel(framed);
    });
}

void Detector::findStations(const LinkSettings& found, int station, const QList<int>& present) {
    LinkSettings settings = found;
    if (station > maxStation) {
        if (!present.isEmpty())
            settings.stations = present;
        return findModel(settings);
    }
    settings.stations = {station};
    Q_EMIT progress(station, maxStation + 1, settings.lineSummary() + " #" + QString::number(station));
    ask({settings, m_slow}, probingOf(settings).probe(settings),
        [this, found, settings, station, present](const QByteArray& heard) {
            const bool answers = found.stations.contains(station) || probingOf(settings).recognise(settings, heard);
            findStations(found, station + 1, answers ? present + QList<int>{station} : present);
        });
}

void Detector::findModel(const LinkSettings& found) {
    probingOf(found).settleModel(found, patientAsker(), [this](const LinkSettings& settled) { finish(settled); });
}

QList<Text> Detector::doubtsAbout(const LinkSettings& found) {
    QList<Text> doubts = probingOf(found).doubtsAbout(found);
    if (settingApplies("ack", found))
        doubts << Text::tr(
            "Reading cannot show whether the display acknowledges writes. If it does, turn ACK on in the link settings.");
    return doubts;
}

void Detector::ask(const Probe& probe, const Request& request, Probing::Heard heard) {
    if (!m_running)
        return;
    m_transport->setLine(probe.settings);
    m_sent = makeCodec(probe.settings)->encode(request);
    if (probe.padded)
        m_sent += "\r\n";
    m_received.clear();
    m_heard = std::move(heard);
    m_askedAtMs = m_clock.nowMs();
    m_silence.start((probe.patient ? patientWaitMs : quickWaitMs) +
                    int(probe.settings.characterUs() * double(m_sent.size() + 2) / 1000));
    m_transport->write(m_sent);
    Q_EMIT traffic({QDateTime::currentMSecsSinceEpoch(), Direction::Sent, m_sent});
}

void Detector::finish(const Result<LinkSettings>& found) {
    if (!std::exchange(m_running, false))
        return;
    m_silence.stop();
    m_transport->close();
    Q_EMIT finished(found);
}

} // namespace rb
