#include "core/signal/butterworth.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk {
namespace {

/// The samples it takes the slowest pole to die down to a thousandth.
double settlingSamples(const Filter& filter)
{
    double radius = 0.5;
    for (const Biquad& section : filter) {
        radius = std::max(radius, section.a2 == 0 ? std::abs(section.a1) : std::sqrt(std::abs(section.a2)));
    }
    return std::ceil(std::log(1e-3) / std::log(std::min(radius, 1 - 1e-9)));
}

/// In place, as if the input had stood at `level` for ever.
void runForward(const Filter& filter, std::vector<double>& values, double level)
{
    for (const Biquad& s : filter) {
        const double output = level * (s.b0 + s.b1 + s.b2) / (1 + s.a1 + s.a2);
        double first = output - s.b0 * level;
        double second = s.b2 * level - s.a2 * output;
        for (double& value : values) {
            const double x = value;
            value = s.b0 * x + first;
            first = s.b1 * x - s.a1 * value + second;
            second = s.b2 * x - s.a2 * value;
        }
        level = output;
    }
}

} // namespace

Filter butterworthLowPass(int order, double cutoff_hz, double rate_hz)
{
    if (!(cutoff_hz < rate_hz / 2)) {
        return {};
    }
    const double k = std::tan(std::numbers::pi * cutoff_hz / rate_hz);
    Filter filter;
    for (int pair = 0; pair < order / 2; ++pair) {
        const double damping = 2 * std::sin(std::numbers::pi * (2 * pair + 1) / (2 * order));
        const double a0 = 1 + damping * k + k * k;
        const double b0 = k * k / a0;
        filter.push_back({b0, 2 * b0, b0, 2 * (k * k - 1) / a0, (1 - damping * k + k * k) / a0});
    }
    if (order % 2 == 1) {
        const double b0 = k / (1 + k);
        filter.push_back({b0, b0, 0, (k - 1) / (k + 1), 0});
    }
    return filter;
}

Samples zeroPhase(const Filter& filter, SampleView x)
{
    if (x.empty() || filter.empty()) {
        return {x.begin(), x.end()};
    }
    const std::size_t last = x.size() - 1;
    const auto pad = static_cast<std::size_t>(std::min(settlingSamples(filter), static_cast<double>(last)));
    std::vector<double> values(x.size() + 2 * pad);
    std::copy(x.begin(), x.end(), values.data() + pad);
    for (std::size_t i = 1; i <= pad; ++i) {
        values[pad - i] = 2.0 * x[0] - x[i];
        values[pad + last + i] = 2.0 * x[last] - x[last - i];
    }
    for (int direction = 0; direction < 2; ++direction) {
        runForward(filter, values, values.front());
        std::reverse(values.begin(), values.end());
    }
    return {values.data() + pad, values.data() + pad + x.size()};
}

Samples lowPass(SampleView x, int order, double cutoff_hz, double rate_hz)
{
    return zeroPhase(butterworthLowPass(order, cutoff_hz, rate_hz), x);
}

} // namespace gaitdesk
