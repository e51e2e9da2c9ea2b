#pragma once

#include <QString>

namespace gaitdesk {

/// The name of an SQLite VFS that puts temporary files in this database's folder, and else is the system's.
/// Deleting a trial copies it into such a file, and VACUUM the whole database. The system's temporary folder may be on
/// a disk that is not meant for patients' data, and SQLite's own setting for another holds for the whole process.
const char* fileSystemBeside(const QString& database_path);

} // namespace gaitdesk
