#include "comms/session/link_session.h"

#include <QDateTime>

namespace rb {
namespace {

/// A value that is no longer polled, or whose poll hangs, stops passing for live after three cycles and this long.
constexpr qint64 freshForMs = 1000;

bool tookSomething(const Reading& reading, const Profile& profile) {
    const int entry = profile.settings().writeArea < 0 ? -1 : profile.settings().writeArea + gvWord::entry0;
    for (int i = 0; i < reading.block.words.size(); ++i)
        if (const int address = reading.block.address + i;
            profile.isClearedByReading(address) && (reading.block.words[i] & (address == entry ? 0x8000 : 0xFFFF)) != 0)
            return true;
    return false;
}

} // namespace

LinkSession::LinkSession(CommsThread& thread, LinkSettings settings, QObject* parent)
    : QObject(parent), m_thread(thread), m_settings(std::move(settings)) {
    m_thread.post([this, worker = m_worker] {
        *worker = std::make_unique<LinkWorker>(
            [this](const LinkNews& news) { deliver(this, [this, news] { takeNews(news); }); });
    });
}

LinkSession::~LinkSession() {
    m_thread.postAndWait([worker = m_worker] { worker->reset(); });
}

void LinkSession::post(const std::function<void(LinkWorker&)>& work) {
    m_thread.post([worker = m_worker, work] { work(**worker); });
}

void LinkSession::setSettings(const LinkSettings& settings) {
    if (settings == m_settings)
        return;
    m_settings = settings;
    m_samples.clear(); // They may be of another device.
    close();
}

void LinkSession::open(bool listening, const TransportMaker& maker) {
    m_open = true;
    m_listening = listening;
    m_news = {++m_generation, Link::State::Opening};
    m_trouble = {};
    m_silentStations.clear();
    for (WordSample& sample : m_samples)
        sample.quality = Quality::Stale;
    post([settings = m_settings, generation = m_generation, listening, maker](LinkWorker& worker) {
        worker.open(settings, generation, listening, maker);
    });
    allowWrites(isVirtual() && !listening);
}

void LinkSession::close() {
    m_open = false;
    m_news = {++m_generation};
    m_trouble = {};
    post([](LinkWorker& worker) { worker.close(); });
    allowWrites(false);
    Q_EMIT updated();
}

void LinkSession::allowWrites(bool allowed) {
    m_writesAllowed = allowed && m_open && !m_listening;
    post([takes = m_writesAllowed](LinkWorker& worker) { worker.setTakesKeypad(takes); });
    Q_EMIT stateChanged();
}

void LinkSession::subscribe(const QObject* view, int station, const QList<WordBlock>& blocks) {
    if (!m_subscriptions.contains(view))
        connect(view, &QObject::destroyed, this, [this, view] {
            m_subscriptions.remove(view);
            sendWanted();
        });
    if (std::exchange(m_subscriptions[view], {station, blocks}) != std::pair(station, blocks))
        sendWanted();
}

void LinkSession::sendWanted() {
    QMap<int, QList<WordBlock>> wanted;
    for (const auto& [station, blocks] : std::as_const(m_subscriptions))
        wanted[station] += blocks;
    post([wanted](LinkWorker& worker) { worker.setWanted(wanted); });
}

WordSample LinkSession::sample(int station, int address) const {
    WordSample sample = m_samples.value({station, address});
    const bool old = double(QDateTime::currentMSecsSinceEpoch() - sample.timeMs) > freshForMs + 3 * m_news.cycleMs;
    if (!isUp() || (old && sample.quality == Quality::Good))
        sample.quality = Quality::Stale;
    return sample;
}

void LinkSession::takeReading(const Reading& reading) {
    for (int i = 0; i < reading.block.count; ++i) {
        WordSample& sample = m_samples[{reading.station, reading.block.address + i}];
        sample.quality = reading.quality;
        sample.problem = reading.problem;
        if (reading.quality == Quality::Good)
            std::tie(sample.value, sample.timeMs) = std::pair(reading.block.words[i], reading.timeMs);
    }
    if (reading.quality != Quality::Stale)
        m_silentStations.remove(reading.station);
    else
        m_silentStations[reading.station] = reading.station == noStation
                                                ? reading.problem
                                                : Text::tr("station %1: %2").arg(reading.station).arg(reading.problem);
}

void LinkSession::takeNews(const LinkNews& news) {
    if (!news.frames.isEmpty())
        Q_EMIT traffic(news.frames);
    if (news.generation != m_generation)
        return;
    const auto state = [this] { return std::tuple(m_news.state, m_trouble.toString(), m_silentStations.keys()); };
    const auto before = state();
    m_news = news;
    const Profile profile(m_settings);
    for (const Reading& reading : news.readings) {
        takeReading(reading);
        // What reading has cleared is gone from the display, so it must be seen before the next poll's zero.
        if (tookSomething(reading, profile))
            Q_EMIT updated();
    }
    if (news.state != Link::State::Up)
        m_silentStations.clear();
    m_trouble = news.state == Link::State::Down ? news.reason
                : m_silentStations.isEmpty()    ? Text()
                                                : m_silentStations.first();
    for (const auto& [station, interrupt] : news.interrupts)
        Q_EMIT interrupted(station, interrupt);
    if (before != state())
        Q_EMIT stateChanged();
    Q_EMIT updated();
}

void LinkSession::withLink(bool writes, const std::function<void(Link&)>& work,
                           const std::function<void(const Failure&)>& refused) {
    if (!m_open)
        return refused({Failure::Kind::Down, Text::tr("The link is not connected.")});
    if (writes && !m_writesAllowed)
        return refused({Failure::Kind::Invalid, Text::tr("This link is read-only. Turn on \"Allow writes\" first.")});
    post([work](LinkWorker& worker) { work(*worker.link()); });
}

WordsWritten LinkSession::reportingTo(const WordsWritten& done) {
    return [this, done](const WriteReport& report) { deliver(this, [done, report] { done(report); }); };
}

JobControl LinkSession::reportingTo(const JobControl& control) {
    if (!control.progress)
        return control;
    JobControl relayed = control;
    relayed.progress = [this, progress = control.progress](int done, int total) {
        deliver(this, [=] { progress(done, total); });
    };
    return relayed;
}

void LinkSession::read(int station, const QList<WordBlock>& blocks, const WordsRead& done, const JobControl& control) {
    const WordsRead report = [this, done](const Answer<QList<WordBlock>>& answer) {
        deliver(this, [done, answer] { done(answer); });
    };
    withLink(
        false,
        [station, blocks, report, control = reportingTo(control)](Link& link) {
            readWords(link, station, blocks, report, control);
        },
        [&](const Failure& failure) { done(tl::unexpected(failure)); });
}

void LinkSession::write(int station, const QList<WordBlock>& blocks, const WordsWritten& done, bool verify,
                        const JobControl& control) {
    withLink(
        true,
        [station, blocks, verify, report = reportingTo(done), control = reportingTo(control)](Link& link) {
            writeWords(link, station, blocks, verify || link.settings().verifyWrites, report, control);
        },
        [&](const Failure& failure) { done({.failure = failure}); });
}

void LinkSession::writeBits(int station, int address, quint16 mask, quint16 value, const WordsWritten& done) {
    withLink(
        true,
        [station, address, mask, value, report = reportingTo(done)](Link& link) {
            rb::writeBits(link, station, address, mask, value, report);
        },
        [&](const Failure& failure) { done({.failure = failure}); });
}

void LinkSession::ask(const Request& request, const std::function<void(const Answer<Reply>&, double)>& done) {
    withLink(
        request.isWrite(),
        [this, request, done](Link& link) {
            link.submit({request, [this, done, &link](const Answer<Reply>& answer) {
                             deliver(this,
                                     [done, answer, milliseconds = double(link.transactor().roundTripUs()) / 1000] {
                                         done(answer, milliseconds);
                                     });
                         }});
        },
        [&](const Failure& failure) { done(tl::unexpected(failure), 0); });
}

void LinkSession::sendRaw(const QByteArray& bytes, const std::function<void(const Answer<Reply>&)>& done) {
    // A whole frame that only reads is harmless; anything else might write.
    const Decoded<Request> decoded = makeCodec(m_settings)->decodeRequest(bytes);
    const bool reads = decoded.status == Decoded<Request>::Status::Good && decoded.length == bytes.size() &&
                       !decoded.message.isWrite();
    withLink(
        !reads,
        [this, bytes, done](Link& link) {
            link.submit(
                {.done = [this, done](const Answer<Reply>& answer) { deliver(this, [done, answer] { done(answer); }); },
                 .raw = bytes});
        },
        [&](const Failure& failure) { done(tl::unexpected(failure)); });
}

void LinkSession::detect() {
    m_detecting = true;
    close();
    post([this, settings = m_settings](LinkWorker& worker) {
        Detector& detector = worker.detect(settings);
        connect(&detector, &Detector::progress, &detector, [this](int done, int total, const QString& trying) {
            deliver(this, [=, this] { Q_EMIT detectionProgress(done, total, trying); });
        });
        connect(&detector, &Detector::finished, &detector, [this](const Result<LinkSettings>& found) {
            deliver(this, [this, found] {
                m_detecting = false;
                Q_EMIT stateChanged();
                Q_EMIT detected(found);
            });
        });
        detector.start();
    });
}

void LinkSession::cancelDetection() {
    post([](LinkWorker& worker) { worker.cancelDetection(); });
}

void LinkSession::setMisbehaviour(const Misbehaviour& misbehaviour) {
    m_misbehaviour = misbehaviour;
    post([misbehaviour](LinkWorker& worker) { worker.setMisbehaviour(misbehaviour); });
}

void LinkSession::setPlugged(bool plugged) {
    m_plugged = plugged;
    post([plugged](LinkWorker& worker) { worker.setPlugged(plugged); });
}

void LinkSession::withVirtualDisplays(const std::function<void(DisplayServer&)>& work) {
    post([settings = m_settings, work](LinkWorker& worker) { work(worker.virtualDisplays(settings)); });
}

} // namespace rb
