#pragma once

#include "comms/device/virtual_display.h"
#include "core/devices/gp.h"

#include <QElapsedTimer>

namespace rb {

/// A Pro-face GP. With the GP3000 profile it has the system area and live special relays.
class VirtualGp : public VirtualDisplay {
public:
    VirtualGp(const LinkSettings& settings, int station);

    Reply handle(const Request& request) override;
    void touch(int address, quint16 value) override;
    void enterOnKeypad(bool accepted) override;
    void showScreen(int number) override;
    void showWindow(int number, QPoint at) override;
    void wake() override;
    FaceState look() override;

private:
    bool isGp3000() const { return profile().settings().profile == ProfileKind::Gp3000; }
    std::optional<int> refusalOf(const WordBlock& block, bool writes) const;
    Reply write(const WordBlock& block);
    Reply setLevel(const Request& request);
    Reply takeInterrupt();
    void updateSystemArea();
    void takeClock();
    void takeScreen();
    void raise(int code);

    Words m_levels = {0, 0};
    std::deque<int> m_interrupts;
    QElapsedTimer m_running;
    qint64 m_clockOffsetS = 0;
    qint64 m_screenChangedAt = -1000;
    int m_screen = 1;
    bool m_cycle = false;
};

} // namespace rb
