#include "core/io/sensors/timing.h"

#include "core/io/sensors/sensor_limits.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace gaitdesk {
namespace {

constexpr double same_time_s = 1e-5;
constexpr double infinity = std::numeric_limits<double>::infinity();

double stepOf(const Knot& from, const Knot& to)
{
    return (to.time_s - from.time_s) / (to.index - from.index);
}

/// To within 0.1 %. Steps under `least_s` are left out.
double medianStep(const SampleClock& clock, double least_s = same_time_s)
{
    std::map<int, double> counts;
    double total = 0;
    clock.forEachSpan([&](const Knot& from, const Knot& to) {
        if (const double step_s = stepOf(from, to); step_s >= least_s) {
            counts[static_cast<int>(std::lround(1000 * std::log(step_s)))] += to.index - from.index;
            total += to.index - from.index;
        }
    });
    double below = 0;
    for (const auto& [logarithm, count] : counts) {
        below += count;
        if (2 * below >= total) {
            return std::exp(logarithm / 1000.0);
        }
    }
    return 0;
}

/// Where many samples follow the one before almost at once, as when they are stamped on arrival, a packet at a time:
/// the step that starts a new packet.
std::optional<double> stepBetweenPackets(const SampleClock& clock)
{
    double duration_s = 0;
    double steps = 0;
    clock.forEachSpan([&](const Knot& from, const Knot& to) {
        if (stepOf(from, to) <= longest_bridged_s) {
            duration_s += to.time_s - from.time_s;
            steps += to.index - from.index;
        }
    });
    if (steps < 20) {
        return std::nullopt;
    }
    const double short_s = 0.2 * duration_s / steps;
    double short_steps = 0;
    clock.forEachSpan([&](const Knot& from, const Knot& to) {
        const double step_s = stepOf(from, to);
        short_steps += step_s >= same_time_s && step_s < short_s ? to.index - from.index : 0;
    });
    return short_steps > 0.4 * steps ? std::optional(short_s) : std::nullopt;
}

/// Spaces the samples of one run evenly, given the first sample of each tick of a coarse clock.
void spreadRun(std::span<const Knot> ticks, std::size_t last, double tick_s, double& earliest_s, SampleClock& spread)
{
    const auto first = static_cast<std::size_t>(ticks.front().index);
    const auto count = static_cast<double>(last - first);
    if (ticks.size() < 4) {
        const double period_s = (ticks.back().time_s + tick_s - ticks.front().time_s) / count;
        spread.appendEven(ticks.front().time_s, period_s, last - first);
        earliest_s = ticks.back().time_s + tick_s;
        return;
    }
    // The first tick may have begun before the recording did.
    const double period_s = stepOf(ticks[1], ticks.back());
    const bool steady = std::ranges::all_of(ticks.subspan(1), [&](const Knot& tick) {
        return std::abs(tick.time_s - ticks[1].time_s - (tick.index - ticks[1].index) * period_s) <= tick_s;
    });
    const double start_s = ticks[1].time_s - (ticks[1].index - ticks[0].index) * period_s;
    std::vector<Knot> anchors{{ticks[0].index, std::max(start_s, earliest_s)}};
    for (const Knot& tick : ticks.subspan(1, ticks.size() - 2)) {
        if (!steady && tick.time_s > anchors.back().time_s + 2) {
            anchors.push_back(tick);
        }
    }
    anchors.push_back(ticks.back());
    const double end_s = ticks.back().time_s + (static_cast<double>(last) - ticks.back().index) * period_s;
    earliest_s = std::min(end_s, ticks.back().time_s + 2 * tick_s);
    anchors.push_back({static_cast<double>(last), earliest_s});
    spread.appendAnchored(anchors, first, last, period_s);
}

/// A step of at least `least_s` starts a new tick.
SampleClock spreadEvenly(const SampleClock& clock, std::size_t size, double least_s)
{
    const double tick_s = medianStep(clock, least_s);
    SampleClock spread;
    std::vector<Knot> ticks;
    double earliest_s = -infinity;
    double previous_s = -infinity;
    clock.forEachSample([&](std::size_t index, double time_s) {
        if (!ticks.empty() && time_s - ticks.back().time_s > std::max(longest_bridged_s, 2.5 * tick_s)) {
            spreadRun(ticks, index, tick_s, earliest_s, spread);
            ticks.clear();
        }
        if (ticks.empty() || time_s - previous_s >= least_s) {
            ticks.push_back({static_cast<double>(index), time_s});
        }
        previous_s = time_s;
    });
    spreadRun(ticks, size, tick_s, earliest_s, spread);
    return spread;
}

SampleClock dropRepeats(const SampleClock& clock, Channels& channels)
{
    SampleClock kept;
    Channels kept_channels;
    const auto values = cursorsOn(channels);
    const std::size_t width = channels[3].empty() ? 3 : 6;
    double last_s = -infinity;
    clock.forEachSample([&](std::size_t index, double time_s) {
        if (time_s - last_s >= same_time_s) {
            for (std::size_t channel = 0; channel < width; ++channel) {
                kept_channels[channel].push_back(values[channel][index]);
            }
            kept.append(last_s = time_s);
        }
    });
    channels = std::move(kept_channels);
    kept.flush();
    return kept;
}

/// The shortest decimal that moves no sample by more than 0.2 ms: 100 for 99.9999999.
double tidyRate(double rate_hz, double duration_s)
{
    for (const double scale : {1.0, 10.0, 100.0}) {
        const double tidy_hz = std::round(rate_hz * scale) / scale;
        if (std::abs(tidy_hz / rate_hz - 1) * std::max(duration_s, 0.2) < 2e-4) {
            return tidy_hz;
        }
    }
    return rate_hz;
}

} // namespace

