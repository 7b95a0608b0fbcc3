#pragma once

#include "comms/session/link_session.h"
#include "core/devices/exchange_table.h"
#include "core/devices/wide_values.h"
#include "core/ladder/simulator.h"
#include "runtime/sources/write_gate.h"

namespace rb {

/// Lets the simulator be a display's host, with the exchange table that the firmware would use. It acts only while
/// the simulator runs in the present, so that stepping back writes no old value to a display.
class ExchangeBridge : public QObject {
    Q_OBJECT

public:
    ExchangeBridge(Simulator& simulator, LinkSession& link, ExchangeTable table, WideValues wide, WriteGate& gate);

    /// Once its link has closed it must go, as that link may lead to another machine next.
    bool isLinked() const { return m_link && m_link->isOpen(); }

Q_SIGNALS:
    void failed(const rb::Text& reason);

private:
    void exchange();
    void receive(const ExchangeTable::Range& range);
    void send(int index);
    void noteSent(int index, const WriteReport& report);
    void put(Operand operand, int value);

    WriteGate& m_gate;
    Simulator& m_simulator;
    QPointer<LinkSession> m_link;
    int m_station;
    ExchangeTable m_table;
    WideValues m_wide;
    QMap<int, Words> m_sent; ///< By range, what the display is believed to hold.
    QSet<int> m_sending;
    std::deque<int> m_codes;
    qint64 m_codeShownAt = -1;
};

} // namespace rb
