#pragma once

#include "core/io/sensors/sample_clock.h"
#include "core/signal/sample_source.h"

#include <optional>

namespace gaitdesk {

struct RepeatedTimes {
    std::size_t count = 0;
    bool spread = false; ///< The clock was coarse or came in bursts, so the rows were spaced evenly, not dropped.
};

/// Leaves every sample with a time of its own. Of rows with equal time the first is kept.
RepeatedTimes resolveRepeatedTimes(SampleClock& clock, Channels& channels);

struct ClockPace {
    double rate_hz = 0;     ///< Gaps aside. 0 if there are not two samples.
    double gap_s = 0;       ///< A longer step is a gap.
    double tolerance_s = 0; ///< Samples that stay this near an even grid are on it.
    std::size_t lost = 0;   ///< Samples missing from an otherwise regular clock, gaps aside.
};

ClockPace measurePace(const SampleClock& clock);

/// From one gap to the next.
struct Run {
    Knot first;
    Knot last;
    bool even = true;

    /// The number of samples on an even grid.
    [[nodiscard]] std::size_t sizeAt(double rate_hz) const;
};

std::vector<Run> runsOf(const SampleClock& clock, const ClockPace& pace, double rate_hz);

/// The declared rate, unless only the measured one leaves all samples where they are.
double chooseRate(const SampleClock& clock, const ClockPace& pace, std::optional<double> declared_hz);

} // namespace gaitdesk
