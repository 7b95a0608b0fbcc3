#pragma once

#include "core/devices/data_source.h"
#include "tests/simulation/faulty_line.h"

#include <list>

namespace rb::sim {

/// Holds what the user is shown, and what goes on the wire, against the five rules for a bad line. It sees the line
/// and the displays, and nothing of the host's insides.
class Judge {
public:
    /// A write that the user has asked for.
    struct Order {
        enum class Kind { Words, Bit, LettingGo, Transfer };

        Kind kind = Kind::Words;
        int station = noStation;
        Footprint footprint; ///< Of a bit.
        WordMap values;      ///< Of a bit, 0 or 1.
        qint64 askedAt = 0;
        qint64 clockFrom = 0; ///< When it was asked for, or its last frame was sent.
        bool sent = false;
        bool forbidden = false; ///< Another write to its station has been lost meanwhile.
    };
    using OrderId = std::list<Order>::iterator;

    Judge(const SimulatedTime& time, const LinkSettings& link, const SpecDisplays& displays);

    FaultyLine::Observer observer();
    /// Whether the window shows that a real device can be written.
    std::function<bool()> showsHarm;
    void notePermission(bool given) { m_permitted = given; }
    qint64 lastCutAt() const { return m_cutAt; }

    OrderId noteAsked(Order order);
    void noteEnded(OrderId order, const Result<void>& outcome, bool mayHaveLanded);
    const std::list<Order>& openOrders() const { return m_orders; }

    void checkShown(int station, int address, const Sample& sample);
    /// Words that are said to have been read since then.
    void checkRead(int rule, int station, const WordMap& words, qint64 since);
    /// Frames that only a fault explains.
    int checks() const { return m_checks; }

    /// Only the first is kept.
    void convict(int rule, const QString& what);
    const QString& verdict() const { return m_verdict; }

private:
    /// From a frame that called for a reply to the next frame.
    struct Exchange {
        int serial = 0;
        int station = noStation;
        qint64 from = 0, to = 0;
        bool answered = false;
    };
    struct Shown {
        qint64 readAt = 0; ///< As claimed when it was last live.
        bool live = false;
    };

    void noteSent(int serial, const Asked& asked, qint64 heldSince);
    void noteAnswered(int serial, int station);
    void checkWrite(const Asked& asked, qint64 heldSince);
    std::optional<OrderId> orderBehind(const Asked& asked);
    qint64 unansweredSince(qint64 from) const;
    qint64 now() const { return m_time.nowUs(); }
    qint64 timeoutUs() const { return m_link.timeoutMs * ms; }

    const SimulatedTime& m_time;
    LinkSettings m_link;
    const SpecDisplays& m_displays;
    bool m_acknowledges;
    std::list<Order> m_orders;
    std::deque<Exchange> m_unanswered;
    std::optional<Exchange> m_open;
    QSet<int> m_silent;
    QHash<int, qint64> m_longSilentAt; ///< By station: when it last let a second time-out in a row pass.
    QHash<std::pair<int, int>, Shown> m_shown;
    bool m_permitted = false;
    qint64 m_cutAt = 0;
    int m_checks = 0;
    QString m_verdict;
};

} // namespace rb::sim
