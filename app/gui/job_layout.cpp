#include "app/gui/job_layout.h"

#include <QMetaEnum>
#include <QSettings>

namespace rb {
namespace {

constexpr int layoutVersion = 1;

template <typename Enum>
QString keyOfEnum(Enum value) {
    return QMetaEnum::fromType<Enum>().valueToKey(int(value));
}

QString layoutKey(Job job, Room room, Side side) {
    return QString("layouts-%1/%2-%3-%4")
        .arg(layoutVersion)
        .arg(room == Room::Wide ? "wide" : "narrow", keyOfEnum(job), keyOfEnum(side));
}

std::optional<PaneId> paneCalled(const QString& name) {
    bool known = false;
    const int value = QMetaEnum::fromType<PaneId>().keyToValue(name.toLatin1(), &known);
    return known ? std::optional(PaneId(value)) : std::nullopt;
}

} // namespace

JobLayout JobLayout::usual(Job job, Room room) {
    using enum PaneId;
    const bool wide = room == Room::Wide;
    JobLayout layout;
    for (const auto& [side, size] : {std::pair(Side::Beside, 500),
                                     {Side::Left, 170},
                                     {Side::Right, wide ? 300 : 260},
                                     {Side::LowerRight, 620},
                                     {Side::Bottom, wide ? 190 : 130}})
        layout.area(side).size = size;
    const auto add = [&](Side side, const QList<PaneId>& panes) { layout.area(side).panes += panes; };
    switch (job) {
    case Job::Start: add(Side::Centre, {Start}); break;
    case Job::Program:
        add(Side::Centre, {Ladder, Blocks, Tags, Tests, Diff});
        add(Side::Right, {Palette, Forces});
        add(wide ? Side::Left : Side::Right, {Tree});
        add(Side::LowerRight, {Chart, Board});
        add(Side::Bottom, {Signals});
        layout.area(Side::Right).size = wide ? 246 : 236;
        layout.area(Side::LowerRight).size = wide ? 620 : 500;
        break;
    case Job::Screens:
        add(Side::Centre, {Screens, Panel});
        add(Side::Right, {Objects});
        add(wide ? Side::Left : Side::Right, {Tree});
        break;
    case Job::Monitor:
        add(Side::Centre, {Watch, Trend, Memory, Relays, Recipes});
        add(wide ? Side::Right : Side::Centre, {Sources});
        add(wide ? Side::LowerRight : Side::Centre, {Events});
        layout.area(Side::Right).size = 270;
        break;
    case Job::Link:
        add(Side::Centre, {Link, Guide, Device, Wiring});
        add(wide ? Side::Beside : Side::Centre, {Traffic});
        layout.area(Side::Beside).size = 490;
        break;
    case Job::Board:
        add(Side::Centre, {Target, Listing});
        add(Side::Right, {Board});
        break;
    }
    return layout;
}

JobLayout JobLayout::load(Job job, Room room) {
    const QSettings settings;
    JobLayout layout = usual(job, room);
    if (!settings.contains(layoutKey(job, room, Side::Centre)))
        return layout;
    for (Area& area : layout.m_areas)
        area.panes.clear();
    for (const Side side : allSides) {
        // Its size, the pane in front, and then all its panes.
        const QStringList words = settings.value(layoutKey(job, room, side)).toString().split(' ');
        Area& area = layout.area(side);
        for (const QString& word : words.mid(2))
            if (const auto pane = paneCalled(word))
                layout.put(*pane, side);
        area.front = paneCalled(words.value(1));
        if (const int size = words.first().toInt(); size > 0)
            area.size = size;
    }
    // It comes and goes by itself, and a layout that an earlier release saved has no place for it.
    if (job == Job::Program && !layout.sideOf(PaneId::Signals))
        layout.area(Side::Bottom).panes << PaneId::Signals;
    return layout.area(Side::Centre).panes.isEmpty() ? usual(job, room) : layout;
}

void JobLayout::save(Job job, Room room) const {
    QSettings settings;
    for (const Side side : allSides) {
        const Area& saved = area(side);
        QStringList words = {QString::number(saved.size), saved.front ? keyOfEnum(*saved.front) : "-"};
        for (const PaneId pane : saved.panes)
            words << keyOfEnum(pane);
        settings.setValue(layoutKey(job, room, side), words.join(' '));
    }
}

std::optional<Side> JobLayout::sideOf(PaneId pane) const {
    for (const Side side : allSides)
        if (area(side).panes.contains(pane))
            return side;
    return std::nullopt;
}

void JobLayout::put(PaneId pane, Side side) {
    if (sideOf(pane) != side) {
        remove(pane);
        area(side).panes << pane;
    }
    area(side).front = pane;
}

void JobLayout::remove(PaneId pane) {
    for (Area& each : m_areas)
        each.panes.removeAll(pane);
}

std::optional<Job> homeOf(PaneId pane) {
    for (const Job job : allJobs)
        if (const auto side = JobLayout::usual(job, Room::Wide).sideOf(pane);
            side == Side::Centre || side == Side::Beside)
            return job;
    return std::nullopt;
}

Side sideFor(PaneId pane, Job job, Room room) {
    using enum PaneId;
    if (const auto side = JobLayout::usual(job, room).sideOf(pane))
        return *side;
    if (QList{Problems, CrossReference, Events, Chart, Signals, Watch, Trend, Memory, Relays, Traffic}.contains(pane))
        return Side::Bottom;
    return homeOf(pane) ? Side::Centre : Side::Right;
}

} // namespace rb
