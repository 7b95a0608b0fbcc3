#include "core/formats/remarks.h"

#include "core/base/headed_table.h"
#include "core/base/language.h"
#include "core/base/text_decoding.h"
#include "core/formats/program_file.h"

namespace rb {

void forEachRemark(Project& project, const std::function<void(QString&)>& visit) {
    for (QString* text : {&project.title, &project.notes, &project.panel.source.link})
        visit(*text);
    for (Tag& tag : project.ladder.tags)
        visit(tag.comment);
    for (Rung& rung : project.ladder.rungs)
        visit(rung.comment);
    for (FunctionBlock& block : project.ladder.blocks) {
        visit(block.help);
        for (Tag& variable : block.variables)
            visit(variable.comment);
        for (Rung& rung : block.rungs)
            visit(rung.comment);
    }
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

Outcome<LoadedProject> openBuiltInProject(const QString& folder, const QString& name) {
    QHash<QString, QString> remarks;
    for (const QString& each : {libraryFolder, folder}) {
        const HeadedTable table = readTextFile(each + "/remarks.csv", "utf-8")
                                      .and_then([](const DecodedText& file) {
                                          return readHeadedTable(file.text, {"en", "ja", "th"});
                                      })
                                      .value_or(HeadedTable());
        for (const CsvRow& row : table.rows)
            remarks.insert(table.cell(row, "en"), table.cell(row, currentLanguage()));
    }
    auto loaded = openProgram(folder + '/' + name + '.' + projectSuffix);
    if (loaded)
        forEachRemark(loaded->project, [&](QString& text) { text = remarks.value(text, text); });
    return loaded.map([](const LoadedProject& example) { return example; });
}

} // namespace rb
