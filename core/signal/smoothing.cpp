#include "core/signal/smoothing.h"

#include <Eigen/Core>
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
    using Lanes = Eigen::Array<double, 8, 1>;
    std::vector<double> padded(x.size() + kernel.size() + Lanes::SizeAtCompileTime);
    std::ranges::copy(x, padded.begin() + reach);
    for (std::ptrdiff_t i = 1; i <= reach; ++i) {
        const std::ptrdiff_t inward = std::min(i % period, period - i % period);
        padded[reach - i] = x[inward];
        padded[reach + x.size() - 1 + i] = x[x.size() - 1 - inward];
    }
    Samples y(x.size() + Lanes::SizeAtCompileTime);
    for (std::size_t i = 0; i < x.size(); i += Lanes::SizeAtCompileTime) {
        const double* middle = &padded[reach + i];
        Lanes sums = kernel[reach] * Lanes::Map(middle);
        for (std::ptrdiff_t k = 1; k <= reach; ++k) {
            sums += kernel[reach + k] * (Lanes::Map(middle - k) + Lanes::Map(middle + k));
        }
        Eigen::Array<float, 8, 1>::Map(&y[i]) = (sums * (1 / area)).cast<float>();
    }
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
