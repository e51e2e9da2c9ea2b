#pragma once

#include "core/signal/samples.h"

#include <utility>

namespace gaitdesk {

/// Pairs of indices into two signals, from both first samples to both last ones.
using WarpingPath = std::vector<std::pair<std::size_t, std::size_t>>;

/// Dynamic time warping (Sakoe & Chiba 1978) of two signals of one length: the path with the least sum of squared
/// differences, among those that pair no samples more than `band` apart.
WarpingPath warpingPath(SampleView a, SampleView b, std::size_t band);

/// The average of signals of one length, in time as well as in value, so that a peak that comes early in one and late
/// in another stays one peak of full height. Neighbours are aligned and merged, then their results, until one is left;
/// every signal weighs the same in it. Empty for no signals.
Samples warpedAverage(std::vector<Samples> sections, std::size_t band);

} // namespace gaitdesk
