#include "core/base/text.h"
#include "core/report/daily_walking.h"
#include "core/report/visit_report.h"

namespace gaitdesk {
namespace {

void build(const SectionSource& source, Report& report)
{
    report.sections.push_back(
        {.title = Text::tr("Walking by day"), .table = daysTable(daysOf(source.trial, source.analysis))});
    report.sections.push_back(
        {.title = Text::tr("Outcomes of the week"), .table = outcomesTable(source.analysis.results, source.notes)});
}

} // namespace

Section daysSection()
{
    return {.suits = isDailyLife, .build = build, .in_appendix = false};
}

} // namespace gaitdesk
