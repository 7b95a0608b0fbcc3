#pragma once

#include "core/ladder/source_map.h"
#include "core/project/project.h"

namespace rb {

/// Raise this with any change that an earlier release could not read, and keep reading the earlier ones.
constexpr int projectFormatVersion = 2;
inline const QString projectSuffix = "rungbench";

/// A project as it came from a file.
struct LoadedProject {
    Project project;
    SourceMap lines;
    Diagnostics report; ///< What an import converted, renamed or could not carry over.
};

/// The text of a project file; docs/files.md describes it.
QString projectText(const Project& project);
Outcome<LoadedProject> readProjectText(const QString& text);

/// The lines of one rung's grid, as the project file and the text diff show them.
QStringList rungRows(const Rung& rung);

Result<void> saveProject(const Project& project, const QString& path);

} // namespace rb
