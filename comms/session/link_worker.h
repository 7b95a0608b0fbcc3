#pragma once

#include "comms/device/display_server.h"
#include "comms/link/detector.h"
#include "comms/link/poller.h"

namespace rb {

/// What has happened on a link since the last news.
struct LinkNews {
    int generation = 0; ///< Which connection this is about.
    Link::State state = Link::State::Closed;
    Text reason;
    QList<Reading> readings; ///< One for no words says that its whole station has fallen silent.
    QList<std::pair<int, Interrupt>> interrupts;
    QList<TrafficFrame> frames;
    double cycleMs = 0;
    double load = 0; ///< The part of the last second in which the serial line carried bytes.
    qint64 faults = 0;
    int losses = 0; ///< How often the port or the connection has gone since the link was opened.
};

enum class WritePermission {
    None,
    UntilLost, ///< Whatever answers after the port or the connection has gone may be another device.
    Lasting,
};

/// What a write is told while it has no permission.
Failure readOnlyFailure(bool lapsed);

using TransportMaker = std::function<std::unique_ptr<Transport>()>;

/// The half of a LinkSession that lives on the comms thread.
class LinkWorker : public QObject {
    Q_OBJECT

public:
    /// `tell` is called at most 25 times a second.
    LinkWorker(std::function<void(const LinkNews&)> tell, const SteadyClock& clock);
    ~LinkWorker() override;

    /// With no maker, the settings say what the transport is.
    void open(const LinkSettings& settings, int generation, bool listening, const TransportMaker& maker);
    void close();
    void setWanted(const QMap<int, QList<WordBlock>>& wanted);
    /// This also lets it acknowledge interrupts.
    void setPermission(WritePermission permission);
    /// Why nothing may be written now, if that is so.
    std::optional<Failure> obstacleToWriting() const;
    /// Null while closed.
    Link* link() { return m_link.get(); }
    Poller* poller() { return m_poller; }

    Detector& detect(const LinkSettings& settings);
    void cancelDetection();

    /// The virtual displays for these settings. They keep their memory until a setting of theirs changes.
    DisplayServer& virtualDisplays(const LinkSettings& settings);
    void setMisbehaviour(const Misbehaviour& misbehaviour);
    void setPlugged(bool plugged);

private:
    std::unique_ptr<Transport> transportFor(const LinkSettings& settings);
    void noteTraffic(const TrafficChunk& chunk);
    void noteInterrupt(int station, const Interrupt& interrupt);
    void noteSilence(int station, const Text& reason);
    void noteLoss();
    void publish();

    const SteadyClock& m_clock;
    std::function<void(const LinkNews&)> m_tell;
    std::unique_ptr<DisplayServer> m_displays;
    std::unique_ptr<Link> m_link;
    std::unique_ptr<Detector> m_detector;
    std::unique_ptr<LineAnalyzer> m_analyzer;
    Poller* m_poller = nullptr;
    QPointer<CableEnd> m_cable;
    QMap<int, QList<WordBlock>> m_wanted;
    Misbehaviour m_misbehaviour{.paced = true};
    LinkNews m_news;
    QTimer m_publishing;
    qint64 m_loadSinceMs = 0, m_bytesBefore = 0;
    WritePermission m_permission = WritePermission::None;
    bool m_plugged = true;
};

/// Reads the word, if there is one, that the display needs read before it sends another such interrupt.
void acknowledgeInterrupt(Link& link, const Interrupt& interrupt);

} // namespace rb
