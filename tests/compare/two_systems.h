#pragma once

#include "core/compare/placement.h"

namespace gaitdesk::test {

/// A walk with a toe-off 0.12 s after each heel strike, from 5 s on. Steps vary about `step_s` by `step_sd_s`.
Events walkEvents(int strikes, double step_sd_s, unsigned seed = 1, double step_s = 0.55);

/// The same events as a detector finds them: late, and with noise.
Events seenBySensor(Events events, double delay_s, double noise_s, unsigned seed = 2);

/// Events alone, with no signal.
SensorSide sensorWith(Events events);

/// Adds `count` heel strikes from number `first` on, and the toe-offs between them, as a pass whose clock starts 1 s
/// before the first. Returns its true offset.
double addPass(Reference& reference, const Events& truth, int first, int count);

/// The whole walk, on a clock that `clock` maps onto the sensor's.
Reference referenceWith(Events truth, ClockMap clock = {});

/// The heel strike of this number, from 0.
Events::iterator strike(Events& events, int number);

} // namespace gaitdesk::test
