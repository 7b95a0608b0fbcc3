#include "app/gui/examples.h"

#include "core/base/headed_table.h"
#include "core/base/language.h"
#include "core/base/text_decoding.h"
#include "core/formats/program_file.h"

namespace rb {

const QList<Example>& examples() {
    static const QList<Example> all = {
        {"tank", Text::tr("Sedimentation tank"),
         Text::tr("Screens, alarms, a trend and a ladder that answers a GP's switches")},
        {"oven", Text::tr("Oven on a GV"), Text::tr("A temperature loop with a keypad and recipes")},
        {"motor", Text::tr("Motor with seal-in"), Text::tr("The smallest ladder, for a first edit")},
        {"traffic-light", Text::tr("Traffic light with tests"), Text::tr("Timers, and ladder tests that check them")}};
    return all;
}

void forEachRemark(Project& project, const std::function<void(QString&)>& visit) {
    for (QString* text : {&project.title, &project.notes, &project.panel.source.link})
        visit(*text);
    for (Tag& tag : project.ladder.tags)
        visit(tag.comment);
    for (Rung& rung : project.ladder.rungs)
        visit(rung.comment);
    for (LadderTest& test : project.tests)
        visit(test.name);
    for (LinkSettings& link : project.links)
        visit(link.name);
    for (Screen& screen : project.panel.screens)
        visit(screen.name);
    for (QList<WatchList>* lists : {&project.watchLists, &project.recipes})
        for (WatchList& list : *lists)
            for (QString* text : {&list.name, &list.source.link})
                visit(*text);
}

Outcome<LoadedProject> loadExample(const QString& name) {
    const HeadedTable table = readTextFile(":/examples/remarks.csv", "utf-8")
                                  .and_then([](const DecodedText& file) {
                                      return readHeadedTable(file.text, {"en", "ja", "th"});
                                  })
                                  .value_or(HeadedTable());
    auto loaded = openProgram(":/examples/" + name + '.' + projectSuffix);
    if (loaded)
        forEachRemark(loaded->project, [&](QString& text) {
            const auto row = std::find_if(table.rows.begin(), table.rows.end(),
                                          [&](const CsvRow& each) { return table.cell(each, "en") == text; });
            text = row == table.rows.end() ? text : table.cell(*row, currentLanguage());
        });
    return loaded.map([](const LoadedProject& example) { return example; });
}

} // namespace rb
