#pragma once

#include "core/signal/body_signal.h"
#include "core/signal/samples.h"

#include <optional>

namespace gaitdesk {

/// The autocorrelation up to the longest stride. It is the biased one, as long lags of a short walk rest on few
/// samples.
Samples likenessOf(SampleView x, double lags_per_s);

/// In seconds, the shortest lag that could be a stride and at which `likeness` peaks nearly as high as anywhere.
std::optional<double> shortestPeriod(SampleView likeness, double lags_per_s);

/// The usual step time of a tilt-corrected walk, before any step is known. Nothing if it is flat or has no rhythm.
///
/// It is half the stride, the shortest lag at which all three axes repeat. The step itself is no safe guide: in a
/// limping walk V and AP hardly repeat after one step, and ML never does.
std::optional<double> usualStepTime(const BodySignal& walk);

} // namespace gaitdesk
