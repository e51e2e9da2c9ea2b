#include "core/mocap/seen_runs.h"

#include "core/signal/butterworth.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk {

std::vector<IndexRange> seenRuns(SampleView values)
{
    std::vector<IndexRange> runs;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!std::isfinite(values[i])) {
            continue;
        }
        if (runs.empty() || runs.back().last != i) {
            runs.push_back({i, i});
        }
        runs.back().last = i + 1;
    }
    return runs;
}

Samples smoothedWhereSeen(SampleView values, double cutoff_hz, double rate_hz)
{
    const Filter filter = butterworthLowPass(2, cutoff_hz, rate_hz);
    const double fade = 0.5 * rate_hz / cutoff_hz;
    Samples smoothed(values.begin(), values.end());
    for (const IndexRange& run : seenRuns(values)) {
        const Samples filtered = zeroPhase(filter, values.subspan(run.first, run.size()));
        for (std::size_t i = 0; i < run.size(); ++i) {
            const double from_end = static_cast<double>(std::min(i, run.size() - 1 - i));
            const auto share = static_cast<float>(std::clamp(from_end / fade - 0.5, 0.0, 1.0));
            smoothed[run.first + i] += share * (filtered[i] - smoothed[run.first + i]);
        }
    }
    return smoothed;
}

} // namespace gaitdesk
