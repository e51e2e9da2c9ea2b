#include "core/cohort/file_analysis.h"

#include "core/base/checksum.h"
#include "core/base/text.h"
#include "core/cohort/given_events.h"
#include "core/io/capture/c3d_write.h"
#include "core/io/formats.h"
#include "core/io/heel_pair.h"
#include "core/io/opened_file.h"
#include "core/measure/baker_2009.h"
#include "core/model/daily_life.h"
#include "core/model/obstacles.h"
#include "core/protocol/marking.h"
#include "core/report/result_csv.h"
#include "core/report/visit_curves.h"
#include "core/workflow/import.h"

namespace gaitdesk {
namespace {

QString inputSha256(const QString& path)
{
    const ReadOptions options;
    const OpenedFile checked(path, options); // Says best what is wrong, and refuses a pipe, which would never end.
    return fileSha256(path);
}

void addCompanions(const QString& path, const QString& prefix, QJsonObject& checksums)
{
    for (const QString& companion : companionFiles(path)) {
        const QFileInfo file(companion);
        checksums[prefix + file.fileName()] = file.isReadable() ? fileSha256(companion) : QString();
    }
}

Recording recordingOf(const QString& file, const CohortSettings& settings)
{
    if (settings.demo) {
        return demoRecording();
    }
    return settings.right_heel_path.isEmpty() ? readRecording(file, settings.reading)
                                              : readHeelPair(file, settings.right_heel_path, settings.reading);
}

Trial trialOf(const Origin& origin, const CohortSettings& settings, Recording recording, const Detection& detection)
{
    TrialInfo info{.details = {.recorded_at = recording.source.started, .settings = settings.measures},
                   .source_name = QFileInfo(origin.file).fileName(),
                   .source_sha256 = origin.sha256};
    if (!settings.right_heel_path.isEmpty()) {
        info.source_name += ", " + QFileInfo(settings.right_heel_path).fileName();
        info.source_sha256 += '\n' + origin.other_inputs["--right-heel"].toString();
    }
    return {
        .info = info, .recording = std::move(recording), .detection = detection, .annotation = detection.annotation};
}

void addC3dCopy(const Recording& recording, const Events& events, const QDir& folder, FileRecord& record,
                Outputs& outputs)
{
    const QString name = c3dCopyName(record.origin.file);
    if (recording.source.format != "c3d" || !recording.capture) {
        record.warnings << Text::tr("It is no C3D file, so no copy was written.");
    } else if (QFileInfo(folder.filePath(name)) == QFileInfo(record.origin.file)) {
        record.warnings << Text::tr("No copy was written, as it would replace the file itself. Give another --out.");
    } else {
        outputs[name] = c3dWithEvents(*recording.capture, events);
    }
}

} // namespace

Origin originOf(const QString& file, const CohortSettings& settings, const QString& build)
{
    Origin origin{.file = file, .settings = toJson(settings), .build = build};
    if (!settings.demo) {
        origin.sha256 = inputSha256(file);
        addCompanions(file, {}, origin.other_inputs);
    }
    for (const auto& [option, path] : {std::pair(QString("--events"), settings.events_path),
                                       std::pair(QString("--right-heel"), settings.right_heel_path)}) {
        if (!path.isEmpty()) {
            origin.other_inputs[option] = inputSha256(path);
            addCompanions(path, option + ' ', origin.other_inputs);
        }
    }
    return origin;
}

FileRecord analyseFile(const Origin& origin, const CohortSettings& settings, const ReportWriter& write_report,
                       const QDir& folder)
{
    Recording recording = recordingOf(origin.file, settings);
    const Detection detection = marked(givenOrDetected(recording, settings.detection, settings.events_path), recording,
                                       settings.protocol, settings.detection.parameters);
    Analysis analysis = Analyser(recording, detection.provenance, settings.measures).run(detection.annotation);
    scoreAgainst(settings.normal_curves, analysis.curves, analysis.results);

    SummaryRow row{origin.file, origin.sha256, detection.provenance, settings.measures, analysis.results};
    row.provenance.warnings = recording.source.warnings + row.provenance.warnings + analysis.warnings;
    row.provenance.warnings += analysis.curves ? analysis.curves->notes + analysis.curves->emg_notes : QStringList();
    FileRecord record{.origin = origin,
                      .method = row.provenance.method,
                      .summary_values = summaryValues(row, settings.style),
                      .warnings = row.provenance.warnings};
    Outputs outputs{{events_name, eventsCsv(steppedEvents(detection.annotation), settings.style)},
                    {steps_name, stepsCsv(analysis, settings.style)},
                    {phases_name, phasesCsv(detection.annotation.phases, settings.style)}};
    if (isOfDailyLife(detection.provenance, recording)) {
        outputs[days_name] = daysCsv(daysOf(recording, detection.annotation, analysis.steps, true), settings.style);
    }
    if (analysis.curves) {
        outputs[curves_name] = curvesCsv(*analysis.curves, settings.style);
    }
    if (settings.write_c3d) {
        addC3dCopy(recording, detection.annotation.events, folder, record, outputs);
    }
    if (!settings.report_paper.isEmpty()) {
        outputs[report_name] =
            write_report(trialOf(origin, settings, std::move(recording), detection), std::move(analysis));
    }
    saveResults(folder, record, outputs);
    return record;
}

} // namespace gaitdesk
