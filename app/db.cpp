#include "app/commands.h"
#include "app/console.h"
#include "app/shared_options.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/folder.h"
#include "core/session/check.h"
#include "core/session/import.h"
#include "core/session/lab_database.h"
#include "core/session/session_export.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gaitdesk {
namespace {

QString databasePath(const Arguments& arguments)
{
    return arguments.has("db") ? arguments.required("db") : labDatabase();
}

/// A default database that has never been used is made, and is then empty. A named one must be there.
Database::Open readMode(const Arguments& arguments)
{
    return arguments.has("db") ? Database::Open::Existing : Database::Open::OrCreate;
}

void addDatabaseOption(Arguments& arguments)
{
    arguments.add("db", Text::tr("The lab's database. The default is the one that the window uses."), "LAB");
}

qint64 findOrAddPatient(Database& database, const QString& code, std::optional<double> height_m)
{
    qint64 id = 0;
    database.transaction([&] {
        Patient patient = loadPatient(database, findPatient(database, code).value_or(0));
        patient.code = code;
        patient.height_m = height_m ? height_m : patient.height_m;
        id = savePatient(database, patient);
    });
    return id;
}

ExitCode importFiles(const QStringList& words)
{
    Arguments arguments("db import FILE… --db LAB --patient ID",
                        Text::tr("Stores recordings as sessions of a patient, with their events."));
    addDatabaseOption(arguments);
    arguments.add("patient", Text::tr("The patient's ID. A new ID adds a patient."), "ID");
    arguments.add("height", Text::tr("The patient's height, for step length and speed."), "METRES");
    addDetectOptions(arguments);
    arguments.parse(words, 1, Arguments::any_number);
    const QString code = arguments.required("patient");
    const std::optional<double> height_m = statedHeight(arguments);
    ImportRequest request{.options = readOptions(arguments), .detection = detectRequest(arguments)};

    Database database(databasePath(arguments), Database::Open::OrCreate);
    request.patient = findOrAddPatient(database, code, height_m);
    ExitCode exit = Done;
    for (const QString& file : filesIn(arguments.operands())) {
        request.path = file;
        try {
            const Imported imported = importFile(database, request);
            printWarnings(file, imported.warnings);
            const QString line =
                imported.was_there ? Text::tr("%1: already there as session %2") : Text::tr("%1: stored as session %2");
            printLine(line.arg(file, QString::number(imported.session)));
        } catch (const Error& error) {
            if (error.fault().problem == Problem::BadArgument || error.fault().problem == Problem::Database) {
                throw;
            }
            printNote(error.message());
            exit = InputFailed;
        }
    }
    return exit;
}

ExitCode list(const QStringList& words)
{
    Arguments arguments("db list --db LAB", Text::tr("Lists the sessions."));
    addDatabaseOption(arguments);
    arguments.add("json", Text::tr("Print JSON."));
    arguments.parse(words, 0, 0);

    Database database(databasePath(arguments), readMode(arguments));
    QJsonArray json;
    QStringList lines{"id\tpatient\tdate\tevents\treviewed\tfile"};
    for (const SessionInfo& session : listSessions(database)) {
        const QString date = session.details.recorded_at.toString("yyyy-MM-ddTHH:mm:ss");
        json << QJsonObject{{"id", session.id},
                            {"patient", session.patient_code},
                            {"events", session.event_count},
                            {"date", date},
                            {"condition", session.details.condition},
                            {"file", session.source_name},
                            {"sha256", session.source_sha256},
                            {"reviewed", session.reviewed_at.isValid()}};
        lines << QStringList{QString::number(session.id),
                             session.patient_code.simplified(),
                             date,
                             QString::number(session.event_count),
                             session.reviewed_at.isValid() ? "yes" : "no",
                             session.source_name.simplified()}
                     .join('\t');
    }
    if (arguments.has("json")) {
        printJson(QJsonDocument(json));
    } else {
        printLine(lines.join('\n'));
    }
    return Done;
}

ExitCode check(const QStringList& words)
{
    Arguments arguments("db check --db LAB", Text::tr("Reads the whole database and reports any damage."));
    addDatabaseOption(arguments);
    arguments.add("json", Text::tr("Print JSON."));
    arguments.parse(words, 0, 0);

    Database database(databasePath(arguments), readMode(arguments));
    const QStringList faults = checkSessions(database);
    if (arguments.has("json")) {
        printJson(QJsonDocument(QJsonObject{{"ok", faults.isEmpty()}, {"faults", QJsonArray::fromStringList(faults)}}));
    } else if (faults.isEmpty()) {
        printLine(Text::tr("%1: no damage found.").arg(database.path()));
    }
    for (const QString& fault : faults) {
        printNote(database.path() + ": " + fault);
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

    Database database(databasePath(arguments), readMode(arguments));
    std::optional<qint64> patient;
    if (arguments.has("patient")) {
        patient = findPatient(database, arguments.value("patient"));
        if (!patient) {
            throw Error({.file = database.path(),
                         .problem = Problem::WrongContent,
                         .cause = Text::tr("No patient has the ID “%1”.").arg(arguments.value("patient")),
                         .remedy = Text::tr("“gaitdesk db list” shows the IDs.")});
        }
    }
    std::vector<qint64> ids;
    std::ranges::transform(listSessions(database, patient), std::back_inserter(ids), &SessionInfo::id);
    const QStringList failures =
        exportSessions(database, ids, out, {csvStyle(arguments), arguments.has("pseudonymise")});
    std::ranges::for_each(failures, printNote);
    printLine(out + "/summary.csv");
    return failures.isEmpty() ? Done : InputFailed;
}

ExitCode backUp(const QStringList& words)
{
    Arguments arguments("db backup --db LAB --out FILE", Text::tr("Writes a whole copy of the database."));
    addDatabaseOption(arguments);
    arguments.add("out", Text::tr("The file to write."), "FILE");
    arguments.parse(words, 0, 0);
    const QString out = arguments.required("out");
    Database(databasePath(arguments), readMode(arguments)).backUp(out);
    printLine(out);
    return Done;
}

} // namespace

ExitCode runDb(const QStringList& words)
{
    const std::map<QString, ExitCode (*)(const QStringList&)> actions{
        {"import", importFiles}, {"list", list}, {"check", check}, {"export", exportAll}, {"backup", backUp}};
    if (const auto action = actions.find(words.value(0)); action != actions.end()) {
        return action->second(words.mid(1));
    }
    Arguments arguments("db import|list|check|export|backup",
                        Text::tr("Works on a lab's database. Each action has its own --help."));
    arguments.parse(words.mid(0, 1), 0, 1);
    arguments.refuse(Text::tr("Say what to do with the database."));
}

} // namespace gaitdesk
