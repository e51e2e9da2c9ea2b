#include "core/detect/network/survey.h"

#include "core/base/parallel.h"
#include "core/detect/network/features.h"
#include "core/detect/network/lenses.h"
#include "core/detect/network/postures.h"
#include "core/signal/spans.h"

#include "core/detect/network/repetition.h"
#include <algorithm>
#include <atomic>
#include <cmath>
#include <utility>

namespace gaitdesk::network {
namespace {

constexpr double block_s = 150;
constexpr double still_ms2 = 0.08;   ///< SD within a second. The slowest walk we know has five times this.
constexpr double faint_ms2 = 0.04;   ///< A short recording is searched for slow walks down to this.
constexpr float worth_a_look = 0.1F; ///< The scout's odds of walking from which the step network is run.
constexpr double least_walking_s = 0.6;
// Hours of fidgeting would let much through by chance, so a long recording's sightings must be mostly walking.
constexpr double long_recording_s = 1800;
constexpr double least_walking_share = 0.4;
constexpr double sure_walking_share = 0.5; ///< Under this, they must also repeat,
constexpr float least_repetition = 0.2F;   ///< by more than aimless movement does.
constexpr double bridged_s = 3;
constexpr double clear_certainty = 0.5;
constexpr double clear_elsewhere = 0.15;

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

std::vector<Interval> movementIn(const Job& job, Interval block, double least_ms2)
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
            if (total > 3 * count * least_ms2 * least_ms2) {
                seconds.push_back({segment.start_s + first / rate_hz, segment.start_s + (first + count - 1) / rate_hz});
            }
        }
    }
    return joined(job, std::move(seconds), bridged_s);
}

