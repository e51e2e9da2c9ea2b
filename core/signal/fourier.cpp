#include "core/signal/fourier.h"

#include <fftw3.h>

#include <algorithm>
#include <bit>
#include <map>
#include <memory>
#include <mutex>

namespace gaitdesk {
namespace {

using Plan = std::shared_ptr<fftw_plan_s>;

fftw_complex* forFftw(Spectrum& spectrum)
{
    return reinterpret_cast<fftw_complex*>(spectrum.data());
}

/// FFTW runs a plan on any thread, but makes and destroys plans on one at a time. Plans are kept, as making one
/// costs more than running it. Estimated plans for unaligned arrays give the same digits on every run.
Plan planFor(std::vector<double>& real, Spectrum& spectrum, bool forward)
{
    constexpr std::size_t most_kept = 256;
    constexpr unsigned flags = FFTW_ESTIMATE | FFTW_UNALIGNED;
    static std::recursive_mutex planner;
    static std::map<std::pair<int, bool>, Plan> kept;

    const std::lock_guard lock(planner);
    if (kept.size() > most_kept) {
        kept.clear();
    }
    const auto length = static_cast<int>(real.size());
    Plan& plan = kept[{length, forward}];
    if (!plan) {
        plan.reset(forward ? fftw_plan_dft_r2c_1d(length, real.data(), forFftw(spectrum), flags)
                           : fftw_plan_dft_c2r_1d(length, forFftw(spectrum), real.data(), flags),
                   [](fftw_plan old) {
                       const std::lock_guard destroying(planner);
                       fftw_destroy_plan(old);
                   });
    }
    return plan;
}

} // namespace

Spectrum fourier(SampleView x, std::size_t length)
{
    std::vector<double> real(x.begin(), x.end());
    real.resize(length > 0 ? length : x.size());
    if (real.empty()) {
        return {};
    }
    Spectrum spectrum(real.size() / 2 + 1);
    fftw_execute_dft_r2c(planFor(real, spectrum, true).get(), real.data(), forFftw(spectrum));
    return spectrum;
}

std::vector<double> inverseFourier(Spectrum spectrum, std::size_t length)
{
    std::vector<double> real(length);
    if (length > 0) {
        spectrum.resize(length / 2 + 1);
        fftw_execute_dft_c2r(planFor(real, spectrum, false).get(), forFftw(spectrum), real.data());
    }
    for (double& value : real) {
        value /= length;
    }
    return real;
}

Samples autocorrelation(SampleView x, std::size_t max_lag)
{
    if (sdOf(x) <= 0) {
        return {};
    }
    const std::size_t lags = std::min(max_lag, x.size() - 1) + 1;
    const std::size_t length = std::bit_ceil(x.size() + lags); // The zeros keep the end from wrapping round.
    Spectrum power = fourier(withoutMean(x), length);
    for (std::complex<double>& bin : power) {
        bin = std::norm(bin);
    }
    const std::vector<double> sums = inverseFourier(std::move(power), length);
    Samples coefficients(lags);
    for (std::size_t lag = 0; lag < lags; ++lag) {
        coefficients[lag] = static_cast<float>(sums[lag] / (x.size() - lag) / (sums[0] / x.size()));
    }
    return coefficients;
}

} // namespace gaitdesk
