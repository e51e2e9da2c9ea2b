#include "core/signal/samples.h"

#include "core/signal/spline.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>

namespace gaitdesk {

double meanOf(SampleView x)
{
    return x.empty() ? 0 : std::transform_reduce(x.begin(), x.end(), 0.0, std::plus(), [](double value) {
                               return value;
                           }) / x.size();
}

double sdOf(SampleView x)
{
    const double mean = meanOf(x);
    const double squares = std::transform_reduce(x.begin(), x.end(), 0.0, std::plus(),
                                                 [mean](double value) { return (value - mean) * (value - mean); });
    return x.size() < 2 ? 0 : std::sqrt(squares / (x.size() - 1));
}

double correlationOf(SampleView x, SampleView y)
{
    const double mean_x = meanOf(x);
    const double mean_y = meanOf(y);
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        xx += (x[i] - mean_x) * (x[i] - mean_x);
        yy += (y[i] - mean_y) * (y[i] - mean_y);
        xy += (x[i] - mean_x) * (y[i] - mean_y);
    }
    return xx > 0 && yy > 0 ? xy / std::sqrt(xx * yy) : 0;
}

double quantileOf(std::vector<double> values, double share)
{
    if (values.empty()) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    const double position = share * (values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(position);
    std::nth_element(values.begin(), below, values.end());
    const double above = below + 1 == values.end() ? *below : *std::min_element(below + 1, values.end());
    return std::lerp(*below, above, position - std::floor(position));
}

double medianOf(std::vector<double> values)
{
    return quantileOf(std::move(values), 0.5);
}

Samples withoutMean(SampleView x)
{
    const double mean = meanOf(x);
    Samples y(x.size());
    std::transform(x.begin(), x.end(), y.begin(), [mean](float value) { return static_cast<float>(value - mean); });
    return y;
}

Samples withoutTrend(SampleView x)
{
    Samples y = withoutMean(x);
    const double middle = (static_cast<double>(y.size()) - 1) / 2;
    double moment = 0;
    double spread = 0;
    for (std::size_t i = 0; i < y.size(); ++i) {
        moment += (i - middle) * y[i];
        spread += (i - middle) * (i - middle);
    }
    for (std::size_t i = 0; i < y.size() && spread > 0; ++i) {
        y[i] -= static_cast<float>((i - middle) * moment / spread);
    }
    return y;
}

Samples negated(SampleView x)
{
    Samples y(x.size());
    std::transform(x.begin(), x.end(), y.begin(), std::negate());
    return y;
}

Samples derivative(SampleView x, double rate_hz)
{
    Samples y(x.size());
    for (std::size_t i = 0; i < x.size() && x.size() > 1; ++i) {
        const std::size_t before = i > 0 ? i - 1 : 0;
        const std::size_t after = std::min(i + 1, x.size() - 1);
        y[i] = static_cast<float>((x[after] - x[before]) * rate_hz / (after - before));
    }
    return y;
}

double valueAt(SampleView x, double position)
{
    if (x.empty()) {
        return 0;
    }
    const std::size_t last = x.size() - 1;
    const double inside = std::clamp(position, 0.0, static_cast<double>(last));
    const auto i = static_cast<std::size_t>(inside);
    if (i == last) {
        return x[last];
    }
    const double b = x[i];
    const double c = x[i + 1];
    const double a = i > 0 ? x[i - 1] : 2 * b - c;
    const double d = i + 2 <= last ? x[i + 2] : 2 * c - b;
    return catmullRom(a, b, c, d, inside - i);
}

} // namespace gaitdesk
