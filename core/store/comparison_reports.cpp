#include "core/store/comparison_reports.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/store/codec.h"
#include "core/store/comparison_codec.h"
#include "core/store/comparison_references.h"
#include "core/store/database_error.h"
#include "core/store/deleted_records.h"
#include "core/store/history.h"

#include <QJsonArray>

namespace gaitdesk {
namespace {

std::vector<ReportInfo> reportsWhere(Database& database, const char* condition, const Values& values)
{
    const QByteArray sql = QByteArray("SELECT id, session_id, name, summary, made_at, operator, version, setup "
                                      "FROM reports WHERE deleted_at IS NULL AND ") +
                           condition + " ORDER BY id DESC";
    std::vector<ReportInfo> reports;
    for (auto row = database.query(sql.constData(), values); row.next();) {
        reports.push_back({row.integer(0), row.integer(1), row.text(2), row.text(3), row.time(4), row.text(5),
                           static_cast<int>(row.integer(6)), jsonObject(row.text(7))});
    }
    return reports;
}

[[noreturn]] void throwNoReport()
{
    throw Error({.problem = Problem::Conflict,
                 .cause = Text::tr("The report has been deleted."),
                 .remedy = Text::tr("Choose another from the list.")});
}

} // namespace

qint64 storeReport(Database& database, const ReportDraft& draft, const QString& operator_name)
{
    const Value trial = draft.trial == 0 ? Value() : Value(draft.trial);
    const QByteArray content = encode(draft.report);
    qint64 id = 0;
    database.transaction([&] {
        QJsonArray patients;
        for (const ReportInput& input : draft.inputs) {
            requireListed(database, RecordKind::Trial, input.trial);
            patients << input.patient;
        }
        QJsonObject setup = draft.setup;
        setup["patients"] = patients;
        id = database.insert(
            "INSERT INTO reports (session_id, name, summary, made_at, operator, setup, content, version) "
            "SELECT ?, ?, ?, ?, ?, ?, ?, count(*) + 1 FROM reports WHERE session_id IS ? AND name = ?",
            {trial, draft.name, draft.summary, timestamp(), operator_name, jsonText(setup), content, trial,
             draft.name});
        for (const ReportInput& input : draft.inputs) {
            database.run(
                "INSERT INTO report_inputs (report_id, session_id, revision, fingerprint, reference_id, "
                "placements) VALUES (?, ?, ?, ?, ?, ?)",
                {id, input.trial, input.revision, input.fingerprint, input.reference, encode(input.placements)});
        }
    });
    return id;
}

std::vector<ReportInfo> patientReports(Database& database, qint64 trial)
{
    return reportsWhere(database,
                        "session_id IN (SELECT id FROM sessions WHERE deleted_at IS NULL AND "
                        "(id = ? OR patient_id = (SELECT patient_id FROM sessions WHERE id = ?)))",
                        {trial, trial});
}

std::vector<ReportInfo> studyReports(Database& database)
{
    return reportsWhere(database, "session_id IS NULL", {});
}

ReportInfo loadReportInfo(Database& database, qint64 id)
{
    const std::vector<ReportInfo> found = reportsWhere(database, "id = ?", {id});
    if (found.empty()) {
        throwNoReport();
    }
    return found.front();
}

Report loadReport(Database& database, qint64 id)
{
    Statement row = database.query("SELECT content FROM reports WHERE id = ? AND deleted_at IS NULL", {id});
    if (!row.next()) {
        throwNoReport();
    }
    return decodeReport(row.blob(0));
}

std::vector<qint64> patientsNamedIn(Database& database, qint64 report)
{
    Statement row = database.query("SELECT setup, session_id, content FROM reports WHERE id = ?", {report});
    if (!row.next()) {
        return {};
    }
    if (const QJsonValue listed = jsonObject(row.text(0)).value("patients"); listed.isArray()) {
        std::vector<qint64> patients;
        for (const auto& patient : listed.toArray()) {
            patients.push_back(patient.toInteger());
        }
        return patients;
    }
    // Early reports have no such list, but a trial's begins with its patient's ID.
    try {
        const auto facts = row.isNull(1) ? Report().facts : decodeReport(row.blob(2)).facts;
        return facts.empty() ? std::vector<qint64>()
                             : database.numbers("SELECT id FROM patients WHERE code = ?1 AND NOT EXISTS (SELECT 1 FROM "
                                                "sessions s JOIN patients p ON p.id = s.patient_id "
                                                "WHERE s.id = ?2 AND p.code = ?1)",
                                                {facts.front().second, row.integer(1)});
    } catch (const DamagedDatabase&) {
        return {};
    }
}

Staleness stalenessOf(Database& database, qint64 report)
{
    Staleness worst = Staleness::Current;
    for (auto row = database.query(
             "SELECT s.deleted_at IS NOT NULL OR r.deleted_at IS NOT NULL OR s.id IS NULL OR (r.id IS NULL AND "
             "i.reference_id != 0), "
             "s.revision != i.revision, "
             "i.session_id, i.fingerprint, i.placements, r.placements FROM report_inputs i "
             "LEFT JOIN sessions s ON s.id = i.session_id LEFT JOIN session_references r ON r.id = i.reference_id "
             "WHERE i.report_id = ?",
             {report});
         row.next();) {
        if (row.integer(0) != 0) {
            return Staleness::InputRemoved;
        }
        if (worst < Staleness::EventsEdited && row.integer(1) != 0 &&
            fingerprint(replay(database, row.integer(2)).second) != row.text(3)) {
            worst = Staleness::EventsEdited;
        } else if (!row.isNull(5) && !samePlacedByUser(decodePlacements(row.blob(4)), decodePlacements(row.blob(5)))) {
            worst = std::max(worst, Staleness::PassesMoved);
        }
    }
    return worst;
}

QString displayText(Staleness staleness)
{
    switch (staleness) {
    case Staleness::PassesMoved: return Text::tr("A pass has been moved since this report was made.");
    case Staleness::EventsEdited: return Text::tr("The events have been edited since this report was made.");
    case Staleness::InputRemoved: return Text::tr("A session or a reference of this report has since been removed.");
    case Staleness::Current: break;
    }
    return {};
}

void deleteReport(Database& database, qint64 id)
{
    deleteRecord(database, RecordKind::Report, id);
}

} // namespace gaitdesk
