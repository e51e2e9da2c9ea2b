#pragma once

#include "core/base/report.h"
#include "core/clinic/norms.h"
#include "core/clinic/retest.h"

namespace gaitdesk {

/// ICC(3,1), SEM and MDC for each group. Its files are retest.csv, values.csv and study.json, and for each group of
/// enough people its MDCs as a table of norms: mdc.csv, mdc_2.csv and so on.
/// Throws Error if nobody has two tests.
Report retestReport(const RetestStudy& study);

/// Those tables of norms, from such a report. Any other report has none.
std::vector<Norms> detectableChangesIn(const Report& report);

} // namespace gaitdesk
