#include "core/detect/network/excerpt.h"

#include "core/detect/network/networks.h"
#include "core/signal/butterworth.h"

#include "core/signal/lanes.h"
#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace gaitdesk::network {
namespace {

constexpr double cutoff_hz = 21;
constexpr int fractions = 128;
constexpr int lanes = 4; ///< On either side of a position.

double cutoffFor(double rate_hz)
{
    return std::min(cutoff_hz, rate_hz / 2);
}

/// A notch about 1 Hz wide, since a tremor wanders by a few tenths.
void removeTremor(Triaxial& acceleration, double tremor_hz, double rate_hz)
{
    constexpr double width_hz = 0.8; // Of one pass.
    if (2 * tremor_hz >= rate_hz) {
        return;
    }
    const double gain = 1 / (1 + std::tan(std::numbers::pi * width_hz / rate_hz));
    const double middle = -2 * gain * std::cos(2 * std::numbers::pi * tremor_hz / rate_hz);
    for (Samples& axis : acceleration) {
        axis = zeroPhase({{.b0 = gain, .b1 = middle, .b2 = gain, .a1 = middle, .a2 = 2 * gain - 1}}, axis);
    }
}

/// The same path at `speed` times the pace has its square times the acceleration. Landings do not grow so, and no more
/// is made of the movement than a gentle walk has.
void amplify(Triaxial& acceleration, double speed)
{
    constexpr double gentle_ms2 = 1.4;
    const double size_ms2 = std::hypot(sdOf(acceleration[0]), sdOf(acceleration[1]), sdOf(acceleration[2]));
    const double gain = std::clamp(gentle_ms2 / std::max(size_ms2, 1e-6), 1.0, speed * speed);
    for (Samples& axis : acceleration) {
        const double mean = gaitdesk::meanOf(axis);
        for (float& value : axis) {
            value = static_cast<float>(mean + gain * (value - mean));
        }
    }
}

GAITDESK_WIDE void interpolate(const Interpolator& interpolator, const Triaxial& padded, double first, double spacing,
                               double last, std::span<Vector3> values)
{
    const std::ptrdiff_t taps = 2 * interpolator.reach();
    const std::array axes{padded[0].data(), padded[1].data(), padded[2].data()};
    for (std::ptrdiff_t at = 0; at < std::ssize(values); ++at) {
        const double position = std::min(std::max(first + static_cast<double>(at) * spacing, 0.0), last);
        const auto sample = static_cast<std::ptrdiff_t>(position);
        const float* weights = interpolator.weights(position - static_cast<double>(sample));
        Floats8 x{};
        Floats8 y{};
        Floats8 z{};
        for (std::ptrdiff_t tap = 0; tap < taps; tap += 2 * lanes) {
            x += lanesAt(weights + tap) * lanesAt(axes[0] + sample + tap);
            y += lanesAt(weights + tap) * lanesAt(axes[1] + sample + tap);
            z += lanesAt(weights + tap) * lanesAt(axes[2] + sample + tap);
        }
        values[at] = {totalOf(x), totalOf(y), totalOf(z)};
    }
}

} // namespace

Interpolator::Interpolator(double rate_hz)
    : reach_(lanes * static_cast<std::ptrdiff_t>(std::ceil(2.5 * rate_hz / cutoffFor(rate_hz) / lanes))),
      table_((fractions + 1) * 2 * reach_)
{
    const double half_width = 2.5 * rate_hz / cutoffFor(rate_hz);
    for (int fraction = 0; fraction <= fractions; ++fraction) {
        const std::span row(&table_[fraction * 2 * reach_], 2 * reach_);
        for (std::ptrdiff_t tap = 0; tap < 2 * reach_; ++tap) {
            const double distance = static_cast<double>(tap + 1 - reach_) - static_cast<double>(fraction) / fractions;
            const double angle = 2 * std::numbers::pi * distance * cutoffFor(rate_hz) / rate_hz;
            const double hann = 1 + std::cos(std::numbers::pi * std::min(std::abs(distance) / half_width, 1.0));
            row[tap] = static_cast<float>(hann * (angle == 0 ? 1 : std::sin(angle) / angle));
        }
        const float total = std::accumulate(row.begin(), row.end(), 0.0F);
        std::ranges::transform(row, row.begin(), [total](float weight) { return weight / total; });
    }
}

const float* Interpolator::weights(double fraction) const
{
    const auto halves = static_cast<std::ptrdiff_t>(2 * fractions * fraction);
    return &table_[(halves + 1) / 2 * 2 * reach_];
}

Excerpt::Excerpt(const SampleSource& source, const Interpolator& interpolator, Interval span, Lens lens)
    : interpolator_(interpolator), rate_hz_(source.rate() * lens.speed), start_s_(span.from_s / lens.speed)
{
    std::vector<Segment> segments = source.read(span);
    if (segments.empty()) {
        return;
    }
    Segment& segment = *std::ranges::max_element(segments, {}, &Segment::size);
    if (lens.tremor_hz > 0) {
        removeTremor(segment.acc_ms2, lens.tremor_hz, source.rate());
    }
    if (lens.speed != 1) {
        amplify(segment.acc_ms2, lens.speed);
    }
    start_s_ = segment.start_s / lens.speed;
    count_ = static_cast<std::ptrdiff_t>(segment.size());
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::vector<float>& values = segment.acc_ms2[axis];
        padded_[axis].reserve(count_ + 2 * interpolator.reach());
        padded_[axis].assign(interpolator.reach() - 1, values.front());
        padded_[axis].insert(padded_[axis].end(), values.begin(), values.end());
        padded_[axis].insert(padded_[axis].end(), interpolator.reach(), values.back());
    }
}

Vector3 Excerpt::at(double time_s) const
{
    Vector3 value{};
    readFrom(time_s, 0, {&value, 1});
    return value;
}

void Excerpt::readFrom(double first_s, double spacing_s, std::span<Vector3> values) const
{
    if (count_ == 0) {
        std::ranges::fill(values, Vector3{});
    } else {
        interpolate(interpolator_, padded_, (first_s - start_s_) * rate_hz_, spacing_s * rate_hz_,
                    static_cast<double>(count_ - 1), values);
    }
}

std::vector<Vector3> Excerpt::frames() const
{
    const double coarse_frames = std::ceil(static_cast<double>(count_) / rate_hz_ * frame_hz / pool - 1e-6);
    std::vector<Vector3> values(static_cast<std::size_t>(coarse_frames) * pool);
    readFrom(start_s_, 1 / frame_hz, values);
    return values;
}

Vector3 meanOf(std::span<const Vector3> vectors)
{
    std::array<double, 3> sum{};
    for (const Vector3& vector : vectors) {
        sum = {sum[0] + vector[0], sum[1] + vector[1], sum[2] + vector[2]};
    }
    const double count = std::max<double>(static_cast<double>(vectors.size()), 1);
    return {static_cast<float>(sum[0] / count), static_cast<float>(sum[1] / count), static_cast<float>(sum[2] / count)};
}

float alignment(const Vector3& a, const Vector3& b)
{
    const float lengths = std::sqrt(dot(a, a) * dot(b, b));
    return lengths > 0 ? dot(a, b) / lengths : 1;
}

} // namespace gaitdesk::network
