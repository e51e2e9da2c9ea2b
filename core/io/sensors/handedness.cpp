#include "core/io/sensors/handedness.h"

#include "core/io/text/units.h"

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>

namespace gaitdesk {
namespace {

/// A column for each second.
using Path = Eigen::Matrix3Xd;

/// The changes from second to second, smoothed over four seconds. Without their mean, which a gyroscope's bias is.
Path slowChanges(const Path& path)
{
    const Eigen::Index count = path.cols() - 3;
    const Path smooth = 0.09 * (path.leftCols(count) + path.rightCols(count)) +
                        0.41 * (path.middleCols(1, count) + path.middleCols(2, count));
    const Path changes = smooth.rightCols(count - 1) - smooth.leftCols(count - 1);
    return changes.colwise() - changes.rowwise().mean();
}

} // namespace

bool turnsAgainstGravity(const SampleSource& samples)
{
    constexpr int most_seconds = 300;
    const Interval run = std::ranges::max(samples.runs(), {}, &Interval::duration);
    const Segment segment = std::move(samples.read({run.from_s, std::min(run.to_s, run.from_s + most_seconds)}).at(0));
    const auto second = static_cast<std::size_t>(samples.rate());
    if (!segment.hasGyro() || second < 20 || segment.size() < 10 * second) {
        return false;
    }
    const auto seconds = static_cast<Eigen::Index>(std::min<std::size_t>(segment.size() / second, most_seconds));
    Path seen = Path::Zero(3, seconds);
    Path expected = Path::Zero(3, seconds);
    Eigen::Vector3d turned = Eigen::Vector3d::Zero();
    for (std::size_t at = 0; at < seconds * second; ++at) {
        const auto vector = [at](const Triaxial& axes) {
            return Eigen::Vector3d(axes[0][at], axes[1][at], axes[2][at]);
        };
        turned -= vector(segment.gyro_deg_s).cross(vector(segment.acc_ms2)) / (radian_deg * samples.rate());
        seen.col(static_cast<Eigen::Index>(at / second)) += vector(segment.acc_ms2) / static_cast<double>(second);
        expected.col(static_cast<Eigen::Index>(at / second)) += turned / static_cast<double>(second);
    }
    seen = slowChanges(seen);
    expected = slowChanges(expected);
    // Ours. Turning corners gives right-handed sensors a correlation down to −0.5 and a slope down to −0.2.
    constexpr double least_correlation = 0.7;
    constexpr double least_slope = 0.4;
    constexpr double least_change_ms2 = 0.3;
    const double against = -seen.cwiseProduct(expected).sum();
    return expected.norm() > least_change_ms2 && against > least_correlation * seen.norm() * expected.norm() &&
           against > least_slope * expected.squaredNorm();
}

} // namespace gaitdesk
