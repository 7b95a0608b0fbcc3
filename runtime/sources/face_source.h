#pragma once

#include "comms/session/link_session.h"
#include "core/screens/face.h"
#include "core/screens/screen.h"
#include "runtime/sources/source.h"

namespace rb {

/// A virtual display seen from the inside, for a panel that stands in for a real one. On a virtual link it is that
/// link's own display; on any other it listens where the link's settings say.
class FaceSource : public Source, public Face {
public:
    FaceSource(CommsThread& thread, LinkSession& link, int station, const PanelDesign& panel, WriteGate& gate);
    ~FaceSource() override;

    void setScreens(const QSet<int>& screens);

    const Profile& profile() const override { return *m_profile; }
    void show(const QObject* /*view*/, const QList<Footprint>& /*footprints*/) override {}
    Sample read(Footprint footprint) const override;
    Text trouble() const override;

    FaceState faceState() const override { return m_seen.face; }
    void showScreen(int number) override;
    void showWindow(int number, QPoint at) override;
    void switched(int number, bool on) override;
    void entered(bool accepted) override;
    void wake() override;

protected:
    // The memory is the panel's own, so a switch can still be let go while the link is down.
    void writeValue(Footprint footprint, const Words& words, const Held& done) override;
    void turnOff(Footprint bit, const Done& done) override;
    void writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) override;

private:
    struct Seen {
        Words memory;
        FaceState face;
        Text trouble;
    };
    class Inside;

    void put(Footprint footprint, const Words& words);
    void operate(const std::function<void(VirtualDisplay&)>& work);

    std::shared_ptr<const LinkProfile> m_profile;
    CommsThread& m_thread;
    QPointer<LinkSession> m_link;
    std::unique_ptr<Inside> m_inside; ///< Touched only on the comms thread.
    Seen m_seen;
};

} // namespace rb
