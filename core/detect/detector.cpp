#include "core/detect/detector.h"

#include <algorithm>

namespace gaitdesk {

std::vector<Peak> withoutFaintPeaks(std::vector<Peak> peaks, double share)
{
    if (peaks.empty() || share <= 0) {
        return peaks;
    }
    // The usual peak is the median weighted by height, which no number of ripples pulls down.
    std::vector<double> heights;
    double total = 0;
    for (const Peak& peak : peaks) {
        heights.push_back(std::max(0.0, peak.height));
        total += heights.back();
    }
    std::sort(heights.begin(), heights.end());
    std::size_t usual = 0;
    for (double sum = heights[0]; sum < total / 2 && usual + 1 < heights.size();) {
        sum += heights[++usual];
    }
    std::erase_if(peaks, [&](const Peak& peak) { return peak.height <= share * heights[usual]; });
    return peaks;
}

} // namespace gaitdesk
