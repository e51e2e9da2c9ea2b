#include "core/signal/epochs.h"

#include "core/base/parallel.h"
#include <Eigen/Core>
#include <cmath>

namespace gaitdesk {

namespace {

void summarise(const Segment& segment, double rate_hz, std::size_t width, Epoch* epoch)
{
    for (std::size_t first = 0; first + width <= segment.size(); first += width, ++epoch) {
        epoch->start_s = segment.start_s + first / rate_hz;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const float* values = &segment.acc_ms2[axis][first];
            const auto offsets = Eigen::ArrayXf::Map(values, static_cast<Eigen::Index>(width)) - values[0];
            const float mean = offsets.mean();
            epoch->mean[axis] = values[0] + mean;
            epoch->sd[axis] = std::sqrt(std::max(offsets.square().mean() - mean * mean, 0.0F));
        }
    }
}

} // namespace

std::vector<Epoch> epochsOf(const SampleSource& source)
{
    struct Piece {
        Interval span;
        std::size_t first = 0;
    };
    constexpr std::size_t piece_epochs = 64;
    const double rate_hz = source.rate();
    const auto width = static_cast<std::size_t>(std::round(Epoch::duration_s * rate_hz));
    std::vector<Piece> pieces;
    std::size_t total = 0;
    for (const Interval& run : source.runs()) {
        const std::size_t count = static_cast<std::size_t>(std::round(run.duration() * rate_hz) + 1) / width;
        for (std::size_t first = 0; first < count; first += piece_epochs) {
            const std::size_t last = std::min(first + piece_epochs, count) * width - 1;
            pieces.push_back({{run.from_s + first * width / rate_hz, run.from_s + last / rate_hz}, total + first});
        }
        total += count;
    }
    std::vector<Epoch> epochs(total);
    parallelFor(pieces.size(), pieces.size() < 16 ? 1 : 0, [&](std::size_t index) {
        summarise(source.read(pieces[index].span).at(0), rate_hz, width, &epochs[pieces[index].first]);
    });
    return epochs;
}

} // namespace gaitdesk
