#include "comms/session/link_worker.h"

#include <QCoreApplication>
#include <QDateTime>

namespace rb {
namespace {

constexpr int newsPeriodMs = 40;
constexpr int shortestCycleMs = 10;
constexpr int unfinishedFrameMs = 300;

} // namespace

void acknowledgeInterrupt(Link& link, const Interrupt& interrupt) {
    if (const auto word = link.profile().wordToReadAfter(interrupt.code))
        readOnce(link, noStation, {{*word, 1}}, false, [](const auto&) {});
}

Failure readOnlyFailure(bool lapsed) {
    return {
        Failure::Kind::Invalid,
        lapsed
            ? Text::tr(
                  "The link was lost, so another device may be there now. Check it, then turn on \"Allow writes\" again.")
            : Text::tr("This link is read-only. Turn on \"Allow writes\" first.")};
}

LinkWorker::LinkWorker(std::function<void(const LinkNews&)> tell, const SteadyClock& clock)
    : m_clock(clock), m_tell(std::move(tell)) {
    connect(&m_publishing, &QTimer::timeout, this, &LinkWorker::publish);
}

LinkWorker::~LinkWorker() {
    close();
}

DisplayServer& LinkWorker::virtualDisplays(const LinkSettings& settings) {
    if (!m_displays || !m_displays->settings().reachesSameDevices(settings)) {
        m_displays = std::make_unique<DisplayServer>(settings, nullptr, m_clock);
        m_displays->setMisbehaviour(m_misbehaviour);
    }
    return *m_displays;
}

std::unique_ptr<Transport> LinkWorker::transportFor(const LinkSettings& settings) {
    if (settings.transport != TransportKind::Virtual)
        return makeTransport(settings);
    if (m_cable)
        m_cable->close();
    std::unique_ptr<CableEnd> cable = virtualDisplays(settings).plugIn();
    cable->setLine(settings);
    cable->setPlugged(m_plugged);
    m_cable = cable.get();
    return cable;
}

void LinkWorker::open(const LinkSettings& settings, int generation, bool listening, const TransportMaker& maker) {
    close();
    m_news = {generation};
    m_analyzer = std::make_unique<LineAnalyzer>(settings);
    m_link = std::make_unique<Link>(settings, maker ? maker() : transportFor(settings), m_clock);
    m_link->setListening(listening);
    m_poller = new Poller(*m_link);
    m_poller->setInterval(shortestCycleMs);
    m_poller->setWanted(m_wanted);
    connect(m_link.get(), &Link::traffic, this, &LinkWorker::noteTraffic);
    connect(m_link.get(), &Link::interrupted, this, &LinkWorker::noteInterrupt);
    connect(m_link.get(), &Link::silenceChanged, this, &LinkWorker::noteSilence);
    connect(m_link.get(), &Link::deviceLost, this, &LinkWorker::noteLoss);
    connect(m_poller, &Poller::interrupted, this, &LinkWorker::noteInterrupt);
    connect(m_poller, &Poller::read, this, [this](const Reading& reading) { m_news.readings << reading; });
    connect(m_poller, &Poller::cycleDone, this, [this](double milliseconds) { m_news.cycleMs = milliseconds; });
    m_bytesBefore = 0;
    m_loadSinceMs = m_clock.nowMs();
    m_publishing.start(newsPeriodMs);
    // A poll made while the link is still opening would fail, and be reported as trouble.
    connect(m_link.get(), &Link::stateChanged, m_poller, [this, listening] {
        if (m_poller && !listening && m_link->state() != Link::State::Opening)
            m_poller->start();
    });
    m_link->open();
}

void LinkWorker::close() {
    cancelDetection();
    if (!m_link)
        return;
    std::exchange(m_poller, nullptr)->stop();
    m_link->close();
    // Jobs in progress have queued their next step on the link, and must get to report.
    QCoreApplication::sendPostedEvents(m_link.get());
    publish();
    m_publishing.stop();
    m_link.reset();
}

void LinkWorker::setWanted(const QMap<int, QList<WordBlock>>& wanted) {
    m_wanted = wanted;
    if (m_poller)
        m_poller->setWanted(wanted);
}

void LinkWorker::setPermission(WritePermission permission) {
    const bool withdrawn = std::exchange(m_permission, permission) != permission && permission == WritePermission::None;
    if (m_link && withdrawn)
        m_link->dropWaitingWrites(readOnlyFailure(false));
}

std::optional<Failure> LinkWorker::obstacleToWriting() const {
    if (m_permission != WritePermission::None)
        return std::nullopt;
    return readOnlyFailure(m_news.losses > 0);
}

void LinkWorker::noteLoss() {
    ++m_news.losses;
    if (m_permission == WritePermission::UntilLost)
        m_permission = WritePermission::None;
}

void LinkWorker::noteSilence(int station, const Text& reason) {
    // Only a poll ends the trouble, so a station that is not polled must not be put into it.
    if (!reason.isEmpty() && !m_wanted.value(station).isEmpty())
        m_news.readings << Reading{station, {}, 0, Quality::Stale, reason};
}

Detector& LinkWorker::detect(const LinkSettings& settings) {
    close();
    m_analyzer.reset();
    m_detector = std::make_unique<Detector>(settings, transportFor(settings), m_clock);
    connect(m_detector.get(), &Detector::traffic, this, &LinkWorker::noteTraffic);
    connect(m_detector.get(), &Detector::finished, this, [this] {
        publish();
        m_publishing.stop();
    });
    m_publishing.start(newsPeriodMs);
    return *m_detector;
}

void LinkWorker::cancelDetection() {
    if (m_detector)
        m_detector->cancel();
    m_detector.reset();
}

void LinkWorker::setMisbehaviour(const Misbehaviour& misbehaviour) {
    m_misbehaviour = misbehaviour;
    if (m_displays)
        m_displays->setMisbehaviour(misbehaviour);
}

void LinkWorker::setPlugged(bool plugged) {
    m_plugged = plugged;
    if (m_cable)
        m_cable->setPlugged(plugged);
}

void LinkWorker::noteTraffic(const TrafficChunk& chunk) {
    if (m_analyzer)
        m_news.frames << m_analyzer->feed(chunk);
    else
        m_news.frames << TrafficFrame{chunk, Text::tr("detecting")};
}

void LinkWorker::noteInterrupt(int station, const Interrupt& interrupt) {
    m_news.interrupts << std::pair(station, interrupt);
    if (m_permission != WritePermission::None)
        acknowledgeInterrupt(*m_link, interrupt);
}

void LinkWorker::publish() {
    if (m_analyzer)
        m_news.frames << m_analyzer->flush(QDateTime::currentMSecsSinceEpoch() - unfinishedFrameMs);
    m_news.state = m_link ? m_link->state() : Link::State::Closed;
    if (m_link) {
        m_news.reason = m_link->reason();
        m_news.faults = m_link->faults();
    }
    if (const qint64 periodMs = m_clock.nowMs() - m_loadSinceMs; m_link && periodMs > 1000) {
        const qint64 bytes = m_link->bytesMoved() - std::exchange(m_bytesBefore, m_link->bytesMoved());
        m_news.load = std::min(1.0, double(bytes) * m_link->settings().characterUs() / 1000 / double(periodMs));
        m_loadSinceMs += periodMs;
    }
    m_tell(m_news);
    m_news = {.generation = m_news.generation, .cycleMs = m_news.cycleMs, .load = m_news.load, .losses = m_news.losses};
}

} // namespace rb
