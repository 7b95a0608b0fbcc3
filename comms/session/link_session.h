#pragma once

#include "comms/session/comms_thread.h"
#include "comms/session/link_worker.h"

namespace rb {

/// The last that is known of a word of a display.
struct WordSample {
    std::optional<quint16> value; ///< The last good value, however old.
    qint64 timeUs = 0;            ///< When that was read, by the session's clock.
    qint64 liveUntilUs = 0;
    Quality quality = Quality::Stale;
    Text problem;
};

/// A link as the window sees it. Requests go to the comms thread and news comes back; nothing here blocks.
class LinkSession : public QObject {
    Q_OBJECT

public:
    /// It also gets the milliseconds that the request took.
    using Answered = std::function<void(const Answer<Reply>&, double)>;

    LinkSession(CommsThread& thread, LinkSettings settings, QObject* parent = nullptr);
    ~LinkSession() override;

    const LinkSettings& settings() const { return m_settings; }
    /// Disconnects if they differ.
    void setSettings(const LinkSettings& settings);
    bool isVirtual() const { return m_settings.transport == TransportKind::Virtual; }

    void open(bool listening = false, const TransportMaker& maker = {});
    void close();
    bool isOpen() const { return m_open; }
    bool isListening() const { return m_open && m_listening; }
    bool isUp() const { return m_open && m_news.state == Link::State::Up; }
    /// Why the link is down or its polls fail; empty if all is well.
    const Text& trouble() const { return m_trouble; }
    Text troubleOf(int station) const {
        if (!m_open)
            return {};
        return m_news.state == Link::State::Down ? m_news.reason : m_silentStations.value(station);
    }
    double cycleMs() const { return m_news.cycleMs; }
    double load() const { return m_news.load; }
    qint64 faults() const { return m_news.faults; }

    /// A LinkWriter gives the permission, and does the writing.
    bool writesAllowed() const { return m_writesAllowed; }
    /// Whether writes were allowed until the device was lost, and have not been allowed since.
    bool hasPermissionLapsed() const { return m_lapsed; }
    /// Whether it can change a device that is not a virtual one.
    bool canHarm() const { return m_writesAllowed && !isVirtual(); }
    Failure readOnlyFailure() const { return rb::readOnlyFailure(m_lapsed); }
    /// The writes that have been asked for and have not ended.
    int pendingWrites() const { return m_pendingWrites; }
    const SteadyClock& clock() const { return m_thread.clock(); }

    /// Replaces what one view wants polled.
    void subscribe(const QObject* view, int station, const QList<WordBlock>& blocks);
    WordSample sample(int station, int address) const;

    /// Reads afresh. Like `done`, the control's progress is called on this thread.
    void read(int station, const QList<WordBlock>& blocks, const WordsRead& done, const JobControl& control = {});
    /// Any one request that changes nothing.
    void ask(const Request& request, const Answered& done);

    void detect();
    void cancelDetection();
    bool isDetecting() const { return m_detecting; }

    void setMisbehaviour(const Misbehaviour& misbehaviour);
    const Misbehaviour& misbehaviour() const { return m_misbehaviour; }
    void setPlugged(bool plugged);
    bool isPlugged() const { return m_plugged; }
    /// Runs work on the comms thread, with this link's virtual displays.
    void withVirtualDisplays(const std::function<void(DisplayServer&)>& work);

Q_SIGNALS:
    /// Opened, closed, up or down, in or out of trouble, writes allowed or not.
    void stateChanged();
    void updated();
    /// The port or the connection has gone.
    void deviceLost();
    void interrupted(int station, const rb::Interrupt& interrupt);
    void traffic(const QList<rb::TrafficFrame>& frames);
    void detectionProgress(int done, int total, const QString& trying);
    void detected(const rb::Result<rb::LinkSettings>& found);

private:
    friend class LinkWriter;

    void allowWrites(bool allowed);
    void post(const std::function<void(LinkWorker&)>& work);
    using Refused = std::function<void(const Failure&)>;

    /// Runs work with the open link, or calls `refused` here.
    void withLink(const std::function<void(LinkWorker&)>& work, const Refused& refused);
    /// On the comms thread. A write has its ticket in the job.
    void submit(Link& link, Transactor::Job job, const Answered& done);
    JobControl reportingTo(const JobControl& control);
    void takeNews(const LinkNews& news);
    void takeReading(const Reading& reading);
    void noteLoss();
    void sendWanted();

    CommsThread& m_thread;
    /// Touched only on the comms thread.
    std::shared_ptr<std::unique_ptr<LinkWorker>> m_worker = std::make_shared<std::unique_ptr<LinkWorker>>();
    LinkSettings m_settings;
    LinkNews m_news;
    Text m_trouble;
    QMap<int, Text> m_silentStations;
    QHash<std::pair<int, int>, WordSample> m_samples;
    QHash<const QObject*, std::pair<int, QList<WordBlock>>> m_subscriptions;
    QMap<int, QList<WordBlock>> m_wanted; ///< All those, by station.
    Misbehaviour m_misbehaviour{.paced = true};
    int m_generation = 0, m_pendingWrites = 0;
    bool m_permissionLasts = false, m_lapsed = false;
    bool m_open = false, m_listening = false, m_writesAllowed = false, m_detecting = false, m_plugged = true;
};

} // namespace rb
