#pragma once

#include <QString>

#include <vector>

namespace gaitdesk {

class Database;

/// The scripts that make each schema version from the one before. Once released, a script never changes.
const std::vector<const char*>& migrations();

/// Runs the scripts that the file lacks, in one transaction, after copying a file that has data to
/// `NAME.before-vN`. An empty file becomes a database only if `may_create`.
void migrate(Database& database, const std::vector<const char*>& scripts, bool may_create);

/// The scripts alone, within the caller's transaction.
void runMissingScripts(Database& database, const std::vector<const char*>& scripts);

/// Lets an older file be read without changing it: the tables that it lacks are made as temporary ones. This serves
/// as long as the later scripts only add tables.
void viewAsNewest(Database& database);

/// Whether a file that does not open is a damaged gaitdesk database, rather than some other file.
bool wasOurs(const QString& path);

} // namespace gaitdesk
