#include "core/workflow/retests.h"

#include "core/base/checksum.h"
#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/detect/methods.h"
#include "core/model/capture.h"
#include "core/protocol/marking.h"
#include "core/report/retest_report.h"
#include "core/store/deleted_records.h"
#include <QFileInfo>
#include <QJsonArray>

namespace gaitdesk {

RetestTrial retestTrial(const ManifestRow& row, const StudyRequest& request, const QString& test)
{
    const InEnglish english;
    Trial trial{.info = {.details = {.conditions = conditionsOf(row.labels.condition),
                                     .settings = request.settings,
                                     .protocol = test},
                         .source_name = QFileInfo(row.buffer).fileName(),
                         .source_sha256 = fileSha256(row.buffer)},
                .recording = onOneClock(readRecording(row.buffer, request.read))};
    if (row.labels.height_m) {
        trial.info.details.settings["height_m"] = *row.labels.height_m;
    }
    trial.detection = marked(detect(trial.recording, request.detect), trial.recording, test, request.detect.parameters);
    trial.annotation = trial.detection.annotation;
    return {row.labels.person, row.labels.group, row.visit, summaryOf(trial, analyse(trial))};
}

ReportDraft draftRetest(Database& database, const StudySetup& setup, const Progress& progress)
{
    RetestStudy study{.title = setup.title};
    ReportDraft draft{.setup = {{"retest", true}, {"each_trial", setup.each_trial}}};
    QJsonArray entries;
    for (const StudyEntry& entry : setup.entries) {
        const InEnglish english;
        progress.report(static_cast<double>(entries.size()) / static_cast<double>(setup.entries.size() + 1));
        if (database.number("SELECT 1 FROM sessions WHERE id = ?", {entry.trial}) == 0) {
            continue; // It was purged, and its group must not come back into the file.
        }
        entries << QJsonObject{{"session", entry.trial}, {"group", entry.group}};
        try {
            requireListed(database, RecordKind::Trial, entry.trial);
            const Trial trial = loadTrial(database, entry.trial);
            const QString visit =
                setup.each_trial ? QString() : trial.info.details.recorded_at.date().toString(Qt::ISODate);
            study.trials.push_back({trial.patient.code, entry.group, visit, summaryOf(trial, analyse(trial))});
            draft.inputs.push_back(
                {trial.info.id, trial.info.revision, fingerprint(trial.annotation), 0, {}, trial.patient.id});
        } catch (const Error& error) {
            study.left_out << Text::tr("Session %1: %2").arg(entry.trial).arg(error.fault().cause);
        }
    }
    draft.setup["entries"] = entries;
    draft.report = retestReport(study);
    draft.name = draft.report.title;
    draft.summary = Text::tr("Recordings: %1.").arg(study.trials.size());
    return draft;
}

} // namespace gaitdesk
