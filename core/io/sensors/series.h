#pragma once

#include "core/signal/sample_source.h"
#include "core/signal/samples.h"
#include <memory>

namespace gaitdesk {

class ScratchFile;

struct ChannelLevels {
    static constexpr std::size_t block_size = 1024; ///< It stays in the cache, and a float holds its sum well.

    double mean = 0;
    float lowest = 0;
    float highest = 0;
    std::vector<std::pair<float, float>> blocks; ///< The lowest and highest of each, which spare later passes.

    /// The values in this range differ by no more than this.
    [[nodiscard]] float spreadAround(IndexRange range) const;
};

/// One channel's values, in bounded memory: after the first few hours they go to a scratch file. Once nothing more
/// is appended, it can be read from any thread.
class LongSeries {
public:
    /// So many values stay in memory.
    static constexpr std::size_t resident = 1 << 20;

    [[nodiscard]] std::size_t size() const { return chunks_.size() * chunk_size + tail_.size(); }
    [[nodiscard]] bool empty() const { return size() == 0; }

    void push_back(float value)
    {
        if (tail_.size() == chunk_size) [[unlikely]] {
            seal();
        }
        tail_.push_back(value);
    }
    void append(SampleView values);
    void append(const LongSeries& other, IndexRange range);
    /// 0 if there is none.
    [[nodiscard]] float last() const { return tail_.empty() ? 0 : tail_.back(); }

    void read(IndexRange range, Samples& values, double factor = 1) const;
    /// There must be a value.
    [[nodiscard]] ChannelLevels levels() const;

private:
    static constexpr std::size_t chunk_size = 1 << 15;

    struct Chunk {
        Samples values; ///< Empty once they are in the file,
        qint64 offset = 0;
        float step = 0; ///< as 16-bit multiples of this, or as floats if it is 0.
    };

    void seal();

    std::vector<Chunk> chunks_;
    Samples tail_;
    ChannelLevels sealed_; ///< With the sum in place of the mean.
    std::shared_ptr<ScratchFile> file_;
};

/// Reads a series at any place, and quickly near the last one.
class Cursor {
public:
    explicit Cursor(const LongSeries& series) : series_(series) {}

    float operator[](std::size_t at) const
    {
        if (at - first_ >= window_.size()) [[unlikely]] {
            load({at, at + 1});
        }
        return window_[at - first_];
    }
    /// Valid until the cursor is used again.
    [[nodiscard]] SampleView over(IndexRange range) const;

private:
    void load(IndexRange range) const;

    const LongSeries& series_;
    mutable Samples window_;
    mutable std::size_t first_ = 0;
};

/// Samples as a file stores them: x, y, z, then the gyroscope's, which may be empty.
using Channels = std::array<LongSeries, 6>;

std::array<Cursor, 6> cursorsOn(const Channels& channels);

/// Takes these samples, which are in order, out of each channel that has any.
void erase(Channels& channels, std::span<const IndexRange> ranges);

} // namespace gaitdesk
