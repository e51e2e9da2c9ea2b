#pragma once

#include "core/signal/samples.h"

namespace gaitdesk {

/// Convolved with a Gaussian of SD `sigma_s` and unit area. The signal is mirrored at its ends.
Samples gaussianSmooth(SampleView x, double sigma_s, double rate_hz);

/// The median of the `2 × reach + 1` samples around each; of fewer near the ends.
Samples medianSmooth(SampleView x, std::size_t reach);

} // namespace gaitdesk
