#include "core/workflow/lab_norms.h"

#include "core/store/lab_settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gaitdesk {
namespace {

constexpr std::array<std::pair<const char*, std::optional<double> Norm::*>, 8> numbers{{
    {"age_from", &Norm::age_from},
    {"age_to", &Norm::age_to},
    {"mean", &Norm::mean},
    {"sd", &Norm::sd},
    {"low", &Norm::low},
    {"high", &Norm::high},
    {"n", &Norm::count},
    {"mdc", &Norm::detectable_change},
}};

QJsonObject toJson(const Norm& value)
{
    QJsonObject object{{"measure", value.measure}, {"source", value.source}, {"note", value.note}};
    if (value.sex != Sex::Unstated) {
        object["sex"] = key(value.sex);
    }
    for (const auto& [key, field] : numbers) {
        if (const std::optional<double>& number = value.*field) {
            object[key] = *number;
        }
    }
    return object;
}

Norm fromJson(const QJsonObject& object)
{
    Norm value{.measure = object["measure"].toString(),
               .sex = sexOf(object["sex"].toString()),
               .source = object["source"].toString(),
               .note = object["note"].toString()};
    for (const auto& [key, field] : numbers) {
        if (object[key].isDouble()) {
            value.*field = object[key].toDouble();
        }
    }
    return value;
}

} // namespace

LabNorms loadLabNorms(Database& database)
{
    const QJsonObject object = QJsonDocument::fromJson(labSetting(database, LabSetting::Norms)).object();
    LabNorms norms{.use_published = object["use_published"].toBool(true)};
    for (const auto& value : object["own"].toArray()) {
        norms.own.push_back(fromJson(value.toObject()));
    }
    return norms;
}

void saveLabNorms(Database& database, const LabNorms& norms)
{
    QJsonArray own;
    for (const Norm& value : norms.own) {
        own.append(toJson(value));
    }
    const QJsonObject object{{"own", own}, {"use_published", norms.use_published}};
    setLabSetting(database, LabSetting::Norms, QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void addNorms(LabNorms& norms, const Norms& added)
{
    std::erase_if(norms.own, [&](const Norm& old) { return std::ranges::contains(added, old.source, &Norm::source); });
    // In front, since of two values that fit equally the first is used.
    norms.own.insert(norms.own.begin(), added.begin(), added.end());
}

} // namespace gaitdesk
