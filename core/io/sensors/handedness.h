#pragma once

#include "core/signal/sample_source.h"

namespace gaitdesk {

/// Whether the gyroscope clearly turns the opposite way to gravity, as it does on left-handed axes. On right-handed
/// ones, gravity as the sensor sees it follows
///
///   dg/dt = −ω × g
///
/// Both sides are compared over seconds, where the steps cancel. It takes a change of posture to tell, so a plain walk
/// often passes either way. Reversing all three axes of acceleration alone, as iPhones do, keeps the equation true.
bool turnsAgainstGravity(const SampleSource& samples);

} // namespace gaitdesk
