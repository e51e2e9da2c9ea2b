#pragma once

#include "core/signal/body_signal.h"

#include <optional>

namespace gaitdesk {

/// The usual step time of a tilt-corrected walk, before any step is known. Nothing if it is flat or has no rhythm.
///
/// It is half the stride, the shortest lag at which all three axes repeat. The step itself is no safe guide: in a
/// limping walk V and AP hardly repeat after one step, and ML never does.
std::optional<double> usualStepTime(const BodySignal& walk);

} // namespace gaitdesk