/// The scout's view of a piece, coarse frame by coarse frame.
class ScoutView {
public:
    /// `frames` are those through the lens, from `start_s` on the recording's clock.
    ScoutView(const Job& job, Interval piece, std::vector<Vector3> frames, double start_s, Lens lens)
        : piece_(piece), start_s_(start_s), coarse_hz_(frame_hz / pool / lens.speed), lens_(lens),
          frames_(std::move(frames))
    {
        const Vector3 mean = meanOf(frames_);
        // Without gravity to go by, any axis may be the vertical one.
        const std::vector<Vector3> ups =
            holdsGravity(mean) ? std::vector{mean} : std::vector<Vector3>{{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                                                          {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};
        double best = -1;
        for (const Vector3& up : ups) {
            const Features features = featuresOf(frames_, uprightAxes(up));
            std::vector<ScoutOutput> outputs =
                job.is_long ? job.networks.quickScout(features) : job.networks.scout(features);
            double fit = 0;
            for (ScoutOutput& output : outputs) {
                output.walking = probability(output.walking);
                fit += output.walking * (ups.size() > 1 ? 1 - probability(output.elsewhere) : 1);
            }
            if (fit > best) {
                best = fit;
                axes_ = uprightAxes(up);
                outputs_ = std::move(outputs);
            }
        }
    }

    [[nodiscard]] std::vector<Interval> likelyWalking() const
    {
        std::vector<Interval> spans;
        const IndexRange range = framesIn(piece_);
        for (std::size_t frame = range.first; frame < range.last; ++frame) {
            const double time_s = start_s_ + frame / coarse_hz_;
            if (outputs_[frame].walking < worth_a_look) {
                continue;
            }
            if (spans.empty() || time_s - spans.back().to_s > bridged_s * lens_.speed) {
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
            seen.walking_s += outputs_[frame].walking / coarse_hz_;
            seen.elsewhere_s += outputs_[frame].walking * probability(outputs_[frame].elsewhere) / coarse_hz_;
        }
        constexpr std::size_t second = 12;
        for (std::size_t first = range.first; first < range.last; first += second) {
            if (const Glimpse part = glimpse({first, std::min(first + second, range.last)});
                part.walking_s * coarse_hz_ > second / 3.0) {
                seen.glimpses.push_back(part);
            }
        }
        seen.lens = lens_;
        return seen;
    }

    /// How well the signal matches itself a stride later, where it does so best.
    [[nodiscard]] float repetitionIn(Interval span) const
    {
        const IndexRange range = framesIn(span.widened(1));
        const auto frames = std::span(frames_).subspan(range.first * pool, range.size() * pool);
        return frames.empty() ? 0 : std::ranges::max(repetitionOf(featuresOf(frames, axes_)));
    }

private:
    [[nodiscard]] Glimpse glimpse(IndexRange range) const
    {
        Glimpse seen{.time_s = start_s_ + (range.first + range.last - 1.0) / 2 / coarse_hz_,
                     .gravity_ms2 = meanOf(std::span(frames_).subspan(range.first * pool, range.size() * pool))};
        for (const ScoutOutput& output : std::span(outputs_).subspan(range.first, range.size())) {
            const auto walking_s = static_cast<float>(output.walking / coarse_hz_);
            seen.walking_s += walking_s;
            seen.forward_s[axes_.ml.index] += walking_s * output.forward_ml * static_cast<float>(axes_.ml.sign);
            seen.forward_s[axes_.ap.index] += walking_s * output.forward_ap * static_cast<float>(axes_.ap.sign);
        }
        return seen;
    }

    [[nodiscard]] IndexRange framesIn(Interval span) const
    {
        return samplesIn(span, start_s_, outputs_.size(), coarse_hz_);
    }

    Interval piece_;
    double start_s_;
    double coarse_hz_;
    Lens lens_;
    Axes axes_;
    std::vector<Vector3> frames_;
    std::vector<ScoutOutput> outputs_; ///< With `walking` as a probability.
};

/// The time in which the scout sees a lower back walk and knows which way.
double worthOf(const Sighting& seen)
{
    const Vector3 forward_s = seen.forward();
    return seen.walking_s - seen.elsewhere_s + std::sqrt(dot(forward_s, forward_s));
}

/// What `pick` takes from the scout's view of a piece, in each posture, through the lens that shows it best.
template <typename Pick>
std::vector<Sighting> sightingsIn(const Job& job, Interval piece, Pick pick)
{
    constexpr double margin_s = Job::context_s / 2;
    const Excerpt whole = job.excerpt(piece, margin_s);
    std::vector<Vector3> frames = whole.frames();
    const std::vector<double> changes_s = postureChanges(job.source, frames, whole.start());
    std::vector<Sighting> sightings;
    for (std::size_t i = 0; i <= changes_s.size(); ++i) {
        const Interval posture{i > 0 ? changes_s[i - 1] : -HUGE_VAL, i < changes_s.size() ? changes_s[i] : HUGE_VAL};
        if (!posture.overlaps(piece)) {
            continue;
        }
        const Interval part = overlapOf(piece, posture);
        const Interval bounds = overlapOf(posture, runAt(job.runs, piece.middle()));
        const auto through = [&](Lens lens) {
            return job.excerpt(overlapOf(part.widened(margin_s * lens.speed), bounds), 0, lens);
        };
        double start_s = whole.start();
        if (!changes_s.empty()) {
            const Excerpt plain = through({});
            start_s = plain.start();
            frames = plain.frames();
        }
        const std::vector<Lens> lenses = lensesFor(frames);
        std::vector<Sighting> best = pick(ScoutView(job, part, std::exchange(frames, {}), start_s, {}), part);
        for (const Lens& lens : std::span(lenses).subspan(1)) {
            const Excerpt excerpt = through(lens);
            std::vector<Sighting> seen =
                pick(ScoutView(job, part, excerpt.frames(), excerpt.start() * lens.speed, lens), part);
            // Sped up, rowing and getting up from a chair are a little like walking.
            std::erase_if(seen, [&](const Sighting& each) { return lens.speed != 1 && !each.isClear(); });
            best = bestOf(best, seen, &Sighting::span, worthOf);
        }
        for (Sighting& seen : best) {
            std::ranges::copy_if(lenses, std::back_inserter(seen.lenses),
                                 [&](Lens lens) { return lens.speed == 1 || seen.isClear(); });
            sightings.push_back(std::move(seen));
        }
    }
    return sightings;
}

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

/// The sightings in movement of more than `least_ms2`.
std::vector<Sighting> sightingsAbove(const Job& job, double least_ms2, const Progress& progress)
{
    const std::vector<Interval> movement =
        gather<Interval>(job, piecesOfEach(job.runs, block_s), progress.part(0, 0.2),
                         [&](Interval block) { return movementIn(job, block, least_ms2); });
    std::vector<Interval> lasting = joined(job, movement, bridged_s);
    std::erase_if(lasting, [](Interval span) { return span.duration() < 1; });
    const double share = totalDuration(lasting) > long_recording_s ? least_walking_share : 0;
    const auto likely = [share](const ScoutView& view, Interval) {
        std::vector<Sighting> sightings;
        for (const Interval& span : view.likelyWalking()) {
            sightings.push_back(view.sighting(span));
        }
        std::erase_if(sightings, [&](const Sighting& seen) {
            const bool unsure = share > 0 && seen.walking_s < sure_walking_share * seen.span.duration();
            return seen.walking_s < std::max(least_walking_s, share * seen.span.duration()) ||
                   (unsure && view.repetitionIn(seen.span) < least_repetition);
        });
        return sightings;
    };
    return gather<Sighting>(job, piecesOfEach(lasting, block_s), progress.part(0.2, 1),
                            [&](Interval piece) { return sightingsIn(job, piece, likely); });
}

} // namespace

Vector3 Sighting::forward() const
{
    Vector3 sum_s{};
    for (const Glimpse& glimpse : glimpses) {
        std::ranges::transform(sum_s, glimpse.forward_s, sum_s.begin(), std::plus());
    }
    return sum_s;
}

bool Sighting::isClear() const
{
    double sure_s = 0;
    for (const Glimpse& glimpse : glimpses) {
        sure_s += std::sqrt(dot(glimpse.forward_s, glimpse.forward_s));
    }
    return sure_s >= clear_certainty * walking_s && elsewhere_s <= clear_elsewhere * walking_s;
}

Job::Job(const Networks& networks, const SampleSource& source, int threads)
    : networks(networks), source(source), threads(threads), runs(source.runs()),
      is_long(totalDuration(runs) > long_recording_s)
{
    for (const double speed : speeds) {
        interpolators.emplace_back(speed * source.rate());
    }
}

Excerpt Job::excerpt(Interval span, double margin_s, Lens lens) const
{
    return {source, interpolators.at(std::ranges::find(speeds, lens.speed) - speeds.begin()),
            overlapOf(span.widened(margin_s * lens.speed), runAt(runs, span.middle())), lens};
}

void Job::breakAt(double time_s)
{
    const double half_s = 0.5 / source.rate();
    const auto run = std::ranges::find_if(runs, [&](Interval each) { return each.widened(-half_s).contains(time_s); });
    if (run != runs.end()) {
        const Interval before{std::exchange(run->from_s, time_s + half_s), time_s - half_s};
        runs.insert(run, before);
    }
}

std::vector<Sighting> survey(const Job& job, const std::vector<Interval>& given, const Progress& progress)
{
    if (!given.empty()) {
        return gather<Sighting>(job, piecesOfEach(joined(job, recordedParts(job.source, given), 0), block_s), progress,
                                [&](Interval piece) {
                                    return sightingsIn(job, piece, [](const ScoutView& view, Interval part) {
                                        return std::vector{view.sighting(part)};
                                    });
                                });
    }
    if (job.is_long) {
        return sightingsAbove(job, still_ms2, progress);
    }
    std::vector<Sighting> faint = sightingsAbove(job, faint_ms2, progress.part(0, 0.5));
    std::erase_if(faint, [](const Sighting& seen) { return seen.lens.speed == 1; });
    return bestOf(sightingsAbove(job, still_ms2, progress.part(0.5, 1)), faint, &Sighting::span, worthOf);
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
