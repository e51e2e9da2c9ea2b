#include "core/video/frame_times.h"

#include <algorithm>

namespace gaitdesk {

int FrameTimes::nearest(double time_s) const
{
    const auto after = std::ranges::lower_bound(times_s, time_s);
    const bool before = after == times_s.end() || (after != times_s.begin() && time_s - after[-1] <= *after - time_s);
    return static_cast<int>(after - times_s.begin()) - (before ? 1 : 0);
}

std::optional<int> FrameTimes::frameAt(double time_s) const
{
    const double half_s = (times_s.back() - times_s.front()) / std::max(1, count() - 1) / 2;
    return time_s < times_s.front() - half_s || time_s > times_s.back() + half_s ? std::nullopt
                                                                                 : std::optional(nearest(time_s));
}

int FrameTimes::step(double time_s, int direction) const
{
    return std::clamp(nearest(time_s) + (frameAt(time_s) ? direction : 0), 0, count() - 1);
}

} // namespace gaitdesk
