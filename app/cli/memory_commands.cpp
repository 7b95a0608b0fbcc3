#include "app/cli/host_link.h"
#include "core/base/files.h"
#include "core/base/spelling.h"
#include "core/base/text_decoding.h"
#include "core/formats/memory_table.h"
#include "core/formats/program_file.h"

#include <csignal>

namespace rb::cli {
namespace {

/// Ctrl+C ends a restore between two frames, so that it can still say what was written.
const JobControl restoreControl;

Result<std::pair<int, int>> backupRange(const Arguments& arguments, const LinkChoice& choice) {
    const auto profile = profileOf(choice.settings);
    if (!arguments.has("range") && profile->hasUnknownAreas())
        return fail(
            Text::tr("On a GV, reading can destroy data. Give --range, or a --project that says where its areas are."));
    if (!arguments.has("range"))
        return std::pair(0, profile->words() - 1);
    const QStringList ends = plainSpelling(arguments.value("range")).split('-');
    const auto first = choice.address(ends.first()), last = choice.address(ends.last());
    if (!first || !last)
        return fail(first ? last.error() : first.error());
    if (ends.size() > 2 || *first > *last)
        return fail(Text::tr("\"%1\" is not a range. Give the first and the last word, as in 100-199.")
                        .arg(arguments.value("range")));
    return std::pair(*first, *last);
}

int backupCommand(const Arguments& arguments) {
    const auto choice = chooseLink(arguments);
    if (!choice)
        return choice.error();
    const auto station = oneStation(choice->settings, true);
    const auto range = station.and_then([&](int) { return backupRange(arguments, *choice); });
    if (!range)
        return wrongUsage(arguments, range.error());
    const QList<WordBlock> blocks = profileOf(choice->settings)->harmlessBlocks(range->first, range->second);
    if (const int left = range->second + 1 - range->first - wordsIn(blocks); left > 0)
        complain(choice->name(), {warningAt({}, Text::tr("Words left out because reading clears them: %1").arg(left))});
    HostLink host(*choice);
    const JobControl control;
    const WordsRead saveWords = [&](const Answer<QList<WordBlock>>& answer) {
        if (!answer)
            return host.fail(answer.error().kind, answer.error().message);
        if (*control.startedAgain)
            complain(choice->name(), {warningAt({}, readAfterSilence())});
        host.finish(save(arguments.value("output"),
                         spreadsheetBytes(memoryTableText(mapOf(*answer), backupOrigin(choice->settings, *station))),
                         arguments.value("project")));
    };
    return host.run([&] { readTogether(host.link, *station, blocks, saveWords, control); });
}

int restoreCommand(const Arguments& arguments) {
    const auto choice = chooseLink(arguments);
    if (!choice)
        return choice.error();
    const auto station = oneStation(choice->settings, true);
    if (!station)
        return wrongUsage(arguments, station.error());
    const auto profile = profileOf(choice->settings);
    const QString path = arguments.words[0];
    const auto all = readTextFile(path, arguments.value("encoding").toLower()).and_then([&](const DecodedText& file) {
        return readMemoryTable(file.text, *profile);
    });
    if (!all) {
        complain(path, all.error());
        return InputFault;
    }
    const RestorePlan plan =
        planRestore(*all, *profile, {arguments.has("system-area"), arguments.has("reserved-area")});
    for (const Text& note : wordsLeftAlone(plan))
        complain(path, {warningAt({}, note)});
    if (profile->hasUnknownAreas())
        complain(
            path,
            {warningAt(
                {},
                Text::tr(
                    "Nothing says where this GV's areas are, so every word of the table is written and read back."))});
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { *restoreControl.cancelled = true; });
    HostLink host(*choice);
    return host.run([&] {
        writeWords(
            host.link, *station, blocksOf(plan.written), ReadBack::Whole,
            [&](const WriteReport& report) {
                if (!report.failure)
                    print(QString("words written and read back: %1")
                              .arg(plan.written.size() - wordsIn(report.unreadable)));
                host.finish(report);
            },
            restoreControl);
    });
}

} // namespace

QList<Command> memoryCommands() {
    return {{"backup",
             {},
             Text::tr("Saves a display's memory as a CSV table."),
             "--port /dev/ttyUSB0 -o line1.csv --range 20-999",
             QList<Option>{{"output", "CSV", Text::tr("The file to write"), true},
                           {"range", "A-B", Text::tr("The first and the last word; usually all")}} +
                 linkOptions(),
             backupCommand},
            {"restore", "CSV", Text::tr("Writes a backup to a display, and reads it back."),
             "--port /dev/ttyUSB0 line1.csv",
             QList<Option>{
                 {"system-area", {}, Text::tr("Also write the system area, which changes the screen and the clock")},
                 {"reserved-area", {}, Text::tr("Also write a GP3000's reserved area, which its manual forbids")},
                 encodingOption()} +
                 linkOptions(),
             restoreCommand}};
}

} // namespace rb::cli
