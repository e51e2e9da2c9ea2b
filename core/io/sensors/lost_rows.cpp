#include "core/io/sensors/lost_rows.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace gaitdesk {
namespace {

using Ranges = std::vector<IndexRange>;

constexpr double moving_ms2 = 0.4; ///< A change within a second. Noise at rest stays under this.
constexpr int neighbours = 4;      ///< Changes on either side that show how fast the signal moves.
/// Odds against a repeat being chance, from which it is suspect, and from which it is loss by itself.
constexpr double suspect_odds = 4;
constexpr double sure_odds = 1000;
constexpr double least_sure_rows = 3;
constexpr double upsampled_share = 0.45; ///< Of the values, when so many are repeated.
constexpr double longest_zeros_s = 2;    ///< Without gravity, longer ones are rest.
constexpr double shortest_sleep_s = 1;

std::size_t rowsIn(const Ranges& ranges)
{
    std::size_t count = 0;
    for (const IndexRange& range : ranges) {
        count += range.size();
    }
    return count;
}

/// The rows of a recording, of which only those in and next to movement are looked at.
class Rows {
public:
    Rows(const Channels& channels, const Levels& levels, const RowFacts& facts)
        : channels_(cursorsOn(channels)), has_gyro_(channels[3].size() == channels[0].size()), facts_(facts),
          size_(channels[0].size()), second_(static_cast<std::size_t>(std::max(facts.rate_hz, 10.0)))
    {
        for (std::size_t first = 0; first < size_; first += second_) {
            const IndexRange block{std::max<std::size_t>(first, 1) - 1, std::min(first + second_, size_)};
            const auto may_move = [&](const ChannelLevels& axis) {
                return axis.spreadAround(block) * facts.scale_ms2 > moving_ms2;
            };
            if (std::ranges::any_of(levels, may_move) && moves(block)) {
                moving_.push_back(block);
            }
        }
        const std::size_t stride = moving_.size() / 100 + 1;
        for (std::size_t index = 0; index < moving_.size(); index += stride) {
            noteResolution(moving_[index]);
        }
    }

    [[nodiscard]] Ranges zeros() const
    {
        Ranges ranges = rangesWhere([&x = channels_[0], &y = channels_[1], &z = channels_[2]](std::size_t at) {
            return x[at] == 0 && y[at] == 0 && z[at] == 0;
        });
        if (facts_.has_gravity) {
            return ranges;
        }
        std::erase_if(ranges, [&](IndexRange range) { return range.size() > longest_zeros_s * facts_.rate_hz; });
        return lostAmong(ranges, 1, false);
    }

    [[nodiscard]] Ranges held() const
    {
        Ranges ranges = rangesWhere([&x = channels_[0], &y = channels_[1], &z = channels_[2]](std::size_t at) {
            return at > 0 && x[at] == x[at - 1] && y[at] == y[at - 1] && z[at] == z[at - 1];
        });
        const double usual_rows = usualRows(ranges);
        std::erase_if(ranges, [&](IndexRange range) {
            const bool rests = facts_.sleep_is_repeated && range.size() + 1.0 >= shortest_sleep_s * facts_.rate_hz;
            return rests || (!facts_.has_gravity && sizeOf(range.first) == 0);
        });
        return lostAmong(ranges, usual_rows, true);
    }

private:
    [[nodiscard]] bool moves(IndexRange range) const
    {
        return range.size() > 0 && std::any_of(channels_.begin(), channels_.begin() + 3, [&](const auto& channel) {
                   const Eigen::Map<const Eigen::ArrayXf> values(channel.over(range).data(),
                                                                 static_cast<Eigen::Index>(range.size()));
                   return (values - values[0]).abs().maxCoeff() * facts_.scale_ms2 > moving_ms2;
               });
    }

    void noteResolution(IndexRange range)
    {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            for (std::size_t at = range.first + 1; at < range.last; ++at) {
                const float change = std::abs(channels_[axis][at] - channels_[axis][at - 1]);
                resolution_ = change > 0 ? std::min(resolution_, change) : resolution_;
            }
        }
    }

    [[nodiscard]] float sizeOf(std::size_t at) const
    {
        return std::abs(channels_[0][at]) + std::abs(channels_[1][at]) + std::abs(channels_[2][at]);
    }

    /// From the row before, in the three channels from `first`.
    [[nodiscard]] float changeAt(std::size_t at, std::size_t first = 0) const
    {
        float change = 0;
        for (std::size_t axis = first; axis < first + 3; ++axis) {
            change += std::abs(channels_[axis][at] - channels_[axis][at - 1]);
        }
        return change;
    }

