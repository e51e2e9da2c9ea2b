#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

namespace gaitdesk {

/// Checks the file's structure, then reads all that it holds, deleted or not: samples, events, history, references and
/// reports. Returns what is damaged. Throws Error if it cannot look, as when the file is locked.
QStringList checkDatabase(Database& database, const Progress& progress = {});

} // namespace gaitdesk
