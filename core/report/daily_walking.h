#pragma once

#include "core/measure/days.h"
#include "core/report/visit_report.h"

namespace gaitdesk {

/// A recording of daily life, as the window and the report show it.
std::vector<Day> daysOf(const Trial& trial, const Analysis& analysis);

/// One for each day, all on one scale: the steps of each hour, with what was not worn shaded.
std::vector<Chart> dayCharts(const std::vector<Day>& days);
ReportTable daysTable(const std::vector<Day>& days);
/// What counts, and what the intervals cover.
QString weekNote();
/// Every outcome of the week.
ReportTable outcomesTable(const Results& results, Footnotes& notes);

/// What follows a week's main measures in the report: its days, and its speed beside that of the nearest walk in the
/// clinic.
void addWeek(const ReportSource& source, const TrialSummary& week, Footnotes& notes, Report& report);

} // namespace gaitdesk
