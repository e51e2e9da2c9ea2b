#include "core/detect/capture/zeni_2008.h"

#include "core/mocap/seen_runs.h"
#include "core/signal/peaks.h"

#include <algorithm>

namespace gaitdesk {
namespace {

/// From a lowest sample to the next highest, both included.
struct Rise {
    std::size_t low = 0;
    std::size_t high = 0;
};

/// The rises of at least `least`. A fall of less than that does not end one.
std::vector<Rise> risesOf(SampleView x, double least)
{
    std::vector<Rise> rises;
    std::size_t low = 0;
    bool rising = false;
    for (std::size_t i = 1; i < x.size(); ++i) {
        if (rising && x[i] > x[rises.back().high]) {
            rises.back().high = i;
        } else if (rising ? x[i] < x[rises.back().high] - least : x[i] < x[low]) {
            rising = false;
            low = i;
        } else if (!rising && x[i] > x[low] + least) {
            rising = true;
            rises.push_back({low, i});
        }
    }
    return rises;
}

/// The first maximum in the top quarter of the rise. Nothing if the signal ends before it.
std::optional<double> topOf(SampleView x, Rise rise)
{
    const double near_top = x[rise.low] + 0.75 * (x[rise.high] - x[rise.low]);
    for (std::size_t i = rise.low + 1; i <= rise.high && i + 1 < x.size(); ++i) {
        if (x[i] >= near_top && x[i] >= x[i + 1]) {
            return peakAt(x, i).position;
        }
    }
    return std::nullopt;
}

/// The top of a swing that was nearly over when the signal began. The fall after it tells it from standing.
std::optional<double> topAtStart(SampleView x, double least, double rate_hz)
{
    constexpr double near_start_s = 0.25;
    constexpr double fall_s = 0.3;
    const SampleView start = x.first(std::min(x.size(), static_cast<std::size_t>(near_start_s * rate_hz) + 1));
    const auto top = static_cast<std::size_t>(std::ranges::max_element(start) - start.begin());
    const std::size_t later = std::min(x.size() - 1, top + static_cast<std::size_t>(fall_s * rate_hz));
    const bool is_top = top > 0 && top + 1 < start.size() && x[top] - x[0] <= least && x[top] - x[later] > least;
    return is_top ? std::optional(peakAt(x, top).position) : std::nullopt;
}

/// Where swings end, in frames. `lead` is the marker's distance ahead of the pelvis.
std::vector<double> swingEnds(const Samples& lead, const Track& marker, const MarkerSettings& settings, double rate_hz)
{
    std::vector<double> ends;
    const Samples smoothed = smoothedWhereSeen(lead, settings.cutoff_hz, rate_hz);
    for (const IndexRange& run : seenRuns(smoothed)) {
        const SampleView x = SampleView(smoothed).subspan(run.first, run.size());
        const auto add = [&](std::optional<double> position) {
            if (position) {
                ends.push_back(static_cast<double>(run.first) + *position);
            }
        };
        const std::vector<Rise> rises = risesOf(x, settings.min_swing_m);
        if (const auto top = topAtStart(x, settings.min_swing_m, rate_hz);
            rises.empty() || top < static_cast<double>(rises.front().low)) {
            add(top);
        }
        for (const Rise& rise : rises) {
            // A pelvis that moves over feet at rest, as in sitting down, makes no step.
            if (length(marker[run.first + rise.high] - marker[run.first + rise.low]) > settings.min_swing_m / 2) {
                add(topOf(x, rise));
            }
        }
    }
    return ends;
}

} // namespace

Events zeniEvents(const MarkerBody& body, const MarkerSettings& settings)
{
    const Track forward = body.forward();
    const auto lead_of = [&](const Track& marker) {
        Samples lead(marker.size());
        for (std::size_t i = 0; i < lead.size(); ++i) {
            lead[i] = static_cast<float>(dot(marker[i] - body.pelvis[i], forward[i]));
        }
        return lead;
    };
    Events events;
    for (const Side side : both_sides) {
        const Track& heel = body.heel[footIndex(side)];
        for (const double frame : swingEnds(lead_of(heel), heel, settings, body.clock.rate_hz)) {
            events.push_back({.time_s = body.clock.time(frame), .side = side});
        }
        // Played backward and mirrored, the start of a swing is the end of one.
        const Track& toe = body.toe[footIndex(side)];
        Samples mirrored = negated(lead_of(toe));
        std::ranges::reverse(mirrored);
        for (const double frame : swingEnds(mirrored, Track(toe.rbegin(), toe.rend()), settings, body.clock.rate_hz)) {
            const double time_s = body.clock.time(static_cast<double>(toe.size() - 1) - frame);
            events.push_back({.time_s = time_s, .kind = EventKind::ToeOff, .side = side});
        }
    }
    sortEvents(events);
    return events;
}

} // namespace gaitdesk
