#include "core/detect/walk_finder.h"

#include "core/signal/smoothing.h"
#include "core/signal/spans.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gaitdesk {
namespace {

constexpr double coarse_hz = 25;     ///< Enough for the shape of a step, and what makes a day cheap.
constexpr std::size_t block = 10;    ///< Coarse samples that are judged together: 0.4 s.
constexpr std::size_t min_lag = 8;   ///< 0.32 s.
constexpr std::size_t max_lag = 100; ///< 4 s: a stride at 30 steps a minute.
constexpr std::size_t min_window_blocks = 6;
constexpr std::size_t adjoining_blocks = 10; ///< How much movement is kept on either side of a repeat: 4 s.
constexpr double still_ms2 = 0.15;           ///< RMS of the three axes together. The slowest steps have twice this.
constexpr double min_likeness = 0.58;        ///< Random movement stays under 0.55; most walking is over 0.7.
constexpr double upright_cosine = 0.9;       ///< 26°.

/// Means over each period of the coarse rate.
Triaxial coarsened(const Segment& segment, double rate_hz)
{
    const double width = rate_hz / coarse_hz;
    Triaxial coarse;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const float* samples = segment.acc_ms2[axis].data();
        coarse[axis].resize(static_cast<std::size_t>(segment.size() / width));
        for (std::size_t i = 0; i < coarse[axis].size(); ++i) {
            const auto first = static_cast<std::size_t>(i * width);
            const auto last = std::clamp(static_cast<std::size_t>((i + 1) * width), first + 1, segment.size());
            coarse[axis][i] = std::reduce(samples + first, samples + last) / static_cast<float>(last - first);
        }
    }
    return coarse;
}

/// Whether each block moves.
std::vector<bool> movingBlocks(const Triaxial& coarse)
{
    std::vector<bool> moving(coarse[0].size() / block);
    for (std::size_t b = 0; b < moving.size(); ++b) {
        double variance = 0;
        for (const Samples& axis : coarse) {
            variance += std::pow(sdOf(SampleView(axis).subspan(b * block, block)), 2);
        }
        moving[b] = variance > still_ms2 * still_ms2;
    }
    return moving;
}

/// The ranges in which `flags` holds, across holes of up to `longest_hole`.
std::vector<IndexRange> rangesOf(const std::vector<bool>& flags, std::size_t longest_hole)
{
    std::vector<IndexRange> ranges;
    for (std::size_t i = 0; i < flags.size(); ++i) {
        if (flags[i] && !ranges.empty() && i - ranges.back().last <= longest_hole) {
            ranges.back().last = i + 1;
        } else if (flags[i]) {
            ranges.push_back({i, i + 1});
        }
    }
    return ranges;
}

/// These blocks without posture and jitter (roughly 1 to 6 Hz remain), with x, y and z of each sample side by side.
Samples swingsOf(const Triaxial& coarse, IndexRange blocks)
{
    Samples swings(3 * block * blocks.size());
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const SampleView part = SampleView(coarse[axis]).subspan(blocks.first * block, blocks.size() * block);
        const Samples fast = gaussianSmooth(part, 0.032, coarse_hz);
        const Samples slow = gaussianSmooth(part, 0.2, coarse_hz);
        for (std::size_t i = 0; i < part.size(); ++i) {
            swings[3 * i + axis] = fast[i] - slow[i];
        }
    }
    return swings;
}

/// Whether each block lies in a window that repeats, or in its repeat. The likeness of windows x and y is
/// 2 Σxy / (Σx² + Σy²), which unlike a correlation also asks for the same size.
std::vector<bool> repeatingBlocks(const Samples& swings)
{
    constexpr std::size_t values = 3 * block;
    const std::size_t samples = swings.size() / 3;
    std::vector<double> energy(samples + 1); // Running sums, as are the products.
    for (std::size_t i = 0; i < samples; ++i) {
        energy[i + 1] = energy[i] + std::inner_product(&swings[3 * i], &swings[3 * i] + 3, &swings[3 * i], 0.0F);
    }
    std::vector<bool> repeating(samples / block);
    std::vector<double> products(repeating.size() + 1);
    for (std::size_t lag = min_lag; lag <= max_lag && lag + min_window_blocks / 2 * block <= samples; ++lag) {
        const std::size_t blocks = (samples - lag) / block;
        // A walk of four or five steps is shorter than the usual window.
        const std::size_t window = std::max(std::min(min_window_blocks, blocks), lag / block);
        const std::size_t length = window * block;
        for (std::size_t b = 0; b < blocks; ++b) {
            const float* x = &swings[b * values];
            products[b + 1] = products[b] + std::transform_reduce(x, x + values, x + 3 * lag, 0.0F);
        }
        for (std::size_t b = 0; b + window <= blocks; ++b) {
            const std::size_t at = b * block;
            const double both = energy[at + length] - energy[at] + energy[at + lag + length] - energy[at + lag];
            if (2 * (products[b + window] - products[b]) > min_likeness * (both + 2 * length * still_ms2 * still_ms2)) {
                std::fill_n(repeating.begin() + b, window + lag / block, true);
            }
        }
    }
    return repeating;
}

