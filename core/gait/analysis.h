#pragma once

#include "core/base/outcome.h"
#include "core/base/progress.h"
#include "core/gait/detection.h"
#include "core/gait/measures.h"
#include "core/gait/trial.h"

namespace gaitdesk {

/// One measure's value for a recording.
struct Result {
    Outcome<double> value;
    int steps = 0;                                    ///< How many steps or strides it rests on.
    std::optional<std::array<double, 2>> interval_95; ///< Its 95 % confidence interval, where one is defined.
    QString caution; ///< A sentence if it should be read with care: too few steps, rough toe-offs, low confidence.
};

using Results = std::map<QString, Result>; ///< By Measure::key.

struct Analysis {
    std::vector<Step> steps;
    Results results; ///< Has every measure.
};

/// What the measures take besides events and signals: "height_m", "leg_length_m", "sensor_height_m", a belt speed…
const ParameterSpecs& analysisParameters();

/// Turns events into steps and measures. It remembers each walk's share of the work, so that running it again after
/// an edit reads and computes only the walks that changed. Use it from one thread at a time.
class Analyser {
public:
    /// `settings` are overrides of analysisParameters(). Any of the signals may be absent.
    Analyser(Signals measured, Provenance provenance, const Parameters& settings);
    ~Analyser();

    Analysis run(const Annotation& annotation, const Progress& progress = {});

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// The measures that follow from the rows alone (count, cadence, every statistic of every quantity), for any subset.
Results summarise(const std::vector<Step>& steps);

} // namespace gaitdesk
