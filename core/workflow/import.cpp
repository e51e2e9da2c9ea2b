#include "core/workflow/import.h"

#include "core/base/checksum.h"
#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/detect/methods.h"
#include "core/io/heel_pair.h"
#include "core/model/capture.h"
#include "core/protocol/marking.h"

#include "core/clinic/patient_record.h"
#include "core/model/daily_life.h"
#include "core/store/measured.h"
#include "core/store/visits.h"
#include "core/workflow/lab_curves.h"
#include "core/workflow/trial_videos.h"
#include <QFileInfo>

namespace gaitdesk {
namespace {

/// Empty where the user stated nothing.
QString statedText(const ImportRequest& request)
{
    const ReadOptions& options = request.options;
    QStringList stated;
    const auto add = [&](bool given, const QString& text) {
        if (given) {
            stated << text;
        }
    };
    add(options.rate_hz.has_value(), "rate=" + QString::number(options.rate_hz.value_or(0), 'g', 12));
    add(options.units.has_value(), options.units == Units::G ? "units=g" : "units=ms2");
    add(options.units_per_g.has_value(), "scale=" + QString::number(options.units_per_g.value_or(0), 'g', 12));
    add(!options.part.isEmpty(), "part=" + options.part);
    add(!options.columns.isEmpty(), "columns=" + options.columns.join(','));
    add(request.detection.axes.has_value(), "axes=" + toString(request.detection.axes.value_or(Axes{})));
    for (const auto& [role, label] : options.markers) {
        stated << role + '=' + label;
    }
    for (const auto& [label, meaning] : options.names) {
        stated << "name:" + label + '=' + meaning;
    }
    if (!request.right_heel_path.isEmpty()) {
        stated << "right_heel=" + fileSha256(request.right_heel_path);
    }
    return stated.join(';');
}

QDateTime wallClock(QDateTime local)
{
    local.setTimeSpec(Qt::UTC);
    return local;
}

/// The stated day, else that of the recording's own clock, else as a guess that of its file.
TrialDetails dated(TrialDetails details, const Recording& recording, QDate stated)
{
    const auto& capture = recording.capture;
    const QDateTime own =
        capture && !capture->footfalls.empty() ? capture->footfalls.front().stamp : recording.source.started;
    details.recorded_at = own.isValid() ? own : wallClock(QFileInfo(recording.source.path).lastModified());
    details.date_guessed = !own.isValid() && !stated.isValid();
    if (stated.isValid()) {
        details.recorded_at.setDate(stated);
    }
    return details;
}

/// A lab file whose markers are not recognised still opens, so that they can be chosen there.
Detection detectOrExplain(const Recording& recording, const DetectRequest& request, const Progress& progress)
{
    try {
        return detect(recording, request, progress);
    } catch (const Error& error) {
        if (!recording.capture || error.fault().problem == Problem::BadArgument) {
            throw;
        }
        Detection empty = adoptEvents(recording, {}, request);
        empty.provenance.method = request.method;
        empty.provenance.citation.clear();
        empty.provenance.variant.clear();
        empty.provenance.warnings = {error.fault().cause};
        return empty;
    }
}

std::optional<qint64> importedBefore(Database& database, const ImportRequest& request, const ImportKey& key)
{
    if (request.patient_code.isEmpty()) {
        return findImported(database, key, request.patient != 0 ? std::optional(request.patient) : std::nullopt);
    }
    const std::optional<qint64> patient = findPatient(database, request.patient_code);
    return patient ? findImported(database, key, patient) : std::nullopt;
}

qint64 patientFor(Database& database, const ImportRequest& request)
{
    return request.patient_code.isEmpty() ? request.patient
                                          : findOrAddPatient(database, request.patient_code, request.height_m);
}

/// The patient's tick holds unless the request says otherwise.
Parameters markingOf(Database& database, const ImportRequest& request)
{
    const qint64 patient =
        request.patient_code.isEmpty() ? request.patient : findPatient(database, request.patient_code).value_or(0);
    Parameters parameters = request.detection.parameters;
    parameters.emplace(freezing_key, loadPatient(database, patient).freezes ? 1 : 0);
    return parameters;
}

/// Returns a warning if that lifts a signature.
QStringList stateHeight(Database& database, const ImportRequest& request, qint64 trial)
{
    const Visit visit = loadVisit(database, loadTrialInfo(database, trial).visit);
    if (!request.height_m || visit.id == 0 || visit.body.height_m == request.height_m) {
        return {};
    }
    changeBodySize(database, visit.id, {request.height_m, visit.body.leg_length_m, visit.body.mass_kg},
                   request.operator_name);
    return visit.signature != 0 ? QStringList{Text::tr("The new height has lifted the visit's signature.")}
                                : QStringList();
}

Imported foundAgain(Database& database, const ImportRequest& request, qint64 trial)
{
    if (request.height_m) {
        patientFor(database, request);
    }
    Imported found{.trial = trial, .was_there = true, .warnings = stateHeight(database, request, trial)};
    const TrialDetails stored = loadTrialInfo(database, trial).details;
    if ((request.date.isValid() && request.date != stored.recorded_at.date()) ||
        (!request.protocol.isEmpty() && request.protocol != (stored.protocol.isEmpty() ? walk_key : stored.protocol)) ||
        (request.conditions != Conditions() && !request.conditions.isLike(stored.conditions))) {
        found.warnings << Text::tr("It is stored with another date or other conditions, which stay as they are.");
    }
    return found;
}

QStringList filingWarnings(Database& database, qint64 id, const Source& source)
{
    const TrialInfo info = loadTrialInfo(database, id);
    QStringList warnings =
        filingWarnings({.info = info, .person = source.person, .file_date = source.started.date()},
                       loadPatient(database, info.details.patient), otherCodes(database, info.details.patient));
    if (info.details.left_out) {
        warnings << Text::tr(
            "The visit of that day is signed, so this trial is left out of its results until you count it in.");
    }
    return warnings;
}

} // namespace

Imported importFile(Database& database, const ImportRequest& request, const Progress& progress)
{
    const InEnglish english;
    const ImportKey key{fileSha256(request.path), statedText(request)};
    if (const auto earlier = importedBefore(database, request, key)) {
        return foundAgain(database, request, *earlier);
    }
    const Progress reading = progress.part(0, 0.35);
    ReadOptions options = request.options;
    options.names.merge(loadLabNames(database));
    Recording recording =
        onOneClock(request.right_heel_path.isEmpty()
                       ? readRecording(request.path, options, reading)
                       : readHeelPair(request.path, request.right_heel_path, request.options, reading));
    const Detection detection =
        marked(request.given_events ? adoptEvents(recording, *request.given_events, request.detection)
                                    : detectOrExplain(recording, request.detection, progress.part(0.35, 0.65)),
               recording, request.protocol, markingOf(database, request), progress.part(0.65, 0.7));

    recording.source.warnings += request.notes;
    recording.source.path = QFileInfo(request.path).absoluteFilePath();
    const PackedSignals packed = packSignals(recording, progress.part(0.7, 0.9));
    QByteArray measured;
    if (isOfDailyLife(detection.provenance, recording)) {
        Analyser analyser(recording, detection.provenance, request.settings);
        analyser.run(detection.annotation, progress.part(0.9, 1));
        measured = analyser.measured();
    }
    progress.report(1);
    const std::vector<VideoLink> videos = videosBeside(request.path);
    Imported imported;
    database.transaction([&] {
        const QString lookalike = lookalikeWarning(database, request.patient_code);
        TrialDetails details = dated({.patient = patientFor(database, request),
                                      .conditions = request.conditions,
                                      .settings = request.settings,
                                      .protocol = request.protocol},
                                     recording, request.date);
        // Asked again under the lock, since another instance may have been quicker.
        if (const auto earlier = importedBefore(database, request, key)) {
            imported = {.trial = *earlier, .was_there = true};
            return;
        }
        details.left_out =
            loadVisit(database, findOrAddVisit(database, details.patient, details.recorded_at.date())).signature != 0;
        imported = {.trial =
                        addPackedTrial(database, recording, packed, detection, key, details, request.operator_name),
                    .warnings = recording.source.warnings + detection.provenance.warnings,
                    .left_out = details.left_out};
        if (!measured.isEmpty()) {
            saveMeasured(database, imported.trial, measured);
        }
        for (const VideoLink& video : videos) {
            attachVideo(database, imported.trial, video, request.operator_name);
        }
        imported.warnings += stateHeight(database, request, imported.trial);
        imported.warnings += filingWarnings(database, imported.trial, recording.source);
        if (!lookalike.isEmpty()) {
            imported.warnings << lookalike;
        }
    });
    return imported;
}

} // namespace gaitdesk
