#include "core/devices/gp.h"

#include "core/devices/link_rules.h"

namespace rb {
namespace {

constexpr int gpClockWords = 5;

/// What both kinds of GP share.
class GpProfile : public LinkProfile {
public:
    Connector connector() const override { return {Text::tr("Display"), "ER"}; }

    bool sendsInterrupts() const override {
        return !settings().stations.contains(allStations) && (settings().sio != SioType::TwoWire || interruptsWait());
    }

    bool interruptsWait() const override {
        const LinkSettings& link = settings();
        const bool lineIsShared =
            link.isMultiDrop() || link.sio == SioType::TwoWire || link.transport == TransportKind::Udp;
        return link.protocol != Protocol::MemoryLink && lineIsShared;
    }

    bool interruptsAt(int address) const override {
        return address == gpWord::interruptOnTouch || actsOnRelease(address);
    }

protected:
    using LinkProfile::LinkProfile;

    /// `asText` is for the modes that send words as hex digits.
    int mostWords(int asText) const {
        if (settings().protocol == Protocol::MemoryLinkBinary)
            return 512;
        if (settings().protocol == Protocol::MemoryLinkLan)
            return 500; // A display splits frames at about 1 KB, in a layout that is lost.
        return asText;
    }
};

class Gp3000Profile : public GpProfile {
public:
    explicit Gp3000Profile(const LinkSettings& link) : GpProfile(link, gp3000Words, {}) {}

    ValueHabits habits() const override { return {.highFirst = true}; }

    bool isProtected(int address) const override {
        constexpr int specialRelayWords = 16;
        const bool reserved = address == 0 || address == 2 || address == 9 || address == 14;
        return reserved || isInArea(address, gpWord::commonRelays, specialRelayWords);
    }

    bool isReadOnly(int address) const override {
        return isProtected(address) || address == gpWord::status || address == gpWord::errors;
    }

    bool isSystem(int address) const override { return address < gpWord::systemWords || isProtected(address); }
    // Inferred: the manual names the area, and its figure with the addresses is lost.
    QList<WordBlock> reservedArea() const override { return {{2048, 48}, {9000, 1000}}; }
    bool changesByItself(int address) const override { return isInArea(address, gpWord::clock, gpClockWords); }
    bool actsOnRelease(int address) const override { return address == gpWord::interruptOnRelease; }

    ScreenControls screenControls() const override {
        return {.lowestScreen = 1,
                .highestScreen = 9999,
                .shownScreen = Footprint{gpWord::screen},
                .wantedScreen = Footprint{gpWord::screen},
                .backlightOff = Footprint{gpWord::control, 0},
                .buzzer = Footprint{gpWord::control, 1}};
    }

    WriteSteps windowSteps(int window) const override {
        const Footprint shown{gpWord::window, 0}, number{gpWord::window + 1};
        if (window == 0)
            return {{shown, {0}}};
        return {{shown, {0}}, {number, {quint16(window)}}, {shown, {1}}};
    }

    WriteSteps clockSteps(const QDateTime& time) const override {
        return {{{gpWord::clock, -1, gpClockWords}, clockFields(time, true).first(gpClockWords)}};
    }

protected:
    RequestLimits protocolLimits() const override {
        const int most = mostWords(256);
        return {most, settings().protocol == Protocol::MemoryLink ? words() : most};
    }

    QList<SystemWord> listSystemWords() const override { return gp3000SystemWords(); }
};

/// It has no system area. Scripts in its project stand in for one.
class ProDesignerProfile : public GpProfile {
public:
    explicit ProDesignerProfile(const LinkSettings& link) : GpProfile(link, proDesignerWords, "LS") {}

    bool isReadOnly(int /*address*/) const override { return false; }
    bool isSystem(int address) const override { return address == gpWord::interruptOnTouch; }

    ScreenControls screenControls() const override {
        return {.lowestScreen = 1,
                .highestScreen = 8999,
                .shownScreen = Footprint{gpWord::screen},
                .wantedScreen = Footprint{gpWord::screen}};
    }

    WriteSteps clockSteps(const QDateTime& time) const override {
        const Footprint takeDate{gpWord::setClock, 0}, takeTime{gpWord::setClock, 1};
        const WriteStep set{{gpWord::clock, -1, gpClockWords}, clockFields(time, false).first(gpClockWords)};
        return {{takeDate, {0}}, {takeTime, {0}}, set, {takeDate, {1}}, {takeTime, {1}}};
    }

protected:
    RequestLimits protocolLimits() const override { return {mostWords(255), mostWords(255)}; }
    QList<SystemWord> listSystemWords() const override { return proDesignerSystemWords(); }
};

} // namespace

std::shared_ptr<const LinkProfile> makeGpProfile(const LinkSettings& link) {
    switch (link.profile) {
    case ProfileKind::Gp3000: return std::make_shared<Gp3000Profile>(link);
    case ProfileKind::ProDesigner: return std::make_shared<ProDesignerProfile>(link);
    }
    Q_UNREACHABLE();
}

QList<SettingFault> checkMemoryLink(const LinkSettings& link) {
    const bool normal = link.protocol == Protocol::MemoryLink, lan = link.protocol == Protocol::MemoryLinkLan;
    const int port = link.isNetwork() ? parseNetworkAddress(link.endpoint).value_or(NetworkAddress()).port : 0;
    QList<SettingFault> faults;
    if (lan && port > 0 && port < 1024)
        faults << SettingFault{"endpoint", Text::tr("Memory Link on a LAN uses ports 1024 to 65535.")};
    if (!normal && link.profile == ProfileKind::ProDesigner)
        faults << SettingFault{"protocol", Text::tr("Pro-Designer has only the normal mode of Memory Link.")};
    if (normal && link.isMultiDrop())
        faults << SettingFault{"station", Text::tr("Normal mode is 1:1 only. Use an extended mode for stations.")};
    if (lan && link.isMultiDrop())
        faults << SettingFault{"station",
                               Text::tr("On a LAN each display has its own address. Leave the stations empty.")};
    if (normal && link.ack)
        faults << missingOption("ack");
    return faults;
}

} // namespace rb
