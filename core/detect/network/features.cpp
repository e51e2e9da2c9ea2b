#include "core/detect/network/features.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk::network {
namespace {

constexpr std::ptrdiff_t gravity_reach = 62;
constexpr std::ptrdiff_t loudness_reach = 50;
constexpr float quiet_ms2 = 0.25F;

/// A row for each frame.
using Vectors = Eigen::Array<float, Eigen::Dynamic, 3>;

/// The mean of the rows within reach, of which there are fewer near the ends. The columns are summed side by side,
/// since each sum waits for the one before.
template <int Width>
Eigen::Array<float, Eigen::Dynamic, Width> movingMean(const Eigen::Array<float, Eigen::Dynamic, Width>& rows,
                                                      std::ptrdiff_t reach)
{
    const std::ptrdiff_t count = rows.rows();
    Eigen::Array<float, Eigen::Dynamic, Width> means(count, Width);
    std::array<double, Width> sum{};
    const auto step = [&](std::ptrdiff_t row, bool enters, bool leaves, double share) {
#pragma GCC unroll 3
        for (int column = 0; column < Width; ++column) {
            sum[column] +=
                (enters ? rows(row + reach, column) : 0.0F) - (leaves ? rows(row - reach - 1, column) : 0.0F);
            if (row >= 0) {
                means(row, column) = static_cast<float>(sum[column] * share);
            }
        }
    };
    const double inner_share = 1.0 / static_cast<double>(2 * reach + 1);
    for (std::ptrdiff_t row = -reach; row < count; ++row) {
        if (row > reach && row + reach < count) {
            step(row, true, true, inner_share);
        } else {
            step(row, row + reach<count, row> reach,
                 1.0 / static_cast<double>(std::min(row + reach + 1, count) - std::max(row, reach) + reach));
        }
    }
    return means;
}

/// Takes out gravity, and turns by the least rotation that makes V vertical.
void level(Vectors& movement, const Vectors& gravity)
{
    using Lanes = Eigen::Array4f;
    for (Eigen::Index row = 0; row < movement.rows(); row += pool) {
        const auto of = [row](auto& vectors, int axis) { return vectors.col(axis).template segment<pool>(row); };
        const Lanes square = of(gravity, 0).square() + of(gravity, 1).square() + of(gravity, 2).square();
        // Without gravity, `up` is V.
        const Lanes held = ((square - static_cast<float>(gravity_ms2 * gravity_ms2 / 4)) * 1e9F).max(0).min(1);
        const Lanes shrink = held / square.max(1).sqrt();
        const std::array<Lanes, 3> up{of(gravity, 0) * shrink + (1 - held), of(gravity, 1) * shrink,
                                      of(gravity, 2) * shrink};
        const std::array<Lanes, 3> own{of(movement, 0) - of(gravity, 0), of(movement, 1) - of(gravity, 1),
                                       of(movement, 2) - of(gravity, 2)};
        const Lanes vertical = own[0] * up[0] + own[1] * up[1] + own[2] * up[2];
        const Lanes lean = (own[0] + vertical) / (1 + up[0]).max(0.1F);
        of(movement, 0) = vertical;
        of(movement, 1) = own[1] - up[1] * lean;
        of(movement, 2) = own[2] - up[2] * lean;
    }
}

} // namespace

Features featuresOf(std::span<const Vector3> frames_ms2, const Axes& axes)
{
    const Vector3 signs = onAxes({1, 1, 1}, axes);
    Vectors movement(std::ssize(frames_ms2), 3);
    for (Eigen::Index frame = 0; frame < movement.rows(); ++frame) {
        const Vector3& given = frames_ms2[frame];
        movement(frame, 0) = given[axes.v.index] * signs[0];
        movement(frame, 1) = given[axes.ml.index] * signs[1];
        movement(frame, 2) = given[axes.ap.index] * signs[2];
    }
    level(movement, movingMean(movingMean(movement, gravity_reach), gravity_reach));
    const Eigen::ArrayXf power = (movement.col(0).square() + movement.col(1).square() + movement.col(2).square()) / 3;
    const Eigen::ArrayXf square =
        movingMean(movingMean(power, loudness_reach), loudness_reach).max(0) + quiet_ms2 * quiet_ms2;
    movement.colwise() *= square.sqrt().inverse().eval();
    const Eigen::ArrayXf loudness = square.log() / 4;
    Features features(frames_ms2.size());
    for (Eigen::Index frame = 0; frame < movement.rows(); ++frame) {
        features[frame] = {movement(frame, 0), movement(frame, 1), movement(frame, 2), loudness[frame]};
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
