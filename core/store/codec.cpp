#include "core/store/codec.h"

#include "core/store/blob.h"
#include "core/store/database_error.h"

#include <QDataStream>
#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>

namespace gaitdesk {
namespace {

constexpr quint8 plain_format = 1; ///< Still written where there are no phases.
constexpr quint8 phases_format = 2;

void write(QDataStream& out, const Event& event)
{
    out << qint64{event.id} << event.time_s << static_cast<quint8>(event.kind) << static_cast<quint8>(event.side)
        << double{event.confidence.value_or(-1)} << qint32{event.pass} << event.edited << event.accepted;
}

void write(QDataStream& out, const Walk& walk)
{
    out << qint64{walk.id} << walk.span.from_s << walk.span.to_s << qint32{walk.pass} << walk.name;
}

void write(QDataStream& out, const Exclusion& exclusion)
{
    out << qint64{exclusion.id} << exclusion.span.from_s << exclusion.span.to_s << static_cast<quint8>(exclusion.kind)
        << exclusion.note;
}

void write(QDataStream& out, const Phase& phase)
{
    out << qint64{phase.id} << phase.span.from_s << phase.span.to_s << static_cast<quint8>(phase.kind) << phase.doubtful
        << phase.keeps_steps;
}

template <typename T>
T next(QDataStream& in)
{
    T value{};
    in >> value;
    return value;
}

void read(QDataStream& in, Event& event)
{
    event.id = next<qint64>(in);
    in >> event.time_s;
    event.kind = static_cast<EventKind>(next<quint8>(in));
    event.side = static_cast<Side>(next<quint8>(in));
    if (const auto confidence = next<double>(in); confidence >= 0) {
        event.confidence = static_cast<float>(confidence);
    }
    in >> event.pass >> event.edited >> event.accepted;
}

void read(QDataStream& in, Walk& walk)
{
    walk.id = next<qint64>(in);
    in >> walk.span.from_s >> walk.span.to_s >> walk.pass >> walk.name;
}

void read(QDataStream& in, Exclusion& exclusion)
{
    exclusion.id = next<qint64>(in);
    in >> exclusion.span.from_s >> exclusion.span.to_s;
    exclusion.kind = static_cast<ExclusionKind>(next<quint8>(in));
    in >> exclusion.note;
}

void read(QDataStream& in, Phase& phase)
{
    phase.id = next<qint64>(in);
    in >> phase.span.from_s >> phase.span.to_s;
    phase.kind = static_cast<PhaseKind>(next<quint8>(in));
    in >> phase.doubtful >> phase.keeps_steps;
    if (phase.kind > PhaseKind::Lying) {
        in.setStatus(QDataStream::ReadCorruptData);
    }
}

template <typename Item>
void write(QDataStream& out, const std::vector<Item>& items)
{
    out << static_cast<quint32>(items.size());
    for (const Item& item : items) {
        write(out, item);
    }
}

template <typename Item>
void read(QDataStream& in, std::vector<Item>& items)
{
    for (auto left = next<quint32>(in); left > 0 && in.status() == QDataStream::Ok; --left) {
        read(in, items.emplace_back());
    }
}

QStringList strings(const QJsonValue& json)
{
    return json.toVariant().toStringList();
}

const QStringList origin_keys{"found", "named", "stated"};

QJsonObject toJson(const Mounting& mounting)
{
    return {{"axes", toString(mounting.axes)},
            {"heading_deg", mounting.heading_deg},
            {"axes_origin", origin_keys[static_cast<int>(mounting.origin)]}};
}

Mounting mountingFromJson(const QJsonObject& json)
{
    const qsizetype origin = origin_keys.indexOf(json["axes_origin"].toString());
    return {.axes = parseAxes(json["axes"].toString()).value_or(Axes{}),
            .heading_deg = json["heading_deg"].toDouble(),
            .origin = static_cast<Mounting::Origin>(std::max<qsizetype>(0, origin)),
            .from_s = json["from_s"].toDouble()};
}

/// The first release stored only the key, which for these two served several methods.
QString firstReleaseId(const Provenance& provenance)
{
    if (provenance.method == "auto" && provenance.parameters.contains("threshold_n")) {
        return "capture";
    }
    if ((provenance.method == "auto" || provenance.method == "micoamigo") && !provenance.lower_back) {
        return "micoamigo_heels";
    }
    return provenance.method == "auto" ? "network" : provenance.method;
}

} // namespace

QByteArray encode(const Annotation& annotation)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setVersion(QDataStream::Qt_6_0);
    out << (annotation.phases.empty() ? plain_format : phases_format);
    write(out, annotation.events);
    write(out, annotation.walks);
    write(out, annotation.exclusions);
    if (!annotation.phases.empty()) {
        write(out, annotation.phases);
    }
    return compress(bytes);
}

