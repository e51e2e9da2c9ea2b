#pragma once

#include "core/store/database.h"

namespace gaitdesk {

/// Checks the file's structure, then opens every session and reads all its samples. Returns what is wrong.
QStringList checkSessions(Database& database);

} // namespace gaitdesk
