#pragma once

#include "core/base/arguments.h"
#include "core/base/diagnostic.h"
#include "core/formats/intel_hex.h"
#include "core/project/project_file.h"

namespace rb::cli {

enum ExitStatus { Done = 0, InputFault = 1, WrongUsage = 2, DeviceFault = 3 };

/// One command, with all that its help and its parsing need.
struct Command {
    QString name;
    QString words; ///< "FILE [COUNT]" or "ADDRESS...": it also says how many there may be.
    Text summary;
    QString example;
    QList<Option> options;
    std::function<int(const Arguments&)> run;
};

Result<Arguments> parseArguments(const Command& command, const QStringList& given);
QString helpOf(const Command& command);

QList<Command> ladderCommands();
QList<Command> firmwareCommands();
QList<Command> linkCommands();
QList<Command> memoryCommands();
QList<Command> deviceCommands();

/// Writes a line to standard output, at once.
void print(const QString& line);
/// Writes "FILE:LINE: error: ..." to standard error.
/// A place in a block gets its name from `project`.
void complain(const QString& file, const Diagnostics& problems, const Project& project = {});
int failWith(ExitStatus status, const QString& where, const Text& message);
int wrongUsage(const Arguments& arguments, const Text& message);

/// A program that has been opened and checked.
struct OpenedProgram : LoadedProject {
    QString path;
    Checker checker;

    void complain(const Diagnostics& problems) const { cli::complain(path, lines.withLines(problems), project); }
};

enum class Checking { Silent, ErrorsStop, ErrorsWarn };

/// Opens a program and prints what is wrong with it. Nothing if the command cannot go on.
std::optional<OpenedProgram> open(const QString& path, const Arguments& arguments, Checking checking);
/// Opens an Intel HEX file, or prints what is wrong with it.
std::optional<CodeImage> openHex(const QString& path, const Arguments& arguments);
Option encodingOption();
Option coilOrderOption();

/// Writes an output file, but never over `input`.
int save(const QString& path, const QByteArray& bytes, const QString& input);

} // namespace rb::cli
