#include "core/detect/network/lenses.h"

#include "core/detect/network/networks.h"
#include "core/signal/fourier.h"

#include <Eigen/Core>

#include "core/signal/lanes.h"
#include <numbers>
#include <numeric>

namespace gaitdesk::network {
namespace {

/// One axis, as the means of every `Width` frames.
template <std::size_t Width>
Samples pooled(std::span<const Vector3> frames, std::size_t axis)
{
    Samples means(frames.size() / Width);
    for (std::size_t at = 0; at < means.size(); ++at) {
        float sum = 0;
#pragma GCC unroll 4
        for (std::size_t frame = 0; frame < Width; ++frame) {
            sum += frames[at * Width + frame][axis];
        }
        means[at] = sum / Width;
    }
    return means;
}

/// 0 if there is none. A harmonic of walking holds up to 0.35 of the power in the people we know.
double tremorIn(std::span<const Vector3> frames)
{
    constexpr std::size_t window = 128; // At half the frame rate: 5 s.
    constexpr double bin_hz = frame_hz / 2 / window;
    constexpr std::size_t lowest_bin = 18;
    constexpr std::size_t highest_bin = 38;
    constexpr std::size_t lasting_windows = 6; // The trembling of a freeze comes and goes sooner.
    constexpr double least_share = 0.4;
    constexpr double quiet_power = 100; // Of a tremor of 0.3 m/s².
    static const auto taper = [] {
        std::array<float, window> weights{};
        for (std::size_t at = 0; at < window; ++at) {
            weights[at] = static_cast<float>(std::pow(std::sin(std::numbers::pi * (at + 0.5) / window), 2));
        }
        return weights;
    }();
    std::vector<double> found_hz;
    std::size_t in_a_row = 0;
    bool lasts = false;
    for (std::size_t first = 0; first + 2 * window <= frames.size(); first += 2 * window) {
        std::array<double, window / 2 + 1> power{};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            Samples values = withoutMean(pooled<2>(frames.subspan(first, 2 * window), axis));
            std::ranges::transform(values, taper, values.begin(), std::multiplies());
            std::ranges::transform(power, fourier(values), power.begin(),
                                   [](double sum, std::complex<double> bin) { return sum + std::norm(bin); });
        }
        const auto* peak = std::max_element(&power[lowest_bin], &power[highest_bin + 1]);
        const double band = std::accumulate(peak - 2, peak + 3, 0.0);
        if (band > least_share * std::accumulate(power.begin() + 2, power.end(), quiet_power)) {
            const double offset = (peak[1] - peak[-1] + 2 * (peak[2] - peak[-2])) / band;
            found_hz.push_back((static_cast<double>(peak - power.data()) + offset) * bin_hz);
            lasts = ++in_a_row >= lasting_windows || lasts;
        } else {
            in_a_row = 0;
        }
    }
    const bool throughout = found_hz.size() >= 2 && 2 * found_hz.size() >= frames.size() / (2 * window);
    return lasts || throughout ? medianOf(found_hz) : 0;
}

// In coarse frames of 80 ms.
constexpr Eigen::Index shortest_lag = 4;
constexpr Eigen::Index slow_step = 17;
constexpr auto slow_stride = static_cast<Eigen::Index>(slow_stride_s * frame_hz / pool);
constexpr Eigen::Index lags = 104;
constexpr Eigen::Index block = 50;

GAITDESK_WIDE void addProducts(const float* values, Eigen::Index count, float* products)
{
    Floats8 sums[lags / 8] = {};
    for (Eigen::Index at = 0; at < count; ++at) {
#pragma GCC unroll 13
        for (Eigen::Index lag = 0; lag < lags; lag += 8) {
            sums[lag / 8] += values[at] * lanesAt(values + at + lag);
        }
    }
#pragma GCC unroll 13
    for (Eigen::Index lag = 0; lag < lags; lag += 8) {
        lanesAt(products + lag) += sums[lag / 8];
    }
}

/// For each block, the products of the signal with itself at every lag. Posture and jitter are filtered out.
Eigen::ArrayXXf lagProducts(std::span<const Vector3> frames)
{
    const auto count = static_cast<Eigen::Index>(frames.size() / pool);
    Eigen::ArrayXXf products = Eigen::ArrayXXf::Zero(lags, (count + block - 1) / block);
    for (std::size_t axis = 0; axis < 3 && count > 0; ++axis) {
        const Samples coarse = pooled<pool>(frames, axis);
        Eigen::ArrayXf swing = Eigen::ArrayXf::Zero(count + lags);
        float smooth = coarse.front();
        float posture = coarse.front();
        for (Eigen::Index at = 0; at < count; ++at) {
            smooth += 0.5F * (coarse[at] - smooth);
            posture += 0.2F * (smooth - posture);
            swing[at] = smooth - posture;
        }
        for (Eigen::Index first = 0; first < count; first += block) {
            addProducts(&swing[first], std::min(block, count - first), products.col(first / block).data());
        }
    }
    return products;
}

bool hasSlowRhythm(std::span<const Vector3> frames)
{
    constexpr float least_match = 0.4F;
    constexpr float as_good = 0.7F; // A quick walk also matches itself several strides later, but hardly better.
    const Eigen::ArrayXXf products = lagProducts(frames);
    const Eigen::Index width = std::min<Eigen::Index>(5, products.cols());
    for (Eigen::Index first = 0; width > 0 && first + width <= products.cols(); ++first) {
        const Eigen::ArrayXf sums = products.middleCols(first, width).rowwise().sum();
        const float slow = sums.tail(lags - slow_stride).maxCoeff();
        const float later_power = products.row(0).segment(first, std::min(width + 2, products.cols() - first)).mean();
        const float power = std::max(sums[0], later_power * static_cast<float>(width));
        if (slow > least_match * power && slow > sums.segment(slow_step, slow_stride - slow_step).maxCoeff() &&
            as_good * slow > sums.segment(shortest_lag, slow_step - shortest_lag).maxCoeff()) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<Lens> lensesFor(std::span<const Vector3> frames)
{
    std::vector<Lens> lenses(1);
    const double tremor_hz = tremorIn(frames);
    if (tremor_hz > 0) {
        lenses.push_back({.tremor_hz = tremor_hz});
    }
    if (hasSlowRhythm(frames)) {
        for (const double speed : std::span(speeds).subspan(1)) {
            lenses.push_back({speed, tremor_hz});
        }
    }
    return lenses;
}

} // namespace gaitdesk::network