Annotation decodeAnnotation(const QByteArray& bytes)
{
    QDataStream in(decompress(bytes));
    in.setVersion(QDataStream::Qt_6_0);
    const auto format = next<quint8>(in);
    Annotation annotation;
    read(in, annotation.events);
    read(in, annotation.walks);
    read(in, annotation.exclusions);
    if (format == phases_format) {
        read(in, annotation.phases);
    }
    if ((format != plain_format && format != phases_format) || in.status() != QDataStream::Ok) {
        throwDamagedBlob();
    }
    return annotation;
}

QJsonObject toJson(const Parameters& parameters)
{
    QJsonObject json;
    for (const auto& [name, value] : parameters) {
        json[name] = value;
    }
    return json;
}

Parameters parametersFromJson(const QJsonObject& json)
{
    Parameters parameters;
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        parameters[entry.key()] = entry.value().toDouble();
    }
    return parameters;
}

QJsonObject toJson(const Conditions& conditions)
{
    return {{"pace", conditions.pace ? static_cast<int>(*conditions.pace) : QJsonValue()},
            {"dual_task", conditions.dual_task},
            {"aid", conditions.aid ? *conditions.aid : QJsonValue()},
            {"footwear", conditions.footwear},
            {"medication", static_cast<int>(conditions.medication)},
            {"other", conditions.other}};
}

Conditions conditionsFromJson(const QJsonObject& json)
{
    const auto choice = [&json](const char* name) { return std::clamp(json[name].toInt(), 0, 2); };
    return {json["pace"].isDouble() ? std::optional(static_cast<Pace>(choice("pace"))) : std::nullopt,
            json["dual_task"].toBool(),
            json["aid"].isString() ? std::optional(json["aid"].toString()) : std::nullopt,
            json["footwear"].toString(),
            static_cast<Medication>(choice("medication")),
            json["other"].toString()};
}

QJsonObject toJson(const Provenance& provenance)
{
    QJsonArray walks;
    for (const Interval& walk : provenance.given_walks) {
        walks << QJsonValue(QJsonArray{walk.from_s, walk.to_s});
    }
    QJsonObject json{{"method", provenance.method},
                     {"method_id", provenance.method_id},
                     {"method_version", provenance.method_version},
                     {"variant", provenance.variant},
                     {"citation", provenance.citation},
                     {"as_published", provenance.as_published},
                     {"parameters", toJson(provenance.parameters)},
                     {"given_walks", walks},
                     {"warnings", QJsonArray::fromStringList(provenance.warnings)},
                     {"rough_toe_offs", provenance.rough_toe_offs},
                     {"plain_pendulum", provenance.plain_pendulum},
                     {"lower_back", provenance.lower_back},
                     {"low_confidence", provenance.low_confidence},
                     {"program_version", provenance.program_version}};
    const QJsonObject first = toJson(provenance.mounting);
    for (const QString& key : first.keys()) {
        json[key] = first[key];
    }
    if (!provenance.test.isEmpty()) {
        json["test"] = provenance.test;
    }
    QJsonArray later;
    for (const Mounting& mounting : provenance.mounting.later) {
        QJsonObject entry = toJson(mounting);
        entry["from_s"] = mounting.from_s;
        later << entry;
    }
    if (!later.isEmpty()) {
        json["later_mountings"] = later;
    }
    return json;
}