    /// The whole of each range that reaches into movement or follows it.
    template <typename Test>
    [[nodiscard]] Ranges rangesWhere(Test holds) const
    {
        Ranges ranges;
        for (const IndexRange& block : moving_) {
            const std::size_t end = std::min(block.last + 1, size_);
            for (std::size_t at = std::max(block.first, ranges.empty() ? 0 : ranges.back().last); at < end; ++at) {
                if (!holds(at)) {
                    continue;
                }
                IndexRange range{at, at + 1};
                while (range.first > 0 && holds(range.first - 1)) {
                    --range.first;
                }
                while (range.last < size_ && holds(range.last)) {
                    ++range.last;
                }
                ranges.push_back(range);
                at = range.last;
            }
        }
        return ranges;
    }

    /// How many rows a value fills as a rule: 1 unless the signal was upsampled.
    [[nodiscard]] double usualRows(Ranges repeats) const
    {
        std::size_t values = 0;
        const std::size_t stride = moving_.size() / 1000 + 1;
        for (std::size_t index = 0; index < moving_.size(); index += stride) {
            for (std::size_t at = moving_[index].first + 1; at < moving_[index].last; ++at) {
                values += changeAt(at) > 0 ? stride : 0;
            }
        }
        if (repeats.size() <= upsampled_share * values) {
            return 1;
        }
        const auto middle = repeats.begin() + std::ssize(repeats) / 2;
        std::ranges::nth_element(repeats, middle, {}, &IndexRange::size);
        return middle->size() + 1.0;
    }

    /// The mean size of the nearest changes from `at` on, either way, in steps of the sensor's resolution.
    [[nodiscard]] double paceFrom(std::ptrdiff_t at, std::ptrdiff_t way) const
    {
        double total = 0;
        int found = 0;
        for (std::size_t left = second_; left > 0 && found < neighbours && at > 0 && std::cmp_less(at, size_);
             --left, at += way) {
            const float change = changeAt(at);
            total += change;
            found += change > 0 ? 1 : 0;
        }
        return found == 0 ? HUGE_VAL : total / neighbours / resolution_;
    }

    [[nodiscard]] bool isAmidMovement(IndexRange range) const
    {
        return moves({range.first - std::min(range.first, second_), range.first}) &&
               (range.last + neighbours >= size_ || moves({range.last, std::min(range.last + second_, size_)}));
    }

    [[nodiscard]] Ranges lostAmong(const Ranges& ranges, double usual_rows, bool repeats) const
    {
        Ranges suspect;
        Ranges sure;
        for (const IndexRange& range : ranges) {
            const double rows = (range.size() + 1.0) / usual_rows - 1;
            const bool brief = rows < least_sure_rows;
            // A gyroscope that goes on shows that the packet came.
            if (brief && (usual_rows > 1 || (repeats && has_gyro_ && changeAt(range.first, 3) > 0))) {
                continue;
            }
            const double pace = std::min(paceFrom(static_cast<std::ptrdiff_t>(range.first) - 1, -1),
                                         paceFrom(static_cast<std::ptrdiff_t>(range.last) + 1, 1));
            const double odds = std::pow(pace / 2, rows);
            if (odds > suspect_odds && isAmidMovement(range)) {
                suspect.push_back(range);
                if (!brief && odds > sure_odds) {
                    sure.push_back(range);
                }
            }
        }
        return usual_rows == 1 && 100 * rowsIn(suspect) > rowsIn(moving_) ? suspect : sure;
    }

    std::array<Cursor, 6> channels_;
    bool has_gyro_;
    RowFacts facts_;
    std::size_t size_;
    std::size_t second_;
    Ranges moving_;
    float resolution_ = std::numeric_limits<float>::max();
};

std::size_t drop(const Ranges& ranges, Channels& channels, SampleClock& clock, Levels& levels)
{
    if (ranges.empty()) {
        return 0;
    }
    erase(channels, ranges);
    clock.erase(ranges);
    levels = levelsOf(channels);
    return rowsIn(ranges);
}

} // namespace

LostRows dropLostRows(Channels& channels, SampleClock& clock, Levels& levels, const RowFacts& facts)
{
    std::optional<Rows> rows(std::in_place, channels, levels, facts);
    const std::size_t zeros = drop(rows->zeros(), channels, clock, levels);
    if (zeros > 0) { // They passed for movement.
        rows.emplace(channels, levels, facts);
    }
    return {zeros, drop(rows->held(), channels, clock, levels)};
}

} // namespace gaitdesk
