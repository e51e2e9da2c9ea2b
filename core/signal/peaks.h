#pragma once

#include "core/signal/samples.h"

#include <limits>

namespace gaitdesk {

struct Peak {
    std::size_t index = 0; ///< The highest sample.
    double position = 0;   ///< In samples: the top of the parabola through that sample and its neighbours.
    double height = 0;     ///< Of that top.
};

struct PeakRule {
    double min_height = -std::numeric_limits<double>::infinity();
    double min_distance = 0; ///< In samples. Of two peaks that are closer, the lower is dropped.
};

/// The local maxima, in order. A flat top counts once, at its middle; the first and last sample never count.
std::vector<Peak> findPeaks(SampleView x, const PeakRule& rule = {});

/// The peak at a sample. If the sample is no local maximum, its own position and value.
Peak peakAt(SampleView x, std::size_t index);

/// The highest sample from position `from` to `to`, both kept inside `x`, which must not be empty.
Peak highestIn(SampleView x, double from, double to);

} // namespace gaitdesk
