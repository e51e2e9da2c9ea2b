#include "core/cohort/cohort_storage.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/cohort/given_events.h"
#include "core/model/obstacles.h"
#include "core/report/result_csv.h"
#include "core/workflow/import.h"

namespace gaitdesk {
namespace {

void requireUnchanged(const Origin& then, const CohortSettings& settings)
{
    if (settings.demo || !QFileInfo::exists(then.file)) {
        throw Error({.file = then.file,
                     .problem = Problem::CannotOpen,
                     .cause = Text::tr("The recording is not there, and the database needs its samples."),
                     .remedy = Text::tr("Run merge in the folder in which analyze was run.")});
    }
    const Origin now = originOf(then.file, settings, {});
    if (now.sha256 != then.sha256 || now.other_inputs != then.other_inputs) {
        throw Error({.file = then.file,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The recording, or a file that goes with it, has changed since the analysis."),
                     .remedy = Text::tr("Run the same analyze command again; it does only what is missing.")});
    }
}

/// Whether the trial gives the numbers that are in the summary.
bool agrees(const Trial& trial, const MergePlan::Item& item, const FileRecord& record, const CohortSettings& settings)
{
    // A trial lays a walkway's passes end to end on one clock, which moves their events.
    const bool same_events =
        trial.recording.source.kind == FileKind::Walkway ||
        eventsCsv(steppedEvents(trial.annotation), settings.style) == loadOutputs(item.folder, record).at(events_name);
    return same_events && trial.analysisSettings() == settings.measures;
}

class Storage {
public:
    Storage(Database& database, const PatientRule& rule) : database_(database), rule_(rule)
    {
        for (const TrialInfo& trial : listTrials(database)) {
            earlier_patients_.insert(trial.source_sha256, trial.patient_code);
        }
    }

    FileOutcome store(const MergePlan::Item& item)
    {
        const FileRecord record = recordOf(item);
        const CohortSettings settings = cohortSettingsFromJson(record.origin.settings);
        const QString code = rule_.patientOf(item.file);
        requireUnchanged(record.origin, settings);

        ImportRequest request{.path = item.file,
                              .right_heel_path = settings.right_heel_path,
                              .options = settings.reading,
                              .detection = settings.detection,
                              .patient_code = code,
                              .settings = settings.measures,
                              .protocol = settings.protocol};
        if (!settings.events_path.isEmpty()) {
            request.given_events = readGivenEvents(settings.events_path).stored;
        }
        const Imported imported = importFile(database_, request);

        FileOutcome outcome{item.file, imported.was_there ? FileOutcome::State::WasDone : FileOutcome::State::Done};
        if (!agrees(loadTrial(database_, imported.trial), item, record, settings)) {
            outcome.warnings << Text::tr("Session %1 has other events or settings than the analysis, so its results "
                                         "may differ from the summary's.")
                                    .arg(imported.trial);
        }
        if (const QString other = earlier_patients_.value(record.origin.sha256);
            !imported.was_there && !other.isEmpty() && other != code) {
            outcome.warnings << Text::tr("The same recording is also stored under the patient “%1”.").arg(other);
        }
        return outcome;
    }

private:
    Database& database_;
    const PatientRule& rule_;
    QHash<QString, QString> earlier_patients_; ///< By a recording's SHA-256.
};

} // namespace

QString PatientRule::patientOf(const QString& file) const
{
    const QFileInfo info(file);
    QString code = from == From::Folder ? QDir(info.absolutePath()).dirName() : info.completeBaseName();
    if (from == From::Name && info.suffix().compare("gz", Qt::CaseInsensitive) == 0) {
        code = QFileInfo(code).completeBaseName();
    } else if (from == From::Pattern) {
        code = pattern.match(QDir::fromNativeSeparators(file)).captured(pattern.captureCount() > 0 ? 1 : 0);
    }
    if (code.trimmed().isEmpty()) {
        throw Error({.file = file,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("No patient's ID was found in this path."),
                     .remedy = Text::tr("Check --patient-from or --patient-pattern.")});
    }
    return code;
}

void storeCohort(Database& database, const MergePlan& plan, const PatientRule& rule, const OutcomeListener& listener)
{
    Storage storage(database, rule);
    for (const MergePlan::Item& item : plan.items) {
        listener(item.failure.isEmpty() ? outcomeOf(item.file, [&] { return storage.store(item); })
                                        : FileOutcome{item.file, FileOutcome::State::Failed, {}, item.failure});
    }
}

} // namespace gaitdesk
