#pragma once

#include "core/ladder/live_values.h"
#include "monitor/sources/source.h"

namespace rb {

/// Whatever runs the ladder: the simulator, or a board in the monitor role.
class ControllerSource : public Source {
public:
    /// Null while nothing runs.
    void setLive(LiveValues* live);

    void show(const QObject* view, const QList<Spot>& spots) override;
    Sample read(Spot spot) const override;
    Text trouble() const override;
    void fetch(const QList<WordBlock>& blocks, const Fetched& done, const JobControl& control) override;
    Text stateOf(Spot spot, const Sample& sample) const override;

protected:
    void writeValue(Spot spot, const Words& words, const Held& done) override;
    void turnOff(Spot bit, const Done& done) override;
    void writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) override;

private:
    struct Seen {
        Words words;
        qint64 atMs = 0;
    };

    void noteUpdate();
    Result<void> set(Spot spot, quint16 word);
    /// Polls the blocks until `enough` holds, for a few seconds at most, and gives what it has then.
    void await(const QList<WordBlock>& blocks, const std::function<bool(const WordMap&)>& enough,
               const std::function<void(const WordMap&)>& done, const JobControl& control);

    QPointer<LiveValues> m_live, m_lastLive;
    Subscriptions m_subscriptions;
    mutable std::map<Spot, Seen> m_lastSeen;
    bool m_current = false;
};

} // namespace rb
