#pragma once

#include "core/base/diagnostic.h"
#include "core/devices/link_profile.h"

namespace rb {

/// When and from what a backup was taken.
struct BackupOrigin {
    QString date;
    QString device;
    QString station; ///< Empty on a 1:1 link.
};

/// Of a backup that is taken now.
BackupOrigin backupOrigin(const LinkSettings& link, int station);

/// A backup of a display's memory: a table with the columns address and value, and then its origin in each row.
QString memoryTableText(const WordMap& words, const BackupOrigin& origin);

/// Says where a backup came from, and whether that is not the device `now`. Nothing if the table does not tell.
QList<Text> notesOnOrigin(const QString& text, const BackupOrigin& now);
/// Refuses the whole table for one bad row, so that half a backup is never restored.
Outcome<WordMap> readMemoryTable(const QString& text, const LinkProfile& profile);

/// What a restore writes only if it is asked to.
struct RestoreExtras {
    bool systemArea = false;
    bool reservedArea = false;
};

/// The words of a backup, parted into those that a restore writes and those that it leaves alone.
struct RestorePlan {
    WordMap written;
    WordMap displaysOwn; ///< Read-only words, and the system area.
    WordMap reserved;
};

RestorePlan planRestore(const WordMap& words, const LinkProfile& profile, RestoreExtras extras);
/// A sentence for each kind of word that the plan leaves alone.
QList<Text> wordsLeftAlone(const RestorePlan& plan);

} // namespace rb