RepeatedTimes resolveRepeatedTimes(SampleClock& clock, Channels& channels)
{
    RepeatedTimes repeated;
    std::size_t with_new_values = 0;
    const auto values = cursorsOn(channels);
    clock.forEachSpan([&](const Knot& from, const Knot& to) {
        const auto last = static_cast<std::size_t>(stepOf(from, to) < same_time_s ? to.index : 0);
        for (auto at = static_cast<std::size_t>(from.index); at < last; ++at) {
            ++repeated.count;
            const bool same = values[0][at] == values[0][at + 1] && values[1][at] == values[1][at + 1] &&
                              values[2][at] == values[2][at + 1];
            with_new_values += same ? 0 : 1;
        }
    });
    const std::size_t size = channels[0].size();
    const std::optional<double> packet_step_s = stepBetweenPackets(clock);
    repeated.spread = packet_step_s || (10 * with_new_values > size && repeated.count + 4 < size);
    if (repeated.spread) {
        clock = spreadEvenly(clock, size, packet_step_s.value_or(same_time_s));
    } else if (repeated.count > 0) {
        clock = dropRepeats(clock, channels);
    }
    return repeated;
}

ClockPace measurePace(const SampleClock& clock)
{
    const double median_s = medianStep(clock);
    ClockPace pace{.gap_s = std::max(longest_bridged_s + same_time_s, 1.5 * median_s),
                   .tolerance_s = std::max(0.00105, 0.02 * median_s)};
    if (median_s == 0) {
        return pace;
    }
    double duration_s = 0;
    double steps = 0;
    double periods = 0;
    double regular_steps = 0;
    std::vector<double> lengths_s; // The first three different ones.
    clock.forEachSpan([&](const Knot& from, const Knot& to) {
        const double step_s = stepOf(from, to);
        if (step_s > pace.gap_s) {
            return;
        }
        const double count = to.index - from.index;
        const double multiple = std::max(1.0, std::round(step_s / median_s));
        duration_s += to.time_s - from.time_s;
        steps += count;
        periods += count * multiple;
        regular_steps += std::abs(step_s / median_s - multiple) < 0.3 ? count : 0;
        if (lengths_s.size() < 3 &&
            std::ranges::none_of(lengths_s, [&](double seen_s) { return std::abs(seen_s - step_s) < same_time_s; })) {
            lengths_s.push_back(step_s);
        }
    });
    const bool regular = regular_steps >= 0.95 * steps && periods <= 2 * steps;
    pace.rate_hz = tidyRate((regular ? periods : steps) / duration_s, duration_s);
    pace.lost = regular ? static_cast<std::size_t>(periods - steps) : 0;
    if (pace.lost == 0 && lengths_s.size() == 2) {
        // An even clock, written with too few decimals: 0.02, 0.03, 0.05, 0.07.
        pace.tolerance_s = std::max(pace.tolerance_s, std::abs(lengths_s[0] - lengths_s[1]));
    }
    return pace;
}

std::size_t Run::sizeAt(double rate_hz) const
{
    const double steps = even ? last.index - first.index : std::floor((last.time_s - first.time_s) * rate_hz + 0.25);
    return static_cast<std::size_t>(std::max(steps, 0.0)) + 1;
}

std::vector<Run> runsOf(const SampleClock& clock, const ClockPace& pace, double rate_hz)
{
    std::vector<Run> runs;
    clock.forEachKnot([&](const Knot& knot) {
        const bool gap = runs.empty() || (knot.index - runs.back().last.index == 1 &&
                                          knot.time_s - runs.back().last.time_s > pace.gap_s);
        if (gap && runs.size() <= most_gaps) {
            runs.push_back({.first = knot});
        }
        Run& run = runs.back();
        run.last = knot;
        const double on_grid_s = run.first.time_s + (knot.index - run.first.index) / rate_hz;
        run.even = run.even && std::abs(knot.time_s - on_grid_s) <= pace.tolerance_s;
    });
    return runs;
}

double chooseRate(const SampleClock& clock, const ClockPace& pace, std::optional<double> declared_hz)
{
    if (!declared_hz) {
        return pace.rate_hz;
    }
    const auto fits = [&](double rate_hz) { return std::ranges::all_of(runsOf(clock, pace, rate_hz), &Run::even); };
    return pace.rate_hz > 0 && !fits(*declared_hz) && fits(pace.rate_hz) ? pace.rate_hz : *declared_hz;
}

} // namespace gaitdesk
