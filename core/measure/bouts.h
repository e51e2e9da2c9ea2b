#pragma once

#include "core/measure/measures.h"
#include <cmath>
#include <span>

namespace gaitdesk {

/// A walking bout as Mobilise-D has it (mobgap's WbAssembly): at least four strides, with no break of over 3 s.
///
/// Departures from it:
/// 1. Four strides are taken to be six heel strikes, whatever their sides and lengths.
/// 2. Its pace is over all strides. Ours is over the measured ones, so without turns, starts, stops, stairs and
///    running. These still count as steps and as time.
struct Bout {
    Interval span;
    int steps = 0;
    std::optional<double> speed_m_s;
    std::optional<double> stride_length_m;
    std::optional<double> cadence_steps_min;
    std::optional<double> stride_time_s;
};

std::vector<Bout> boutsOf(const std::vector<Step>& steps);

/// One of Mobilise-D's outcomes, as mobgap's MobilisedAggregator defines it for a day.
struct BoutOutcome {
    enum class Of { Steps, Minutes, Bouts, Duration, Speed, StrideLength, Cadence, StrideTime };
    enum class As { Sum, Mean, Median, Percentile90, Variation };

    const char* key = nullptr; ///< In days.csv.
    Of of = Of::Steps;
    As as = As::Sum;
    double over_s = 0;         ///< It takes the bouts that are longer than this,
    double up_to_s = HUGE_VAL; ///< and no longer than this.

    /// Nothing if too few bouts have what it takes.
    [[nodiscard]] std::optional<double> valueFor(std::span<const Bout> bouts) const;
};

/// Amount, pattern, pace, rhythm and variability.
std::span<const BoutOutcome> boutOutcomes();

} // namespace gaitdesk
