#include "core/store/trial_copy.h"

#include "core/store/codec.h"
#include "core/store/comparison_codec.h"
#include "core/store/comparison_references.h"
#include "core/store/comparison_reports.h"
#include "core/store/history.h"
#include "core/store/visits.h"

#include "core/store/videos.h"
#include <QFileInfo>
#include <QJsonArray>

namespace gaitdesk {
namespace {

/// From a row's id in the source to its id in the target.
using IdMap = std::map<qint64, qint64>;

Values rowOf(Database& database, const QByteArray& sql, const Values& values)
{
    Values cells;
    if (Statement row = database.query(sql.constData(), values); row.next()) {
        for (int column = 0; column < row.columnCount(); ++column) {
            cells.push_back(row.value(column));
        }
    }
    return cells;
}

/// Copies these columns of a row as they are, and gives others new values. Returns the new row's id.
qint64 copyRow(const TrialCopy& copy, const QByteArray& table, qint64 row, QByteArray columns,
               const std::map<QByteArray, Value>& given)
{
    // In an older file the sessions are read through a view, which has no rowid.
    const QByteArray key = table == "sessions" ? "id" : "rowid";
    Values values = rowOf(copy.from, "SELECT " + columns + " FROM " + table + " WHERE " + key + " = ?", {row});
    for (const auto& [column, value] : given) {
        columns += ", " + column;
        values.push_back(value);
    }
    const QByteArray marks = QByteArray("?,").repeated(std::ssize(values)).chopped(1);
    const QByteArray sql = "INSERT INTO " + table + " (" + columns + ") VALUES (" + marks + ')';
    return copy.to.insert(sql.constData(), values);
}

/// The rows of a table that belong to a trial, in their order.
std::vector<qint64> rowsOf(Database& database, const QByteArray& table, qint64 trial, const char* condition = "1")
{
    const QByteArray sql = "SELECT rowid FROM " + table + " WHERE session_id = ? AND " + condition + " ORDER BY rowid";
    return database.numbers(sql.constData(), {trial});
}

QString textOf(Database& database, const char* sql, qint64 id)
{
    Statement row = database.query(sql, {id});
    return row.next() ? row.text(0) : QString();
}

void copySignals(const TrialCopy& copy, qint64 target, const Progress& progress)
{
    for (const qint64 signal : rowsOf(copy.from, "signals", copy.trial)) {
        const qint64 id = copyRow(copy, "signals", signal, "role, rate_hz, runs, extremes", {{"session_id", target}});
        const std::vector<qint64> chunks = copy.from.numbers("SELECT rowid FROM chunks WHERE signal_id = ?", {signal});
        for (qint64 index = 0; index < std::ssize(chunks); ++index) {
            progress.report(static_cast<double>(index) / static_cast<double>(chunks.size()));
            copyRow(copy, "chunks", chunks[index], "number, samples", {{"signal_id", id}});
        }
    }
}

/// Adds the detections and the history that come after those that the target has, with all that follows from them.
void copyLaterHistory(const TrialCopy& copy, qint64 target)
{
    const std::vector<qint64> had = rowsOf(copy.to, "detections", target);
    IdMap detections;
    for (const qint64 detection : rowsOf(copy.from, "detections", copy.trial)) {
        const std::size_t place = detections.size();
        detections[detection] = place < had.size() ? had[place]
                                                   : copyRow(copy, "detections", detection, "provenance, annotation",
                                                             {{"session_id", target}});
    }
    const std::vector<qint64> entries = rowsOf(copy.from, "history", copy.trial);
    for (std::size_t place = rowsOf(copy.to, "history", target).size(); place < entries.size(); ++place) {
        const qint64 detection = copy.from.number("SELECT detection_id FROM history WHERE id = ?", {entries[place]});
        copyRow(copy, "history", entries[place], "at, operator, description, before, after",
                {{"session_id", target}, {"detection_id", detections[detection]}});
    }
    copy.to.run("DELETE FROM session_parts WHERE session_id = ?", {target});
    for (const qint64 part : rowsOf(copy.from, "session_parts", copy.trial)) {
        copyRow(copy, "session_parts", part, "name, data", {{"session_id", target}});
    }
    Values state =
        rowOf(copy.from, "SELECT event_count, reviewed_by, reviewed_at FROM sessions WHERE id = ?", {copy.trial});
    state.emplace_back(target);
    copy.to.run("UPDATE sessions SET event_count = ?, reviewed_by = ?, reviewed_at = ?, revision = revision + 1 "
                "WHERE id = ?",
                state);
}

/// The target's own copy of a reference or a report, by its name and the moment when it was made; else 0.
qint64 findCopy(const TrialCopy& copy, qint64 target, const QByteArray& table, const QByteArray& stamp, qint64 row)
{
    Values values = rowOf(copy.from, "SELECT name, " + stamp + " FROM " + table + " WHERE id = ?", {row});
    values.emplace_back(target);
    const QByteArray sql = "SELECT id FROM " + table + " WHERE name = ? AND " + stamp + " = ? AND session_id = ?";
    return copy.to.number(sql.constData(), values);
}

IdMap copyReferences(const TrialCopy& copy, qint64 target, TwinUpdate& update)
{
    const auto placements = [](Database& database, qint64 id) {
        Statement row = database.query("SELECT placements FROM session_references WHERE id = ?", {id});
        return row.next() ? decodePlacements(row.blob(0)) : Placements();
    };
    IdMap references;
    for (const qint64 row : rowsOf(copy.from, "session_references", copy.trial, "deleted_at IS NULL")) {
        qint64& id = references[row] = findCopy(copy, target, "session_references", "attached_at", row);
        if (id == 0) {
            id = copyRow(copy, "session_references", row, "attached_at, name, reference, placements",
                         {{"session_id", target}});
            update.changed = true;
        } else if (!samePlacedByUser(placements(copy.from, row), placements(copy.to, id))) {
            update.details_differ = true;
        }
    }
    return references;
}

/// As after a trial was filed under the wrong patient, and then moved.
bool namesAnother(const TrialCopy& copy, qint64 report)
{
    const qint64 own = copy.from.number("SELECT patient_id FROM sessions WHERE id = ?", {copy.trial});
    return std::ranges::any_of(patientsNamedIn(copy.from, report), [&](qint64 id) { return id != 0 && id != own; });
}

void copyComparisons(const TrialCopy& copy, qint64 target, TwinUpdate& update)
{
    IdMap references = copyReferences(copy, target, update);
    for (const qint64 report : rowsOf(copy.from, "reports", copy.trial, "deleted_at IS NULL")) {
        if (findCopy(copy, target, "reports", "made_at", report) != 0 || namesAnother(copy, report)) {
            continue;
        }
        const ReportInfo info = loadReportInfo(copy.from, report);
        QJsonObject setup = info.setup;
        setup["reference"] = references[info.setup["reference"].toInteger()];
        setup["patients"] = QJsonArray{copy.patient};
        const qint64 latest =
            copy.to.number("SELECT max(version) FROM reports WHERE session_id = ? AND name = ?", {target, info.name});
        const qint64 id = copyRow(copy, "reports", report, "name, summary, made_at, operator, content",
                                  {{"session_id", target},
                                   {"setup", jsonText(setup)},
                                   {"version", std::max<qint64>(info.version, latest + 1)}});
        for (const qint64 input : copy.from.numbers("SELECT rowid FROM report_inputs WHERE report_id = ?", {report})) {
            const qint64 used = copy.from.number("SELECT reference_id FROM report_inputs WHERE rowid = ?", {input});
            // Revisions count differently there, so the fingerprint alone says whether the report is stale.
            copyRow(copy, "report_inputs", input, "fingerprint, placements",
                    {{"report_id", id}, {"session_id", target}, {"revision", -1}, {"reference_id", references[used]}});
        }
        update.changed = true;
    }
}

/// The links, without their folders, which mean nothing in another lab. What the target has stays as it is.
void copyVideos(const TrialCopy& copy, qint64 target, TwinUpdate& update)
{
    const std::vector<VideoLink> had = videosOf(copy.to, target);
    for (VideoLink video : videosOf(copy.from, copy.trial)) {
        const auto ours = std::ranges::find(had, video.fingerprint, &VideoLink::fingerprint);
        if (ours == had.end() || (video.offset_s && !ours->offset_s)) {
            video.path = ours == had.end() ? video.name() : ours->path;
            linkVideo(copy.to, target, video);
            update.changed = true;
        }
    }
}

std::vector<Values> logOf(Database& database, qint64 trial)
{
    std::vector<Values> log;
    for (const qint64 entry : rowsOf(database, "history", trial)) {
        log.push_back(rowOf(database, "SELECT at, operator, before, after FROM history WHERE id = ?", {entry}));
    }
    return log;
}

void fillDetails(const TrialCopy& copy, qint64 twin, TwinUpdate& update)
{
    const TrialDetails theirs = loadTrialInfo(copy.from, copy.trial).details;
    const TrialDetails ours = loadTrialInfo(copy.to, twin).details;
    TrialDetails filled = ours;
    for (const auto text : {&TrialDetails::notes, &TrialDetails::comment}) {
        filled.*text = (ours.*text).isEmpty() ? theirs.*text : ours.*text;
        update.details_differ |= !(theirs.*text).isEmpty() && theirs.*text != filled.*text;
    }
    filled.conditions = ours.conditions == Conditions() ? theirs.conditions : ours.conditions;
    update.details_differ |= theirs.conditions != Conditions() && theirs.conditions != filled.conditions;
    update.details_differ |= theirs.settings != ours.settings || theirs.recorded_at != ours.recorded_at;
    if (filled != ours) {
        changeDetails(copy.to, twin, ours, filled);
        update.changed = true;
    }
}

/// A visit that is new here comes with its body size and comment. One that is not keeps its own.
void copyVisit(const TrialCopy& copy, qint64 target)
{
    const Visit theirs = loadVisit(copy.from, loadTrialInfo(copy.from, copy.trial).visit);
    const qint64 known = loadTrialInfo(copy.to, target).visit;
    if (known != 0) {
        liftSignature(copy.to, known, {});
        return;
    }
    copy.to.run("UPDATE visits SET height_m = ?, leg_length_m = ?, mass_kg = ?, comment = ? WHERE id = ?",
                {theirs.body.height_m, theirs.body.leg_length_m, theirs.body.mass_kg, theirs.comment,
                 findOrAddVisit(copy.to, copy.patient, theirs.date)});
}

/// Whether the visit has the same trials, events, settings and comment in both databases.
bool isSameVisit(Database& from, const Visit& theirs, Database& to, qint64 ours)
{
    const auto comparable = [](Database& database, qint64 visit) {
        QJsonObject inputs = jsonObject(visitInputs(database, visit));
        QJsonArray trials;
        for (const auto& entry : inputs.value("trials").toArray()) {
            QJsonObject trial = entry.toObject();
            trial["revision"] = fingerprint(replay(database, trial.take("session").toInteger()).second);
            trials << trial;
        }
        inputs["trials"] = trials;
        return inputs;
    };
    return comparable(from, theirs.id) == comparable(to, ours);
}

} // namespace

std::optional<qint64> findTwin(Database& from, qint64 trial, Database& to)
{
    const qint64 twin = to.number(
        "SELECT id FROM sessions WHERE source_sha256 = ? AND read_options = ? AND imported_at = ? AND source_name = ?",
        rowOf(from, "SELECT source_sha256, read_options, imported_at, source_name FROM sessions WHERE id = ?",
              {trial}));
    return twin != 0 ? std::optional(twin) : std::nullopt;
}

qint64 copyTrial(const TrialCopy& copy, const Progress& progress)
{
    QJsonObject source = jsonObject(textOf(copy.from, "SELECT source FROM sessions WHERE id = ?", copy.trial));
    source["path"] = QFileInfo(source.value("path").toString()).fileName();
    const qint64 target = copyRow(copy, "sessions", copy.trial,
                                  "recorded_at, imported_at, condition, notes, comment, settings, source_name, "
                                  "source_sha256, read_options, conditions, protocol, left_out, date_guessed",
                                  {{"patient_id", copy.patient}, {"source", jsonText(source)}});
    copyVisit(copy, target);
    copySignals(copy, target, progress);
    copyLaterHistory(copy, target);
    TwinUpdate unused;
    copyComparisons(copy, target, unused);
    copyVideos(copy, target, unused);
    return target;
}

TwinUpdate updateTwin(const TrialCopy& copy, qint64 twin)
{
    TwinUpdate update;
    const std::vector<Values> theirs = logOf(copy.from, copy.trial);
    const std::vector<Values> ours = logOf(copy.to, twin);
    if (const auto [their_rest, our_rest] = std::ranges::mismatch(theirs, ours); their_rest != theirs.end()) {
        update.edits_differ = our_rest != ours.end();
        update.changed = !update.edits_differ;
    }
    if (update.changed) {
        copyLaterHistory(copy, twin);
        liftSignature(copy.to, loadTrialInfo(copy.to, twin).visit, {});
    }
    fillDetails(copy, twin, update);
    copyComparisons(copy, twin, update);
    copyVideos(copy, twin, update);
    return update;
}

void copySignaturesAndChanges(Database& from, qint64 patient, Database& to, qint64 target)
{
    const TrialCopy copy{from, 0, to, target};
    for (const Visit& theirs : listSignatures(from, patient)) {
        const qint64 visit = findOrAddVisit(to, target, theirs.date);
        if (to.number("SELECT 1 FROM signatures WHERE visit_id = ? AND at = ?",
                      {visit, theirs.signed_at.toString(Qt::ISODateWithMs)}) != 0) {
            continue;
        }
        const bool holds = loadVisit(from, theirs.id).signature == theirs.signature &&
                           loadVisit(to, visit).signature == 0 && isSameVisit(from, theirs, to, visit);
        copyRow(copy, "signatures", theirs.signature, "at, operator, inputs, content",
                {{"visit_id", visit}, {"lifted_at", holds ? Value() : Value(timestamp())}});
    }
    for (Statement row = from.query("SELECT id, session_id, at, description FROM changes WHERE patient_id = ?1 "
                                    "OR session_id IN (SELECT id FROM sessions WHERE patient_id = ?1)",
                                    {patient});
         row.next();) {
        const std::optional<qint64> twin = row.isNull(1) ? std::nullopt : findTwin(from, row.integer(1), to);
        if ((twin || row.isNull(1)) &&
            to.number("SELECT 1 FROM changes WHERE patient_id = ? AND at = ? AND description = ?",
                      {target, row.text(2), row.text(3)}) == 0) {
            copyRow(copy, "changes", row.integer(0), "at, operator, description",
                    {{"patient_id", target}, {"session_id", twin}});
        }
    }
}

} // namespace gaitdesk