Provenance provenanceFromJson(const QJsonObject& json)
{
    Provenance provenance;
    provenance.method = json["method"].toString();
    provenance.variant = json["variant"].toString();
    provenance.citation = json["citation"].toString();
    provenance.as_published = json["as_published"].toBool();
    provenance.parameters = parametersFromJson(json["parameters"].toObject());
    for (const auto& walk : json["given_walks"].toArray()) {
        provenance.given_walks.push_back({walk.toArray().at(0).toDouble(), walk.toArray().at(1).toDouble()});
    }
    provenance.mounting = mountingFromJson(json);
    for (const auto& later : json["later_mountings"].toArray()) {
        provenance.mounting.later.push_back(mountingFromJson(later.toObject()));
    }
    provenance.warnings = strings(json["warnings"]);
    provenance.rough_toe_offs = json["rough_toe_offs"].toBool();
    // The earliest trials lack these two. Their methods were these, so the list never grows.
    const bool by_paper = QStringList{"deldin", "sejdic", "micoamigo"}.contains(provenance.method);
    provenance.plain_pendulum = json["plain_pendulum"].toBool(by_paper);
    // The lab's method is called "auto" too; only it has a force threshold.
    const bool by_network = provenance.method == "auto" && !provenance.parameters.contains("threshold_n");
    provenance.lower_back = json["lower_back"].toBool(by_paper || by_network);
    provenance.method_id = json["method_id"].toString(firstReleaseId(provenance));
    provenance.method_version = json["method_version"].toInt(1);
    provenance.low_confidence = json["low_confidence"].toBool();
    provenance.test = json["test"].toString();
    provenance.program_version = json["program_version"].toString();
    return provenance;
}

QJsonObject toJson(const Source& source)
{
    QJsonArray clock_changes;
    for (const ClockChange& change : source.clock_changes) {
        clock_changes << QJsonArray{change.time_s, change.shift_s};
    }
    QJsonArray temperatures_c;
    for (const float degrees_c : source.temperatures_c) {
        temperatures_c << std::round(degrees_c * 10.0) / 10; // NaN is written as null.
    }
    return {{"clock_changes", clock_changes},
            {"temperatures_c", temperatures_c},
            {"path", source.path},
            {"kind", key(source.kind)},
            {"format", source.format},
            {"warnings", QJsonArray::fromStringList(source.warnings)},
            {"started", source.started.toString(Qt::ISODateWithMs)},
            {"named_axes", source.named_axes ? toString(*source.named_axes) : QString()},
            {"parts", QJsonArray::fromStringList(source.parts)},
            {"part", source.part},
            {"person", source.person},
            {"samples", static_cast<qint64>(source.samples)},
            {"mean_ms2", QJsonArray{source.mean_ms2[0], source.mean_ms2[1], source.mean_ms2[2]}}};
}

Source sourceFromJson(const QJsonObject& json)
{
    Source source;
    source.path = json["path"].toString();
    for (const FileKind kind :
         {FileKind::Mocap, FileKind::Force, FileKind::Walkway, FileKind::Footswitch, FileKind::Events}) {
        source.kind = json["kind"] == key(kind) ? kind : source.kind;
    }
    source.format = json["format"].toString();
    source.warnings = strings(json["warnings"]);
    source.started = QDateTime::fromString(json["started"].toString(), Qt::ISODateWithMs);
    source.named_axes = parseAxes(json["named_axes"].toString());
    source.parts = strings(json["parts"]);
    source.person = json["person"].toString();
    source.part = json["part"].toInt();
    for (const QJsonValueConstRef change : json["clock_changes"].toArray()) {
        source.clock_changes.push_back({change[0].toDouble(), change[1].toDouble()});
    }
    for (const QJsonValueConstRef degrees_c : json["temperatures_c"].toArray()) {
        source.temperatures_c.push_back(static_cast<float>(degrees_c.toDouble(NAN)));
    }
    source.samples = json["samples"].toInteger();
    for (int axis = 0; axis < 3; ++axis) {
        source.mean_ms2[axis] = json["mean_ms2"][axis].toDouble();
    }
    return source;
}

QString jsonText(const QJsonObject& json)
{
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonObject jsonObject(const QString& text)
{
    const QJsonDocument document = QJsonDocument::fromJson(text.toUtf8());
    if (!document.isObject()) {
        throwDamagedBlob();
    }
    return document.object();
}

} // namespace gaitdesk
