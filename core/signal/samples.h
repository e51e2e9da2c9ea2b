#pragma once

#include <span>
#include <vector>

namespace gaitdesk {

/// One channel, evenly sampled. Sums over it are taken in double precision.
using Samples = std::vector<float>;
using SampleView = std::span<const float>;

/// 0 for no samples.
double meanOf(SampleView x);
/// About the mean, over N − 1. 0 for fewer than two samples.
double sdOf(SampleView x);
/// Pearson's r of two channels of one length. 0 if either is flat.
double correlationOf(SampleView x, SampleView y);
/// The value below which this share of the values lies, interpolated as by R and NumPy. NaN for no values.
double quantileOf(std::vector<double> values, double share);
double medianOf(std::vector<double> values);

Samples withoutMean(SampleView x);
/// Without its least-squares line.
Samples withoutTrend(SampleView x);
Samples negated(SampleView x);

/// Per second, by central differences, which shift nothing in time.
Samples derivative(SampleView x, double rate_hz);

/// The value at a position between samples, on a cubic through the four nearest. Outside, the nearer end's value.
double valueAt(SampleView x, double position);

} // namespace gaitdesk
