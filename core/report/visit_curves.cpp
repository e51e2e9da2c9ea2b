#include "core/report/visit_curves.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/model/capture.h"
#include "core/report/curve_charts.h"

namespace gaitdesk {
namespace {

QStringList columns()
{
    return {"curve", "side", "percent", "mean", "sd", "cycles", "unit"};
}

void addRows(CsvWriter& csv, const Curves& curves, const QStringList& labels)
{
    constexpr int decimals = 5;
    for (const CurveType& type : curves.types()) {
        for (const Side side : both_sides) {
            const std::optional<MeanCurve> curve = curves.mean(type.key, side);
            for (std::size_t point = 0; curve && point < cycle_points; ++point) {
                csv.text(type.key).text(key(side)).number(point).number(curve->mean[point], decimals);
                csv.number(curve->sd[point], decimals).number(curve->count).text(unitKey(type.kind));
                for (const QString& label : labels) {
                    csv.text(label);
                }
                csv.endRow();
            }
        }
    }
}

void addGroup(const TrialSummary& group, const TrialSummary* other, bool name_it, Report& report)
{
    const CurveView view{*group.curves, other != nullptr ? other->curves.get() : nullptr};
    const QString other_name = other != nullptr ? datedTitle(*other) : QString();
    const std::size_t first = report.sections.size();
    for (const CurveGrid grid : gridsOf(view.curves)) {
        const std::vector<CurveChart> charts = curveCharts(view, grid);
        ReportSection section{.title = displayName(grid),
                              .table = {.notes = {curveCaption(view, grid, other_name)}},
                              .chart_columns = curve_columns,
                              .chart_height_mm = grid == CurveGrid::Muscles ? 30.0 : 38.0,
                              .on_one_page = std::ssize(charts) <= 6 * curve_columns};
        section.cautions = translated(grid == CurveGrid::Muscles ? view.curves.emg_notes : QStringList());
        for (const CurveChart& plot : charts) {
            section.charts.push_back({plot.chart});
        }
        report.sections.push_back(std::move(section));
        if (grid == CurveGrid::Angles) {
            report.sections.push_back(profileSection(view, other_name));
        }
    }
    for (std::size_t i = first; name_it && i < report.sections.size(); ++i) {
        report.sections[i].title += " (" + group.title() + ')';
    }
    if (first < report.sections.size()) {
        report.sections[first].cautions += translated(group.curves->notes);
    }
}

} // namespace

bool hasCycles(const TrialSummary& group)
{
    return group.curves && !group.curves->cycles.empty();
}

QString datedTitle(const TrialSummary& group)
{
    return group.date().isValid() ? dateText(group.date()) + ", " + group.title() : group.title();
}

void addCurvePages(const PatientRecord& record, const VisitSummary& visit, Report& report)
{
    const TrialSummary* first = nullptr;
    for (const TrialSummary& group : visit.groups) {
        if (hasCycles(group)) {
            const TrialSummary* earlier = record.earlier(group);
            addGroup(group, earlier != nullptr && hasCycles(*earlier) ? earlier : first, visit.groups.size() > 1,
                     report);
            first = first != nullptr ? first : &group;
        }
    }
}

QByteArray curvesCsv(const Curves& curves, CsvStyle style)
{
    CsvWriter csv(style);
    csv.row(columns());
    addRows(csv, curves, {});
    return csv.bytes();
}

QByteArray curvesCsv(const VisitSummary& visit)
{
    CsvWriter csv;
    csv.row(columns() + QStringList{"test", "condition"});
    for (const TrialSummary& group : visit.groups) {
        if (hasCycles(group)) {
            addRows(csv, *group.curves, {group.protocol, group.conditionKey()});
        }
    }
    return std::ranges::any_of(visit.groups, hasCycles) ? csv.bytes() : QByteArray();
}

} // namespace gaitdesk
