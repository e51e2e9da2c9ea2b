#include "core/signal/peaks.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gaitdesk {
namespace {

std::vector<Peak> keptApart(const std::vector<Peak>& peaks, double min_distance)
{
    std::vector<std::size_t> by_height(peaks.size());
    std::iota(by_height.begin(), by_height.end(), 0);
    std::stable_sort(by_height.begin(), by_height.end(),
                     [&](std::size_t a, std::size_t b) { return peaks[a].height > peaks[b].height; });
    std::vector<bool> dropped(peaks.size());
    for (const std::size_t i : by_height) {
        if (dropped[i]) {
            continue;
        }
        for (std::size_t k = i; k > 0 && peaks[i].position - peaks[k - 1].position < min_distance; --k) {
            dropped[k - 1] = true;
        }
        for (std::size_t k = i + 1; k < peaks.size() && peaks[k].position - peaks[i].position < min_distance; ++k) {
            dropped[k] = true;
        }
    }
    std::vector<Peak> kept;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        if (!dropped[i]) {
            kept.push_back(peaks[i]);
        }
    }
    return kept;
}

} // namespace

Peak peakAt(SampleView x, std::size_t index)
{
    Peak peak{index, static_cast<double>(index), x[index]};
    if (index == 0 || index + 1 >= x.size()) {
        return peak;
    }
    const double rise = peak.height - x[index - 1];
    const double fall = peak.height - x[index + 1];
    if (rise >= 0 && fall >= 0 && rise + fall > 0) {
        const double shift = (rise - fall) / (2 * (rise + fall));
        peak.position += shift;
        peak.height += (rise - fall) * shift / 4;
    }
    return peak;
}

std::vector<Peak> findPeaks(SampleView x, const PeakRule& rule)
{
    std::vector<Peak> peaks;
    for (std::size_t first = 1; first + 1 < x.size(); ++first) {
        if (x[first] <= x[first - 1]) {
            continue;
        }
        std::size_t last = first;
        while (last + 2 < x.size() && x[last + 1] == x[first]) {
            ++last;
        }
        if (x[last + 1] < x[first] && x[first] >= rule.min_height) {
            peaks.push_back(first == last ? peakAt(x, first)
                                          : Peak{(first + last) / 2, static_cast<double>(first + last) / 2, x[first]});
        }
        first = last;
    }
    return rule.min_distance > 0 ? keptApart(peaks, rule.min_distance) : peaks;
}

Peak highestIn(SampleView x, double from, double to)
{
    const auto inside = [&](double position) {
        return static_cast<std::size_t>(std::clamp(position, 0.0, static_cast<double>(x.size() - 1)));
    };
    const std::size_t first = inside(std::ceil(from));
    const std::size_t last = std::max(first, inside(to));
    return peakAt(x, std::max_element(x.data() + first, x.data() + last + 1) - x.data());
}

} // namespace gaitdesk
