#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

namespace gaitdesk {

/// A copy of a database, or of one of its patients.
struct Backup {
    enum class Kind { Automatic, ByHand, BeforeUpgrade, BeforeRestore, PatientFile, Unfinished };

    QString path;
    Kind kind = Kind::Automatic;
    QDateTime made_at; ///< Invalid if the file is out of reach, as on a drive that is not connected.
    qint64 bytes = 0;

    [[nodiscard]] bool isRestorable() const { return made_at.isValid() && kind < Kind::PatientFile; }
};

/// "auto", in file names and in machine-readable output.
QString key(Backup::Kind kind);
QString displayName(Backup::Kind kind);

/// `NAME.backups`, beside the database.
QString backupFolder(const QString& database_path);
/// Whether gaitdesk made this file there. Such a backup opens read-only, so that no one works on in it by mistake.
bool isKeptBackup(const QString& path);
/// A name in that folder, which is made if need be, for a copy that is made now.
QString newBackupPath(const QString& database_path, Backup::Kind kind);

/// Every copy that is known, the newest first. It does not open the database, which may be damaged or gone.
std::vector<Backup> listBackups(const QString& database_path);
/// Adds a copy outside the backup folder to those that are known. Does nothing if that folder may not be written.
void noteCopy(const QString& database_path, const QString& copy_path, Backup::Kind kind);

/// Whether the file is missing or empty although it has backups.
bool isLostWithBackups(const QString& database_path);

/// Writes a whole, consistent copy, and checks it before it takes its name. Refuses to copy a damaged database, and to
/// write over anything but an earlier backup of it.
void backUp(Database& database, const QString& to_path, const Progress& progress = {});

/// Makes an automatic backup if the last is a day old and the database has changed since, then removes the surplus
/// ones. Returns its path, or nothing if none is due or another instance is making one. Throws Error.
std::optional<QString> backUpIfDue(Database& database, const Progress& progress = {},
                                   const QDateTime& now = QDateTime::currentDateTimeUtc());

} // namespace gaitdesk
