#include "core/detect/network/survey.h"

#include "core/base/parallel.h"
#include "core/detect/network/features.h"
#include "core/signal/spans.h"

#include <algorithm>
#include <atomic>
#include <cmath>

namespace gaitdesk::network {
namespace {

constexpr double block_s = 150;
constexpr double still_ms2 = 0.08;   ///< SD within a second. The slowest walk we know has five times this.
constexpr float worth_a_look = 0.1F; ///< The scout's odds of walking from which the step network is run.
constexpr double least_walking_s = 0.6;
// Hours of fidgeting would let much through by chance, so a long recording's sightings must be mostly walking.
constexpr double long_recording_s = 1800;
constexpr double least_walking_share = 0.4;
constexpr double bridged_s = 3;

/// The sum of squares about the mean.
float scatter(std::span<const float> values)
{
    constexpr std::size_t lanes = 4; // Sums kept apart, which lets the compiler use vectors.
    std::array<float, lanes> sums{};
    std::array<float, lanes> squares{};
    const std::size_t count = values.size() / lanes * lanes;
    for (std::size_t at = 0; at < count; at += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const float value = values[at + lane] - values[0];
            sums[lane] += value;
            squares[lane] += value * value;
        }
    }
    const float sum = sums[0] + sums[1] + sums[2] + sums[3];
    return squares[0] + squares[1] + squares[2] + squares[3] - sum * sum / std::max<float>(count, 1);
}

std::vector<Interval> movementIn(const Job& job, Interval block)
{
    const double rate_hz = job.source.rate();
    const auto second = static_cast<std::size_t>(std::ceil(rate_hz));
    std::vector<Interval> seconds;
    for (const Segment& segment : job.source.read(block)) {
        for (std::size_t first = 0; first < segment.size(); first += second) {
            const std::size_t count = std::min(second, segment.size() - first);
            float total = 0;
            for (const std::vector<float>& axis : segment.acc_ms2) {
                total += scatter(std::span(axis).subspan(first, count));
            }
            if (total > 3 * count * still_ms2 * still_ms2) {
                seconds.push_back({segment.start_s + first / rate_hz, segment.start_s + (first + count - 1) / rate_hz});
            }
        }
    }
    return joined(job, std::move(seconds), bridged_s);
}

/// The scout's view of a piece, coarse frame by coarse frame.
class ScoutView {
public:
    ScoutView(const Job& job, Interval piece) : piece_(piece)
    {
        const Excerpt excerpt = job.excerpt(piece, Job::context_s / 2);
        start_s_ = excerpt.start();
        frames_ = excerpt.frames();
        const Vector3 mean = meanOf(frames_);
        // Without gravity to go by, any axis may be the vertical one.
        const std::vector<Vector3> ups =
            holdsGravity(mean) ? std::vector{mean} : std::vector<Vector3>{{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                                                          {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};
        double best = -1;
        for (const Vector3& up : ups) {
            std::vector<ScoutOutput> outputs = job.networks.scout(featuresOf(frames_, uprightAxes(up)));
            double fit = 0;
            for (ScoutOutput& output : outputs) {
                output.walking = probability(output.walking);
                fit += output.walking * (ups.size() > 1 ? 1 - probability(output.elsewhere) : 1);
            }
            if (fit > best) {
                best = fit;
                outputs_ = std::move(outputs);
            }
        }
    }

    [[nodiscard]] std::vector<Interval> likelyWalking() const
    {
        std::vector<Interval> spans;
        const IndexRange range = framesIn(piece_);
        for (std::size_t frame = range.first; frame < range.last; ++frame) {
            const double time_s = start_s_ + frame / coarse_hz;
            if (outputs_[frame].walking < worth_a_look) {
                continue;
            }
            if (spans.empty() || time_s - spans.back().to_s > bridged_s) {
                spans.push_back({time_s, time_s});
            }
            spans.back().to_s = time_s;
        }
        return spans;
    }

    [[nodiscard]] Sighting sighting(Interval span) const
    {
        const IndexRange range = framesIn(span);
        Sighting seen{span, meanOf(std::span(frames_).subspan(range.first * pool, range.size() * pool))};
        for (std::size_t frame = range.first; frame < range.last; ++frame) {
            seen.walking_s += outputs_[frame].walking / coarse_hz;
            seen.elsewhere_s += outputs_[frame].walking * probability(outputs_[frame].elsewhere) / coarse_hz;
        }
        return seen;
    }

private:
    static constexpr double coarse_hz = frame_hz / pool;

    [[nodiscard]] IndexRange framesIn(Interval span) const
    {
        return samplesIn(span, start_s_, outputs_.size(), coarse_hz);
    }

    Interval piece_;
    double start_s_ = 0;
    std::vector<Vector3> frames_;
    std::vector<ScoutOutput> outputs_; ///< With `walking` as a probability.
};

/// The lists that `work` makes of the spans, end to end and in the spans' order, whichever thread made them.
template <typename Item, typename Work>
std::vector<Item> gather(const Job& job, const std::vector<Interval>& spans, const Progress& progress, Work work)
{
    std::vector<std::vector<Item>> lists(spans.size());
    std::atomic<std::size_t> done = 0;
    parallelFor(spans.size(), job.threads, [&](std::size_t index) {
        lists[index] = work(spans[index]);
        progress.report(static_cast<double>(++done) / static_cast<double>(spans.size()));
    });
    std::vector<Item> all;
    for (const std::vector<Item>& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

} // namespace

Job::Job(const Networks& networks, const SampleSource& source, int threads)
    : networks(networks), source(source), threads(threads), runs(source.runs()), interpolator(source.rate())
{
}

Interval runAt(const std::vector<Interval>& runs, double time_s)
{
    constexpr double rounding_s = 1e-6;
    const auto next = std::ranges::upper_bound(runs, time_s + rounding_s, {}, &Interval::from_s);
    return next == runs.begin() ? runs.front() : *std::prev(next);
}

Excerpt Job::excerpt(Interval span, double margin_s) const
{
    return {source, interpolator, overlapOf(span.widened(margin_s), runAt(runs, span.middle()))};
}

std::vector<Sighting> survey(const Job& job, const std::vector<Interval>& given, const Progress& progress)
{
    if (!given.empty()) {
        return gather<Sighting>(job, piecesOfEach(joined(job, recordedParts(job.source, given), 0), block_s), progress,
                                [&](Interval piece) { return std::vector{ScoutView(job, piece).sighting(piece)}; });
    }
    const std::vector<Interval> movement = gather<Interval>(job, piecesOfEach(job.runs, block_s), progress.part(0, 0.2),
                                                            [&](Interval block) { return movementIn(job, block); });
    std::vector<Interval> lasting = joined(job, movement, bridged_s);
    std::erase_if(lasting, [](Interval span) { return span.duration() < 1; });
    const double share = totalDuration(lasting) > long_recording_s ? least_walking_share : 0;
    return gather<Sighting>(job, piecesOfEach(lasting, block_s), progress.part(0.2, 1), [&](Interval piece) {
        const ScoutView view(job, piece);
        std::vector<Sighting> sightings;
        for (const Interval& span : view.likelyWalking()) {
            sightings.push_back(view.sighting(span));
        }
        std::erase_if(sightings, [share](const Sighting& seen) {
            return seen.walking_s < std::max(least_walking_s, share * seen.span.duration());
        });
        return sightings;
    });
}

std::vector<Interval> joined(const Job& job, std::vector<Interval> spans, double gap_s)
{
    std::ranges::sort(spans, {}, &Interval::from_s);
    std::vector<Interval> result;
    for (const Interval& span : spans) {
        if (!result.empty() && span.from_s - result.back().to_s <= gap_s &&
            runAt(job.runs, span.middle()) == runAt(job.runs, result.back().middle())) {
            result.back().to_s = std::max(result.back().to_s, span.to_s);
        } else {
            result.push_back(span);
        }
    }
    return result;
}

float probability(float logit)
{
    return 1 / (1 + std::exp(-logit));
}

} // namespace gaitdesk::network
