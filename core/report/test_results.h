#pragma once

#include "core/base/report.h"
#include "core/clinic/norms.h"
#include "core/protocol/protocol.h"

namespace gaitdesk {

/// The measures that only this test has, then those of turns and freezing where there are any. Why one is absent, or
/// to be read with care, is in the notes.
ReportTable testResults(const Trial& trial, const Results& results);

/// The result against the test's cut-offs, and its minimal detectable change.
QStringList testFindings(const Trial& trial, const Results& results, const LabNorms& norms = {});

} // namespace gaitdesk
