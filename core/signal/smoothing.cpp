#include "core/signal/smoothing.h"

#include "core/signal/lanes.h"
#include <algorithm>
#include <cmath>
#include <numeric>

namespace gaitdesk {
namespace {

constexpr std::size_t batch = 16;

/// `half` is a kernel from its middle on. `y` is a whole number of batches.
GAITDESK_WIDE void convolveSymmetric(const double* x, std::span<const double> half, std::span<float> y)
{
    for (std::size_t first = 0; first < y.size(); first += batch, x += batch) {
        Doubles4 sums[batch / 4] = {};
        for (std::size_t k = 0; k < half.size(); ++k) {
#pragma GCC unroll 4
            for (std::size_t at = 0; at < batch; at += 4) {
                sums[at / 4] += half[k] * (lanesAt(x + at - k) + lanesAt(x + at + k));
            }
        }
#pragma GCC unroll 16
        for (std::size_t at = 0; at < batch; ++at) {
            y[first + at] = static_cast<float>(sums[at / 4][at % 4]);
        }
    }
}

} // namespace

Samples gaussianSmooth(SampleView x, double sigma_s, double rate_hz)
{
    const double sigma = sigma_s * rate_hz;
    if (x.size() < 2 || sigma <= 0) {
        return {x.begin(), x.end()};
    }
    const auto reach = static_cast<std::ptrdiff_t>(std::ceil(4 * sigma));
    std::vector<double> half(reach + 1, 0.5); // The middle is taken twice.
    for (std::ptrdiff_t k = 1; k <= reach; ++k) {
        half[k] = std::exp(-0.5 * (k / sigma) * (k / sigma));
    }
    std::ranges::transform(half, half.begin(),
                           [area = 2 * std::reduce(half.begin(), half.end())](double weight) { return weight / area; });

    const std::ptrdiff_t period = 2 * (std::ssize(x) - 1);
    std::vector<double> padded(x.size() + 2 * reach + batch);
    std::ranges::copy(x, padded.begin() + reach);
    for (std::ptrdiff_t i = 1; i <= reach; ++i) {
        const std::ptrdiff_t inward = std::min(i % period, period - i % period);
        padded[reach - i] = x[inward];
        padded[reach + x.size() - 1 + i] = x[x.size() - 1 - inward];
    }
    Samples y((x.size() + batch - 1) / batch * batch);
    convolveSymmetric(&padded[reach], half, y);
    y.resize(x.size());
    return y;
}

Samples medianSmooth(SampleView x, std::size_t reach)
{
    Samples y(x.size());
    Samples window;
    for (std::size_t i = 0; i < x.size(); ++i) {
        const std::size_t here = std::min({reach, i, x.size() - 1 - i});
        window.assign(x.data() + i - here, x.data() + i + here + 1);
        std::nth_element(window.data(), window.data() + here, window.data() + window.size());
        y[i] = window[here];
    }
    return y;
}

} // namespace gaitdesk
