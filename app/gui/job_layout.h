#pragma once

#include <QList>
#include <QObject>

#include <array>
#include <optional>

namespace rb {

namespace layout {
Q_NAMESPACE

/// A user does one job at a time, and that job gets the window.
enum class Job { Start, Program, Screens, Monitor, Link, Board };
Q_ENUM_NS(Job)

enum class PaneId {
    Start,
    Tree,
    Ladder,
    Blocks,
    Tags,
    Tests,
    Diff,
    Palette,
    Forces,
    Chart,
    Signals,
    Problems,
    CrossReference,
    Screens,
    Panel,
    Objects,
    Watch,
    Trend,
    Memory,
    Relays,
    Recipes,
    Sources,
    Events,
    Link,
    Guide,
    Device,
    Wiring,
    Traffic,
    Target,
    Listing,
    Board,
};
Q_ENUM_NS(PaneId)

/// A part of the window. Its panes are tabs of each other.
enum class Side { Centre, Beside, Left, Right, LowerRight, Bottom, Floating };
Q_ENUM_NS(Side)

} // namespace layout

using layout::Job;
using layout::PaneId;
using layout::Side;

constexpr std::array allJobs = {Job::Start, Job::Program, Job::Screens, Job::Monitor, Job::Link, Job::Board};
constexpr std::array allSides = {Side::Centre,     Side::Beside, Side::Left,    Side::Right,
                                 Side::LowerRight, Side::Bottom, Side::Floating};

/// A narrow screen has room for one side pane beside the centre, and so has layouts of its own.
enum class Room { Wide, Narrow };

/// Where the panes of one job are.
class JobLayout {
public:
    struct Area {
        QList<PaneId> panes;
        std::optional<PaneId> front;
        int size = 0; ///< In pixels; for Beside and LowerRight, in thousandths of what they share.
    };

    static JobLayout usual(Job job, Room room);
    /// As the user left it, or else the usual one.
    static JobLayout load(Job job, Room room);
    void save(Job job, Room room) const;

    Area& area(Side side) { return m_areas.at(size_t(side)); }
    const Area& area(Side side) const { return m_areas.at(size_t(side)); }
    std::optional<Side> sideOf(PaneId pane) const;

    /// Moves or adds it, in front of the others there.
    void put(PaneId pane, Side side);
    void remove(PaneId pane);

private:
    std::array<Area, allSides.size()> m_areas;
};

/// The job whose work this pane is. A pane that only helps has none.
std::optional<Job> homeOf(PaneId pane);

/// Where a pane opens in a job that does not have it.
Side sideFor(PaneId pane, Job job, Room room);

} // namespace rb
