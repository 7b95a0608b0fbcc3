#include "app/cli/command.h"
#include "core/base/text_decoding.h"
#include "core/formats/junit.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/program_file.h"
#include "core/formats/run_table.h"
#include "core/formats/tag_table.h"
#include "core/project/project_diff.h"
#include "core/project/project_runs.h"
#include "editor/ladder/ladder_printer.h"
#include "editor/screen/object_painter.h"

#include <QFileInfo>

namespace rb::cli {
namespace {

const QStringList exportFormats = {"il", "plcopen", "pdf", "tags"};

int check(const Arguments& arguments) {
    const auto program = open(arguments.words[0], arguments, Checking::Silent);
    if (!program)
        return InputFault;
    const Diagnostics problems = program->checker.problems() + screenProblems(program->project);
    program->complain(problems);
    return hasErrors(problems) ? InputFault : Done;
}

int importProgram(const Arguments& arguments) {
    const auto program = open(arguments.words[0], arguments, Checking::ErrorsWarn);
    return program ? save(arguments.value("output"), projectText(program->project).toUtf8(), program->path)
                   : InputFault;
}

int exportProgram(const Arguments& arguments) {
    const auto format = arguments.choice("format", exportFormats);
    if (!format)
        return wrongUsage(arguments, format.error());
    const auto program = open(arguments.words[0], arguments, Checking::Silent);
    if (!program)
        return InputFault;
    const Project& project = program->project;
    const auto write = [&](const QByteArray& bytes) { return save(arguments.value("output"), bytes, program->path); };
    if (exportFormats[*format] == "tags")
        return write(spreadsheetBytes(tagTableText(project.ladder.tags)));
    if (exportFormats[*format] == "pdf")
        return write(ladderPdf(project, QFileInfo(program->path).fileName()));
    const auto text = exportFormats[*format] == "plcopen" ? exportPlcopen(project) : exportInstructionList(project);
    program->complain(text ? text->second : text.error());
    return text ? write(text->first) : InputFault;
}

Outcome<RunTable> inputsOf(const Arguments& arguments, const TagIndex& tags) {
    if (!arguments.has("inputs"))
        return RunTable();
    return readTextFile(arguments.value("inputs"), arguments.value("encoding").toLower())
        .and_then([&](const DecodedText& file) {
            complain(arguments.value("inputs"), file.notes);
            return readRunTable(file.text, tags);
        });
}

void printScans(Engine& engine, const RunTable& inputs, qsizetype scans, const QList<Operand>& shown) {
    constexpr qsizetype printAtOnce = 1 << 16;
    QString rows;
    for (qsizetype scan = 0; scan < scans; ++scan) {
        for (qsizetype column = 0; column < inputs.columns.size() && scan < inputs.rows(); ++column)
            if (const auto value = inputs.values[scan * inputs.columns.size() + column])
                engine.set(inputs.columns[column], *value);
        engine.scan();
        for (const Operand& operand : shown)
            rows += valueText(operand, engine.get(operand)) + (&operand == &shown.last() ? '\n' : ',');
        if (rows.size() > printAtOnce || scan + 1 == scans)
            print(std::exchange(rows, {}).chopped(1));
    }
}

int run(const Arguments& arguments) {
    const auto kind = arguments.choice("engine", engineKeywords);
    const auto scans = arguments.number("scans", 0, 0, INT_MAX);
    if (!kind || !scans)
        return wrongUsage(arguments, kind ? scans.error() : kind.error());
    if (!arguments.has("inputs") && !arguments.has("scans"))
        return wrongUsage(arguments, Text::tr("%1 is missing.").arg(QString("--inputs CSV | --scans N")));
    const auto program = open(arguments.words[0], arguments, Checking::ErrorsStop);
    if (!program)
        return InputFault;
    const TagIndex& tags = program->checker.tags();
    const QStringList names = arguments.value("show").split(',');
    QList<Operand> shown;
    for (const QString& name : names) {
        const auto operand = resolveColumn(name.trimmed(), tags);
        if (!operand)
            return failWith(InputFault, "--show", operand.error());
        shown << *operand;
    }
    const auto inputs = inputsOf(arguments, tags);
    complain(arguments.value("inputs"), inputs ? inputs->notes : inputs.error());
    if (!inputs)
        return InputFault;
    const auto engine =
        makeEngine(EngineKind(*kind), compileJobFor(program->project, program->checker), shown, inputs->columns);
    if (!engine) {
        program->complain(engine.error());
        return InputFault;
    }
    print(names.join(','));
    printScans(**engine, *inputs, arguments.has("scans") ? *scans : inputs->rows(), shown);
    return Done;
}

int test(const Arguments& arguments) {
    const auto kind = arguments.choice("engine", engineKeywords);
    if (!kind)
        return wrongUsage(arguments, kind.error());
    const auto program = open(arguments.words[0], arguments, Checking::ErrorsStop);
    if (!program)
        return InputFault;
    const QList<LadderTest>& tests = program->project.tests;
    const auto report = runTests(tests, compileJobFor(program->project, program->checker), EngineKind(*kind));
    if (!report) {
        program->complain(report.error());
        return InputFault;
    }
    int failed = 0;
    for (int i = 0; i < tests.size(); ++i) {
        const bool passed = report->results[i].verdict == TestResult::Verdict::Passed;
        print(passed ? "PASS " + tests[i].name
                     : "FAIL " + tests[i].name + ": " + report->results[i].message.toString());
        failed += passed ? 0 : 1;
    }
    if (tests.isEmpty())
        program->complain({warningAt({}, Text::tr("This project has no tests."))});
    for (const Coverage::Gap& gap : tests.isEmpty() ? QList<Coverage::Gap>() : report->gaps)
        program->complain({warningAt(gap.place, describe(gap, program->project.ladder))});
    print(QString("%1 passed, %2 failed").arg(tests.size() - failed).arg(failed));
    const int saved =
        arguments.has("junit")
            ? save(arguments.value("junit"),
                   junitReport(QFileInfo(program->path).completeBaseName(), tests, report->results), program->path)
            : Done;
    return failed > 0 ? InputFault : saved;
}

int diff(const Arguments& arguments) {
    const auto before = open(arguments.words[0], arguments, Checking::Silent),
               after = open(arguments.words[1], arguments, Checking::Silent);
    if (!before || !after)
        return InputFault;
    const ProjectDiff differences(before->project, after->project);
    if (differences.isEmpty())
        return Done;
    print(diffText(before->project, after->project, differences).chopped(1));
    return InputFault;
}

} // namespace

QList<Command> ladderCommands() {
    const Option engine{"engine", "NAME", Text::tr("interpreter, or mcs51 for the firmware in the emulator")};
    const Text output = Text::tr("The file to write");
    return {
        {"check",
         "PROGRAM",
         Text::tr("Lists the errors and warnings of a program."),
         "motor.il",
         {encodingOption(), coilOrderOption()},
         check},
        {"import",
         "FILE",
         Text::tr("Converts a file to a project."),
         "blink.ld -o blink.rungbench",
         {{"output", "PROJECT", output, true}, encodingOption(), coilOrderOption()},
         importProgram},
        {"export",
         "PROGRAM",
         Text::tr("Writes a program as an instruction list, PLCopen XML, a PDF or a table of tags."),
         "motor.rungbench --format pdf -o motor.pdf",
         {{"format", exportFormats.join('|'), Text::tr("What to write"), true},
          {"output", "FILE", output, true},
          encodingOption(),
          coilOrderOption()},
         exportProgram},
        {"run",
         "PROGRAM",
         Text::tr("Runs one scan for each row of a table, and prints values after each."),
         "motor.rungbench --inputs presses.csv --show Motor,T0",
         {{"show", "A,B", Text::tr("The operands or tags to print"), true},
          {"inputs", "CSV", Text::tr("The values to set before each scan")},
          {"scans", "N", Text::tr("How many scans to run")},
          engine,
          encodingOption(),
          coilOrderOption()},
         run},
        {"test",
         "PROJECT",
         Text::tr("Runs the project's ladder tests."),
         "traffic-light.rungbench --junit results.xml",
         {engine,
          {"junit", "FILE", Text::tr("Also write the results as JUnit XML")},
          encodingOption(),
          coilOrderOption()},
         test},
        {"diff",
         "OLD NEW",
         Text::tr("Shows how two programs differ, rung by rung."),
         "old.rungbench new.rungbench",
         {encodingOption(), coilOrderOption()},
         diff},
    };
}

} // namespace rb::cli
