#pragma once

#include "comms/link/transport.h"
#include "tests/simulation/simulated_time.h"
#include "tests/simulation/spec_display.h"

#include <QPointer>
#include <QRandomGenerator>

namespace rb::sim {

/// All that lies between a host and its displays, and what goes wrong there.
///
/// One thing is kept out, as no host could tell it from a good line: a second fault right after a doubled frame. The
/// copy then stands exactly where the missing reply would.
class FaultyLine {
public:
    /// What a judge may see of the line.
    struct Observer {
        /// A frame has left the computer. `heldSince` is when the host handed it over.
        std::function<void(int serial, const Asked&, qint64 heldSince)> sent;
        /// All of the reply to that frame has reached the host.
        std::function<void(int serial, int station)> answered;
        std::function<void()> cut;
    };

    FaultyLine(SimulatedTime& time, const LinkSettings& link, SpecDisplays& displays, quint32 seed);

    Observer observer;
    /// A host's end. It takes the place of the one before.
    std::unique_ptr<Transport> plugIn();

    /// Of a thousand frames, how many are lost, doubled, damaged or overtaken.
    void setFaultsPerThousand(int faults) { m_faultsPerThousand = faults; }
    /// Starts a stall, a restart, a cut or the like, if the line is in a state for one.
    void startOutage();
    void stall(qint64 length, bool keepsBacklog);
    /// This station answers nothing from now on. With no station, all answer again.
    void setDead(std::optional<int> station) { m_dead = station; }
    int frames() const { return m_serial; }

private:
    class End;
    enum class Mishap { None, Lost, Doubled, Damaged, Overtaken };

    struct Piece {
        QByteArray bytes;
        bool spoiled = false;
        int answers = 0; ///< The serial of the frame whose reply this completes.
        int station = noStation;
    };
    struct Arrived {
        int serial = 0;
        Asked asked;
    };

    void hand(const QByteArray& frame);
    void leave(const QByteArray& frame, qint64 heldSince);
    void serve();
    void reply(const Arrived& request, QByteArray bytes);
    void queuePieces(const Piece& whole);
    void pour();
    void deliver(const Piece& piece);
    void cut(qint64 length);
    void holdOutput(qint64 length);
    void trace(const char* what, const QByteArray& bytes) const;
    Mishap roll();
    void damage(QByteArray& bytes);
    qint64 lineUs(qsizetype bytes) const;
    qint64 timeoutUs() const { return m_link.timeoutMs * ms; }
    qint64 upTo(qint64 most) { return m_dice.bounded(most + 1); }
    qint64 now() const { return m_time.nowUs(); }

    SimulatedTime& m_time;
    LinkSettings m_link;
    SpecFrames m_frames;
    SpecDisplays& m_displays;
    QRandomGenerator m_dice;
    QPointer<End> m_end;
    qint64 m_turnaroundUs;
    bool m_echoes;

    std::deque<std::pair<QByteArray, qint64>> m_held; ///< In the host's driver, and since when.
    std::deque<Arrived> m_backlog;
    std::deque<Piece> m_output;
    std::optional<int> m_dead;
    int m_serial = 0, m_faultsPerThousand = 0;
    qint64 m_sendingUntil = 0, m_deafUntil = 0, m_stalledUntil = 0, m_mutedUntil = 0, m_cutUntil = 0, m_heldUntil = 0;
    qint64 m_calmUntil = 0, m_lastDisorderAt = 0;
    bool m_serving = false, m_pouring = false;
};

} // namespace rb::sim
