#include "core/signal/smoothing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gaitdesk {

Samples gaussianSmooth(SampleView x, double sigma_s, double rate_hz)
{
    const double sigma = sigma_s * rate_hz;
    if (x.size() < 2 || sigma <= 0) {
        return {x.begin(), x.end()};
    }
    const auto reach = static_cast<std::ptrdiff_t>(std::ceil(4 * sigma));
    std::vector<double> kernel;
    for (std::ptrdiff_t k = -reach; k <= reach; ++k) {
        kernel.push_back(std::exp(-0.5 * (k / sigma) * (k / sigma)));
    }
    const double area = std::accumulate(kernel.begin(), kernel.end(), 0.0);

    const std::ptrdiff_t period = 2 * (std::ssize(x) - 1);
    std::vector<double> padded;
    padded.reserve(x.size() + kernel.size());
    for (std::ptrdiff_t i = -reach; i < std::ssize(x) + reach; ++i) {
        const std::ptrdiff_t folded = i >= 0 && i < std::ssize(x) ? i : std::abs(i) % period;
        padded.push_back(x[std::min(folded, period - folded)]);
    }
    Samples y(x.size());
    for (std::size_t i = 0; i < y.size(); ++i) {
        y[i] = static_cast<float>(std::transform_reduce(kernel.begin(), kernel.end(), padded.data() + i, 0.0) / area);
    }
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
