#include "core/project/project.h"

#include "core/devices/exchange_table.h"
#include "core/screens/screen_check.h"

namespace rb {

const LinkSettings* Project::link(const QString& name) const {
    const auto found =
        std::find_if(links.begin(), links.end(), [&](const LinkSettings& each) { return each.name == name; });
    return found == links.end() ? nullptr : &*found;
}

Project emptyProject() {
    Project project;
    project.ladder.rungs << Rung();
    project.links << LinkSettings{.name = "Display"};
    project.watchLists << WatchList{"Display", {"Display"}} << WatchList{"Ladder"};
    return project;
}

Project newProject() {
    Project project = emptyProject();
    project.target.inputFilterMs = usualInputFilterMs;
    project.target.uart = UartRole::Monitor;
    return project;
}

void forEachOuterReference(Project& project, const std::function<void(QString&, bool)>& visit) {
    for (LadderTest& test : project.tests)
        for (TestStep& step : test.steps)
            visit(step.operand, false);
    for (QList<WatchList>* lists : {&project.watchLists, &project.recipes})
        for (WatchList& list : *lists)
            for (WatchItem& item : list.items)
                visit(item.address, !list.source.isController());
    for (Exchange& exchange : project.target.exchanges)
        visit(exchange.operand, false);
    visit(project.target.interruptWord, false);
    for (Screen& screen : project.panel.screens)
        for (ScreenObject& object : screen.objects)
            for (const BindingSlot& slot : slotsOf(object))
                visit(object.*slot.text, slot.need == Binding::Need::Word);
    for (Alarm& alarm : project.panel.alarms)
        visit(alarm.bit, false);
}

Text describe(const Place& place, const Project& project) {
    if (place.block >= 0 && place.block < project.ladder.blocks.size())
        return describeInBlock(Text::verbatim(project.ladder.blocks[place.block].name), place);
    if (place.screen < 0 || place.screen >= project.panel.screens.size())
        return describe(place);
    const Screen& screen = project.panel.screens[place.screen];
    if (place.object < 0 || place.object >= screen.objects.size())
        return screen.title();
    return Text::tr("%1, object %2 (%3)")
        .arg(Screen{screen.number, screen.isWindow}.title())
        .arg(place.object + 1)
        .arg(infoOf(screen.objects[place.object].kind).name);
}

void changeLink(Project& project, const LinkSettings& changed) {
    for (LinkSettings& link : project.links)
        if (link.name == changed.name)
            link = changed;
    const QList<int> stations = changed.displays();
    if (stations.size() != 1 || stations.first() == allStations)
        return;
    const auto follow = [&](DeviceId& device) {
        if (device.link == changed.name)
            device.station = stations.first();
    };
    follow(project.panel.source);
    for (QList<WatchList>* lists : {&project.watchLists, &project.recipes})
        for (WatchList& list : *lists)
            follow(list.source);
}

std::vector<Use> outsideUses(const Project& project, const TagIndex& tags) {
    std::vector<Use> uses;
    for (const Exchange& exchange : project.target.exchanges)
        for (const Operand operand : exchangedOperands(exchange, tags).value_or(QList<Operand>()))
            uses.push_back({operand, Op::Empty, !exchange.toDisplay});
    if (const auto word = tags.resolve(project.target.interruptWord))
        uses.push_back({*word, Op::Empty, true});
    for (const QList<WatchList>* lists : {&project.watchLists, &project.recipes})
        for (const WatchList& list : *lists)
            for (const WatchItem& item : list.items)
                if (const int tag = tags.referredBy(item.address); tag >= 0 && tags.operandOf(tag))
                    uses.push_back({.operand = *tags.operandOf(tag),
                                    .writes = lists == &project.recipes,
                                    .length = tags.namedBy(tag)->items()});
    forEachBinding(project.panel, [&](const Place&, const Binding& binding, bool writes) {
        const bool needsBit = binding.need == Binding::Need::Bit;
        if (const auto operand = tags.resolve(binding.text); operand && operand->isBit() == needsBit)
            uses.push_back({*operand, Op::Empty, writes});
    });
    return uses;
}

AddressBook addressBookOf(const Project& project) {
    return {TagIndex(project.ladder), project.links, project.panelLink(), project.target.exchanges,
            project.target.interruptWord};
}

Checker checkProject(const Project& project) {
    return Checker(project.ladder, outsideUses(project, TagIndex(project.ladder)));
}

} // namespace rb
