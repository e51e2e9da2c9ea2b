#pragma once

#include "core/signal/sample_source.h"

#include <span>

namespace gaitdesk::network {

/// On the sensor's x, y and z, or on V, ML and AP.
using Vector3 = std::array<float, 3>;

/// Reads between samples through a low-pass at 21 Hz that delays nothing, so that every sensor looks alike.
/// The weights are tabled for each fraction of a sample, since a day has millions of frames to read.
class Interpolator {
public:
    explicit Interpolator(double rate_hz);

    /// How many samples on either side of a position are weighed. A multiple of 4.
    [[nodiscard]] std::ptrdiff_t reach() const { return reach_; }
    /// For a position this far past a sample, the weights of the samples from `reach() − 1` before that one.
    [[nodiscard]] const float* weights(double fraction) const;

private:
    std::ptrdiff_t reach_;
    std::vector<float> table_;
};

/// A way to show the networks a gait that is unlike those they know.
struct Lens {
    double speed = 1;     ///< Time runs this much faster, and faint movement grows as it would at that pace.
    double tremor_hz = 0; ///< Removed, unless it is 0.
    bool operator==(const Lens&) const = default;
};

/// The acceleration in a span with no gap in it, which can be read at any time. Its times are the recording's over
/// the speed of its lens.
class Excerpt {
public:
    /// `interpolator` is for the source's rate times the speed, and must outlive the excerpt.
    Excerpt(const SampleSource& source, const Interpolator& interpolator, Interval span, Lens lens = {});

    [[nodiscard]] double start() const { return start_s_; }
    /// Outside the span, the value at its nearer end.
    [[nodiscard]] Vector3 at(double time_s) const;
    /// The same at evenly spaced times.
    void readFrom(double first_s, double spacing_s, std::span<Vector3> values) const;
    /// At the networks' rate from `start()`, filled up to a whole number of coarse frames.
    [[nodiscard]] std::vector<Vector3> frames() const;

private:
    const Interpolator& interpolator_;
    double rate_hz_;
    double start_s_;
    std::ptrdiff_t count_ = 0;
    Triaxial padded_;
};

Vector3 meanOf(std::span<const Vector3> vectors);

inline float dot(const Vector3& a, const Vector3& b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/// The cosine of the angle between two vectors; 1 if either has no length.
float alignment(const Vector3& a, const Vector3& b);

/// False for the mean acceleration of a device that removes gravity.
inline bool holdsGravity(const Vector3& mean_ms2)
{
    return dot(mean_ms2, mean_ms2) > static_cast<float>(gravity_ms2 * gravity_ms2 / 4);
}

} // namespace gaitdesk::network
