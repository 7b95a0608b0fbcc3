#pragma once

#include "comms/device/loader_rom.h"
#include "comms/link/virtual_cable.h"
#include "core/targets/mcs51/emulator/board.h"

#include <QElapsedTimer>
#include <QTimer>

namespace rb {

/// An emulated board that runs against the clock, with its UART on a transport. A CP-32 starts in its loader.
class VirtualBoard : public QObject {
    Q_OBJECT

public:
    /// What its switches and lamps show.
    struct State {
        bool running = false;
        std::array<int, 8> inputs{}, outputs{};

        bool operator==(const State&) const = default;
    };

    explicit VirtualBoard(const Target& target, QObject* parent = nullptr);

    /// Plugs the UART in, in place of whatever it had. The transport must be open or opening.
    void connectUart(std::unique_ptr<Transport> transport);
    /// The other end of a new cable to the UART.
    std::unique_ptr<CableEnd> plugIn();

    void pressReset();
    /// Where nobody can press reset, the board does it when a transfer knocks.
    void setResetsItself(bool resets) { m_resetsItself = resets; }
    /// Starts firmware as if a chip had been programmed with it.
    void program(const CodeImage& image, int start);
    /// Moves a switch. While firmware runs, its contact bounces for about 3 ms.
    void setInput(int channel, int bit, bool on);

    State state() const;
    const Target& target() const { return m_board->target(); }

Q_SIGNALS:
    /// At most 25 times a second.
    void changed();

private:
    struct ContactChange {
        int channel = 0;
        int bit = 0;
        bool closed = false;
    };

    void receive(const QByteArray& bytes);
    void run();
    void setContact(int channel, int bit, bool closed);
    void settleContacts();
    void announce();

    std::unique_ptr<Board> m_board;
    LoaderRom m_rom;
    std::array<int, 8> m_switches{};
    std::multimap<qint64, ContactChange> m_bounces; ///< Those still to come, by the cycle of the CPU.
    std::unique_ptr<Transport> m_uart;
    QTimer m_slice;
    QElapsedTimer m_clock, m_sinceAnnounced;
    State m_announced;
    double m_owedCycles = 0;
    char m_lastByte = 0;
    bool m_resetsItself = false;
};

} // namespace rb
