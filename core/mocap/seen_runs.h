#pragma once

#include "core/signal/sample_source.h"
#include "core/signal/samples.h"

namespace gaitdesk {

/// The stretches without NaN.
std::vector<IndexRange> seenRuns(SampleView values);

/// Low-passed without delay, each seen run on its own. A filter flattens an extreme that lies close to an end, so
/// toward the ends the result fades into the values as they are.
Samples smoothedWhereSeen(SampleView values, double cutoff_hz, double rate_hz);

} // namespace gaitdesk
