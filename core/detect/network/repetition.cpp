#include "core/detect/network/repetition.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk::network {
namespace {

// In coarse frames of 80 ms.
constexpr std::ptrdiff_t shortest_lag = 7;
constexpr std::ptrdiff_t lags = 40;
constexpr std::ptrdiff_t block = 10;
constexpr std::ptrdiff_t blocks_around = 4;

struct Sums {
    std::array<float, lags> products{};
    float power = 0;
};

/// Changes of each axis from one coarse frame to the next, which slow wandering has little of. Zeros follow.
std::array<std::vector<float>, 3> changesOf(const Features& features)
{
    const std::size_t count = features.size() / pool;
    std::array<std::vector<float>, 3> changes;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        changes[axis].resize(count + shortest_lag + lags + block);
        float previous = 0;
        for (std::size_t coarse = 0; coarse < count; ++coarse) {
            float sum = 0;
            for (std::size_t frame = coarse * pool; frame < (coarse + 1) * pool; ++frame) {
                sum += features[frame][axis];
            }
            changes[axis][coarse] = sum - 0.8F * previous;
            previous = sum;
        }
    }
    return changes;
}

std::vector<Sums> sumsByBlock(const Features& features)
{
    std::vector<Sums> blocks((features.size() / pool + block - 1) / block);
    for (const std::vector<float>& change : changesOf(features)) {
        for (std::ptrdiff_t index = 0; index < std::ssize(blocks); ++index) {
            Sums sums = blocks[index];
            for (std::ptrdiff_t at = index * block; at < (index + 1) * block; ++at) {
                const float* later = &change[at + shortest_lag];
                for (std::ptrdiff_t lag = 0; lag < lags; ++lag) {
                    sums.products[lag] += change[at] * later[lag];
                }
                sums.power += change[at] * change[at];
            }
            blocks[index] = sums;
        }
    }
    return blocks;
}

} // namespace

std::vector<float> repetitionOf(const Features& features)
{
    const std::vector<Sums> blocks = sumsByBlock(features);
    const auto count = static_cast<std::ptrdiff_t>(features.size() / pool);
    std::vector<float> repetition(count);
    for (std::ptrdiff_t index = 0; index < std::ssize(blocks); ++index) {
        // A block's products reach a stride ahead, so the window lies a little before it.
        const std::ptrdiff_t first = std::max<std::ptrdiff_t>(index - blocks_around - 1, 0);
        const std::ptrdiff_t end = std::min(index + blocks_around, std::ssize(blocks));
        Sums total;
        for (std::ptrdiff_t near = first; near < end; ++near) {
            std::ranges::transform(total.products, blocks[near].products, total.products.begin(), std::plus());
            total.power += blocks[near].power;
        }
        constexpr float quiet_power = 100; // A tenth of walking's, so that faint noise cannot match itself well.
        const float match = std::ranges::max(total.products) / (total.power + quiet_power);
        std::fill(repetition.begin() + index * block, repetition.begin() + std::min((index + 1) * block, count),
                  std::clamp(match, 0.0F, 1.0F));
    }
    return repetition;
}

} // namespace gaitdesk::network