/// The cosine of the angle between the mean accelerations of two ranges of blocks; 1 if there is no gravity.
double postureLikeness(const Triaxial& coarse, IndexRange first, IndexRange second)
{
    double both = 0;
    std::array<double, 2> squares{};
    for (const SampleView axis : coarse) {
        const double a = meanOf(axis.subspan(first.first * block, first.size() * block));
        const double b = meanOf(axis.subspan(second.first * block, second.size() * block));
        both += a * b;
        squares = {squares[0] + a * a, squares[1] + b * b};
    }
    return std::min(squares[0], squares[1]) < std::pow(gravity_ms2 / 2, 2) ? 1
                                                                           : both / std::sqrt(squares[0] * squares[1]);
}

/// The repeat with the movement that adjoins it; on the trunk, only up to where the wearer bends.
IndexRange withAdjoining(const Triaxial& coarse, IndexRange repeat, IndexRange movement, WornOn place)
{
    const std::size_t end_blocks = std::min(adjoining_blocks, repeat.size());
    const auto upright = [&](std::size_t b, IndexRange end) {
        return place == WornOn::Foot || postureLikeness(coarse, {b, b + 1}, end) > upright_cosine;
    };
    IndexRange walk = repeat;
    while (walk.first > movement.first && repeat.first - walk.first < adjoining_blocks &&
           upright(walk.first - 1, {repeat.first, repeat.first + end_blocks})) {
        --walk.first;
    }
    while (walk.last < movement.last && walk.last - repeat.last < adjoining_blocks &&
           upright(walk.last, {repeat.last - end_blocks, repeat.last})) {
        ++walk.last;
    }
    return walk;
}

void addWalksIn(const Segment& segment, double rate_hz, WornOn place, std::vector<Interval>& walks)
{
    constexpr double block_s = block / coarse_hz;
    const Triaxial coarse = coarsened(segment, rate_hz);
    // Inside a slow walk the trunk may be still for a moment, and a foot for its whole stance.
    const auto longest_stillness = static_cast<std::size_t>((place == WornOn::Trunk ? 1.3 : 3) / block_s);
    for (const IndexRange movement : rangesOf(movingBlocks(coarse), longest_stillness)) {
        for (const IndexRange repeat : rangesOf(repeatingBlocks(swingsOf(coarse, movement)), 0)) {
            const IndexRange walk =
                withAdjoining(coarse, {movement.first + repeat.first, movement.first + repeat.last}, movement, place);
            walks.push_back(
                {segment.start_s + (walk.first - 1.0) * block_s, segment.start_s + (walk.last + 1) * block_s});
        }
    }
}

} // namespace

std::vector<Interval> findWalks(const SampleSource& source, const Progress& progress, WornOn place)
{
    constexpr double piece_s = 1200; // Read at once.
    constexpr double overlap_s = 12; // A window, its repeat and what adjoins them.
    const std::vector<Interval> runs = source.runs();
    std::vector<Interval> walks;
    for (const Interval& run : runs) {
        for (const Interval& piece : piecesOf(run, piece_s)) {
            progress.report(runs.back().to_s > 0 ? piece.from_s / runs.back().to_s : 0);
            const Interval span{piece.from_s, std::min(run.to_s, piece.to_s + overlap_s)};
            std::vector<Interval> found;
            for (const Segment& segment : source.read(span)) {
                addWalksIn(segment, source.rate(), place, found);
            }
            for (const Interval& walk : found) {
                walks.push_back(overlapOf(walk, run));
            }
        }
    }
    return recordedParts(source, std::move(walks));
}

} // namespace gaitdesk
