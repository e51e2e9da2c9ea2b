#include "core/detect/rhythm.h"

#include "core/gait/annotation.h"
#include "core/signal/fourier.h"
#include "core/signal/peaks.h"
#include "core/signal/resample.h"
#include "core/signal/smoothing.h"

#include <algorithm>

namespace gaitdesk {
namespace {

constexpr double rate_hz = 50;
constexpr double min_stride_s = 0.5;
constexpr double flat_ms2 = 0.04; ///< SD. A sensor at rest has less once it is smoothed.

/// Without the jolts, which repeat only if the steps are even, and without slow leaning.
Samples swingOf(SampleView x)
{
    Samples swing = gaussianSmooth(x, 0.05, rate_hz);
    const Samples posture = gaussianSmooth(x, 0.6, rate_hz);
    std::transform(swing.begin(), swing.end(), posture.begin(), swing.begin(), std::minus());
    return swing;
}

} // namespace

std::optional<double> usualStepTime(const BodySignal& walk)
{
    const BodySignal coarse = resampled(walk, rate_hz);
    const std::array swings{swingOf(coarse.v), swingOf(coarse.ml), swingOf(coarse.ap)};
    if (sdOf(swings[0]) < flat_ms2) {
        return std::nullopt;
    }
    const std::size_t max_lag = std::min(static_cast<std::size_t>(2 * max_step_s * rate_hz), 2 * coarse.size() / 3);
    Samples likeness(max_lag + 1);
    for (const Samples& swing : swings) {
        const Samples coefficients = sdOf(swing) < flat_ms2 ? Samples() : autocorrelation(swing, max_lag);
        for (std::size_t lag = 0; lag < coefficients.size(); ++lag) {
            // Biased again, since long lags of a short walk rest on few samples.
            likeness[lag] += coefficients[lag] * (1 - static_cast<float>(lag) / coarse.size()) / 3;
        }
    }

    std::vector<Peak> peaks = findPeaks(likeness, {.min_height = 0.1});
    std::erase_if(peaks, [](const Peak& peak) { return peak.position < min_stride_s * rate_hz; });
    if (peaks.empty()) {
        return std::nullopt;
    }
    const double best = std::ranges::max(peaks, {}, &Peak::height).height;
    const double period =
        std::ranges::find_if(peaks, [best](const Peak& peak) { return peak.height > 0.75 * best; })->position;

    // With little sway the step repeats as well as the stride. Half a step later, V and AP are both at their opposite.
    const auto opposesItself = [period](const Samples& swing) {
        const Samples coefficients = autocorrelation(swing, static_cast<std::size_t>(period));
        return sdOf(swing) < flat_ms2 || valueAt(coefficients, period / 2) < -0.3;
    };
    const bool is_step = period < max_step_s * rate_hz && opposesItself(swings[0]) && opposesItself(swings[2]);
    return period / rate_hz / (is_step ? 1 : 2);
}

} // namespace gaitdesk
