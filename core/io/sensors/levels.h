#pragma once

#include "core/io/sensors/timing.h"

namespace gaitdesk {

using Levels = std::array<ChannelLevels, 3>;

/// Of the acceleration.
Levels levelsOf(const Channels& channels);

/// How many samples sit at the end of the sensor's range. 0 if the extremes look like ordinary peaks.
std::size_t clippedSamples(const LongSeries& values, const ChannelLevels& levels, double scale_ms2);

/// The size of the acceleration, in the file's unit, from seconds spread over the recording.
struct Magnitudes {
    double median = 0;
    double high = 0;   ///< The 95th percentile.
    double steady = 0; ///< The median of each second's mean vector: gravity, if it is there. Scattered
    ///< rows of 0,0,0 may be lost packets, and do not count.
    double unsteadiness = 1; ///< The largest of those means over the smallest, a tenth at each end aside.
    bool whole = true;       ///< All values are whole numbers.
    bool offset = false;     ///< All axes are positive and alike, as a converter's unsigned counts are.
};

Magnitudes magnitudesOf(const Channels& channels, double rate_hz);

} // namespace gaitdesk
