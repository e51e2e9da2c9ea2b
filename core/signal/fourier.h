#pragma once

#include "core/signal/samples.h"

#include <complex>

namespace gaitdesk {

/// X[k] = Σ x[n] exp(−2πi kn / N) for k = 0 … N / 2. A sine of amplitude A in bin k has |X[k]| = A N / 2.
using Spectrum = std::vector<std::complex<double>>;

/// Through FFTW, from any thread. `length` is N: `x` is padded with zeros up to it. 0 stands for the length of `x`.
Spectrum fourier(SampleView x, std::size_t length = 0);

/// The `length` values whose transform this is.
std::vector<double> inverseFourier(Spectrum spectrum, std::size_t length);

/// The unbiased autocorrelation of `x` without its mean, for the lags 0 … `max_lag` (at most N − 1):
///
///   A[m] = Σ x[i] x[i + m] / (N − m),  divided by A[0]
///
/// Moe-Nilssen & Helbostad 2004, doi:10.1016/S0021-9290(03)00233-1. Empty for a flat signal.
Samples autocorrelation(SampleView x, std::size_t max_lag);

} // namespace gaitdesk
