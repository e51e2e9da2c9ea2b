#include "core/workflow/trial_export.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/edit/doubts.h"
#include "core/io/export/whole_file.h"
#include "core/io/folder.h"
#include "core/workflow/pseudonyms.h"

#include "core/io/capture/c3d_write.h"
#include "core/model/obstacles.h"
#include "core/report/daily_walking.h"
#include "core/report/visit_curves.h"
#include "core/report/visit_exports.h"
#include "core/workflow/lab_curves.h"
#include "core/workflow/visit_results.h"
#include <QDir>

namespace gaitdesk {
namespace {

/// By the names of the tables of all trials.
using AllRows = std::map<QString, QByteArray>;

SummaryRow exportTrial(const Trial& trial, const Analysis& analysis, const QDir& out, CsvStyle style, AllRows& all)
{
    const TrialInfo& info = trial.info;
    const QString name = exportName(info) + '_' + QString::number(info.id);
    makeFolder(out.filePath(name));
    for (const auto& [own, joint, table] :
         {std::tuple("/events.csv", all_events_name, eventsCsv(steppedEvents(trial.annotation), style)),
          std::tuple("/steps.csv", all_steps_name, stepsCsv(analysis, style))}) {
        writeWholeFile(out.filePath(name + own), table);
        QByteArray& rows = all[joint];
        rows += labelledRows(table, {info.patient_code, name},
                             rows.isEmpty() ? QStringList{"patient", "folder"} : QStringList(), style);
    }
    writeWholeFile(out.filePath(name + "/phases.csv"), phasesCsv(trial.annotation.phases, style));
    if (isDailyLife(trial)) {
        writeWholeFile(out.filePath(name + "/days.csv"), daysCsv(daysOf(trial, analysis), style));
    }
    if (analysis.curves) {
        writeWholeFile(out.filePath(name + "/curves.csv"), curvesCsv(*analysis.curves, style));
    }

    SummaryRow row{info.source_name, info.source_sha256, trial.detection.provenance, trial.analysisSettings(),
                   analysis.results};
    row.provenance.warnings = trial.recording.source.warnings + row.provenance.warnings + analysis.warnings;
    const std::optional<int> age = trial.patient.ageOn(info.details.recorded_at.date());
    row.extra = {{"folder", name},
                 {"session", QString::number(info.id)},
                 {"patient", info.patient_code},
                 {"name", trial.patient.name},
                 {"sex", key(trial.patient.sex)},
                 {"age_years", age ? QString::number(*age) : QString()},
                 {"diagnosis", trial.patient.diagnosis},
                 {"affected_side", key(trial.patient.affected_side)},
                 {"date", info.details.recorded_at.date().toString(Qt::ISODate)},
                 {"condition", key(info.details.conditions)},
                 {"notes", info.details.notes},
                 {"manual_edits", QString::number(manualEdits(trial))},
                 {"reviewed", info.reviewed_at.isValid() ? "yes" : "no"},
                 {"reviewed_by", info.reviewed_by},
                 {"visit", info.visit != 0 ? QString::number(info.visit) : QString()},
                 {"protocol", protocolOf(trial).key},
                 {"left_out", info.details.left_out ? "yes" : "no"}};
    return row;
}

} // namespace

QString exportName(const TrialInfo& trial)
{
    QStringList parts{trial.patient_code.left(30), trial.details.recorded_at.date().toString(Qt::ISODate),
                      QFileInfo(trial.source_name).completeBaseName()};
    parts.removeAll({});
    return safeFileName(parts.join('_'));
}

QStringList exportTrials(Database& database, const std::vector<qint64>& trials, const QString& folder,
                         const ExportOptions& options, const Progress& progress)
{
    const std::optional<Pseudonyms> pseudonyms =
        options.pseudonymise ? std::optional(Pseudonyms(database)) : std::nullopt;
    const Voice voice = currentVoice();
    QStringList failures;
    const auto count = static_cast<double>(trials.size());
    writeWholeFolder(folder, [&](const QDir& out) {
        const InEnglish english;
        std::vector<SummaryRow> rows;
        AllRows all;
        std::map<qint64, SummaryCache> visits;
        for (std::size_t index = 0; index < trials.size(); ++index) {
            progress.report(index / count);
            try {
                const Trial trial = loadTrial(database, trials[index]);
                Analysis analysis = analyse(trial, progress.part(index / count, (index + 1) / count));
                scoreCurves(database, trial, analysis);
                visits[trial.info.visit].add(summaryOf(trial, analysis));
                rows.push_back(
                    exportTrial(pseudonyms ? pseudonyms->of(trial) : trial, analysis, out, options.style, all));
            } catch (const Error& error) {
                if (error.fault().problem == Problem::CannotWrite) {
                    throw;
                }
                const Speaking for_the_user(voice);
                failures << Text::tr("Session %1: %2").arg(QString::number(trials[index]), error.message());
            }
        }
        HeadlineCsv headline(options.style);
        visits.erase(0);
        for (auto& [id, cache] : visits) {
            VisitSummary visit = loadVisitSummary(database, id, cache);
            visit = pseudonyms ? pseudonyms->of(std::move(visit)) : visit;
            if (!visit.trials.empty()) {
                headline.add(visit.trials.front().info.patient_code, visit);
            }
        }
        all["headline.csv"] = headline.bytes();
        all["summary.csv"] = summaryCsv(rows, options.style);
        for (const auto& [name, bytes] : all) {
            writeWholeFile(out.filePath(name), bytes);
        }
    });
    return failures;
}

QStringList exportVisitC3d(Database& database, qint64 visit, const QString& folder, const Progress& progress)
{
    const std::vector<TrialInfo> trials = trialsOfVisit(database, visit);
    QStringList failures;
    bool any = false;
    for (std::size_t index = 0; index < trials.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(trials.size()));
        const QFileInfo original(trials[index].source_name);
        try {
            const Trial trial = loadTrial(database, trials[index].id);
            if (trial.recording.source.format == "c3d" && trial.recording.capture) {
                any = true;
                const QByteArray copy = c3dWithEvents(*trial.recording.capture, trial.annotation.events);
                makeFolder(folder);
                const QString path = QDir(folder).filePath(c3dCopyName(original.fileName()));
                writeWholeFile(unusedPath(path, path.right(4)), copy);
            }
        } catch (const Error& error) {
            if (error.fault().problem == Problem::CannotWrite) {
                throw;
            }
            failures << Text::tr("%1: %2").arg(original.fileName(), error.message());
        }
    }
    if (!any && failures.isEmpty()) {
        throw Error({.problem = Problem::WrongContent,
                     .cause = Text::tr("None of the visit's trials came from a C3D file."),
                     .remedy = Text::tr("Export the events as CSV instead.")});
    }
    return failures;
}

} // namespace gaitdesk
