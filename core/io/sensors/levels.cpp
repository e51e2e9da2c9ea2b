#include "core/io/sensors/levels.h"

#include "core/signal/samples.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>

namespace gaitdesk {
namespace {

std::size_t clippedAt(const LongSeries& values, const ChannelLevels& levels, float extreme, double scale_ms2)
{
    const double extreme_g = std::abs(extreme) * scale_ms2 / gravity_ms2;
    if (extreme_g < 1.15) {
        return 0;
    }
    std::size_t count = 0;
    std::size_t flat = 0;
    for (std::size_t index = 0; index < levels.blocks.size(); ++index) {
        if ((extreme > 0 ? levels.blocks[index].second : levels.blocks[index].first) == extreme) {
            const std::size_t first = index * ChannelLevels::block_size;
            Samples block;
            values.read({first, std::min(first + ChannelLevels::block_size, values.size())}, block);
            for (std::size_t at = 0; at < block.size(); ++at) {
                count += block[at] == extreme ? 1 : 0;
                flat += at > 0 && block[at] == extreme && block[at - 1] == extreme ? 1 : 0;
            }
        }
    }
    // Ranges are 2, 4, 8 or 16 g, give or take the calibration. There, even single samples tell.
    const double octaves = std::log2(extreme_g);
    const bool at_a_range = octaves > 0.5 && std::abs(octaves - std::round(octaves)) < 0.05;
    return flat >= 3 || (at_a_range && count >= 3) ? count : 0;
}

} // namespace

Levels levelsOf(const Channels& channels)
{
    return {channels[0].levels(), channels[1].levels(), channels[2].levels()};
}

std::size_t clippedSamples(const LongSeries& values, const ChannelLevels& levels, double scale_ms2)
{
    if (levels.lowest == levels.highest) {
        return 0;
    }
    return (levels.lowest < 0 ? clippedAt(values, levels, levels.lowest, scale_ms2) : 0) +
           (levels.highest > 0 ? clippedAt(values, levels, levels.highest, scale_ms2) : 0);
}

Magnitudes magnitudesOf(const Channels& channels, double rate_hz)
{
    constexpr std::size_t most_windows = 300;
    const std::size_t size = channels[0].size();
    const std::size_t window = std::min(size, static_cast<std::size_t>(std::max(rate_hz, 10.0)));
    const auto values = cursorsOn(channels);
    std::vector<double> sizes;
    std::vector<double> steady;
    bool whole = true;
    Eigen::Vector3d total = Eigen::Vector3d::Zero();
    for (std::size_t first = 0; first + window <= size; first += std::max(window, size / most_windows)) {
        Eigen::Vector3d sum = Eigen::Vector3d::Zero();
        std::size_t zeros = 0;
        for (std::size_t at = first; at < first + window; ++at) {
            const Eigen::Vector3d sample(values[0][at], values[1][at], values[2][at]);
            sum += sample;
            sizes.push_back(sample.norm());
            whole = whole && (sample.array() == sample.array().round()).all();
            zeros += sizes.back() == 0 ? 1 : 0;
        }
        total += sum;
        steady.push_back(sum.norm() / static_cast<double>(2 * zeros < window ? window - zeros : window));
    }
    return {.median = quantileOf(sizes, 0.5),
            .high = quantileOf(sizes, 0.95),
            .steady = quantileOf(steady, 0.5),
            .unsteadiness = quantileOf(steady, 0.9) / quantileOf(steady, 0.1),
            .whole = whole,
            .offset = total.minCoeff() > 0.5 * total.maxCoeff()};
}

} // namespace gaitdesk
