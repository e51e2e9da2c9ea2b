#pragma once

#include "core/compare/placement.h"
#include "core/store/database.h"

namespace gaitdesk {

/// A reference as it is kept with a session. Its file is no longer needed.
struct AttachedReference {
    qint64 id = 0;
    Reference reference;
    Placements placements;
};

/// Returns its id.
qint64 attachReference(Database& database, qint64 session, const Reference& reference, const Placements& placements);
void savePlacements(Database& database, qint64 reference, const Placements& placements);
/// Hides it. The reports that were made with it stay.
void detachReference(Database& database, qint64 reference);

/// In the order in which they were attached.
std::vector<AttachedReference> referencesOf(Database& database, qint64 session);
/// Their ids and names alone.
std::vector<std::pair<qint64, QString>> referenceNamesOf(Database& database, qint64 session);
/// Throws Error if it has been detached.
AttachedReference loadReference(Database& database, qint64 id);

} // namespace gaitdesk
