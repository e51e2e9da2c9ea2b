#include "core/report/daily_walking.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/report/result_text.h"
#include <ranges>

namespace gaitdesk {

namespace {

QString nameOf(const Day& day)
{
    return day.date.isValid() ? weekdayText(day.date) + ' ' + dateText(day.date) : Text::tr("Day %1").arg(day.number);
}

/// The plain walk with a speed whose date is nearest, or null.
const TrialSummary* clinicWalkNear(const PatientRecord& record, QDate date)
{
    const TrialSummary* nearest = nullptr;
    const auto days_off = [date](const TrialSummary& walk) { return std::abs(walk.date().daysTo(date)); };
    for (const VisitSummary& visit : record.visits) {
        for (const TrialSummary& group : visit.groups) {
            if (group.test().comfortable_walk && testedIn(record.patient, group.info.details, group.settings).plain &&
                resultOf(group.results, speed_key).value &&
                (nearest == nullptr || days_off(group) < days_off(*nearest))) {
                nearest = &group;
            }
        }
    }
    return nearest;
}

void addClinicBesideHome(const PatientRecord& record, const TrialSummary& week, Footnotes& notes, Report& report)
{
    const TrialSummary* clinic = clinicWalkNear(record, week.date());
    if (clinic == nullptr) {
        return;
    }
    const Measure& speed = *findMeasure(speed_key);
    const Result& tested = resultOf(clinic->results, speed);
    const auto cell = [&](const Result& result) { return withMarks(valueText(speed, result), notes.mark(result)); };
    ReportTable table{.header = {{}, Text::tr("Clinic, %1").arg(dateText(clinic->date()))},
                      .rows = {{speed.name, cell(tested)}, {Text::tr("Share of the clinic's"), {}}},
                      .widths = {1.2, 1, 1, 1, 1.2},
                      .size_pt = 8};
    for (const HeadlineEntry& entry : std::span(week.test().headline).subspan(1, 3)) {
        const Result& home = resultOf(week.results, *findMeasure(entry.key));
        table.header << nameOf(entry);
        table.rows[0] << cell(home);
        table.rows[1] << (home.value ? Text::tr("%1 %").arg(numberText(100 * *home.value / *tested.value, 0)) : "–");
    }
    QStringList remarks = notes.takeLines();
    constexpr int month_days = 31;
    if (const qint64 apart = std::abs(clinic->date().daysTo(week.date())); apart > month_days) {
        remarks << Text::tr("The two lie %1 days apart, so the person may have changed.").arg(apart);
    }
    if (tested.origin != resultOf(week.results, speed).origin) {
        remarks << Text::tr("The two were measured with different equipment, methods or settings.");
    }
    table.notes = remarks.isEmpty() ? remarks : QStringList{remarks.join(' ')};
    report.sections.push_back({.title = Text::tr("In the clinic and at home"), .table = table, .on_one_page = true});
}

} // namespace

std::vector<Day> daysOf(const Trial& trial, const Analysis& analysis)
{
    return daysOf(trial.recording, trial.annotation, analysis.steps, !trial.detection.provenance.test.isEmpty());
}

std::vector<Chart> dayCharts(const std::vector<Day>& days)
{
    constexpr std::size_t most_days = 28;
    double busiest = 100;
    for (const Day& day : days) {
        busiest = std::max<double>(busiest, std::ranges::max(day.steps_by_hour));
    }
    std::vector<Chart> charts;
    for (const Day& day : days | std::views::take(most_days)) {
        // A line of one point draws nothing, and sets the scale.
        Chart chart{
            .title = day.valid ? nameOf(day) : Text::tr("%1 (not valid)").arg(nameOf(day)),
            .series = {{.look = Look::Bars, .ink = day.valid ? Ink::Accent : Ink::Faint}, {.x = {0}, .y = {busiest}}}};
        for (const auto& [hour, steps] : std::views::enumerate(day.steps_by_hour)) {
            chart.categories << QString::number(hour);
            chart.series[0].x.push_back(static_cast<double>(hour));
            chart.series[0].y.push_back(steps);
        }
        for (const Interval& off : day.unworn_h) {
            if (off.duration() > 1.0 / 60) {
                chart.guides.push_back(
                    {Guide::At::X, off.from_s - 0.5, off.to_s - 0.5, displayName(PhaseKind::NotWorn)});
            }
        }
        charts.push_back(std::move(chart));
    }
    return charts;
}

ReportTable daysTable(const std::vector<Day>& days)
{
    ReportTable table{.header = {Text::tr("Day"), Text::tr("Worn"), Text::tr("7:00 to 22:00"), Text::tr("Valid"),
                                 Text::tr("Steps"), Text::tr("Walking", "time spent walking"), Text::tr("Usual speed"),
                                 Text::tr("Lying")},
                      .widths = {1.5, 1, 1.1, 0.7, 1, 1, 1.2, 1},
                      .size_pt = 8};
    for (const Day& day : days) {
        QStringList row{nameOf(day), durationText(3600 * day.worn_h),
                        day.date.isValid() ? durationText(3600 * day.waking_worn_h) : "–",
                        day.valid ? Text::tr("yes") : Text::tr("no")};
        for (const char* key : {"steps", "walking_min", "speed_30_m_s", "lying_h"}) {
            const auto found = day.outcomes.find(key);
            row << valueText(*findMeasure(weekKey(key)),
                             found != day.outcomes.end() ? Result{found->second} : Result());
        }
        table.rows.push_back(row);
    }
    const Measure& valid = *findMeasure("valid_days");
    table.notes << Text::tr("%1: %2").arg(valid.name, valid.explanation);
    if (!days.empty() && !days.front().date.isValid()) {
        table.notes << Text::tr(
            "The file has no clock, so days count from its start and any 12 hours of wear will do.");
    }
    return table;
}

QString weekNote()
{
    return Text::tr("Stairs and running count as steps, but not toward speed and rhythm. Intervals show how the days "
                    "differ; only those with a star include the method's error.");
}

ReportTable outcomesTable(const Results& results, Footnotes& notes)
{
    ReportTable table{.header = {Text::tr("Measure"), Text::tr("Value"), Text::tr("95 % interval")},
                      .widths = {3, 1.2, 1.4},
                      .size_pt = 8};
    for (const Measure& measure : measures()) {
        if (measure.tests.contains(daily_key)) {
            const Result& result = resultOf(results, measure);
            table.rows.push_back({measure.name, withMarks(valueText(measure, result), notes.mark(result)),
                                  intervalText(measure, result)});
        }
    }
    table.notes = notes.takeLines();
    table.notes << weekNote();
    return table;
}

void addWeek(const ReportSource& source, const TrialSummary& week, Footnotes& notes, Report& report)
{
    for (const auto& [trial, analysis] : source.trials) {
        if (trial.info.id == week.info.id) {
            report.sections.emplace_back(ReportSection{.title = Text::tr("Steps in each hour"), .chart_height_mm = 21})
                .add(dayCharts(daysOf(trial, analysis)));
        }
    }
    addClinicBesideHome(source.record, week, notes, report);
}

} // namespace gaitdesk
