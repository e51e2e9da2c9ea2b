#pragma once

#include "core/clinic/retest.h"
#include "core/compare/study/manifest.h"
#include "core/workflow/comparisons.h"

namespace gaitdesk {

/// Reads and measures a manifest's recording as this clinical test, which may be empty. Throws Error.
RetestTrial retestTrial(const ManifestRow& row, const StudyRequest& request, const QString& test);

/// Of stored trials, with their own tests and conditions. Throws Error if nobody has two tests.
ReportDraft draftRetest(Database& database, const StudySetup& setup, const Progress& progress = {});

} // namespace gaitdesk
