#pragma once

#include "core/project/project_file.h"

namespace rb {

/// An example project that is built into the program.
struct Example {
    QString name;
    Text title;
    Text summary;
};

/// The first is the one that a new user sees.
const QList<Example>& examples();
/// With its titles, comments and names in the interface's language. Tags keep their names.
Outcome<LoadedProject> loadExample(const QString& name);
} // namespace rb
