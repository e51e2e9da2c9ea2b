#include "core/signal/resample.h"

#include "core/signal/spline.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk {
namespace {

constexpr int lobes = 6;
constexpr int table_steps = 512; ///< To a lobe.

/// Lanczos's kernel at a distance in periods of the lower rate, from a table, as sines would take most of the time.
double lanczos(double distance)
{
    static const std::vector<double> table = [] {
        std::vector<double> values(lobes * table_steps + 2, 0.0);
        values[0] = 1;
        for (int i = 1; i < lobes * table_steps; ++i) {
            const double angle = std::numbers::pi * i / table_steps;
            values[i] = lobes * std::sin(angle) * std::sin(angle / lobes) / (angle * angle);
        }
        return values;
    }();
    const double position = std::min<double>(std::abs(distance), lobes) * table_steps;
    const auto below = static_cast<int>(position);
    return table[below] + (position - below) * (table[below + 1] - table[below]);
}

} // namespace

Samples resampled(SampleView x, double from_hz, double to_hz)
{
    if (x.size() < 2 || from_hz == to_hz) {
        return {x.begin(), x.end()};
    }
    const double spacing = from_hz / to_hz;
    const double narrowing = std::min(1.0, 1 / spacing);
    const double reach = lobes / narrowing;
    const std::ptrdiff_t last = std::ssize(x) - 1;
    Samples y(static_cast<std::size_t>(last / spacing + 1e-6) + 1);
    for (std::size_t i = 0; i < y.size(); ++i) {
        const double centre = i * spacing;
        double sum = 0;
        double weights = 0;
        for (auto k = static_cast<std::ptrdiff_t>(std::ceil(centre - reach)); k <= centre + reach; ++k) {
            const double weight = lanczos((k - centre) * narrowing);
            sum += weight * x[std::clamp<std::ptrdiff_t>(k, 0, last)];
            weights += weight;
        }
        y[i] = static_cast<float>(sum / weights);
    }
    return y;
}

BodySignal resampled(const BodySignal& signal, double to_hz)
{
    return {signal.start_s, to_hz, resampled(signal.v, signal.rate_hz, to_hz),
            resampled(signal.ml, signal.rate_hz, to_hz), resampled(signal.ap, signal.rate_hz, to_hz)};
}

[[gnu::flatten]] Samples valuesAt(SampleView x, double first, double spacing, std::size_t count)
{
    Samples y(count);
    const auto position = [=](std::ptrdiff_t i) { return first + static_cast<double>(i) * spacing; };
    const auto is_inner = [end = static_cast<double>(x.size()) - 2](double at) { return at >= 1 && at < end; };
    std::ptrdiff_t i = 0;
    // Away from the ends, two points at a time make one vector.
    for (; i + 1 < std::ssize(y); i += 2) {
        const std::array at{position(i), position(i + 1)};
        if (!is_inner(at[0]) || !is_inner(at[1])) {
            y[i] = static_cast<float>(valueAt(x, at[0]));
            y[i + 1] = static_cast<float>(valueAt(x, at[1]));
            continue;
        }
        const std::array whole{static_cast<std::ptrdiff_t>(at[0]), static_cast<std::ptrdiff_t>(at[1])};
        const auto around = [&](int step) { return Eigen::Array2d(x[whole[0] + step], x[whole[1] + step]); };
        const Eigen::Array2d share(at[0] - static_cast<double>(whole[0]), at[1] - static_cast<double>(whole[1]));
        Eigen::Array2f::Map(y.data() + i) =
            catmullRom(around(-1), around(0), around(1), around(2), share).cast<float>();
    }
    if (i < std::ssize(y)) {
        y[i] = static_cast<float>(valueAt(x, position(i)));
    }
    return y;
}

Samples frameMeans(SampleView x, double per_frame)
{
    Samples means(static_cast<std::size_t>(static_cast<double>(x.size()) / per_frame));
    const auto share = static_cast<float>(1 / per_frame);
    std::ptrdiff_t next = 0;
    float ahead = 0; // What the frames before have taken of that sample.
    for (std::ptrdiff_t frame = 0; frame < std::ssize(means); ++frame) {
        const double end = static_cast<double>(frame + 1) * per_frame;
        const std::ptrdiff_t whole = std::min(static_cast<std::ptrdiff_t>(end), std::ssize(x));
        float sum = -ahead;
        for (; next < whole; ++next) {
            sum += x[next];
        }
        ahead = next < std::ssize(x) ? x[next] * static_cast<float>(end - static_cast<double>(whole)) : 0;
        means[frame] = (sum + ahead) * share;
    }
    return means;
}

} // namespace gaitdesk
