#pragma once

#include "core/screens/panel_engine.h"
#include "runtime/sources/transfer.h"
#include "tests/simulation/judged_source.h"

namespace rb::sim {

/// The product without its widgets, and a user: a panel, a watch list, a recipe and a backup on one link.
class Workstation : public QObject {
public:
    Workstation(SimulatedTime& time, const LinkSettings& link, FaultyLine& line, const SpecDisplays& displays,
                Judge& judge, quint32 seed);
    ~Workstation() override;

    /// Does one thing that a user does. A careful one does not close the link or take back the permission to write.
    void act(bool careful);
    /// Lets go, and allows writes, so that all can come to rest.
    void leaveAlone();
    /// Shows the judge what the user sees now.
    void showAll();
    bool isBusy() const {
        return !m_judge.openOrders().empty() || m_sendingRecipe || m_backingUp || m_panel.isWriting();
    }
    /// Once the line has long been good.
    void checkAtRest();

    int writesAsked() const;
    int writesFailed() const;
    int recipesVerified() const { return m_recipesVerified; }
    int backupsTaken() const { return m_backupsTaken; }

private:
    struct Watched {
        JudgedSource* source = nullptr;
        QList<Footprint> footprints;
        Feed feed;
    };

    JudgedSource& anySource() { return *m_sources[m_dice.bounded(int(m_sources.size()))]; }
    void connectLink();
    void allowWrites(bool allowed);
    void chooseWatchList(Watched& watched);
    void touch(int object, qint64 holdUs);
    void typeValue(JudgedSource& source);
    void compareRecipe();
    void sendRecipe(JudgedSource& source, qint64 comparedAt);
    void backUp();

    SimulatedTime& m_time;
    FaultyLine& m_line;
    const SpecDisplays& m_displays;
    Judge& m_judge;
    QRandomGenerator m_dice;
    CommsThread m_comms;
    WriteGate m_gate;
    LinkSession m_session;
    AddressBook m_addresses;
    std::vector<std::unique_ptr<JudgedSource>> m_sources;
    std::list<Watched> m_watched;
    PanelEngine m_panel;
    std::unique_ptr<Transfer> m_recipe;
    quint16 m_lastValue = 0;
    int m_panelFailures = 0, m_recipesVerified = 0, m_backupsTaken = 0;
    bool m_touching = false, m_sendingRecipe = false, m_backingUp = false;
};

} // namespace rb::sim
