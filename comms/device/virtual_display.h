#pragma once

#include "comms/protocol/messages.h"
#include "core/screens/face.h"

#include <QDateTime>
#include <QSet>

#include <deque>
#include <functional>

namespace rb {

/// The memory and the behaviour of one display, apart from any line.
class VirtualDisplay {
public:
    VirtualDisplay(const LinkSettings& settings, int station);
    virtual ~VirtualDisplay() = default;

    /// Carries a request out. The reply is what it would say with ACK and NAK on.
    virtual Reply handle(const Request& request) = 0;
    /// A word switch on its screen was pressed and let go.
    virtual void touch(int address, quint16 value) = 0;
    /// An object of a panel that stands in for it writes a word. That panel also calls pressSwitch().
    virtual void writeFromScreen(int address, quint16 value) { touch(address, value); }
    /// A switch that reports its number went on or off.
    virtual void pressSwitch(int /*number*/, bool /*on*/) {}
    /// The keypad's enter key was pressed, on a value within its limits or not.
    virtual void enterOnKeypad(bool accepted) = 0;
    /// The operator chose a screen or a window, or touched the sleeping display.
    virtual void showScreen(int number) = 0;
    virtual void showWindow(int number, QPoint at) {
        m_window = number;
        m_windowAt = at;
    }
    virtual void wake() {}
    /// Brings what changes by itself up to date, and says what the display shows.
    virtual FaceState look() = 0;
    /// A broadcast ended with this reply, which is not sent.
    virtual void noteBroadcast(const Reply& /*reply*/) {}

    int station() const { return m_station; }
    const LinkProfile& profile() const { return *m_profile; }
    quint16 word(int address) const { return m_memory.value(address); }
    const Words& memory() const { return m_memory; }
    /// Changes a word as the display's own software would.
    void setWord(int address, quint16 value);
    /// With none given, every screen number exists.
    void setScreens(const QSet<int>& screens) { m_screens = screens; }
    /// Makes the next writes find the display busy, where the protocol can say so.
    void setBusy(int writes) { m_busyWrites = writes; }

    /// Called with each interrupt that is sent without being asked for.
    std::function<void(const Reply&)> onInterrupt;

protected:
    Reply reply(Reply::Kind kind, int code = Reply::noCode) const { return {kind, m_station, {}, code}; }
    Words words(int address, int count) const { return m_memory.mid(address, count); }
    bool hasScreen(int number) const { return m_screens.isEmpty() || m_screens.contains(number); }
    bool takeBusy() { return m_busyWrites > 0 && m_busyWrites-- > 0; }
    void send(const Interrupt& interrupt) const;
    /// With the window that the operator opened, for a display whose host has no say in windows.
    FaceState faceWith(int screen) const { return {screen, m_window, m_windowAt}; }

private:
    std::shared_ptr<const LinkProfile> m_profile;
    int m_station;
    Words m_memory;
    QSet<int> m_screens;
    int m_busyWrites = 0;
    int m_window = 0;
    QPoint m_windowAt;
};

std::unique_ptr<VirtualDisplay> makeVirtualDisplay(const LinkSettings& settings, int station);

} // namespace rb
