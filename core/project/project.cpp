#include "core/project/project.h"

#include "core/mcs51/exchange_table.h"

namespace rb {

const LinkSettings* Project::link(const QString& name) const {
    const auto found =
        std::find_if(links.begin(), links.end(), [&](const LinkSettings& each) { return each.name == name; });
    return found == links.end() ? nullptr : &*found;
}

Project newProject() {
    Project project;
    project.ladder.rungs << Rung();
    project.links << LinkSettings{.name = "Display"};
    project.watchLists << WatchList{"Display", {"Display"}} << WatchList{"Ladder"};
    return project;
}

void forEachOuterReference(Project& project, const std::function<void(QString&)>& visit) {
    for (LadderTest& test : project.tests)
        for (TestStep& step : test.steps)
            visit(step.operand);
    for (WatchList& list : project.watchLists)
        for (WatchItem& item : list.items)
            visit(item.address);
    for (Exchange& exchange : project.target.exchanges)
        visit(exchange.operand);
    visit(project.target.interruptWord);
}

int replaceName(Project& project, const QString& from, const QString& to) {
    const QString key = nameKey(from);
    int count = 0;
    const auto replace = [&](QString& text) {
        if (key.isEmpty() || !nameKey(text).startsWith(key))
            return;
        const auto [name, suffix] = splitArgument(text);
        if (nameKey(text) == key)
            text = to;
        else if (nameKey(name) == key)
            text = to + suffix;
        else
            return;
        ++count;
    };
    for (Rung& rung : project.ladder.rungs) {
        for (int i = 0; i < rung.cells().size(); ++i) {
            Element element = rung.cells()[i].element;
            if (element.args.isEmpty() || element.op == Op::Placeholder)
                continue;
            const int before = count;
            for (int argument = 0; argument < element.args.size(); ++argument) {
                QString text = element.args.at(argument);
                const bool fixedTime =
                    element.info().params[argument] == Param::Time && !plainSpelling(text).contains('*');
                if (!fixedTime || parseDuration(to))
                    replace(text);
                if (count != before)
                    element.args[argument] = text;
            }
            if (count != before)
                rung.setElement(i / rung.columns(), i % rung.columns(), element);
        }
    }
    forEachOuterReference(project, replace);
    return count;
}

void renameTag(Project& project, int tag, const QString& name) {
    const QString old = project.ladder.tags.at(tag).name;
    // A second tag of the same name was never the one in use.
    if (TagIndex(project.ladder.tags).find(old) == tag)
        replaceName(project, old, name);
    project.ladder.tags[tag].name = name;
}

std::vector<Use> outsideUses(const Project& project, const TagIndex& tags) {
    std::vector<Use> uses;
    for (const Exchange& exchange : project.target.exchanges)
        for (const Operand operand : exchangedOperands(exchange, tags).value_or(QList<Operand>()))
            uses.push_back({operand, Op::Empty, !exchange.toDisplay});
    if (const auto word = tags.resolve(project.target.interruptWord))
        uses.push_back({*word, Op::Empty, true});
    for (const WatchList& list : project.watchLists)
        for (const WatchItem& item : list.items)
            if (const int tag = tags.referredBy(item.address); tag >= 0 && tags.operandOf(tag))
                uses.push_back({*tags.operandOf(tag)});
    return uses;
}

Checker checkProject(const Project& project) {
    return Checker(project.ladder, outsideUses(project, TagIndex(project.ladder.tags)));
}

} // namespace rb
