#pragma once

#include "comms/device/virtual_display.h"
#include "core/devices/gv.h"

namespace rb {

/// A GV. It has the read, write, calendar and read-clear areas that its settings place.
class VirtualGv : public VirtualDisplay {
public:
    using VirtualDisplay::VirtualDisplay;

    Reply handle(const Request& request) override;
    void touch(int address, quint16 value) override;
    void writeFromScreen(int address, quint16 value) override;
    void noteBroadcast(const Reply& result) override;

    void pressSwitch(int number, bool on) override;
    void enterOnKeypad(bool accepted) override;
    void showScreen(int number) override;
    FaceState look() override { return faceWith(m_status[gvWord::screen]); }
    /// The time that the host last gave it.
    const QDateTime& calendar() const { return m_calendar; }

private:
    const LinkSettings& settings() const { return profile().settings(); }
    std::optional<int> refusalOf(const Request& request) const;
    Reply read(const Request& request);
    void clearWhatWasRead(const QList<WordBlock>& blocks);
    Reply write(const Request& request);
    void followReadArea(quint16 commandBefore);
    void setStatus(int offset, quint16 value);
    void raise(int code, int maskBit);

    std::array<quint16, 8> m_status{}; ///< The write area's first words, kept also where it has no address.
    std::optional<Request> m_waiting;
    QDateTime m_calendar;
    int m_mask = 0;
};

} // namespace rb
