#include "core/io/sensors/even_samples.h"

#include "core/signal/spline.h"
#include <Eigen/Core>
#include <algorithm>
#include <cmath>

namespace gaitdesk {

namespace {

class LongSamples final : public SampleSource {
public:
    struct Stretch {
        double start_s = 0;
        IndexRange samples;
    };

    LongSamples(Channels channels, UnitSizes units, std::vector<Stretch> stretches, double rate_hz)
        : channels_(std::move(channels)), units_(units), stretches_(std::move(stretches)), rate_hz_(rate_hz)
    {
    }

    [[nodiscard]] double rate() const override { return rate_hz_; }

    [[nodiscard]] std::vector<Interval> runs() const override
    {
        std::vector<Interval> spans(stretches_.size());
        std::ranges::transform(stretches_, spans.begin(), [this](const Stretch& run) {
            return Interval{run.start_s, run.start_s + (static_cast<double>(run.samples.size()) - 1) / rate_hz_};
        });
        return spans;
    }

    [[nodiscard]] std::vector<Segment> read(Interval span) const override
    {
        std::vector<Segment> parts;
        auto run = std::ranges::partition_point(stretches_, [&](const Stretch& candidate) {
            return candidate.start_s + candidate.samples.size() / rate_hz_ < span.from_s;
        });
        for (; run != stretches_.end() && run->start_s <= span.to_s + 1 / rate_hz_; ++run) {
            const IndexRange range = samplesIn(span, run->start_s, run->samples.size(), rate_hz_);
            if (range.size() == 0) {
                continue;
            }
            Segment& part = parts.emplace_back(Segment{.start_s = run->start_s + range.first / rate_hz_});
            for (std::size_t channel = 0; channel < channels_.size() && !channels_[channel].empty(); ++channel) {
                channels_[channel].read({run->samples.first + range.first, run->samples.first + range.last},
                                        (channel < 3 ? part.acc_ms2 : part.gyro_deg_s)[channel % 3],
                                        channel < 3 ? units_.acc_ms2 : units_.gyro_deg_s);
            }
        }
        return parts;
    }

private:
    Channels channels_;
    UnitSizes units_;
    std::vector<Stretch> stretches_;
    double rate_hz_;
};

/// Adds one run of one channel to `even`, span by span of its clock.
class Interpolation {
public:
    Interpolation(const LongSeries& values, double rate_hz, LongSeries& even)
        : values_(values), rate_hz_(rate_hz), even_(even)
    {
    }

    /// Adds the grid's points that lie between two knots.
    void add(const Run& run, const Knot& from, const Knot& to)
    {
        done_ = from.index == run.first.index ? 0 : done_;
        const auto size = static_cast<double>(run.sizeAt(rate_hz_));
        const double reached = std::floor((to.time_s - run.first.time_s) * rate_hz_) + 1;
        const double until = to.index == run.last.index ? size : std::clamp(reached, 0.0, size);
        const double samples_per_s = (to.index - from.index) / std::max(to.time_s - from.time_s, 1e-9);
        const double offset = from.index + (run.first.time_s - from.time_s) * samples_per_s;
        const double stride = samples_per_s / rate_hz_;
        while (done_ < until) {
            const double position = std::clamp(offset + done_ * stride, from.index, to.index);
            const auto index = static_cast<std::size_t>(from.index);
            const auto sample = static_cast<std::size_t>(position);
            const double share = position - static_cast<double>(sample);
            // A clock that only drifts puts neighbouring points between neighbouring samples, until the share wraps.
            const double in_step = std::min({until - done_, std::min(to.index, run.last.index - 2) - position, 1024.0,
                                             (stride < 1 ? share : 1 - share) / (std::abs(stride - 1) + 1e-12)});
            if (to.index - from.index <= 1) {
                // A single step may differ in length from its neighbours, which a cubic would take for a slope.
                even_.push_back(
                    std::lerp(values_[index], values_[index + 1], static_cast<float>(position - from.index)));
                ++done_;
            } else if (position >= from.index + 1 && in_step >= 8) {
                addInStep(sample, share, stride - 1, static_cast<Eigen::Index>(in_step));
            } else {
                const auto last = static_cast<std::size_t>(run.last.index);
                even_.push_back(catmullRom(values_[std::max(sample, static_cast<std::size_t>(run.first.index) + 1) - 1],
                                           values_[sample], values_[std::min(sample + 1, last)],
                                           values_[std::min(sample + 2, last)], static_cast<float>(share)));
                ++done_;
            }
        }
    }

private:
    /// A spline dulls a heel strike far less than a straight line does.
    void addInStep(std::size_t sample, double share, double drift, Eigen::Index count)
    {
        using Lanes = Eigen::Array4f;
        const float* near = values_.over({sample - 1, sample + count + 2}).data();
        points_.resize(count / 4 * 4);
        const Lanes shares = Lanes(0, 1, 2, 3) * static_cast<float>(drift);
        for (Eigen::Index at = 0; at + 4 <= count; at += 4) {
            const auto around = [&](int step) { return Lanes(Lanes::Map(near + at + step)); };
            Lanes::Map(&points_[at]) = catmullRom(around(0), around(1), around(2), around(3),
                                                  Lanes(shares + static_cast<float>(share + at * drift)));
        }
        even_.append(points_);
        done_ += static_cast<double>(points_.size());
    }

    Cursor values_;
    double rate_hz_;
    LongSeries& even_;
    Samples points_;
    double done_ = 0; ///< Of the run's points.
};

LongSeries onGrid(const LongSeries& values, const SampleClock& clock, const std::vector<Run>& runs, double rate_hz)
{
    LongSeries even;
    Interpolation interpolation(values, rate_hz, even);
    auto run = runs.begin();
    Knot previous;
    clock.forEachKnot([&](const Knot& knot) {
        run += knot.index > run->last.index ? 1 : 0;
        const auto first = static_cast<std::size_t>(run->first.index);
        if (run->even && knot.index == run->first.index) {
            even.append(values, {first, first + run->sizeAt(rate_hz)});
        } else if (!run->even && knot.index > run->first.index) {
            interpolation.add(*run, previous, knot);
        }
        previous = knot;
    });
    return even;
}

} // namespace

std::shared_ptr<const SampleSource> evenSamples(Channels channels, UnitSizes units, const SampleClock& clock,
                                                const std::vector<Run>& runs, double rate_hz, double origin_s)
{
    for (LongSeries& channel : channels) {
        if (!channel.empty() && !std::ranges::all_of(runs, &Run::even)) {
            channel = onGrid(channel, clock, runs, rate_hz);
        }
    }
    std::vector<LongSamples::Stretch> stretches;
    std::size_t size = 0;
    for (const Run& run : runs) {
        stretches.push_back({run.first.time_s - origin_s, {size, size + run.sizeAt(rate_hz)}});
        size = stretches.back().samples.last;
    }
    auto samples = std::make_shared<LongSamples>(std::move(channels), units, std::move(stretches), rate_hz);
    return size <= LongSeries::resident ? inMemory(*samples) : std::shared_ptr<const SampleSource>(samples);
}

std::shared_ptr<SampleBuffer> inMemory(const SampleSource& samples)
{
    auto buffer = std::make_shared<SampleBuffer>();
    buffer->rate_hz = samples.rate();
    buffer->segments = samples.read({-HUGE_VAL, HUGE_VAL});
    return buffer;
}

} // namespace gaitdesk
