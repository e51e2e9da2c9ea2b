#pragma once

#include "core/mocap/body.h"

namespace gaitdesk {

struct FootSpeedSettings {
    double cutoff_hz = 10;
    double min_swing_m = 0.06;
    double strike_share = 0.12; ///< Ours, like the next: set against force plates.
    double toe_off_share = 0.25;
};

/// The heel has slowed this long before a plate feels it: the mean of 150 trials from several labs.
inline constexpr double heel_lead_s = 0.014;

/// Heel strikes and toe-offs from heel and toe markers alone, by thresholds on their speed, after Ghoussayni et al.
/// 2004, doi:10.1016/j.gaitpost.2003.10.001. It serves where Sejdić et al. 2016 had only those markers; their own
/// procedure is cited there and not given.
///
///   v = the marker's forward speed over the ground or the belt
///   heel strike: the heel's v falls through a share of its peak in that swing;  toe-off: the toe's v rises through one
///
/// Departures from the paper:
/// 1. Its thresholds are fixed speeds. Ours are shares of the peak, so they hold for slow and fast walkers.
/// 2. The speed of the standing foot is subtracted, so a treadmill needs no setting.
/// 3. Heel strikes are moved later by `heel_lead_s`.
Events footSpeedEvents(const MarkerBody& body, const FootSpeedSettings& settings);

} // namespace gaitdesk
