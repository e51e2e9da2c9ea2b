#include "core/workflow/lab_curves.h"

#include "core/base/checksum.h"
#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/clinic/normal_curves.h"
#include "core/io/capture/named_event.h"
#include "core/io/formats.h"
#include "core/io/opened_file.h"
#include "core/measure/baker_2009.h"
#include "core/mocap/markers.h"
#include "core/store/lab_settings.h"
#include <QBuffer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gaitdesk {
namespace {

QJsonArray toJson(const CycleValues& values)
{
    QJsonArray array;
    std::ranges::copy(values, std::back_inserter(array));
    return array;
}

CycleValues valuesOf(const QJsonValue& array)
{
    CycleValues values{};
    for (std::size_t point = 0; point < cycle_points; ++point) {
        values[point] = static_cast<float>(array[static_cast<qsizetype>(point)].toDouble(std::nan("")));
    }
    return values;
}

std::optional<int> ageOf(const QJsonValue& value)
{
    return value.isDouble() ? std::optional(value.toInt()) : std::nullopt;
}

Recording readOwnFile(const Trial& trial, ReadOptions options)
{
    const Source& source = trial.recording.source;
    const Capture& capture = *trial.recording.capture;
    if (!capture.c3d.isEmpty()) {
        options.rate_hz = capture.clock.rate_hz;
        QBuffer bytes;
        bytes.setData(capture.c3d);
        bytes.open(QIODevice::ReadOnly);
        OpenFile input = inputOf(bytes, trial.info.source_name, options);
        return readRecording(input);
    }
    if (!QFileInfo(source.path).isFile() || fileSha256(source.path) != trial.info.source_sha256) {
        throw Error({.file = source.path,
                     .problem = Problem::WrongContent,
                     .cause = Text::tr("The file has been moved or changed since it was imported."),
                     .remedy = Text::tr("Put it back, or import it again.")});
    }
    return readRecording(source.path, options);
}

} // namespace

std::vector<NormalCurves> loadNormalCurves(Database& database)
{
    std::vector<NormalCurves> groups;
    const QJsonArray stored = QJsonDocument::fromJson(labSetting(database, LabSetting::NormalCurves)).array();
    for (const QJsonValue json : stored) {
        NormalCurves& group = groups.emplace_back(NormalCurves{.name = json["name"].toString(),
                                                               .opensim_signs = json["opensim_signs"].toBool(),
                                                               .in_use = json["in_use"].toBool(),
                                                               .age_from = ageOf(json["age_from"]),
                                                               .age_to = ageOf(json["age_to"])});
        const QJsonObject curves = json["curves"].toObject();
        for (const QString& key : curves.keys()) {
            const QJsonValue curve = curves[key];
            group.curves[key] = {valuesOf(curve["mean"]), valuesOf(curve["sd"]), curve["count"].toInt()};
        }
    }
    return groups;
}

void saveNormalCurves(Database& database, const std::vector<NormalCurves>& groups)
{
    setLabSetting(database, LabSetting::NormalCurves, encode(groups));
}

QByteArray encode(const std::vector<NormalCurves>& groups)
{
    QJsonArray stored;
    for (const NormalCurves& group : groups) {
        QJsonObject curves;
        for (const auto& [key, curve] : group.curves) {
            curves[key] = QJsonObject{{"mean", toJson(curve.mean)}, {"sd", toJson(curve.sd)}, {"count", curve.count}};
        }
        stored << QJsonObject{{"name", group.name},
                              {"curves", curves},
                              {"opensim_signs", group.opensim_signs},
                              {"in_use", group.in_use},
                              {"age_from", group.age_from ? QJsonValue(*group.age_from) : QJsonValue()},
                              {"age_to", group.age_to ? QJsonValue(*group.age_to) : QJsonValue()}};
    }
    return QJsonDocument(stored).toJson(QJsonDocument::Compact);
}

void scoreCurves(Database& database, const Trial& trial, Analysis& analysis)
{
    if (analysis.curves) {
        const std::optional<int> age = trial.patient.ageOn(trial.info.details.recorded_at.date());
        scoreAgainst(normalCurvesFor(loadNormalCurves(database), age, analysis.curves->opensim_signs), analysis.curves,
                     analysis.results);
    }
}

Names loadLabNames(Database& database)
{
    Names names;
    const QJsonObject stored = QJsonDocument::fromJson(labSetting(database, LabSetting::Names)).object();
    for (const QString& label : stored.keys()) {
        names[label] = stored[label].toString();
    }
    return names;
}

void rememberNames(Database& database, const Names& names)
{
    if (names.empty()) {
        return;
    }
    database.transaction([&] {
        QJsonObject stored = QJsonDocument::fromJson(labSetting(database, LabSetting::Names)).object();
        for (const auto& [label, meaning] : names) {
            stored.insert(label, meaning.isEmpty() ? QJsonValue(QJsonValue::Undefined) : meaning);
        }
        setLabSetting(database, LabSetting::Names, QJsonDocument(stored).toJson(QJsonDocument::Compact));
    });
}

bool hasNames(const Recording& recording)
{
    return recording.capture && (!recording.capture->c3d.isEmpty() || !recording.capture->names.empty());
}

Recording readAgain(const Trial& trial, const Names& names)
{
    const InEnglish english;
    Recording recording = trial.recording;
    const Capture& capture = *trial.recording.capture;
    const Recording fresh = readOwnFile(trial, {.markers = choiceOf(capture, capture.roles), .names = names});
    recording.capture = fresh.capture;
    recording.stored = fresh.stored;
    for (const QString& settled : unknownEventsWarning(capture.names)) {
        recording.source.warnings.removeAll(settled);
    }
    recording.source.warnings += unknownEventsWarning(fresh.capture->names);
    return recording;
}

} // namespace gaitdesk
