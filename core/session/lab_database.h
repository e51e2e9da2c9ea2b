#pragma once

#include <QString>

namespace gaitdesk {

/// The database to use when none is named: the one that was chosen, else Database::defaultPath().
/// Throws Error if the chosen one is not there, so that no one goes on in an empty one unawares.
QString labDatabase();
void chooseLabDatabase(const QString& path);

} // namespace gaitdesk
