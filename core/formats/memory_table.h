#pragma once

#include "core/base/diagnostic.h"
#include "core/project/profile.h"

namespace rb {

/// A backup of a display's memory: a table with the columns address and value.
QString memoryTableText(const WordMap& words);
/// Refuses the whole table for one bad row, so that half a backup is never restored.
Outcome<WordMap> readMemoryTable(const QString& text, const Profile& profile);

/// What a restore writes: never a read-only word, and the system area only if asked.
WordMap restorableWords(WordMap words, const Profile& profile, bool withSystemArea);

} // namespace rb
