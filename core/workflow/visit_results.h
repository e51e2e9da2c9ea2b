#pragma once

#include "core/report/visit_report.h"
#include "core/store/database.h"

namespace gaitdesk {

struct NormalCurves;

/// The results of stored trials, kept until their events or settings change. For one thread at a time.
class SummaryCache {
public:
    /// Throws Error.
    TrialSummary of(Database& database, const TrialInfo& info, const Progress& progress = {});
    void add(const TrialSummary& summary) { summaries_[summary.info.id] = summary; }

private:
    std::map<qint64, TrialSummary> summaries_;
};

/// A signed visit has the groups that were signed. A trial that cannot be read is left out, with a warning.
/// Curves are scored against `normal`, or else against the lab's normal curves for the patient's age.
VisitSummary loadVisitSummary(Database& database, qint64 visit, SummaryCache& cache, const Progress& progress = {},
                              const std::shared_ptr<const NormalCurves>& normal = {});

struct ReportRequest {
    qint64 patient = 0;
    qint64 visit = 0; ///< The latest if 0.
    qint64 trial = 0; ///< In place of both, for a trial of no patient.
    bool pseudonymise = false;
    Appendix appendix = Appendix::Without;
    bool on_screen = false; ///< Daily life has a page of its own there, so a week need not be analysed again.
    std::shared_ptr<const NormalCurves> normal_curves; ///< In place of the lab's; may be null.
};

/// With all the patient's visits, of which there may be none. Throws Error.
ReportSource loadReportSource(Database& database, const ReportRequest& request, SummaryCache& cache,
                              const Progress& progress = {});

Letterhead loadLetterhead(Database& database);
void saveLetterhead(Database& database, const Letterhead& letterhead);

} // namespace gaitdesk
