#include "core/devices/gv.h"

namespace rb {
namespace {

QList<SystemWord> gvAreaWords(const LinkSettings& link) {
    using namespace gvWord;
    const auto hex = [](int address, const QString& name, const Text& meaning) {
        return SystemWord{{address}, Text::verbatim(name), meaning, false, ValueFormat::Hex};
    };
    QList<SystemWord> words;
    if (const int area = link.readArea; area >= 0)
        words << hex(area + command, "RCVDAT", Text::tr("Commands from the host."))
              << SystemWord{{area + command, takeCalendarBit},
                            Text::tr("Take the calendar"),
                            Text::tr("The display sets its clock when this comes on.")}
              << hex(area + screenCommand, "SCRN_COM", Text::tr("The host's commands for the state of the screen."))
              << SystemWord{{area + screen}, Text::verbatim("SCRN_No"), Text::tr("Writing it changes the screen.")};
    if (const int area = link.writeArea; area >= 0) {
        words << hex(area + command, "CFMDAT", Text::tr("The display's confirmation of the host's commands."))
              << hex(area + screenCommand, "SCRN_COM", Text::tr("The state of the screen."))
              << SystemWord{{area + screen}, Text::verbatim("SCRN_No"), Text::tr("The screen that is shown.")};
        for (const int i : {0, 1})
            words << hex(area + switch0 + i, "SW" + QString::number(i),
                         Text::tr("The low byte is the number of the last switch."))
                  << SystemWord{{area + switch0 + i, 15},
                                Text::tr("SW%1 pressed").arg(i),
                                Text::tr("The state of that switch.")};
        for (const int i : {0, 1, 2})
            words << hex(area + entry0 + i, "ENT" + QString::number(i),
                         Text::tr("Tells of the last entry. Reading ENT0 clears its top bit."));
        words << hex(area + broadcastResult, "GREPNS",
                     Text::tr("The result of the last broadcast: 0100h for ACK, else a NAK's code."));
    }
    return link.calendarArea < 0 ? words
                                 : words + clockWords(link.calendarArea, 7, ValueFormat::Bcd,
                                                      Text::tr("The time for the display to take, in BCD."));
}

/// A GV's own project decides where its areas are, so the link's settings must say.
class GvProfile : public LinkProfile {
public:
    explicit GvProfile(const LinkSettings& link) : LinkProfile(link, gvWords, "$u") {}

    Connector connector() const override {
        return {Text::verbatim("GV CN1"), "RS", {{"SD", 2}, {"RD", 3}, {"RS", 4}, {"CS", 5}, {"SG", 7}}};
    }

    bool isReadOnly(int address) const override {
        return isInArea(address, settings().writeArea, gvWord::writeAreaWords) ||
               isInArea(address, settings().saveArea, settings().readClearWords + gvWord::writeAreaWords);
    }

    bool isSystem(int address) const override {
        return isReadOnly(address) || isInArea(address, settings().readArea, 3) ||
               isInArea(address, settings().calendarArea, 7);
    }

    bool mayClearByReading() const override { return true; }
    bool hasUnknownAreas() const override { return settings().writeArea < 0 && settings().readClearArea < 0; }

    quint16 bitsClearedByReading(int address) const override {
        if (address == entryWord())
            return 0x8000;
        return isInReadClearArea(address) ? 0xFFFF : 0;
    }

    std::optional<int> savedCopyOf(int address) const override {
        const LinkSettings& link = settings();
        if (!isClearedByReading(address) || link.saveArea < 0)
            return std::nullopt;
        // Inferred: a word keeps its offset in the save area.
        const int offset =
            isInReadClearArea(address) ? address - link.readClearArea : link.readClearWords + gvWord::entry0;
        return link.saveArea + offset < words() ? std::optional(link.saveArea + offset) : std::nullopt;
    }

    bool sendsInterrupts() const override { return !settings().isMultiDrop(); }
    /// The code of a switch is zero, which would not show in a word.
    int interruptValue(int code) const override { return 0x100 + code; }
    bool announcesScreen(int code) const override { return code == gvInterrupt::ofScreen && settings().writeArea < 0; }

    std::optional<int> wordToReadAfter(int code) const override {
        return code == gvInterrupt::ofKeypad ? entryWord() : std::nullopt;
    }

    ScreenControls screenControls() const override {
        ScreenControls controls{.lowestScreen = 0, .highestScreen = 1023};
        if (settings().writeArea >= 0)
            controls.shownScreen = Footprint{settings().writeArea + gvWord::screen};
        if (settings().readArea >= 0)
            controls.wantedScreen = Footprint{settings().readArea + gvWord::screen};
        return controls;
    }

    WriteSteps clockSteps(const QDateTime& time) const override {
        const LinkSettings& link = settings();
        if (link.readArea < 0 || link.calendarArea < 0)
            return {};
        const Footprint take{link.readArea + gvWord::command, gvWord::takeCalendarBit};
        return {{take, {0}}, {{link.calendarArea, -1, 7}, clockFields(time, true)}, {take, {1}}};
    }

protected:
    RequestLimits protocolLimits() const override {
        // STX, a station, WM, DLE, address, count and ETX are the rest of a write.
        const int frameBytes = settings().isMultiDrop() ? 15 : 13;
        return {settings().gvReadLimit, (gvMostRequestBytes - frameBytes) / 4, gvMostBlocks};
    }

    QList<SystemWord> listSystemWords() const override { return gvAreaWords(settings()); }

private:
    bool isInReadClearArea(int address) const {
        return isInArea(address, settings().readClearArea, settings().readClearWords);
    }

    /// ENT0, whose top bit says that something was entered.
    std::optional<int> entryWord() const {
        return settings().writeArea < 0 ? std::nullopt : std::optional(settings().writeArea + gvWord::entry0);
    }
};

} // namespace

std::shared_ptr<const LinkProfile> makeGvProfile(const LinkSettings& link) {
    return std::make_shared<GvProfile>(link);
}

QList<SettingFault> checkGvLink(const LinkSettings& link) {
    if (link.baud < 4800 || link.baud > 115'200)
        return {{"baud", Text::tr("A GV runs at 4800 to 115200 bit/s.")}};
    return {};
}

} // namespace rb
