#include "core/detect/capture/foot_speed.h"

#include "core/mocap/seen_runs.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// Left heel, right heel, left toe, right toe.
using Speeds = std::array<Samples, 4>;

Samples forwardSpeed(const Track& marker, const Track& forward, double cutoff_hz, double rate_hz)
{
    Samples speed(marker.size(), std::numeric_limits<float>::quiet_NaN());
    for (std::size_t i = 1; i + 1 < marker.size(); ++i) {
        if (marker[i].seen()) {
            speed[i] = static_cast<float>(dot(marker[i + 1] - marker[i - 1], forward[i]) * rate_hz / 2);
        }
    }
    return smoothedWhereSeen(speed, cutoff_hz, rate_hz);
}

/// A foot is flat for well over a quarter of the time, so the lower quartile of all speeds nearby is the ground's.
void subtractGround(Speeds& speeds, double rate_hz)
{
    const auto block = static_cast<std::size_t>(std::max(1.0, 0.25 * rate_hz));
    const std::size_t reach = 6 * block;
    const Speeds absolute = speeds;
    const std::size_t frames = speeds[0].size();
    for (std::size_t from = 0; from < frames; from += block) {
        std::vector<double> nearby;
        for (const Samples& speed : absolute) {
            for (std::size_t i = from - std::min(from, reach); i < std::min(frames, from + block + reach); ++i) {
                if (std::isfinite(speed[i])) {
                    nearby.push_back(speed[i]);
                }
            }
        }
        const auto ground = static_cast<float>(quantileOf(nearby, 0.25));
        for (Samples& speed : speeds) {
            for (std::size_t i = from; i < std::min(frames, from + block); ++i) {
                speed[i] -= ground;
            }
        }
    }
}

struct Swing {
    IndexRange frames;
    std::size_t fastest = 0;
    bool whole = false; ///< The marker is seen before and after it.
};

std::vector<Swing> swingsOf(const Samples& speed, double min_swing_m, double rate_hz)
{
    constexpr float moving_m_s = 0.1F;
    constexpr float least_peak_m_s = 0.3F;
    Samples moving = speed;
    std::ranges::replace_if(
        moving, [](float value) { return value < moving_m_s; }, std::numeric_limits<float>::quiet_NaN());
    const auto seen = [&speed](std::size_t i) { return i < speed.size() && std::isfinite(speed[i]); };
    std::vector<Swing> swings;
    for (const IndexRange& run : seenRuns(moving)) {
        const SampleView x = SampleView(speed).subspan(run.first, run.size());
        const auto peak = std::ranges::max_element(x);
        const bool whole = seen(run.first - 1) && seen(run.last);
        const double travel_m = meanOf(x) * static_cast<double>(x.size()) / rate_hz;
        if (*peak > least_peak_m_s && travel_m > (whole ? min_swing_m : min_swing_m / 4)) {
            swings.push_back({run, run.first + static_cast<std::size_t>(peak - x.begin()), whole});
        }
    }
    return swings;
}

/// Where the speed falls through this share of each swing's peak, in frames.
std::vector<double> swingEnds(const Samples& speed, double share, double min_swing_m, double rate_hz)
{
    const std::vector<Swing> swings = swingsOf(speed, min_swing_m, rate_hz);
    std::vector<double> peaks;
    for (const Swing& swing : swings) {
        if (swing.whole) {
            peaks.push_back(speed[swing.fastest]);
        }
    }
    const double usual_peak = medianOf(peaks);
    std::vector<double> ends;
    for (const Swing& swing : swings) {
        // Of a swing that is partly hidden, the peak may not have been seen.
        const bool saw_peak =
            swing.whole || (swing.fastest > swing.frames.first && swing.fastest + 1 < swing.frames.last);
        const double peak = saw_peak ? speed[swing.fastest] : std::fmax(usual_peak, speed[swing.fastest]);
        // A swing can slow down and go on. It ends after its last fast part.
        std::size_t i = swing.frames.last - 1;
        while (i > swing.fastest && speed[i] < peak / 2) {
            --i;
        }
        const double level = share * peak;
        while (i + 1 < speed.size() && speed[i + 1] > level) {
            ++i;
        }
        if (speed[i] > level && i + 1 < speed.size() && std::isfinite(speed[i + 1])) {
            const double end = static_cast<double>(i) + (speed[i] - level) / (speed[i] - speed[i + 1]);
            if (ends.empty() || end > ends.back() + 1) {
                ends.push_back(end);
            }
        }
    }
    return ends;
}

} // namespace

Events footSpeedEvents(const MarkerBody& body, const FootSpeedSettings& settings)
{
    const double rate_hz = body.clock.rate_hz;
    const Track forward = body.forward();
    const auto speed_of = [&](const Track& marker) {
        return forwardSpeed(marker, forward, settings.cutoff_hz, rate_hz);
    };
    Speeds speeds{speed_of(body.heel[0]), speed_of(body.heel[1]), speed_of(body.toe[0]), speed_of(body.toe[1])};
    subtractGround(speeds, rate_hz);

    Events events;
    for (const Side side : both_sides) {
        for (const double frame :
             swingEnds(speeds[footIndex(side)], settings.strike_share, settings.min_swing_m, rate_hz)) {
            events.push_back(
                {.time_s = std::min(body.clock.time(frame) + heel_lead_s, body.clock.span().to_s), .side = side});
        }
        // Played backward, the start of a swing is the end of one.
        Samples& toe = speeds[2 + footIndex(side)];
        std::ranges::reverse(toe);
        for (const double frame : swingEnds(toe, settings.toe_off_share, settings.min_swing_m, rate_hz)) {
            const double time_s = body.clock.time(static_cast<double>(toe.size() - 1) - frame);
            events.push_back({.time_s = time_s, .kind = EventKind::ToeOff, .side = side});
        }
    }
    sortEvents(events);
    return events;
}

} // namespace gaitdesk
