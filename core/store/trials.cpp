#include "core/store/trials.h"

#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/store/blob.h"
#include "core/store/capture_codec.h"
#include "core/store/clash.h"
#include "core/store/codec.h"
#include "core/store/deleted_records.h"
#include "core/store/history.h"
#include "core/store/visits.h"

#include "core/store/measured.h"
#include <QFileInfo>
#include <set>

namespace gaitdesk {
namespace {

constexpr auto listed = "s.deleted_at IS NULL AND p.deleted_at IS NULL";

std::vector<TrialInfo> select(Database& database, const QByteArray& where, const Values& values)
{
    const QByteArray sql =
        "SELECT s.id, s.patient_id, s.recorded_at, s.condition, s.notes, s.comment, s.settings, p.code, "
        "s.source_name, s.source_sha256, s.revision, s.event_count, s.reviewed_by, s.reviewed_at, "
        // The first release stored no results, and is known by its entry's lack of a version.
        "s.reviewed_at IS NOT NULL AND 'Mark as reviewed' = coalesce((SELECT description FROM history WHERE session_id "
        "= s.id "
        "AND description LIKE 'Mark as reviewed%' ORDER BY id DESC LIMIT 1), 'Mark as reviewed'), "
        "s.conditions, s.protocol, s.left_out, s.date_guessed, v.id, v.height_m, v.leg_length_m, v.mass_kg "
        "FROM sessions s LEFT JOIN patients p ON p.id = s.patient_id "
        "LEFT JOIN visits v ON v.patient_id = s.patient_id AND v.date = substr(s.recorded_at, 1, 10) WHERE " +
        where + " ORDER BY s.recorded_at, s.id";
    std::vector<TrialInfo> trials;
    for (Statement row = database.query(sql.constData(), values); row.next();) {
        trials.push_back(
            {row.integer(0),
             {row.integer(1), row.time(2),
              row.text(15).isEmpty() ? conditionsOf(row.text(3)) : conditionsFromJson(jsonObject(row.text(15))),
              row.text(4), row.text(5), parametersFromJson(jsonObject(row.text(6))), row.text(16), row.integer(17) != 0,
              row.integer(18) != 0},
             row.text(7),
             row.text(8),
             row.text(9),
             row.integer(10),
             row.integer(11),
             row.text(12),
             row.time(13),
             row.integer(14) != 0,
             row.integer(19),
             {row.real(20), row.real(21), row.real(22)}});
    }
    return trials;
}

void savePart(Database& database, qint64 trial, const char* name, const QByteArray& data)
{
    database.run("INSERT OR REPLACE INTO session_parts (session_id, name, data) VALUES (?, ?, ?)", {trial, name, data});
}

/// Also files it in its visit.
void writeDetails(Database& database, qint64 id, const TrialDetails& details)
{
    requireListed(database, RecordKind::Patient, details.patient);
    const QDateTime& time = details.recorded_at;
    database.run(
        "UPDATE sessions SET patient_id = ?, recorded_at = coalesce(?, recorded_at), condition = '', conditions = ?, "
        "notes = ?, comment = ?, settings = ?, protocol = ?, left_out = ?, date_guessed = ? WHERE id = ?",
        {details.patient != 0 ? Value(details.patient) : Value(),
         time.isValid() ? Value(time.toString("yyyy-MM-ddTHH:mm:ss'Z'")) : Value(),
         jsonText(toJson(details.conditions)), details.notes, details.comment, jsonText(toJson(details.settings)),
         details.protocol, static_cast<qint64>(details.left_out), static_cast<qint64>(details.date_guessed), id});
    findOrAddVisit(database, details.patient, loadTrialInfo(database, id).details.recorded_at.date());
}

QString settingsText(const Parameters& settings)
{
    QStringList parts;
    for (const auto& [key, value] : settings) {
        parts << key + " = " + numberText(value);
    }
    return parts.join("; ");
}

void logChanges(Database& database, qint64 id, const TrialDetails& from, const TrialDetails& to,
                const QString& operator_name)
{
    const InEnglish english;
    const ChangeLog log{database, to.patient, id, operator_name};
    const auto field = [&](const QString& name, const auto& text) {
        log.field(Text::tr("%1 of trial %2").arg(name).arg(id), text(from), text(to));
    };
    if (from.patient != to.patient) {
        log.add(from.patient == 0 ? Text::tr("File under a patient") : Text::tr("File under another patient"));
    }
    if (from.left_out != to.left_out) {
        log.add(
            (to.left_out ? Text::tr("Leave trial %1 out of the results") : Text::tr("Count trial %1 in the results"))
                .arg(id));
    }
    field(Text::tr("Date"), [](const TrialDetails& of) { return dateTimeText(of.recorded_at); });
    field(Text::tr("Test"),
          [](const TrialDetails& of) { return of.protocol.isEmpty() ? QString() : '[' + of.protocol + ']'; });
    field(Text::tr("Conditions"), [](const TrialDetails& of) { return displayName(of.conditions); });
    field(Text::tr("Settings"), [](const TrialDetails& of) { return settingsText(of.settings); });
}

} // namespace

PackedSignals packSignals(const Recording& recording, const Progress& progress)
{
    PackedSignals packed;
    for (const auto& [site, samples] : recording.sensors) {
        packed[key(site)] = packSamples(*samples, progress);
    }
    progress.report(1);
    return packed;
}

qint64 addTrial(Database& database, const Recording& recording, const Detection& detection, const ImportKey& key,
                const TrialDetails& details, const QString& operator_name, const Progress& progress)
{
    return addPackedTrial(database, recording, packSignals(recording, progress), detection, key, details,
                          operator_name);
}

qint64 addPackedTrial(Database& database, const Recording& recording, const PackedSignals& packed,
                      const Detection& detection, const ImportKey& key, const TrialDetails& details,
                      const QString& operator_name)
{
    TrialInfo info;
    database.transaction([&] {
        info.id = database.insert("INSERT INTO sessions (recorded_at, imported_at, source_name, source_sha256, "
                                  "read_options, source) VALUES (?1, ?1, ?2, ?3, ?4, ?5)",
                                  {timestamp(), QFileInfo(recording.source.path).fileName(), key.sha256,
                                   key.read_options, jsonText(toJson(recording.source))});
        writeDetails(database, info.id, details);
        for (const auto& [role, samples] : packed) {
            insertSamples(database, info.id, role, samples);
        }
        if (recording.capture) {
            savePart(database, info.id, "lab", compress(encode(*recording.capture)));
        }
        if (!recording.stored.empty()) {
            savePart(database, info.id, "events", encode(Annotation{.events = recording.stored}));
        }
        info = loadTrialInfo(database, info.id);
        recordDetection(database, info, detection, {}, operator_name);
    });
    return info.id;
}

std::optional<qint64> findImported(Database& database, const ImportKey& key, std::optional<qint64> patient)
{
    const std::vector<TrialInfo> found = select(
        database,
        QByteArray(listed) + " AND source_sha256 = ?1 AND read_options = ?2 AND (?3 IS NULL OR s.patient_id = ?3)",
        {key.sha256, key.read_options, patient});
    return found.empty() ? std::nullopt : std::optional(found.front().id);
}

std::vector<TrialInfo> listTrials(Database& database, std::optional<qint64> patient)
{
    return patient ? select(database, QByteArray(listed) + " AND s.patient_id = ?", {patient})
                   : select(database, listed, {});
}

TrialInfo loadTrialInfo(Database& database, qint64 id)
{
    const std::vector<TrialInfo> found = select(database, "s.id = ?", {id});
    if (found.empty()) {
        throw Error({.file = database.path(),
                     .problem = Problem::Conflict,
                     .cause = Text::tr("There is no session %1.").arg(id)});
    }
    return found.front();
}

Recording loadRecording(Database& database, qint64 id)
{
    Recording recording;
    for (Statement row = database.query("SELECT source FROM sessions WHERE id = ?", {id}); row.next();) {
        recording.source = sourceFromJson(jsonObject(row.text(0)));
    }
    for (const Site site : sites) {
        if (auto samples = StoredSamples::open(database, id, key(site))) {
            recording.sensors[site] = std::move(samples);
        }
    }
    for (Statement row = database.query("SELECT name, data FROM session_parts WHERE session_id = ?", {id});
         row.next();) {
        if (row.text(0) == "lab") {
            recording.capture = std::make_shared<Capture>(decodeCapture(decompress(row.blob(1))));
        } else if (row.text(0) == "events") {
            recording.stored = decodeAnnotation(row.blob(1)).events;
        }
    }
    return recording;
}

Trial loadTrial(Database& database, qint64 id)
{
    Trial trial;
    trial.recording = loadRecording(database, id); // Outside the snapshot: its samples open connections of their own.
    database.snapshot([&] {
        trial.info = loadTrialInfo(database, id);
        trial.patient = loadPatient(database, trial.info.details.patient);
        std::tie(trial.detection, trial.annotation) = replay(database, id);
        trial.measured = loadMeasured(database, id);
    });
    return trial;
}

std::vector<TrialInfo> trialsOfVisit(Database& database, qint64 visit)
{
    return select(database, "s.deleted_at IS NULL AND v.id = ?", {visit});
}

std::vector<qint64> visitsChangedBy(Database& database, const TrialInfo& trial, const TrialDetails& to)
{
    TrialDetails relevant = to;
    relevant.notes = trial.details.notes;
    relevant.date_guessed = trial.details.date_guessed;
    const qint64 next = database.number("SELECT id FROM visits WHERE patient_id = ? AND date = ?",
                                        {to.patient, to.recorded_at.date().toString(Qt::ISODate)});
    const std::set visits{trial.details.left_out ? 0 : trial.visit, to.left_out ? 0 : next};
    return relevant == trial.details ? std::vector<qint64>() : std::vector<qint64>(visits.upper_bound(0), visits.end());
}

void changeDetails(Database& database, qint64 id, const TrialDetails& from, const TrialDetails& to,
                   const QString& overruled, const QString& operator_name)
{
    database.transaction([&] {
        requireListed(database, RecordKind::Trial, id);
        const TrialInfo stored = loadTrialInfo(database, id);
        FieldMerge merge(from, to, stored.details);
        merge.field(&TrialDetails::patient, Text::tr("Patient"), stored.patient_code);
        merge.field(&TrialDetails::recorded_at, Text::tr("Date"), dateTimeText(stored.details.recorded_at));
        merge.field(&TrialDetails::conditions, Text::tr("Conditions"), displayName(stored.details.conditions));
        merge.field(&TrialDetails::notes, Text::tr("Notes"));
        merge.field(&TrialDetails::comment, Text::tr("Clinician's comment"));
        merge.field(&TrialDetails::settings, Text::tr("Settings of the measures"),
                    settingsText(stored.details.settings));
        merge.field(&TrialDetails::protocol, Text::tr("Test"));
        merge.field(&TrialDetails::left_out, {}, {});
        merge.field(&TrialDetails::date_guessed, {}, {});
        TrialDetails merged = merge.result(overruled);
        merged.date_guessed = merged.date_guessed && merged.recorded_at == stored.details.recorded_at;
        writeDetails(database, id, merged);
        logChanges(database, id, stored.details, merged, operator_name);
        for (const qint64 visit : visitsChangedBy(database, stored, merged)) {
            liftSignature(database, visit, operator_name);
        }
        withdrawOutdatedReview(database, stored, operator_name);
    });
}

void changeCapture(Database& database, TrialInfo& trial, const Capture& capture, const QString& operator_name)
{
    const InEnglish english;
    const QByteArray data = compress(encode(capture));
    TrialInfo next = trial;
    database.transaction([&] {
        recordEdit(database, next, {.description = Text::tr("Choose other markers")}, operator_name);
        savePart(database, trial.id, "lab", data);
    });
    trial = next;
}

void changeReading(Database& database, TrialInfo& trial, const Recording& recording, const QString& operator_name)
{
    const InEnglish english;
    const QByteArray data = compress(encode(*recording.capture));
    TrialInfo next = trial;
    database.transaction([&] {
        recordEdit(database, next, {.description = Text::tr("Say what the names in the file mean")}, operator_name);
        savePart(database, trial.id, "lab", data);
        savePart(database, trial.id, "events", encode(Annotation{.events = recording.stored}));
        database.run("UPDATE sessions SET source = ? WHERE id = ?", {jsonText(toJson(recording.source)), trial.id});
    });
    trial = next;
}

} // namespace gaitdesk
