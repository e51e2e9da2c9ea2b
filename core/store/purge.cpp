#include "core/store/purge.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/store/backups.h"
#include "core/store/codec.h"
#include "core/store/comparison_reports.h"
#include "core/store/lab_settings.h"

#include "core/store/videos.h"
#include <QDir>
#include <QJsonArray>

namespace gaitdesk {
namespace {

bool has(const std::vector<qint64>& ids, qint64 id)
{
    return std::ranges::find(ids, id) != ids.end();
}

/// A study's setup also lists the trials that were left out, each with its group.
bool drawsOn(Database& database, qint64 report, const QString& setup, const std::vector<qint64>& trials)
{
    std::vector<qint64> used = database.numbers("SELECT session_id FROM report_inputs WHERE report_id = ?", {report});
    for (const auto& entry : jsonObject(setup).value("entries").toArray()) {
        used.push_back(entry.toObject().value("session").toInteger());
    }
    return std::ranges::any_of(used, [&](qint64 trial) { return has(trials, trial); });
}

/// What goes with a deleted record.
struct PurgePlan {
    std::vector<qint64> trials;
    /// Studies, and comparisons of trials that have since been filed elsewhere. A stored report cannot be changed,
    /// so one that names the patient or draws on one of the trials goes whole.
    std::map<qint64, QString> other_reports;
};

PurgePlan planPurge(Database& database, const DeletedRecord& record)
{
    PurgePlan plan;
    if (record.kind == RecordKind::Report) {
        return plan;
    }
    const bool patient = record.kind == RecordKind::Patient;
    database.snapshot([&] {
        plan.trials = patient ? database.numbers("SELECT id FROM sessions WHERE patient_id = ?", {record.id})
                              : std::vector{record.id};
        for (Statement row = database.query("SELECT id, session_id, name, setup FROM reports"); row.next();) {
            const qint64 report = row.integer(0);
            if (!has(plan.trials, row.integer(1)) && (drawsOn(database, report, row.text(3), plan.trials) ||
                                                      (patient && has(patientsNamedIn(database, report), record.id)))) {
                plan.other_reports[report] = row.text(2);
            }
        }
    });
    return plan;
}

/// Lines for the user; none if the trials have no video.
QStringList videoLines(Database& database, const PurgePlan& plan)
{
    QStringList paths;
    for (const qint64 trial : plan.trials) {
        for (const VideoLink& video : videosOf(database, trial)) {
            paths << QDir::toNativeSeparators(video.path);
        }
    }
    paths.removeDuplicates();
    return paths.isEmpty() ? paths
                           : QStringList{QString(), Text::tr("These videos are outside the database. Purging does not "
                                                             "erase them, so delete them yourself:")} +
                                 paths;
}

/// A question that finds the record in a copy of the database. In a patient file, only the patient keeps its number.
using Trace = std::pair<const char*, Values>;

Trace traceOf(Database& database, const DeletedRecord& record)
{
    const auto stamp = [&](const char* sql) {
        Statement row = database.query(sql, {record.id});
        return row.next() ? row.text(0) : QString();
    };
    switch (record.kind) {
    case RecordKind::Trial:
        return {"SELECT 1 FROM sessions WHERE imported_at = ? AND source_name = ?",
                {stamp("SELECT imported_at FROM sessions WHERE id = ?"), record.name}};
    case RecordKind::Report:
        return {"SELECT 1 FROM reports WHERE made_at = ? AND name = ?",
                {stamp("SELECT made_at FROM reports WHERE id = ?"), record.name}};
    case RecordKind::Patient: break;
    }
    return {"SELECT 1 FROM patients WHERE id = ? OR code = ?", {record.id, record.patient_code}};
}

void searchBackups(const QString& database_path, const std::vector<Trace>& traces, Purged& purged)
{
    for (const Backup& backup : listBackups(database_path)) {
        const QString shown = QDir::toNativeSeparators(backup.path);
        try {
            Database copy(backup.path, Database::Open::Read);
            if (std::ranges::any_of(traces,
                                    [&](const Trace& trace) { return copy.number(trace.first, trace.second) != 0; })) {
                purged.held_by << shown;
            }
        } catch (const Error&) {
            purged.not_checked << shown;
        }
    }
}

/// Returns the traces of what it erased. A backup may hold a patient's trial from before it was filed.
std::vector<Trace> erase(Database& database, const DeletedRecord& record)
{
    const PurgePlan plan = planPurge(database, record);
    std::vector<Trace> traces{traceOf(database, record)};
    for (Statement row = database.query("SELECT id, source_name FROM sessions WHERE patient_id = ?",
                                        {record.kind == RecordKind::Patient ? record.id : 0});
         row.next();) {
        traces.push_back(traceOf(database, {.kind = RecordKind::Trial, .id = row.integer(0), .name = row.text(1)}));
    }
    for (const qint64 trial : plan.trials) {
        database.run("DELETE FROM signatures WHERE instr(inputs, (SELECT imported_at FROM sessions WHERE id = ?))",
                     {trial});
    }
    const QByteArray sql = "DELETE FROM " + tableOf(record.kind) + " WHERE id = ? AND deleted_at IS NOT NULL";
    if (database.run(sql.constData(), {record.id}) == 0) {
        throw Error({.problem = Problem::Conflict,
                     .cause = Text::tr("Someone else has brought this record back, or has purged it already.")});
    }
    for (const auto& [report, name] : plan.other_reports) {
        database.run("DELETE FROM reports WHERE id = ?", {report});
    }
    database.run(
        "DELETE FROM visits WHERE id NOT IN (SELECT visit_id FROM signatures) AND NOT EXISTS (SELECT 1 FROM sessions s "
        "WHERE s.patient_id = visits.patient_id AND substr(s.recorded_at, 1, 10) = visits.date)");
    setLabSetting(database, LabSetting::ScrubOwed, timestamp().toUtf8());
    return traces;
}

} // namespace

QString purgeWarning(Database& database, const DeletedRecord& record)
{
    const PurgePlan plan = planPurge(database, record);
    QStringList lines{
        Text::tr("Purging erases “%1” from the database for good. It cannot be undone.").arg(record.label())};
    if (record.kind == RecordKind::Patient) {
        lines << Text::tr("Sessions that are erased with the patient: %1.").arg(plan.trials.size());
    }
    if (std::ranges::any_of(plan.trials, [&](qint64 trial) {
            return database.number(
                       "SELECT 1 FROM signatures WHERE instr(inputs, (SELECT imported_at FROM sessions WHERE id = ?))",
                       {trial}) != 0;
        })) {
        lines << Text::tr("The signed reports that rest on it are erased as well.");
    }
    if (!plan.other_reports.empty()) {
        lines << QString() << Text::tr("These stored reports hold some of the same data, and are erased as well:");
    }
    for (const auto& [id, name] : plan.other_reports) {
        lines << name;
    }
    lines += videoLines(database, plan);
    return lines.join('\n');
}

QString Purged::text() const
{
    QStringList lines{Text::tr("The record has been erased from the database.")};
    if (!scrub_failure.isEmpty()) {
        lines << Text::tr("Traces of it may remain in the file until gaitdesk can write the file anew. It will keep "
                          "trying.")
              << scrub_failure;
    }
    if (!held_by.isEmpty()) {
        lines << QString() << Text::tr("These backups and patient files still hold it:") << held_by;
    }
    if (!not_checked.isEmpty()) {
        lines << QString() << Text::tr("These could not be read, and may still hold it:") << not_checked;
    }
    if (held_by.isEmpty() && not_checked.isEmpty()) {
        lines << Text::tr("No known backup holds it.");
    }
    lines += of_videos;
    lines << QString()
          << Text::tr("The original recordings, exported reports and tables, and copies made by other programs have "
                      "not been touched.");
    return lines.join('\n');
}

Purged purge(Database& database, const DeletedRecord& record)
{
    std::vector<Trace> traces;
    Purged purged;
    database.transaction([&] {
        purged.of_videos = videoLines(database, planPurge(database, record));
        traces = erase(database, record);
    });
    try {
        scrubIfOwed(database);
    } catch (const Error& error) {
        purged.scrub_failure = error.message();
    }
    searchBackups(database.path(), traces, purged);
    return purged;
}

void scrubIfOwed(Database& database)
{
    const QByteArray owed = labSetting(database, LabSetting::ScrubOwed);
    if (owed.isEmpty()) {
        return;
    }
    database.runScript("VACUUM");
    database.transaction([&] {
        if (labSetting(database, LabSetting::ScrubOwed) == owed) { // Else another purge has come since.
            setLabSetting(database, LabSetting::ScrubOwed, {});
        }
    });
}

} // namespace gaitdesk
