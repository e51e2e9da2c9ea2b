#include "app/console.h"
#include "app/db_options.h"
#include "app/shared_options.h"
#include "core/base/text.h"
#include "core/io/folder.h"
#include "core/io/foot_files.h"
#include "core/store/check.h"
#include "core/store/database_error.h"
#include "core/workflow/import.h"
#include "core/workflow/test_entry.h"
#include "core/workflow/trial_export.h"

#include "core/protocol/protocol.h"
#include "core/video/video_files.h"
#include "core/workflow/lab_curves.h"
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gaitdesk {
namespace {

ExitCode importFiles(const QStringList& words)
{
    Arguments arguments("db import FILE… --db LAB --patient ID",
                        Text::tr("Stores recordings as sessions of a patient, with their events."));
    addDatabaseOption(arguments);
    arguments.add("patient", Text::tr("The patient's ID. A new ID adds a patient."), "ID");
    arguments.add("height", Text::tr("The patient's height at this visit, for step length and speed."), "METRES");
    arguments.add("date", Text::tr("The day of the visit, in place of each file's own."), "YYYY-MM-DD");
    addConditionOptions(arguments);
    addDetectOptions(arguments);
    addTestOption(arguments);
    arguments.parse(words, 1, Arguments::any_number);
    ImportRequest request{.options = readOptions(arguments),
                          .detection = detectRequest(arguments),
                          .patient_code = arguments.required("patient"),
                          .height_m = statedHeight(arguments),
                          .settings = analysisSettings(arguments),
                          .date = statedDate(arguments),
                          .conditions = statedConditions(arguments),
                          .protocol = statedTest(arguments)};
    request.settings.erase("height_m"); // It is the visit's.

    Database database = openDatabase(arguments, Database::Open::OrCreate);
    rememberNames(database, request.options.names);
    ExitCode exit = Done;
    QStringList paths = withoutTheirVideos(filesIn(arguments.operands()));
    std::map<QString, QString> right_heels = takeRightHeels(paths, request.options);
    for (const QString& path : paths) {
        request.path = path;
        request.right_heel_path = right_heels[path];
        const QString file = request.right_heel_path.isEmpty() ? path : path + ", " + request.right_heel_path;
        try {
            const Imported imported = importFile(database, request);
            printWarnings(file, imported.warnings);
            const QString line =
                imported.was_there ? Text::tr("%1: already there as session %2") : Text::tr("%1: stored as session %2");
            printLine(line.arg(file, QString::number(imported.trial)));
        } catch (const Error& error) {
            if (error.fault().problem == Problem::BadArgument || error.isOfDatabase()) {
                throw;
            }
            printNote(error.message());
            exit = InputFailed;
        }
    }
    backUpAfterwards(database);
    return exit;
}

/// Of a trial for which no test was chosen. One that cannot be read is still listed.
QString protocolKey(Database& database, const TrialInfo& trial)
{
    try {
        return protocolOf({.recording = loadRecording(database, trial.id)}).key;
    } catch (const Error&) {
        return walk_key;
    }
}

ExitCode enter(const QStringList& words)
{
    Arguments arguments("db enter --db LAB --patient ID --test T --set KEY=VALUE…",
                        Text::tr("Stores a test that was done with a stopwatch or a tape alone."));
    addDatabaseOption(arguments);
    arguments.add("patient", Text::tr("The patient's ID. A new ID adds a patient."), "ID");
    arguments.add("date", Text::tr("The day of the visit. The default is today."), "YYYY-MM-DD");
    addConditionOptions(arguments);
    addTestOption(arguments);
    arguments.add("set", Text::tr("What the tester noted, such as stopwatch_s=12.3. May be repeated."), "KEY=VALUE");
    arguments.parse(words, 0, 0);
    const QString code = arguments.required("patient");
    const QDate date = statedDate(arguments);
    TrialDetails details{.recorded_at =
                             QDateTime(date.isValid() ? date : QDate::currentDate(), QTime::currentTime(), Qt::UTC),
                         .conditions = statedConditions(arguments),
                         .settings = notedValues(arguments),
                         .protocol = statedTest(arguments)};

    Database database = openDatabase(arguments, Database::Open::OrCreate);
    qint64 trial = 0;
    database.transaction([&] {
        details.patient = findOrAddPatient(database, code, {});
        trial = enterByHand(database, details, {});
    });
    if (loadTrialInfo(database, trial).details.left_out) {
        printNote(Text::tr(
            "The visit of that day is signed, so this trial is left out of its results until you count it in."));
    }
    printLine(Text::tr("%1: stored as session %2").arg(details.protocol, QString::number(trial)));
    backUpAfterwards(database);
    return Done;
}

ExitCode list(const QStringList& words)
{
    Arguments arguments("db list --db LAB", Text::tr("Lists the sessions."));
    addDatabaseOption(arguments);
    arguments.add("json", Text::tr("Print JSON."));
    arguments.parse(words, 0, 0);

    Database database = openDatabase(arguments, Database::Open::Read);
    QJsonArray json;
    QStringList lines{"id\tpatient\tdate\tevents\treviewed\tfile"};
    for (const TrialInfo& trial : listTrials(database)) {
        const QString date = trial.details.recorded_at.toString("yyyy-MM-ddTHH:mm:ss");
        json << QJsonObject{
            {"id", trial.id},
            {"patient", trial.patient_code},
            {"events", trial.event_count},
            {"date", date},
            {"condition", key(trial.details.conditions)},
            {"file", trial.source_name},
            {"sha256", trial.source_sha256},
            {"reviewed", trial.reviewed_at.isValid()},
            {"visit", trial.visit},
            {"left_out", trial.details.left_out},
            {"protocol", trial.details.protocol.isEmpty() ? protocolKey(database, trial) : trial.details.protocol}};
        lines << QStringList{QString::number(trial.id),
                             trial.patient_code.simplified(),
                             date,
                             QString::number(trial.event_count),
                             trial.reviewed_at.isValid() ? "yes" : "no",
                             trial.source_name.simplified()}
                     .join('\t');
    }
    if (arguments.has("json")) {
        printJson(QJsonDocument(json));
    } else {
        printLine(lines.join('\n'));
    }
    database.requireSound(); // Afterwards, so that what can still be read is listed.
    return Done;
}

ExitCode check(const QStringList& words)
{
    Arguments arguments("db check --db LAB", Text::tr("Reads the whole database and reports any damage."));
    addDatabaseOption(arguments);
    arguments.add("json", Text::tr("Print JSON."));
    arguments.parse(words, 0, 0);

    const QString path = QFileInfo(databasePath(arguments)).absoluteFilePath();
    QStringList faults;
    try {
        Database database = openDatabase(arguments, Database::Open::Read);
        faults = checkDatabase(database);
    } catch (const DamagedDatabase& error) {
        faults << error.fault().cause + ' ' + error.fault().remedy;
    }
    if (arguments.has("json")) {
        printJson(QJsonDocument(QJsonObject{{"ok", faults.isEmpty()}, {"faults", QJsonArray::fromStringList(faults)}}));
    } else if (faults.isEmpty()) {
        printLine(Text::tr("%1: no damage found.").arg(path));
    }
    for (const QString& fault : faults) {
        printNote(path + ": " + fault);
    }
    return faults.isEmpty() ? Done : InputFailed;
}

ExitCode exportAll(const QStringList& words)
{
    Arguments arguments("db export --db LAB --out DIR", Text::tr("Writes the sessions' results as CSV."));
    addDatabaseOption(arguments);
    arguments.add("out", Text::tr("The folder to write to."), "DIR");
    arguments.add("patient", Text::tr("This patient only."), "ID");
    arguments.add("pseudonymise", Text::tr("Replace IDs, file names and dates, and leave out names and free text."));
    addCsvStyleOption(arguments);
    arguments.parse(words, 0, 0);
    const QString out = arguments.required("out");

    Database database = openDatabase(arguments, Database::Open::Read);
    const auto patient = arguments.has("patient") ? std::optional(namedPatient(database, arguments)) : std::nullopt;
    std::vector<qint64> ids;
    std::ranges::transform(listTrials(database, patient), std::back_inserter(ids), &TrialInfo::id);
    const bool among_others = !QDir(out).isEmpty();
    const QStringList failures = exportTrials(database, ids, out, {csvStyle(arguments), arguments.has("pseudonymise")});
    std::ranges::for_each(failures, printNote);
    if (among_others) {
        printWarnings(out, {Text::tr("The folder was not empty. Files of the same names were replaced; the others "
                                     "are still there, and may name patients.")});
    }
    printLine(out + "/summary.csv");
    database.requireSound(); // Afterwards, so that what can still be read is rescued.
    return failures.isEmpty() ? Done : InputFailed;
}

} // namespace

ExitCode runDb(const QStringList& words)
{
    const std::map<QString, ExitCode (*)(const QStringList&)> actions{{"import", importFiles},
                                                                      {"enter", enter},
                                                                      {"list", list},
                                                                      {"check", check},
                                                                      {"export", exportAll},
                                                                      {"report", runDbReport},
                                                                      {"backup", runDbBackup},
                                                                      {"backups", runDbBackups},
                                                                      {"restore", runDbRestore},
                                                                      {"delete", runDbDelete},
                                                                      {"deleted", runDbDeleted},
                                                                      {"undelete", runDbUndelete},
                                                                      {"purge", runDbPurge},
                                                                      {"export-patient", runDbExportPatient},
                                                                      {"merge-patient", runDbMergePatient}};
    if (const auto action = actions.find(words.value(0)); action != actions.end()) {
        return action->second(words.mid(1));
    }
    Arguments arguments("db import|enter|list|check|export|report|backup|backups|restore|delete|deleted|undelete|purge|"
                        "export-patient|merge-patient",
                        Text::tr("Works on a lab's database. Each action has its own --help."));
    arguments.parse(words.mid(0, 1), 0, 1);
    arguments.refuse(Text::tr("Say what to do with the database."));
}

} // namespace gaitdesk
