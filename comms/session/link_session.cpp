#include "comms/session/link_session.h"

namespace rb {
namespace {

Failure notConnected() {
    return {Failure::Kind::Down, Text::tr("The link is not connected.")};
}

auto failingTo(const WordsWritten& done) {
    return [done](const Failure& failure) { done({.failure = failure}); };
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
            if (each.key().first == reading.station)
                std::tie(each->quality, each->problem) = std::pair(Quality::Stale, reading.problem);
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
    m_trouble = news.state == Link::State::Down ? news.reason
                : m_silentStations.isEmpty()    ? Text()
                                                : m_silentStations.first();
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

void LinkSession::withLinkToWrite(int station, const Writing& work, const Refused& refused) {
    if (m_open && !m_writesAllowed) {
        const bool stillLost = m_lapsed && m_news.state == Link::State::Down;
        return refused(stillLost ? Failure{Failure::Kind::Down, m_news.reason} : readOnlyFailure());
    }
    withLink(
        [this, station, work, refused, askedAt = clock().nowUs()](LinkWorker& worker) {
            // The permission may have lapsed there before the news of it came here.
            if (const auto obstacle = worker.obstacleToWriting())
                return deliver(this, [refused, failure = *obstacle] { refused(failure); });
            work(*worker.link(), worker.link()->admitWrite(station, askedAt));
        },
        refused);
}

WordsWritten LinkSession::pendingUntil(const WordsWritten& done) {
    ++m_pendingWrites;
    return [this, done](const WriteReport& report) {
        --m_pendingWrites;
        done(report);
    };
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
    withLink([station, blocks, report, control = reportingTo(control)](
                 LinkWorker& worker) { readTogether(*worker.link(), station, blocks, report, control); },
             [&](const Failure& failure) { done(tl::unexpected(failure)); });
}

void LinkSession::write(int station, const QList<WordBlock>& blocks, const WordsWritten& done, ReadBack readBack,
                        const JobControl& control) {
    const WordsWritten end = pendingUntil(done);
    withLinkToWrite(
        station,
        [station, blocks, readBack = std::max(readBack, readBackIf(m_settings.verifyWrites)), report = reportingTo(end),
         control = reportingTo(control)](Link& link, const WriteGate::Ticket& ticket) {
            writeWords(link, station, blocks, readBack, report,
                       {control.cancelled, control.progress, control.urgency, ticket});
        },
        failingTo(end));
}

void LinkSession::writeBits(int station, int address, quint16 mask, quint16 value, const WordsWritten& done) {
    const WordsWritten end = pendingUntil(done);
    withLinkToWrite(
        station,
        [station, address, mask, value, report = reportingTo(end)](Link& link, const WriteGate::Ticket& ticket) {
            rb::writeBits(link, station, address, mask, value, report, ticket);
        },
        failingTo(end));
}

// It needs no permission to find that the bits are off already.
void LinkSession::ensureBitsOff(int station, int address, quint16 mask, const WordsWritten& done) {
    const WordsWritten end = pendingUntil(done);
    withLink(
        [station, address, mask, report = reportingTo(end), askedAt = clock().nowUs()](LinkWorker& worker) {
            Link& link = *worker.link();
            worker.poller()->hurry(station); // The bits stay on until it is found to be back.
            rb::ensureBitsOff(link, station, address, mask, worker.obstacleToWriting(), report,
                              link.admitWrite(station, askedAt));
        },
        failingTo(end));
}

void LinkSession::submit(const Transactor::Job& job, bool writes,
                         const std::function<void(const Answer<Reply>&, double)>& done) {
    const Writing send = [this, job, done](Link& link, const WriteGate::Ticket& ticket) {
        Transactor::Job admitted = job;
        admitted.ticket = ticket;
        admitted.urgency = ticket ? Urgency::Ahead : Urgency::Usual;
        admitted.done = [this, done, &link](const Answer<Reply>& answer) {
            const double milliseconds = double(link.transactor().roundTripUs()) / 1000;
            deliver(this, [done, answer, milliseconds] { done(answer, milliseconds); });
        };
        link.submit(std::move(admitted));
    };
    const Refused refused = [done](const Failure& failure) { done(tl::unexpected(failure), 0); };
    if (writes)
        withLinkToWrite(job.request.station, send, refused);
    else
        withLink([send](LinkWorker& worker) { send(*worker.link(), nullptr); }, refused);
}

void LinkSession::ask(const Request& request, const std::function<void(const Answer<Reply>&, double)>& done) {
    submit({request}, request.isWrite(), done);
}

void LinkSession::sendRaw(const QByteArray& bytes, const std::function<void(const Answer<Reply>&)>& done) {
    // A whole frame that only reads is harmless; anything else might write.
    const auto codec = makeCodec(m_settings);
    const Decoded<Request> decoded = codec->decodeRequest(bytes);
    const bool reads = decoded.status == Decoded<Request>::Status::Good && decoded.length == bytes.size() &&
                       !decoded.message.isWrite();
    // A write among them is held to the rules for any other.
    const QList<Request> requests = codec->requestsIn(bytes);
    const auto write = std::find_if(requests.begin(), requests.end(), std::mem_fn(&Request::isWrite));
    const Request meant = write == requests.end() ? Request{.station = m_settings.displays().first()} : *write;
    submit({.request = meant, .raw = bytes}, !reads, [done](const Answer<Reply>& answer, double) { done(answer); });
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
