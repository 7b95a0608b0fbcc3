#pragma once

#include "comms/session/link_session.h"
#include "runtime/sources/source.h"

namespace rb {

/// One display at the far end of a link. It must not outlive the link's session.
class DisplaySource : public Source {
public:
    DisplaySource(LinkSession& session, int station, WriteGate& gate);

    const LinkSession& session() const { return m_session; }
    const LinkProfile& profile() const override { return *m_profile; }
    void show(const QObject* view, const QList<Footprint>& footprints) override;
    Sample read(Footprint footprint) const override;
    Text trouble() const override;
    void fetch(const QList<WordBlock>& blocks, const Fetched& done, const JobControl& control) override;
    Text stateOf(Footprint footprint, const Sample& sample) const override;
    bool needsPermission() const override;
    void allowWrites() override;

protected:
    void writeValue(Footprint footprint, const Words& words, const Held& done) override;
    void turnOff(Footprint bit, const Done& done) override;
    void writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) override;

private:
    void subscribe(const QObject* view);
    void followState();
    void noteScreen(int number);

    LinkSession& m_session;
    std::shared_ptr<const LinkProfile> m_profile;
    int m_station;
    Subscriptions m_subscriptions;
    int m_screen = -1;
    bool m_open = false, m_lost = false;
};

} // namespace rb
