#include "core/workflow/signing.h"

#include "core/base/language.h"
#include "core/report/visit_curves.h"
#include "core/report/visit_exports.h"
#include "core/store/codec.h"
#include "core/store/history.h"
#include "core/store/trials.h"
#include "core/store/visits.h"
#include <QJsonArray>
#include <QJsonObject>

namespace gaitdesk {

namespace {

/// Stored files depend on its content: add to it, and change nothing.
constexpr auto groups_name = "groups";

QJsonObject groupJson(const TrialSummary& group)
{
    QJsonObject results;
    for (const auto& [key, result] : group.results) {
        const auto& interval = result.interval_95;
        results[key] = QJsonObject{{"value", result.value ? QJsonValue(*result.value) : result.value.reason()},
                                   {"steps", result.steps},
                                   {"interval", interval ? QJsonArray{(*interval)[0], (*interval)[1]} : QJsonArray()},
                                   {"caution", result.caution},
                                   {"with_method_error", result.with_method_error},
                                   {"origin", result.origin}};
    }
    return {{"test", group.protocol},
            {"conditions", toJson(group.conditions())},
            {"kind", std::to_underlying(group.kind)},
            {"provenance", toJson(group.provenance)},
            {"settings", toJson(group.settings)},
            {"trials", group.trials},
            {"in_doubt", group.in_doubt},
            {"results", results}};
}

TrialSummary groupOf(const QJsonObject& json, const Visit& visit)
{
    TrialSummary group{.info = {.details = {.patient = visit.patient,
                                            .recorded_at = visit.date.startOfDay(Qt::UTC),
                                            .conditions = conditionsFromJson(json["conditions"].toObject())},
                                .visit = visit.id,
                                .body = visit.body},
                       .protocol = json["test"].toString(),
                       .kind = static_cast<FileKind>(json["kind"].toInt()),
                       .provenance = provenanceFromJson(json["provenance"].toObject()),
                       .settings = parametersFromJson(json["settings"].toObject()),
                       .trials = json["trials"].toInt(),
                       .in_doubt = json["in_doubt"].toBool()};
    const QJsonObject results = json["results"].toObject();
    for (const QString& key : results.keys()) {
        const QJsonValue stored = results[key];
        const QJsonValue value = stored["value"];
        const QJsonArray ends = stored["interval"].toArray();
        group.results[key] = {value.isDouble() ? OrReason<double>(value.toDouble()) : Absent{value.toString()},
                              stored["steps"].toInt(),
                              ends.size() == 2 ? std::optional(std::array{ends[0].toDouble(), ends[1].toDouble()})
                                               : std::nullopt,
                              stored["caution"].toString(),
                              stored["with_method_error"].toBool(),
                              stored["origin"].toString()};
    }
    return group;
}

} // namespace

Report reportWithFiles(const ReportSource& source, const PdfWriter& write_pdf, Appendix appendix)
{
    if (source.as_signed && appendix == Appendix::Without) {
        return *source.as_signed;
    }
    Report report = visitReport(source, appendix);
    const QByteArray pdf = write_pdf(report);
    HeadlineCsv headline;
    headline.add(source.record.patient.code, source.visit());
    report.files = {{pdf_name, pdf},
                    {"fhir.json", fhirBundle(source.record, source.visit(), pdf)},
                    {"visit.json", visitJson(source.record, source.visit())},
                    {"headline.csv", headline.bytes()}};
    if (const QByteArray curves = curvesCsv(source.visit()); !curves.isEmpty()) {
        report.files["curves.csv"] = curves;
    }
    return report;
}

void signVisit(Database& database, ReportSource source, const QString& operator_name, const PdfWriter& write_pdf)
{
    VisitSummary& visit = source.record.visits.at(source.visit_index);
    visit.visit.signed_by = operator_name;
    visit.visit.signed_at = QDateTime::currentDateTimeUtc();
    std::vector<TrialInfo> unreviewed;
    for (TrialSummary& trial : visit.trials) {
        if (!trial.info.details.left_out && !trial.info.reviewed_at.isValid()) {
            unreviewed.push_back(trial.info);
            trial.info.reviewed_by = operator_name;
            trial.info.reviewed_at = visit.visit.signed_at;
        }
    }
    Report report = reportWithFiles(source, write_pdf);
    QJsonArray groups;
    std::ranges::transform(visit.groups, std::back_inserter(groups), groupJson);
    report.files[groups_name] = jsonText({{groups_name, groups}}).toUtf8();
    database.transaction([&] {
        addSignature(database, visit.visit, visit.inputs, report);
        for (TrialInfo trial : unreviewed) {
            recordReview(database, trial, true, operator_name);
        }
    });
}

std::vector<TrialSummary> signedGroups(Database& database, const Visit& visit)
{
    const QJsonArray stored =
        jsonObject(loadSignedReport(database, visit.signature).files[groups_name])[groups_name].toArray();
    std::vector<TrialSummary> groups;
    for (const auto& json : stored) {
        groups.push_back(groupOf(json.toObject(), visit));
    }
    return groups;
}

Report signedReport(Database& database, qint64 signature)
{
    Report report = loadSignedReport(database, signature);
    report.files.erase(groups_name);
    return report;
}

} // namespace gaitdesk
