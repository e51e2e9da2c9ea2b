#pragma once

#include "core/base/parameters.h"
#include "core/measure/step.h"

namespace gaitdesk {

/// What the measures take besides events and signals: "height_m", "leg_length_m", "sensor_height_m", a belt speed…
const ParameterSpecs& analysisParameters();

enum class LengthModel { ByMethod, Plain, Best, Corrected };

/// The same values with types.
struct AnalysisSettings {
    /// Throws Error (BadArgument) for a value out of range.
    explicit AnalysisSettings(const Parameters& overrides);

    StepRules rules;
    std::optional<double> pendulum_m; ///< The sensor's height, else leg length × its factor, else 0.53 × height.
    std::optional<double> height_m;   ///< As given, else as the leg length or the sensor's height suggests.
    std::optional<double> mass_kg;
    double correction_factor = 1;
    LengthModel length_model = LengthModel::ByMethod;
    std::optional<double> belt_speed_m_s;
    std::optional<double> timed_distance_m;
    std::optional<double> timed_duration_s;
    std::optional<double> stopwatch_s; ///< Like the next two, what the tester noted in a clinical test.
    std::optional<double> tape_m;
    std::optional<double> counted_rises;
    bool downsample = false;
    bool first_release = false; ///< Every value is to be what gaitdesk 0.1 gave.
};

} // namespace gaitdesk
