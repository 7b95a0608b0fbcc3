#pragma once

#include "core/project/project.h"

namespace rb {

/// The project's recipes as one table: a row for each value, with its recipe's name, its source and its style.
QString recipeTableText(const QList<Recipe>& recipes);
/// The project's recipes with those of such a table: one of the same name is replaced, and others are added.
/// Only the columns recipe, address and value are needed. A value that cannot be written refuses the whole table.
Outcome<QList<Recipe>> readRecipeTable(const QString& text, const Project& project);

} // namespace rb
