#include "core/io/sensors/series.h"

#include "core/base/scratch_file.h"
#include <Eigen/Core>
#include <algorithm>
#include <cmath>

namespace gaitdesk {

namespace {

using Values = Eigen::Map<const Eigen::ArrayXf>;
using Counts = Eigen::Array<std::int16_t, Eigen::Dynamic, 1>;

void addLevels(SampleView values, ChannelLevels& levels)
{
    for (std::size_t first = 0; first < values.size(); first += ChannelLevels::block_size) {
        const Values block(&values[first],
                           static_cast<Eigen::Index>(std::min(ChannelLevels::block_size, values.size() - first)));
        levels.mean += block.sum();
        levels.blocks.emplace_back(block.minCoeff(), block.maxCoeff());
    }
}

/// Whether the values are whole multiples of `step`, as a device's counts are, which halves what is written and read.
bool toCounts(SampleView values, float step, Counts& counts)
{
    constexpr std::size_t lanes = 64; // A loop of fixed length is vectorised.
    const float per_step = 1 / step;
    for (std::size_t first = 0; first < values.size(); first += lanes) {
        const float* from = &values[first];
        std::int16_t* to = counts.data() + first;
        int misses = 0;
        for (std::size_t at = 0; at < lanes; ++at) {
            const auto count = static_cast<int>(from[at] * per_step);
            misses |= static_cast<int>(static_cast<float>(count) * step != from[at]);
            to[at] = static_cast<std::int16_t>(count);
        }
        if (misses != 0) {
            return false;
        }
    }
    return true;
}

} // namespace

float ChannelLevels::spreadAround(IndexRange range) const
{
    auto [low, high] = blocks[range.first / block_size];
    for (std::size_t index = range.first / block_size + 1; index * block_size < range.last; ++index) {
        low = std::min(low, blocks[index].first);
        high = std::max(high, blocks[index].second);
    }
    return high - low;
}

void LongSeries::append(SampleView values)
{
    while (!values.empty()) {
        if (tail_.size() == chunk_size) {
            seal();
        }
        const SampleView part = values.first(std::min(values.size(), chunk_size - tail_.size()));
        tail_.insert(tail_.end(), part.begin(), part.end());
        values = values.subspan(part.size());
    }
}

void LongSeries::append(const LongSeries& other, IndexRange range)
{
    Samples part;
    for (std::size_t first = range.first; first < range.last; first += chunk_size) {
        other.read({first, std::min(first + chunk_size, range.last)}, part);
        append(part);
    }
}

void LongSeries::seal()
{
    addLevels(tail_, sealed_);
    if (size() <= resident) {
        chunks_.push_back({tail_});
        tail_.clear();
        return;
    }
    file_ = file_ ? file_ : std::make_shared<ScratchFile>();
    float peak = 1e-20F;
    for (const auto& [low, high] : std::span(sealed_.blocks).last(chunk_size / ChannelLevels::block_size)) {
        peak = std::max({peak, -low, high});
    }
    const float step = std::ldexp(1.0F, std::ilogb(peak) - 14);
    Counts counts(chunk_size);
    // The sum shows whether any value is not finite.
    const bool whole = std::isfinite(sealed_.mean) && toCounts(tail_, step, counts);
    chunks_.push_back({.offset = file_->append(whole ? std::as_bytes(std::span(counts.data(), chunk_size))
                                                     : std::as_bytes(std::span(tail_))),
                       .step = whole ? step : 0});
    tail_.clear();
}

void LongSeries::read(IndexRange range, Samples& values, double factor) const
{
    constexpr std::size_t lanes = 16;
    values.resize(range.size() + lanes);
    const auto float_factor = static_cast<float>(factor);
    for (std::size_t at = range.first; at < range.last;) {
        const std::size_t index = at / chunk_size;
        const auto skipped = static_cast<qint64>(at % chunk_size);
        const std::span part(&values[at - range.first], std::min(range.last - at, chunk_size - at % chunk_size));
        at += part.size();
        const Chunk* chunk = index < chunks_.size() ? &chunks_[index] : nullptr;
        if (chunk != nullptr && chunk->step != 0) {
            Counts counts(part.size() + lanes);
            file_->read(chunk->offset + 2 * skipped, std::as_writable_bytes(std::span(counts.data(), part.size())));
            std::fill_n(counts.data() + part.size(), lanes, 0);
            const float gain = chunk->step * float_factor;
            for (std::size_t first = 0; first < part.size(); first += lanes) {
                const std::int16_t* from = counts.data() + first;
                float* to = part.data() + first;
                for (std::size_t lane = 0; lane < lanes; ++lane) {
                    to[lane] = from[lane] * gain;
                }
            }
            continue;
        }
        if (chunk != nullptr && chunk->values.empty()) {
            file_->read(chunk->offset + 4 * skipped, std::as_writable_bytes(part));
        } else {
            std::copy_n((chunk != nullptr ? chunk->values : tail_).begin() + skipped, part.size(), part.begin());
        }
        if (factor == float_factor && factor != 1) {
            Eigen::Map<Eigen::ArrayXf>(part.data(), std::ssize(part)) *= float_factor;
        } else if (factor != 1) {
            std::ranges::transform(part, part.begin(),
                                   [factor](float value) { return static_cast<float>(value * factor); });
        }
    }
    values.resize(range.size());
}

ChannelLevels LongSeries::levels() const
{
    ChannelLevels levels = sealed_;
    addLevels(tail_, levels);
    levels.mean /= static_cast<double>(size());
    levels.lowest = std::ranges::min(levels.blocks, {}, &std::pair<float, float>::first).first;
    levels.highest = std::ranges::max(levels.blocks, {}, &std::pair<float, float>::second).second;
    return levels;
}

SampleView Cursor::over(IndexRange range) const
{
    if (range.first < first_ || range.last > first_ + window_.size()) {
        load(range);
    }
    return SampleView(window_).subspan(range.first - first_, range.size());
}

void Cursor::load(IndexRange range) const
{
    constexpr std::size_t behind = 256;
    constexpr std::size_t ahead = 4096;
    first_ = range.first - std::min(range.first, behind);
    series_.read({first_, std::min(range.last + ahead, series_.size())}, window_);
}

std::array<Cursor, 6> cursorsOn(const Channels& channels)
{
    return {Cursor(channels[0]), Cursor(channels[1]), Cursor(channels[2]),
            Cursor(channels[3]), Cursor(channels[4]), Cursor(channels[5])};
}

void erase(Channels& channels, std::span<const IndexRange> ranges)
{
    for (LongSeries& channel : channels) {
        if (channel.empty()) {
            continue;
        }
        LongSeries kept;
        std::size_t first = 0;
        for (const IndexRange& range : ranges) {
            kept.append(channel, {first, range.first});
            first = range.last;
        }
        kept.append(channel, {first, channel.size()});
        channel = std::move(kept);
    }
}

} // namespace gaitdesk
