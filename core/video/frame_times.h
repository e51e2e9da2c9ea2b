#pragma once

#include <optional>
#include <vector>

namespace gaitdesk {

/// When each frame of a video was taken, in seconds from the first. The rate need not be steady.
struct FrameTimes {
    std::vector<double> times_s; ///< In order; at least one.

    [[nodiscard]] int count() const { return static_cast<int>(times_s.size()); }
    [[nodiscard]] int nearest(double time_s) const;
    /// The nearest, but none from half a frame beyond either end.
    [[nodiscard]] std::optional<int> frameAt(double time_s) const;
    /// The frame after (1) or before (−1) the one at this time. From outside the video it is the nearest end.
    [[nodiscard]] int step(double time_s, int direction) const;
};

} // namespace gaitdesk
