#pragma once

#include "core/project/project.h"
#include "core/project/project_file.h"

namespace rb {

/// Visits the titles, comments and names of a project that are meant for people, and not the names of tags.
void forEachRemark(Project& project, const std::function<void(QString&)>& visit);

inline const QString libraryFolder = ":/blocks";

/// Opens a project that is built into the program, with its remarks in the interface's language. They are in the file
/// remarks.csv of the same folder, or in the library's.
Outcome<LoadedProject> openBuiltInProject(const QString& folder, const QString& name);

} // namespace rb
