#pragma once

#include "core/signal/sample_source.h"

namespace gaitdesk {

/// Two seconds of acceleration in m/s², on the sensor's axes.
struct Epoch {
    static constexpr double duration_s = 2;

    double start_s = 0;
    std::array<float, 3> mean{};
    std::array<float, 3> sd{};

    [[nodiscard]] Interval span() const { return {start_s, start_s + duration_s}; }
};

/// Of all that was recorded, in order: one reading of a week, from which wear, posture and stillness follow.
std::vector<Epoch> epochsOf(const SampleSource& source);

} // namespace gaitdesk
