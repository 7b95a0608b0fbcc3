#pragma once

#include "comms/link/transport.h"
#include "comms/protocol/line_analyzer.h"
#include "comms/protocol/probing.h"
#include "core/base/steady_clock.h"

#include <QTimer>

#include <deque>

namespace rb {

/// Finds the settings of whatever answers on a port, trying the most likely first.
///
/// What it sends is up to each protocol's Probing. Whether writes are acknowledged cannot be found out by reading, so
/// ACK stays off.
class Detector : public QObject {
    Q_OBJECT

public:
    /// `start` gives the port. Its other settings are tried first.
    Detector(const LinkSettings& start, std::unique_ptr<Transport> transport,
             const SteadyClock& clock = computerClock());

    void start();
    void cancel();

    /// What reading alone cannot settle about these settings.
    static QList<Text> doubtsAbout(const LinkSettings& found);

Q_SIGNALS:
    void progress(int done, int total, const QString& trying);
    void finished(const rb::Result<rb::LinkSettings>& found);
    void traffic(const rb::TrafficChunk& chunk);

private:
    struct Probe {
        LinkSettings settings;
        bool patient = false;
        bool padded = false; ///< A line end follows the frame, for a display that took it for text.
    };

    void planProbes();
    void search();
    Probing::Ask patientAsker();
    /// Something has answered with these settings.
    void settle(const LinkSettings& found);
    void findStations(const LinkSettings& found, int station, const QList<int>& present);
    void findModel(const LinkSettings& found);
    /// Sends, and calls back with what came, less any echo, once the line is silent.
    void ask(const Probe& probe, const Request& request, Probing::Heard heard);
    void finish(const Result<LinkSettings>& found);

    LinkSettings m_start;
    std::unique_ptr<Transport> m_transport;
    std::deque<Probe> m_probes, m_recent;
    int m_total = 0;
    bool m_slow = false;
    QTimer m_silence;
    const SteadyClock& m_clock;
    qint64 m_askedAtMs = 0;
    QByteArray m_sent, m_received;
    Probing::Heard m_heard;
    bool m_running = false;
};

} // namespace rb
