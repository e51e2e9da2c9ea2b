#include "core/store/comparison_references.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/store/comparison_codec.h"

namespace gaitdesk {

qint64 attachReference(Database& database, qint64 session, const Reference& reference, const Placements& placements)
{
    return database.insert("INSERT INTO session_references (session_id, attached_at, name, reference, placements) "
                           "VALUES (?, ?, ?, ?, ?)",
                           {session, timestamp(), reference.name, encode(reference), encode(placements)});
}

void savePlacements(Database& database, qint64 reference, const Placements& placements)
{
    database.run("UPDATE session_references SET placements = ? WHERE id = ?", {encode(placements), reference});
}

void detachReference(Database& database, qint64 reference)
{
    database.run("UPDATE session_references SET deleted_at = ? WHERE id = ?", {timestamp(), reference});
}

std::vector<AttachedReference> referencesOf(Database& database, qint64 session)
{
    std::vector<AttachedReference> references;
    database.snapshot([&] {
        for (const auto& [id, name] : referenceNamesOf(database, session)) {
            references.push_back(loadReference(database, id));
        }
    });
    return references;
}

std::vector<std::pair<qint64, QString>> referenceNamesOf(Database& database, qint64 session)
{
    std::vector<std::pair<qint64, QString>> names;
    for (auto row = database.query(
             "SELECT id, name FROM session_references WHERE session_id = ? AND deleted_at IS NULL ORDER BY id",
             {session});
         row.next();) {
        names.emplace_back(row.integer(0), row.text(1));
    }
    return names;
}

AttachedReference loadReference(Database& database, qint64 id)
{
    Statement row = database.query(
        "SELECT reference, placements FROM session_references WHERE id = ? AND deleted_at IS NULL", {id});
    if (!row.next()) {
        throw Error({.problem = Problem::Conflict,
                     .cause = Text::tr("The reference has been removed from its session."),
                     .remedy = Text::tr("Attach it again.")});
    }
    return {id, decodeReference(row.blob(0)), decodePlacements(row.blob(1))};
}

} // namespace gaitdesk
