#pragma once

#include "runtime/history/recording.h"

#include <QElapsedTimer>
#include <QTimer>

namespace rb {

/// A recording, as a source that can be played and wound.
class ReplaySource : public Source {
public:
    ReplaySource(std::shared_ptr<const Recording> recording, WriteGate& gate);

    const Recording& recording() const { return *m_recording; }
    const AddressBook& addresses() const { return m_addresses; }
    void seek(qint64 timeMs);
    /// How many times faster than real time; zero pauses.
    void setSpeed(int speed);
    int speed() const { return m_speed; }

    const Profile& profile() const override { return *m_addresses.profileOf(id()); }
    void show(const QObject* /*view*/, const QList<Footprint>& /*footprints*/) override {}
    Sample read(Footprint footprint) const override { return m_recording->at(footprint, m_nowMs); }
    Text trouble() const override { return {}; }
    Text stateOf(Footprint footprint, const Sample& sample) const override;
    qint64 nowMs() const override { return m_nowMs; }

protected:
    void writeValue(Footprint /*footprint*/, const Words& /*words*/, const Held& done) override {
        done(refusal(), false);
    }
    void turnOff(Footprint /*bit*/, const Done& done) override { done(refusal()); }
    void writeBlocks(const QList<WordBlock>& /*blocks*/, const Done& done, const JobControl& /*control*/) override {
        done(refusal());
    }

private:
    static Result<void> refusal();

    std::shared_ptr<const Recording> m_recording;
    AddressBook m_addresses;
    qint64 m_nowMs;
    int m_speed = 0;
    QTimer m_playing;
    QElapsedTimer m_clock;
};

} // namespace rb
