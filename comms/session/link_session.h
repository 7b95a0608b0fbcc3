#pragma once

#include "comms/session/comms_thread.h"
#include "comms/session/link_worker.h"

namespace rb {

/// The last that is known of a word of a display.
struct WordSample {
    std::optional<quint16> value; ///< The last good value, however old.
    qint64 timeMs = 0;            ///< When that was read.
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

    /// A link to real hardware is read-only each time it is opened, until this is set.
    void allowWrites(bool allowed);
    bool writesAllowed() const { return m_writesAllowed; }

    /// Replaces what one view wants polled.
    void subscribe(const QObject* view, int station, const QList<WordBlock>& blocks);
    WordSample sample(int station, int address) const;

    /// Reads afresh. Like `done`, the control's progress is called on this thread.
    void read(int station, const QList<WordBlock>& blocks, const WordsRead& done, const JobControl& control = {});
    /// It reads back if `verify` or the link's settings say so.
    void write(int station, const QList<WordBlock>& blocks, const WordsWritten& done, bool verify = false,
               const JobControl& control = {});
    void writeBits(int station, int address, quint16 mask, quint16 value, const WordsWritten& done);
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
    void interrupted(int station, const rb::Interrupt& interrupt);
    void traffic(const QList<rb::TrafficFrame>& frames);
    void detectionProgress(int done, int total, const QString& trying);
    void detected(const rb::Result<rb::LinkSettings>& found);

private:
    void post(const std::function<void(LinkWorker&)>& work);
    /// Runs work with the open link, or calls `refused` here.
    void withLink(bool writes, const std::function<void(Link&)>& work,
                  const std::function<void(const Failure&)>& refused);
    WordsWritten reportingTo(const WordsWritten& done);
    JobControl reportingTo(const JobControl& control);
    void takeNews(const LinkNews& news);
    void takeReading(const Reading& reading);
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
    Misbehaviour m_misbehaviour{.paced = true};
    int m_generation = 0;
    bool m_open = false, m_listening = false, m_writesAllowed = false, m_detecting = false, m_plugged = true;
};

} // namespace rb
