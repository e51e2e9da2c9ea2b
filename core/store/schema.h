#pragma once

#include <vector>

namespace gaitdesk {

class Database;

/// The scripts that make each schema version from the one before. Once released, a script never changes.
const std::vector<const char*>& migrations();

/// Runs the scripts that the file lacks, in one transaction, after copying a file that has data to
/// `NAME.before-vN`. An empty file becomes a database only if `may_create`.
void migrate(Database& database, const std::vector<const char*>& scripts, bool may_create);

} // namespace gaitdesk
