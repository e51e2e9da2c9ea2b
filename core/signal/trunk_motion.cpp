#include "core/signal/trunk_motion.h"

#include "core/signal/smoothing.h"

#include <Eigen/Cholesky>

#include "core/signal/resample.h"
#include <algorithm>
#include <cmath>
#include <numbers>
#include <ranges>

namespace gaitdesk {
namespace {

// All ours.
constexpr double drift_m_s = 0.008;          ///< q
constexpr double miscalibration_ms2 = 0.5;   ///< σb
constexpr double speed_per_agitation = 0.25; ///< σ, within the next two
constexpr double least_speed_m_s = 0.01;
constexpr double most_speed_m_s = 0.5;
constexpr double alike_frames = 5; ///< So many frames are one independent look at the speed.

using Terms = Eigen::Matrix<double, 7, 1>; ///< |a| − g, u and u².

Samples smooth(SampleView x, double sigma_s)
{
    return gaussianSmooth(x, sigma_s, TrunkMotion::rate_hz);
}

/// Makes unit vectors of them, and returns the lengths that they had.
Samples normalise(Triaxial& vectors)
{
    Samples lengths(vectors[0].size());
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        lengths[i] = std::hypot(vectors[0][i], vectors[1][i], vectors[2][i]);
        for (Samples& axis : vectors) {
            axis[i] /= std::max(lengths[i], 1e-6F);
        }
    }
    return lengths;
}

/// For fixed b the sum is tridiagonal in v, and v is linear in b. So v is solved for each term, and then b.
Samples bestSpeed(const std::vector<Terms>& terms, SampleView agitation_ms2)
{
    const std::size_t count = terms.size();
    constexpr double link = 1 / (drift_m_s * drift_m_s);
    Eigen::Matrix<double, 7, 7> normal = Eigen::Matrix<double, 7, 7>::Zero();
    std::vector<Terms> loads(count, Terms::Zero());
    for (std::size_t i = 1; i < count; ++i) {
        const Terms gain = (terms[i - 1] + terms[i]) / (2 * TrunkMotion::rate_hz);
        loads[i] += link * gain;
        loads[i - 1] -= link * gain;
        normal.noalias() += link * gain * gain.transpose();
    }
    std::vector<Terms> speeds = loads;
    std::vector<double> pivots(count);
    for (std::size_t i = 0; i < count; ++i) {
        const double sigma = std::clamp(speed_per_agitation * agitation_ms2[i], least_speed_m_s, most_speed_m_s);
        pivots[i] = 1 / (sigma * sigma * alike_frames) + (i == 0 || i + 1 == count ? link : 2 * link);
        if (i > 0) {
            pivots[i] -= link * link / pivots[i - 1];
            speeds[i] += link / pivots[i - 1] * speeds[i - 1];
        }
    }
    for (std::size_t i = count; i-- > 0;) {
        if (i + 1 < count) {
            speeds[i] += link * speeds[i + 1];
        }
        speeds[i] /= pivots[i];
        normal.noalias() -= loads[i] * speeds[i].transpose();
    }
    Eigen::Matrix<double, 6, 6> errors = normal.bottomRightCorner<6, 6>();
    errors.diagonal().array() += 1 / (miscalibration_ms2 * miscalibration_ms2);
    const Eigen::Matrix<double, 6, 1> b = errors.llt().solve(normal.col(0).tail<6>());
    Samples speed(count);
    std::ranges::transform(speeds, speed.begin(),
                           [&b](const Terms& v) { return static_cast<float>(v[0] - v.tail<6>().dot(b)); });
    return speed;
}

double cosineBetween(const Triaxial& up, std::ptrdiff_t from, std::ptrdiff_t to)
{
    return up[0][from] * up[0][to] + up[1][from] * up[1][to] + up[2][from] * up[2][to];
}

} // namespace

std::ptrdiff_t TrunkMotion::frameAt(double time_s) const
{
    return std::clamp<std::ptrdiff_t>(std::lround((time_s - start_s) * rate_hz), 0, size() - 1);
}

double TrunkMotion::tiltDeg(std::ptrdiff_t from, std::ptrdiff_t to) const
{
    return std::acos(std::clamp(cosineBetween(up, from, to), -1.0, 1.0)) * 180 / std::numbers::pi;
}

double TrunkMotion::furthestDeg(std::ptrdiff_t from, std::ptrdiff_t to) const
{
    const auto frames = std::views::iota(std::min(from, to), std::max(from, to) + 1);
    return tiltDeg(from,
                   std::ranges::min(frames, {}, [&](std::ptrdiff_t frame) { return cosineBetween(up, from, frame); }));
}

TrunkMotion trunkMotionOf(const Segment& segment, double rate_hz)
{
    if (!(rate_hz >= TrunkMotion::rate_hz) || static_cast<double>(segment.size()) < 2 * rate_hz) {
        return {};
    }
    Triaxial direction;
    Samples power;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Samples means = frameMeans(segment.acc_ms2[axis], rate_hz / TrunkMotion::rate_hz);
        const Samples running = smooth(means, 0.4);
        power.resize(means.size());
        for (std::size_t i = 0; i < means.size(); ++i) {
            power[i] += (means[i] - running[i]) * (means[i] - running[i]);
        }
        direction[axis] = smooth(means, 0.12);
    }
    const Samples size_ms2 = normalise(direction);
    const double usual_ms2 = medianOf({size_ms2.begin(), size_ms2.end()});
    if (usual_ms2 < gravity_ms2 / 2) {
        return {};
    }
    TrunkMotion motion{.start_s = segment.start_s + (1 / TrunkMotion::rate_hz - 1 / rate_hz) / 2,
                       .agitation_ms2 = smooth(power, 0.3),
                       .up = {smooth(direction[0], 0.2), smooth(direction[1], 0.2), smooth(direction[2], 0.2)}};
    normalise(motion.up);
    std::vector<Terms> terms(size_ms2.size());
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Eigen::Vector3d u(direction[0][i], direction[1][i], direction[2][i]);
        terms[i] << size_ms2[i] - usual_ms2, u, u.cwiseAbs2();
        motion.agitation_ms2[i] = std::sqrt(motion.agitation_ms2[i]);
    }
    motion.upward_m_s = smooth(bestSpeed(terms, motion.agitation_ms2), 0.15);
    return motion;
}

} // namespace gaitdesk
