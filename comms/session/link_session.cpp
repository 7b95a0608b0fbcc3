#include "comms/session/link_session.h"

namespace rb {
namespace {

Failure notConnected() {
    return {Failure::Kind::Down, Text::tr("The link is not connected.")};
}

bool tookSomething(const Reading& reading, const Profile& profile) {
    for (int i = 0; i < reading.block.words.size(); ++i)
        if ((reading.block.words[i] & profile.bitsClearedByReading(reading.block.address + i)) != 0)
            return true;
    return false;
}

} // namespace

LinkSession::LinkSession(CommsThread& thread, LinkSettings settings, QObject* parent)
    : QObject(parent), m_thread(thread), m_settings(std::move(settings)) {
    m_thread.post([this, worker = m_worker] {
        *worker = std::make_unique<LinkWorker>(
            [this](const LinkNews& news) { deliver(this, [this, news] { takeNews(news); }); }, m_thread.clock());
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
    m_lapsed = false;
    const bool lasts = m_permissionLasts || isVirtual();
    const WritePermission given = lasts ? WritePermission::Lasting : WritePermission::UntilLost;
    post([permission = m_writesAllowed ? given : WritePermission::None](LinkWorker& worker) {
        worker.setPermission(permission);
    });
    Q_EMIT stateChanged();
}

void LinkSession::noteLoss() {
    if (m_writesAllowed && !m_permissionLasts && !isVirtual()) {
        m_writesAllowed = false;
        m_lapsed = true;
        post([](LinkWorker& worker) { worker.setPermission(WritePermission::None); });
        Q_EMIT stateChanged();
    }
    Q_EMIT deviceLost();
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
    m_wanted = wanted;
    post([wanted](LinkWorker& worker) { worker.setWanted(wanted); });
}

WordSample LinkSession::sample(int station, int address) const {
    WordSample sample = m_samples.value({station, address});
    const bool old = clock().nowUs() > sample.liveUntilUs;
    if (!isUp() || (old && sample.quality == Quality::Good))
        sample.quality = Quality::Stale;
    return sample;
}

void LinkSession::takeReading(const Reading& reading) {
    if (reading.block.count == 0)
        for (auto each = m_samples.begin(); each != m_samples.end(); ++each)
            if (each.key().first == reading.station) {
                each->quality = Quality::Stale;
                each->problem = reading.problem;
            }
    for (int i = 0; i < reading.block.count; ++i) {
        WordSample& sample = m_samples[{reading.station, reading.block.address + i}];
        sample.quality = reading.quality;
        sample.problem = reading.problem;
        if (reading.quality != Quality::Good)
            continue;
        sample.value = reading.block.words[i];
        sample.timeUs = reading.timeUs;
        sample.liveUntilUs = reading.timeUs + reading.liveForUs;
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
    const bool lost = std::exchange(m_news, news).losses != news.losses;
    const auto profile = profileOf(m_settings);
    for (const Reading& reading : news.readings) {
        takeReading(reading);
        // What reading has cleared is gone from the display, so it must be seen before the next poll's zero.
        if (tookSomething(reading, *profile))
            Q_EMIT updated();
    }
    // What was read before must not pass for live when the link is up again.
    if (lost || news.state != Link::State::Up)
        for (WordSample& sample : m_samples)
            sample.quality = Quality::Stale;
    // Only a poll would end a station's trouble.
    m_silentStations.removeIf([this](QMap<int, Text>::iterator each) { return m_wanted.value(each.key()).isEmpty(); });
    const Text silence = m_silentStations.isEmpty() ? Text() : m_silentStations.first();
    m_trouble = news.state == Link::State::Down ? news.reason : silence;
    if (lost)
        noteLoss();
    for (const auto& [station, interrupt] : news.interrupts)
        Q_EMIT interrupted(station, interrupt);
    if (before != state())
        Q_EMIT stateChanged();
    Q_EMIT updated();
}

void LinkSession::withLink(const std::function<void(LinkWorker&)>& work, const Refused& refused) {
    if (m_open)
        post(work);
    else
        refused(notConnected());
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
    withLink([station, blocks, report, control = reportingTo(control)](
                 LinkWorker& worker) { readTogether(*worker.link(), station, blocks, report, control); },
             [&](const Failure& failure) { done(tl::unexpected(failure)); });
}

void LinkSession::submit(Link& link, Transactor::Job job, const Answered& done) {
    job.done = [this, done, &link](const Answer<Reply>& answer) {
        const double milliseconds = double(link.transactor().roundTripUs()) / 1000;
        deliver(this, [done, answer, milliseconds] { done(answer, milliseconds); });
    };
    link.submit(std::move(job));
}

void LinkSession::ask(const Request& request, const Answered& done) {
    if (request.isWrite())
        return done(tl::unexpected(readOnlyFailure()), 0);
    withLink([this, request, done](LinkWorker& worker) { submit(*worker.link(), {request}, done); },
             [done](const Failure& failure) { done(tl::unexpected(failure), 0); });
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
