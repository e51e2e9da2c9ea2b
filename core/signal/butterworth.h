#pragma once

#include "core/signal/samples.h"

namespace gaitdesk {

/// y[n] = b0 x[n] + b1 x[n−1] + b2 x[n−2] − a1 y[n−1] − a2 y[n−2].
struct Biquad {
    double b0 = 1;
    double b1 = 0;
    double b2 = 0;
    double a1 = 0;
    double a2 = 0;
};

/// Sections in series, which stay accurate at cut-offs far below the rate. No sections pass everything.
using Filter = std::vector<Biquad>;

/// By the bilinear transform, as MATLAB's and SciPy's `butter`. A cut-off at or past half the rate passes everything.
Filter butterworthLowPass(int order, double cutoff_hz, double rate_hz);

/// Forward and then backward, so nothing shifts in time and the gain is squared (a half at the cut-off).
/// While the filter settles, the signal is turned about its end points, which keeps value and slope there.
Samples zeroPhase(const Filter& filter, SampleView x);

/// `zeroPhase` with a Butterworth filter of this order in each direction.
Samples lowPass(SampleView x, int order, double cutoff_hz, double rate_hz);

} // namespace gaitdesk
