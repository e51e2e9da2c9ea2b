#pragma once

#include "core/gait/annotation.h"

#include <array>

namespace gaitdesk {

/// What is measured on every step.
enum class Quantity {
    StepTime,
    StrideTime,
    StanceTime,
    SwingTime,
    SingleSupport,
    DoubleSupport,
    StepLength,
    StepVelocity,
    StepWidth,
    Count,
};

/// A row for each heel strike in a walk. The step is the one that ends at this strike, and takes its side.
struct Step {
    Id strike = 0;
    double time_s = 0; ///< Of the strike.
    Side side = Side::Unknown;
    int walk = 0;     ///< Index into Annotation::walks.
    QString left_out; ///< Why it has no step time ("Turn", "First of the walk"); empty for a step that counts.
    /// In SI units. A value is absent where it would span a pause, a gap, an exclusion or a missed event.
    std::array<std::optional<double>, static_cast<std::size_t>(Quantity::Count)> values;

    std::optional<double>& operator[](Quantity quantity) { return values[static_cast<std::size_t>(quantity)]; }
    const std::optional<double>& operator[](Quantity quantity) const
    {
        return values[static_cast<std::size_t>(quantity)];
    }
};

/// The steps with their temporal quantities. `runs` are the recording's unbroken runs, if there is one.
std::vector<Step> stepsOf(const Annotation& annotation, const std::vector<Interval>& runs = {});

} // namespace gaitdesk
