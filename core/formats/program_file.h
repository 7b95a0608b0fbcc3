#pragma once

#include "core/project/project_file.h"

namespace rb {

/// Whether the path names a project, and so may be saved to. Anything else is imported.
bool isProjectPath(const QString& path);

/// Opens a project, or imports any other kind of program. `encoding` overrides the detection of a text's encoding.
Outcome<LoadedProject> openProgram(const QString& path, const QString& encoding = {});

/// Reads a program from a file's bytes, by its suffix.
Outcome<LoadedProject> readProgram(const QByteArray& bytes, const QString& suffix, const QString& encoding = {});

/// The suffixes that openProgram() knows.
const QStringList& programSuffixes();

/// The project's ladder as an instruction list. The problems are those of IlText.
Outcome<std::pair<QByteArray, Diagnostics>> exportInstructionList(const Project& project);

/// UTF-8 with a byte-order mark, which spreadsheets need.
QByteArray spreadsheetBytes(const QString& text);

} // namespace rb
