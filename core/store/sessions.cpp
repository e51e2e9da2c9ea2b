#include "core/store/sessions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/gait/lab_codec.h"
#include "core/store/blob.h"
#include "core/store/codec.h"
#include "core/store/history.h"
#include "core/store/stored_samples.h"

#include <QFileInfo>

namespace gaitdesk {
namespace {

struct Role {
    const char* name;
    std::shared_ptr<const SampleSource> Signals::*samples;
};
constexpr std::array roles{Role{"trunk", &Signals::trunk}, Role{"left_heel", &Signals::left_heel},
                           Role{"right_heel", &Signals::right_heel}};

constexpr auto listed = "s.deleted_at IS NULL AND p.deleted_at IS NULL";

std::vector<SessionInfo> select(Database& database, const QByteArray& where, const Values& values)
{
    const QByteArray sql =
        "SELECT s.id, s.patient_id, s.recorded_at, s.condition, s.notes, s.comment, s.settings, p.code, "
        "s.source_name, s.source_sha256, s.revision, s.event_count, s.reviewed_by, s.reviewed_at "
        "FROM sessions s LEFT JOIN patients p ON p.id = s.patient_id WHERE " +
        where + " ORDER BY s.recorded_at, s.id";
    std::vector<SessionInfo> sessions;
    for (Statement row = database.query(sql.constData(), values); row.next();) {
        sessions.push_back({row.integer(0),
                            {row.integer(1), row.time(2), row.text(3), row.text(4), row.text(5),
                             parametersFromJson(jsonObject(row.text(6)))},
                            row.text(7),
                            row.text(8),
                            row.text(9),
                            row.integer(10),
                            row.integer(11),
                            row.text(12),
                            row.time(13)});
    }
    return sessions;
}

void savePart(Database& database, qint64 session, const char* name, const QByteArray& data)
{
    database.run("INSERT OR REPLACE INTO session_parts (session_id, name, data) VALUES (?, ?, ?)",
                 {session, name, data});
}

Trial loadTrial(Database& database, qint64 id)
{
    Trial trial;
    for (Statement row = database.query("SELECT source FROM sessions WHERE id = ?", {id}); row.next();) {
        trial.source = sourceFromJson(jsonObject(row.text(0)));
    }
    for (const Role& role : roles) {
        trial.measured.*role.samples = StoredSamples::open(database, id, role.name);
    }
    for (Statement row = database.query("SELECT name, data FROM session_parts WHERE session_id = ?", {id});
         row.next();) {
        if (row.text(0) == "lab") {
            trial.measured.lab = std::make_shared<LabData>(decodeLabData(decompress(row.blob(1))));
        } else if (row.text(0) == "events") {
            trial.stored = decodeAnnotation(row.blob(1)).events;
        }
    }
    return trial;
}

} // namespace

Parameters Session::analysisSettings() const
{
    Parameters settings = info.details.settings;
    if (patient.height_m) {
        settings.emplace("height_m", *patient.height_m);
    }
    if (patient.leg_length_m) {
        settings.emplace("leg_length_m", *patient.leg_length_m);
    }
    return settings;
}

qint64 addSession(Database& database, const Trial& trial, const Detection& detection, const ImportKey& key,
                  const SessionDetails& details, const QString& operator_name, const Progress& progress)
{
    std::vector<std::pair<QString, PackedSamples>> packed;
    for (const Role& role : roles) {
        if (const auto& samples = trial.measured.*role.samples) {
            packed.emplace_back(role.name, packSamples(*samples, progress));
        }
    }
    progress.report(1);
    SessionInfo info;
    database.transaction([&] {
        info.id = database.insert("INSERT INTO sessions (recorded_at, imported_at, source_name, source_sha256, "
                                  "read_options, source) VALUES (?1, ?1, ?2, ?3, ?4, ?5)",
                                  {timestamp(), QFileInfo(trial.source.path).fileName(), key.sha256, key.read_options,
                                   jsonText(toJson(trial.source))});
        changeDetails(database, info.id, {}, details);
        for (const auto& [role, samples] : packed) {
            insertSamples(database, info.id, role, samples);
        }
        if (trial.measured.lab) {
            saveLabData(database, info.id, *trial.measured.lab);
        }
        if (!trial.stored.empty()) {
            savePart(database, info.id, "events", encode(Annotation{.events = trial.stored}));
        }
        recordDetection(database, info, detection, {}, operator_name);
    });
    return info.id;
}

std::optional<qint64> findImported(Database& database, const ImportKey& key, std::optional<qint64> patient)
{
    const std::vector<SessionInfo> found =
        select(database,
               QByteArray(listed) + " AND source_sha256 = ?1 AND read_options = ?2 AND (?3 IS NULL OR patient_id = ?3)",
               {key.sha256, key.read_options, patient});
    return found.empty() ? std::nullopt : std::optional(found.front().id);
}

std::vector<SessionInfo> listSessions(Database& database, std::optional<qint64> patient)
{
    return patient ? select(database, QByteArray(listed) + " AND patient_id = ?", {patient})
                   : select(database, listed, {});
}

SessionInfo loadSessionInfo(Database& database, qint64 id)
{
    const std::vector<SessionInfo> found = select(database, "s.id = ?", {id});
    if (found.empty()) {
        throw Error({.file = database.path(),
                     .problem = Problem::Database,
                     .cause = Text::tr("There is no session %1.").arg(id)});
    }
    return found.front();
}

Session loadSession(Database& database, qint64 id)
{
    Session session;
    session.trial = loadTrial(database, id); // Outside the snapshot: its samples open connections of their own.
    database.snapshot([&] {
        session.info = loadSessionInfo(database, id);
        session.patient = loadPatient(database, session.info.details.patient);
        std::tie(session.detection, session.annotation) = replay(database, id);
    });
    return session;
}

void changeDetails(Database& database, qint64 id, const SessionDetails& from, const SessionDetails& to)
{
    const auto set = [&](bool differs, const QByteArray& column, const Value& value) {
        if (differs) {
            database.run(("UPDATE sessions SET " + column + " = ? WHERE id = ?").constData(), {value, id});
        }
    };
    database.transaction([&] {
        set(to.patient != from.patient, "patient_id", to.patient != 0 ? Value(to.patient) : Value());
        set(to.recorded_at != from.recorded_at, "recorded_at", to.recorded_at.toString("yyyy-MM-ddTHH:mm:ss'Z'"));
        set(to.condition != from.condition, "condition", to.condition);
        set(to.notes != from.notes, "notes", to.notes);
        set(to.comment != from.comment, "comment", to.comment);
        set(to.settings != from.settings, "settings", jsonText(toJson(to.settings)));
    });
}

void saveLabData(Database& database, qint64 id, const LabData& lab)
{
    savePart(database, id, "lab", compress(encode(lab)));
}

void setSessionDeleted(Database& database, qint64 id, bool deleted)
{
    database.run("UPDATE sessions SET deleted_at = ? WHERE id = ?", {deleted ? Value(timestamp()) : Value(), id});
}

std::optional<QString> restoreLastDeleted(Database& database)
{
    std::optional<std::tuple<bool, qint64, QString>> last;
    for (Statement row =
             database.query("SELECT 1, id, code, deleted_at FROM patients WHERE deleted_at IS NOT NULL UNION ALL "
                            "SELECT 0, id, source_name, deleted_at FROM sessions WHERE deleted_at IS NOT NULL ORDER BY "
                            "4 DESC LIMIT 1");
         row.next();) {
        last = {row.integer(0) != 0, row.integer(1), row.text(2)};
    }
    if (!last) {
        return std::nullopt;
    }
    const auto& [is_patient, id, name] = *last;
    is_patient ? setPatientDeleted(database, id, false) : setSessionDeleted(database, id, false);
    return name;
}

} // namespace gaitdesk
