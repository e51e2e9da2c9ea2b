#pragma once

#include "core/signal/body_signal.h"
#include "core/signal/samples.h"

namespace gaitdesk {

/// At another rate, from the same first instant up to the last one. Interpolation is by a windowed sinc, which also
/// removes what the lower of the two rates cannot hold, and shifts nothing in time.
Samples resampled(SampleView x, double from_hz, double to_hz);
BodySignal resampled(const BodySignal& signal, double to_hz);

/// `count` values at the positions first, first + spacing, … by `valueAt`: one cycle on a grid of its own, say.
Samples valuesAt(SampleView x, double first, double spacing, std::size_t count);

/// The mean of every `per_frame` samples. One that two frames share counts in both, or steps would beat against them.
Samples frameMeans(SampleView x, double per_frame);

} // namespace gaitdesk
