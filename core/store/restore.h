#pragma once

#include "core/base/progress.h"

#include <QString>

namespace gaitdesk {

/// Puts a backup in place of the database, which may be damaged or gone, and open in other instances. The backup is
/// checked first, and does not change. Returns where the replaced file is kept; empty if there was none. Throws Error.
QString restoreBackup(const QString& database_path, const QString& backup_path, const Progress& progress = {});

} // namespace gaitdesk
