#pragma once

#include "core/devices/controller_profile.h"
#include "core/devices/wide_values.h"
#include "core/ladder/live_values.h"
#include "runtime/sources/source.h"

namespace rb {

/// Whatever runs the ladder: the simulator, or a board in the monitor role.
class ControllerSource : public Source {
public:
    ControllerSource(WriteGate& gate, const SteadyClock& clock) : Source({}, gate), m_clock(clock) {}

    /// Null while nothing runs.
    void setLive(LiveValues* live);
    /// Like setLive(nullptr), but until the next setLive() a switch's bit can still be turned off where it was.
    void leave();
    /// The names by which footprints are worked out from now on.
    void setTags(const TagIndex& tags);
    /// Those of the program that runs. While its instances lie elsewhere, their memory is neither read nor written.
    void setRunningTags(const TagIndex& tags);

    const Profile& profile() const override { return controllerProfile(); }
    QString nameOf(Footprint footprint) const override;
    /// A board's values are polled.
    bool fetchesLate() const override { return true; }
    void show(const QObject* view, const QList<Footprint>& footprints) override;
    Sample read(Footprint footprint) const override;
    Text trouble() const override;
    void fetch(const QList<WordBlock>& blocks, const Fetched& done, const JobControl& control) override;
    Text stateOf(Footprint footprint, const Sample& sample) const override;

protected:
    void writeValue(Footprint footprint, const Words& words, const Held& done) override;
    void turnOff(Footprint bit, const Done& done) override;
    void writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) override;

private:
    struct Seen {
        Words words;
        qint64 atMs = 0;
    };

    void noteUpdate();
    void compareLayouts();
    std::optional<quint16> wordOf(Operand bare) const;
    /// Gives a value its words, which start at `first`.
    Result<void> set(Operand operand, const Words& words, qsizetype first);
    Result<void> checkSettable(const LiveValues& live, Operand operand) const;
    /// Polls the blocks until `enough` holds, for a few seconds at most, and gives what it has then.
    void await(const QList<WordBlock>& blocks, const std::function<bool(const WordMap&)>& enough,
               const std::function<void(const WordMap&)>& done, const JobControl& control);

    const SteadyClock& m_clock;
    QPointer<LiveValues> m_live, m_lastLive, m_beingLeft;
    TagIndex m_tags, m_runningTags;
    WideValues m_wide;
    bool m_instancesAgree = true;
    Subscriptions m_subscriptions;
    mutable std::map<Footprint, Seen> m_lastSeen;
    bool m_current = false;
};

} // namespace rb
