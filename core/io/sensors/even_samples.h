#pragma once

#include "core/io/sensors/timing.h"

namespace gaitdesk {

/// What one of the file's units is in m/s², and in deg/s.
struct UnitSizes {
    double acc_ms2 = 1;
    double gyro_deg_s = 1;
};

/// The runs on an even grid, with time counted from `origin_s`. Even runs keep their samples; others are
/// interpolated. A recording that fits a series' memory comes as a SampleBuffer.
std::shared_ptr<const SampleSource> evenSamples(Channels channels, UnitSizes units, const SampleClock& clock,
                                                const std::vector<Run>& runs, double rate_hz, double origin_s);

/// A copy of all of them.
std::shared_ptr<SampleBuffer> inMemory(const SampleSource& samples);

} // namespace gaitdesk
