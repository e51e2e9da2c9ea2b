#include "core/detect/network/features.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk::network {
namespace {

constexpr std::ptrdiff_t gravity_reach = 62;
constexpr std::ptrdiff_t loudness_reach = 50;
constexpr float quiet_ms2 = 0.25F;

/// The mean of the rows within reach, of which there are fewer near the ends.
template <std::size_t Width>
std::vector<std::array<float, Width>> movingMean(const std::vector<std::array<float, Width>>& rows,
                                                 std::ptrdiff_t reach)
{
    const std::ptrdiff_t count = std::ssize(rows);
    std::vector<std::array<float, Width>> means(count);
    std::array<double, Width> sum{};
    constexpr std::array<float, Width> nothing{};
    for (std::ptrdiff_t row = -reach; row < count; ++row) {
        const auto& entering = row + reach < count ? rows[row + reach] : nothing;
        const auto& leaving = row > reach ? rows[row - reach - 1] : nothing;
        for (std::size_t column = 0; column < Width; ++column) {
            sum[column] += static_cast<double>(entering[column]) - leaving[column];
        }
        if (row >= 0) {
            const double share =
                1.0 / static_cast<double>(std::min(row + reach + 1, count) - std::max(row, reach) + reach);
            for (std::size_t column = 0; column < Width; ++column) {
                means[row][column] = static_cast<float>(sum[column] * share);
            }
        }
    }
    return means;
}

/// Without gravity, and turned by the least rotation that makes V vertical.
Vector3 levelled(const Feature& acceleration, const Feature& mean)
{
    const Vector3 gravity{mean[0], mean[1], mean[2]};
    const Vector3 movement{acceleration[0] - mean[0], acceleration[1] - mean[1], acceleration[2] - mean[2]};
    if (!holdsGravity(gravity)) {
        return movement;
    }
    const float shrink = 1 / std::sqrt(dot(gravity, gravity));
    const Vector3 up{gravity[0] * shrink, gravity[1] * shrink, gravity[2] * shrink};
    const float vertical = dot(movement, up);
    const float lean = (movement[0] + vertical) / std::max(1 + up[0], 0.1F);
    return {vertical, movement[1] - up[1] * lean, movement[2] - up[2] * lean};
}

} // namespace

Features featuresOf(std::span<const Vector3> frames_ms2, const Axes& axes)
{
    const Vector3 signs = onAxes({1, 1, 1}, axes);
    Features features(frames_ms2.size());
    for (std::size_t frame = 0; frame < features.size(); ++frame) {
        const Vector3& given = frames_ms2[frame];
        features[frame] = {given[axes.v.index] * signs[0], given[axes.ml.index] * signs[1],
                           given[axes.ap.index] * signs[2], 0};
    }
    const Features gravity = movingMean(movingMean(features, gravity_reach), gravity_reach);
    std::vector<std::array<float, 1>> power(features.size());
    for (std::size_t frame = 0; frame < features.size(); ++frame) {
        const Vector3 movement = levelled(features[frame], gravity[frame]);
        features[frame] = {movement[0], movement[1], movement[2], 0};
        power[frame][0] = dot(movement, movement) / 3;
    }
    power = movingMean(movingMean(power, loudness_reach), loudness_reach);
    for (std::size_t frame = 0; frame < features.size(); ++frame) {
        const float square = std::max(power[frame][0], 0.0F) + quiet_ms2 * quiet_ms2;
        const float gain = 1 / std::sqrt(square);
        Feature& feature = features[frame];
        feature = {feature[0] * gain, feature[1] * gain, feature[2] * gain, std::log(square) / 4};
    }
    return features;
}

Features turned(Features features, double heading_deg)
{
    const auto cos = static_cast<float>(std::cos(heading_deg * std::numbers::pi / 180));
    const auto sin = static_cast<float>(std::sin(heading_deg * std::numbers::pi / 180));
    for (Feature& feature : features) {
        const auto [v, ml, ap, loudness] = feature;
        feature = {v, ml * cos - ap * sin, ap * cos + ml * sin, loudness};
    }
    return features;
}

Vector3 onAxes(const Vector3& vector, const Axes& axes)
{
    const auto along = [&](SignedAxis axis) { return vector[axis.index] * static_cast<float>(axis.sign); };
    return {along(axes.v), along(axes.ml), along(axes.ap)};
}

Axes uprightAxes(const Vector3& up)
{
    const auto index =
        static_cast<int>(std::ranges::max_element(up, {}, [](float part) { return std::abs(part); }) - up.begin());
    const int sign = up[index] < 0 ? -1 : 1;
    return {.v = {index, sign}, .ml = {(index + 1) % 3, sign}, .ap = {(index + 2) % 3, 1}};
}

} // namespace gaitdesk::network
