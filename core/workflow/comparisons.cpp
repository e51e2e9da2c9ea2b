#include "core/workflow/comparisons.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/compare/study/study_files.h"
#include "core/model/conditions.h"
#include "core/report/comparison_report.h"
#include "core/report/study_report.h"
#include "core/store/deleted_records.h"

#include "core/workflow/retests.h"
#include <QJsonArray>

namespace gaitdesk {
namespace {

/// What the reference is compared with.
SensorSide sensorFor(const Trial& trial, const Reference& reference)
{
    SensorSide sensor = sensorSideOf(trial);
    if (reference.kind == ReferenceKind::Corrected) {
        sensor.annotation = trial.detection.annotation;
    }
    return sensor;
}

ReportInput inputOf(const Trial& trial, const AttachedReference& attached)
{
    return {trial.info.id, trial.info.revision, fingerprint(trial.annotation),
            attached.id,   attached.placements, trial.patient.id};
}

QJsonObject toJson(const ComparisonSettings& settings)
{
    return {{"tolerance_s", settings.tolerance_s}, {"leave_out_ambiguous", settings.leave_out_ambiguous}};
}

ComparisonSettings settingsOf(const QJsonObject& setup)
{
    return {setup["tolerance_s"].toDouble(ComparisonSettings().tolerance_s), setup["leave_out_ambiguous"].toBool()};
}

void addEntry(Database& database, const StudyEntry& entry, const ComparisonSettings& settings, Study& study,
              ReportDraft& draft)
{
    const InEnglish english;
    const Trial trial = loadTrial(database, entry.trial);
    std::vector<PlacedReference> references;
    std::vector<ReportInput> inputs;
    for (const qint64 id : {entry.reference, entry.second_reference}) {
        if (id != 0) {
            AttachedReference attached = placedAnew(trial, loadReference(database, id));
            inputs.push_back(inputOf(trial, attached));
            references.push_back({std::move(attached.reference), std::move(attached.placements)});
        }
    }
    // With the corrected events as either reference, the sensor's side must be the uncorrected one.
    const Reference& first = references.at(0).reference;
    const SensorSide sensor =
        sensorFor(trial, first.kind == ReferenceKind::Corrected ? first : references.back().reference);
    StudyLabels labels{trial.patient.code.isEmpty() ? Text::tr("Session %1").arg(entry.trial) : trial.patient.code,
                       entry.group, entry.condition};
    if (const auto height = sensor.settings.find("height_m"); height != sensor.settings.end()) {
        labels.height_m = height->second;
    }
    study.cases.push_back(studyCase(labels, sensor, references, settings));
    std::ranges::move(inputs, std::back_inserter(draft.inputs));
}

/// Its pages name the conditions in the user's language, and its files in English.
Report reportWithConditionNames(Study study)
{
    std::map<QString, QByteArray> files = studyFiles(study);
    for (StudyCase& one : study.cases) {
        one.labels.condition = conditionFromEnglish(one.labels.condition);
    }
    Report report = studyReport(study);
    report.files = std::move(files);
    return report;
}

} // namespace

SensorSide sensorSideOf(const Trial& trial)
{
    SensorSide sensor{.file = trial.info.source_name,
                      .sha256 = trial.info.source_sha256,
                      .recording = trial.recording,
                      .provenance = trial.detection.provenance,
                      .annotation = trial.annotation,
                      .settings = trial.analysisSettings()};
    sensor.provenance.warnings = trial.recording.source.warnings + sensor.provenance.warnings;
    return sensor;
}

Reference correctedReference()
{
    const InEnglish english;
    return referenceOnSensor(ReferenceKind::Corrected, displayName(ReferenceKind::Corrected), {});
}

AttachedReference placedAnew(const Trial& trial, AttachedReference attached, const Progress& progress)
{
    Reference& reference = attached.reference;
    if (reference.kind == ReferenceKind::Corrected) {
        reference = referenceOnSensor(reference.kind, reference.name, trial.annotation.events);
    }
    attached.placements = placePasses(reference, sensorFor(trial, reference), attached.placements, progress);
    return attached;
}

ReportDraft draftComparison(const Trial& trial, const AttachedReference& attached, const ComparisonSettings& settings,
                            const Progress& progress)
{
    const Reference& reference = attached.reference;
    const SensorSide sensor = sensorFor(trial, reference);
    const Comparison comparison = compare(sensor, reference, attached.placements, settings, progress);
    ReportDraft draft{.report = comparisonReport(sensor, reference, settings, comparison),
                      .name = Text::tr("%1 against %2").arg(sensor.file, translated(reference.name)),
                      .summary = headline(comparison),
                      .trial = trial.info.id,
                      .setup = toJson(settings),
                      .inputs = {inputOf(trial, attached)}};
    draft.setup["reference"] = attached.id;
    draft.report.facts.insert(draft.report.facts.begin(),
                              {{Text::tr("Patient"), trial.patient.code},
                               {Text::tr("Recorded"), dateTimeText(trial.info.details.recorded_at)}});
    return draft;
}

ReportDraft draftStudy(Database& database, const StudySetup& setup, const Progress& progress)
{
    if (setup.kind == StudyKind::Retest) {
        return draftRetest(database, setup, progress);
    }
    Study study{.title = setup.title};
    ReportDraft draft{.setup = toJson(setup.settings)};
    QJsonArray entries;
    for (const StudyEntry& entry : setup.entries) {
        progress.report(static_cast<double>(entries.size()) / static_cast<double>(setup.entries.size() + 1));
        if (database.number("SELECT 1 FROM sessions WHERE id = ?", {entry.trial}) == 0) {
            continue; // It was purged, and its group must not come back into the file.
        }
        entries << QJsonObject{{"session", entry.trial},
                               {"reference", entry.reference},
                               {"second_reference", entry.second_reference},
                               {"group", entry.group},
                               {"condition", entry.condition}};
        try {
            requireListed(database, RecordKind::Trial, entry.trial);
            addEntry(database, entry, setup.settings, study, draft);
        } catch (const Error& error) {
            const InEnglish english;
            study.left_out << Text::tr("Session %1: %2").arg(entry.trial).arg(error.fault().cause);
        }
    }
    if (study.cases.empty()) {
        throw Error({.problem = Problem::WrongContent,
                     .cause = Text::tr("None of the study's sessions could be compared."),
                     .remedy = study.left_out.value(0)});
    }
    draft.setup["entries"] = entries;
    draft.report = reportWithConditionNames(study);
    draft.name = draft.report.title;
    draft.summary = Text::tr("Recordings: %1.").arg(study.cases.size());
    return draft;
}

StudySetup studySetupOf(const ReportInfo& report)
{
    StudySetup setup{.title = report.name,
                     .settings = settingsOf(report.setup),
                     .kind = report.setup["retest"].toBool() ? StudyKind::Retest : StudyKind::Validation,
                     .each_trial = report.setup["each_trial"].toBool()};
    for (const auto& value : report.setup["entries"].toArray()) {
        const QJsonObject entry = value.toObject();
        setup.entries.push_back({entry["session"].toInteger(), entry["reference"].toInteger(),
                                 entry["second_reference"].toInteger(), entry["group"].toString(),
                                 entry["condition"].toString()});
    }
    return setup;
}

ReportDraft draftNewVersion(Database& database, const ReportInfo& report, const Progress& progress)
{
    if (report.trial == 0) {
        return draftStudy(database, studySetupOf(report), progress);
    }
    const Trial trial = loadTrial(database, report.trial);
    const AttachedReference attached =
        placedAnew(trial, loadReference(database, report.setup["reference"].toInteger()), progress.part(0, 0.5));
    return draftComparison(trial, attached, settingsOf(report.setup), progress.part(0.5, 1));
}

} // namespace gaitdesk
