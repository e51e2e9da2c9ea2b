#pragma once

#include "core/gait/parameters.h"
#include "core/gait/step.h"

namespace gaitdesk {

/// What the measures take besides events and signals: "height_m", "leg_length_m", "sensor_height_m", a belt speed…
const ParameterSpecs& analysisParameters();

enum class LengthModel { ByMethod, Plain, Best };

/// The same values with types.
struct AnalysisSettings {
    /// Throws Error (BadArgument) for a value out of range.
    explicit AnalysisSettings(const Parameters& overrides);

    StepRules rules;
    std::optional<double> pendulum_m; ///< The sensor's height, else leg length × its factor, else 0.53 × height.
    double correction_factor = 1;
    LengthModel length_model = LengthModel::ByMethod;
    std::optional<double> belt_speed_m_s;
    std::optional<double> timed_distance_m;
    std::optional<double> timed_duration_s;
    bool downsample = false;
};

} // namespace gaitdesk
