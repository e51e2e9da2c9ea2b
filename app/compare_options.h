#pragma once

#include "app/arguments.h"
#include "core/compare/comparison.h"

namespace gaitdesk {

/// --out, --no-pdf, --tolerance and --leave-out-ambiguous, which `compare` and `study` share.
void addComparisonOptions(Arguments& arguments);
ComparisonSettings comparisonSettings(const Arguments& arguments);

} // namespace gaitdesk
