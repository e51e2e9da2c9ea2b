#include "core/signal/time_warping.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace gaitdesk {
namespace {

/// Each pair on the path gives a point between its two samples; the result is the line through those points.
Samples merged(SampleView a, SampleView b, double share_of_b, std::size_t band)
{
    std::vector<double> positions;
    std::vector<double> values;
    for (const auto& [i, k] : warpingPath(a, b, band)) {
        positions.push_back(std::lerp(i, k, share_of_b));
        values.push_back(std::lerp(a[i], b[k], share_of_b));
    }
    Samples average(a.size(), static_cast<float>(values.empty() ? 0 : values.front()));
    std::size_t next = 1;
    for (std::size_t i = 1; i < average.size(); ++i) {
        while (next + 1 < positions.size() && positions[next] < i) {
            ++next;
        }
        const double along = (i - positions[next - 1]) / (positions[next] - positions[next - 1]);
        average[i] = static_cast<float>(std::lerp(values[next - 1], values[next], along));
    }
    return average;
}

} // namespace

WarpingPath warpingPath(SampleView a, SampleView b, std::size_t band)
{
    const std::size_t n = a.size();
    // The least cost of pairing the first i samples of a with the first k of b.
    std::vector<float> costs((n + 1) * (n + 1), std::numeric_limits<float>::infinity());
    const auto cost = [&](std::size_t i, std::size_t k) -> float& { return costs[i * (n + 1) + k]; };
    cost(0, 0) = 0;
    for (std::size_t i = 1; i <= n; ++i) {
        for (std::size_t k = i > band ? i - band : 1; k <= std::min(n, i + band); ++k) {
            const float difference = a[i - 1] - b[k - 1];
            cost(i, k) = difference * difference + std::min({cost(i - 1, k - 1), cost(i - 1, k), cost(i, k - 1)});
        }
    }

    WarpingPath path;
    for (std::size_t i = n, k = n; i > 0 && k > 0;) {
        path.emplace_back(i - 1, k - 1);
        if (cost(i - 1, k - 1) <= std::min(cost(i - 1, k), cost(i, k - 1))) {
            --i;
            --k;
        } else if (cost(i - 1, k) < cost(i, k - 1)) {
            --i;
        } else {
            --k;
        }
    }
    std::reverse(path.begin(), path.end());
    return path;
}

Samples warpedAverage(std::vector<Samples> sections, std::size_t band)
{
    // After each round, the section at a multiple of `width` stands for the `width` sections from there on.
    for (std::size_t width = 1; width < sections.size(); width *= 2) {
        for (std::size_t i = 0; i + width < sections.size(); i += 2 * width) {
            const double second = std::min(width, sections.size() - i - width);
            sections[i] = merged(sections[i], sections[i + width], second / (width + second), band);
        }
    }
    return sections.empty() ? Samples() : sections.front();
}

} // namespace gaitdesk
