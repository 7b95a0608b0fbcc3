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
        return m_open && m_news.state == Link::State::Down ? m_news.reason
               : m_open                                    ? m_silentStations.value(station)
                                                           : Text();
    }
    double cycleMs() const { return m_news.cycleMs; }
    double load() const { return m_news.load; }
    qint64 faults() const { return m_news.faults; }

    /// A link to real hardware is read-only each time it is opened, until this is set. It is read-only again once its
    /// port or connection has gone, unless the permission is to last.
    void allowWrites(bool allowed);
    /// For an unattended panel, where nobody could be asked again.
    void makePermissionLast() { m_permissionLasts = true; }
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
    /// It also reads back if the link's settings say so.
    void write(int station, const QList<WordBlock>& blocks, const WordsWritten& done,
               ReadBack readBack = ReadBack::None, const JobControl& control = {});
    void writeBits(int station, int address, quint16 mask, quint16 value, const WordsWritten& done);
    /// Succeeds only once the bits read as off.
    void ensureBitsOff(int station, int address, quint16 mask, const WordsWritten& done);
    /// Any one request. `done` also gets the milliseconds that it took.
    void ask(const Request& request, const std::function<void(const Answer<Reply>&, double)>& done);
    /// Sends bytes as they are. They may be a write, so writes must be allowed.
    void sendRaw(const QByteArray& bytes, const std::function<void(const Answer<Reply>&)>& done);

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
    void post(const std::function<void(LinkWorker&)>& work);
    using Refused = std::function<void(const Failure&)>;
    using Writing = std::function<void(Link&, const WriteGate::Ticket&)>;

    /// Runs work with the open link, or calls `refused` here.
    void withLink(const std::function<void(LinkWorker&)>& work, const Refused& refused);
    /// The same for a write, which needs permission, and whose time starts now.
    void withLinkToWrite(int station, const Writing& work, const Refused& refused);
    void submit(const Transactor::Job& job, bool writes, const std::function<void(const Answer<Reply>&, double)>& done);
    /// Counts a write as pending, and gives what ends it. Call that on this thread.
    WordsWritten pendingUntil(const WordsWritten& done);
    WordsWritten reportingTo(const WordsWritten& done);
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
