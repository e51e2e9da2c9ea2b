#pragma once

#include "core/gait/analysis_settings.h"
#include "core/gait/trunk_measures.h"

namespace gaitdesk {

/// Where the steps' lengths come from.
enum class LengthSource { None, Feet, EvenSpeed, Pendulum };

struct Lengths {
    LengthSource source = LengthSource::None;
    QString reason;                    ///< Why there are none.
    std::optional<double> overall_m_s; ///< The steps' distance over their time.
    Results others; ///< The plain, corrected and timed estimates, which are given whatever the source.
};

/// Gives the steps their length and velocity from the best source there is, in this order: a belt's speed; the feet's
/// positions, if the steps have their lengths from those already; the pendulum; a timed distance alone.
///
/// `plain` keeps to the papers: the pendulum is neither corrected nor calibrated, and it outranks the feet.
/// `walks_s` is the time for the timed distance if the settings give none.
Lengths measureLengths(std::vector<Step>& steps, const TrunkMeasures& trunk, const AnalysisSettings& settings,
                       bool plain, double walks_s);

/// Says in the statistics of length and speed what their source cannot tell.
void qualifyLengths(Results& results, const Lengths& lengths);

} // namespace gaitdesk
