#pragma once

#include "core/formats/imported_program.h"

namespace rb {

/// Imports the programs of a PLCopen XML project, with the blocks that they call, so that they run as OpenPLC and
/// Beremiz run them. With no `order`, the file's date decides.
Outcome<ImportedProgram> importPlcopen(const QString& text, std::optional<CoilOrder> order = {});

/// The project's ladder as PLCopen XML, with warnings. It fails with an error for each element that it cannot write.
Outcome<std::pair<QByteArray, Diagnostics>> exportPlcopen(const Project& project);

namespace plcopen {

/// Names the `addData` in which an export keeps a variable's tag name and operand.
inline const QString tagDataName = "urn:rungbench:tag";

} // namespace plcopen
} // namespace rb
