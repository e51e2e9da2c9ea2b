#include "core/cohort/cohort_settings.h"

#include "core/base/version.h"
#include "core/report/result_csv.h"
#include "core/store/codec.h"

#include "core/workflow/lab_curves.h"
#include <QCryptographicHash>
#include <QJsonArray>

namespace gaitdesk {
namespace {

QJsonObject readingJson(const ReadOptions& options)
{
    QJsonObject markers;
    for (const auto& [role, label] : options.markers) {
        markers[role] = label;
    }
    QJsonObject json{{"part", options.part}, {"columns", options.columns.join(',')}, {"marker", markers}};
    QJsonObject names;
    for (const auto& [label, meaning] : options.names) {
        names[label] = meaning;
    }
    json["name"] = names;
    if (options.rate_hz) {
        json["rate"] = *options.rate_hz;
    }
    if (options.units_per_g) {
        json["scale"] = *options.units_per_g;
    }
    if (options.units) {
        json["units"] = options.units == Units::G ? "g" : "ms2";
    }
    return json;
}

ReadOptions readingFromJson(const QJsonObject& json)
{
    ReadOptions options{.part = json["part"].toString(),
                        .columns = json["columns"].toString().split(',', Qt::SkipEmptyParts)};
    const QJsonObject markers = json["marker"].toObject();
    for (const QString& role : markers.keys()) {
        options.markers[role] = markers[role].toString();
    }
    const QJsonObject names = json["name"].toObject();
    for (const QString& label : names.keys()) {
        options.names[label] = names[label].toString();
    }
    if (json.contains("rate")) {
        options.rate_hz = json["rate"].toDouble();
    }
    if (json.contains("scale")) {
        options.units_per_g = json["scale"].toDouble();
    }
    if (json.contains("units")) {
        options.units = json["units"] == "g" ? Units::G : Units::Ms2;
    }
    return options;
}

} // namespace

QJsonObject toJson(const CohortSettings& settings)
{
    const DetectRequest& request = settings.detection;
    QJsonArray walks;
    for (const Interval& walk : request.walks) {
        walks.append(QJsonArray{walk.from_s, walk.to_s});
    }
    const QByteArray columns = QCryptographicHash::hash(summaryHeader({}, {}), QCryptographicHash::Sha256);
    QJsonObject json = readingJson(settings.reading);
    json["method"] = request.method;
    json["as-published"] = request.as_published;
    json["set"] = toJson(request.parameters);
    json["walk"] = walks;
    json["axes"] = request.axes ? toString(*request.axes) : QString();
    json["height-and-measures"] = toJson(settings.measures);
    json["events"] = settings.events_path;
    json["right-heel"] = settings.right_heel_path;
    json["demo"] = settings.demo;
    json["decimal-comma"] = settings.style.decimal_comma;
    json["paper"] = settings.report_paper;
    json["language"] = settings.language;
    json["test"] = settings.protocol;
    json["write-c3d"] = settings.write_c3d;
    if (settings.normal_curves) {
        const QByteArray sum =
            QCryptographicHash::hash(encode(std::vector{*settings.normal_curves}), QCryptographicHash::Sha256);
        json["norms"] = settings.normal_curves->name + ' ' + QString::fromLatin1(sum.left(8).toHex());
    }
    json["version"] = version();
    json["summary-columns"] = QString::fromLatin1(columns.left(8).toHex());
    return json;
}

CohortSettings cohortSettingsFromJson(const QJsonObject& json)
{
    DetectRequest request{.method = json["method"].toString(),
                          .as_published = json["as-published"].toBool(),
                          .parameters = parametersFromJson(json["set"].toObject()),
                          .axes = parseAxes(json["axes"].toString())};
    const QJsonArray walks = json["walk"].toArray();
    for (const auto& walk : walks) {
        request.walks.push_back({walk.toArray().at(0).toDouble(), walk.toArray().at(1).toDouble()});
    }
    return {.reading = readingFromJson(json),
            .detection = request,
            .measures = parametersFromJson(json["height-and-measures"].toObject()),
            .events_path = json["events"].toString(),
            .right_heel_path = json["right-heel"].toString(),
            .demo = json["demo"].toBool(),
            .style = {.decimal_comma = json["decimal-comma"].toBool()},
            .report_paper = json["paper"].toString(),
            .language = json["language"].toString(),
            .protocol = json["test"].toString(),
            .write_c3d = json["write-c3d"].toBool()};
}

QStringList differingKeys(const QJsonObject& first, const QJsonObject& second)
{
    QStringList keys = first.keys() + second.keys();
    keys.removeDuplicates();
    keys.removeIf([&](const QString& key) { return first[key] == second[key]; });
    return keys;
}

} // namespace gaitdesk
