#pragma once

#include "core/store/deleted_records.h"

namespace gaitdesk {

/// What would be erased, as lines for the user.
QString purgeWarning(Database& database, const DeletedRecord& record);

struct Purged {
    QStringList held_by;     ///< The known backups and patient files that still hold the record.
    QStringList not_checked; ///< Those that are out of reach or cannot be read.
    QString scrub_failure;   ///< Why `scrubIfOwed` failed, if it did.
    QStringList of_videos;   ///< Lines that name its videos, which are files of their own and remain.

    /// All of that, as lines for the user.
    [[nodiscard]] QString text() const;
};

/// Erases a deleted record for good. Throws Error (Conflict) if it has been brought back meanwhile.
Purged purge(Database& database, const DeletedRecord& record);

/// SQLite zeroes a deleted row, but not the stale copies of it that remain from when pages were split. So after a purge
/// the file is written anew, and this is owed until it has succeeded.
void scrubIfOwed(Database& database);

} // namespace gaitdesk
