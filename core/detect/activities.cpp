#include "core/detect/activities.h"

#include "core/base/parallel.h"
#include "core/signal/resample.h"
#include "core/signal/smoothing.h"
#include "core/signal/spans.h"
#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <numbers>
#include <ranges>

namespace gaitdesk {

namespace {

// As in tools/phases/train_activities.py.
constexpr int rate_hz = 25;
constexpr int window = 100;
constexpr int feature_count = 15;
constexpr int vertical_feature = 3;
constexpr int level_feature = 10;
constexpr int units = 16;
constexpr double lasting_s = 4;
constexpr float weights[] = {
#include "resources/phases/activity_weights.inc"
};

constexpr double piece_s = 300;
constexpr double middle_s = window / 2.0 / rate_hz;

// Thresholds on the logits. All ours.
constexpr double least_stairs = -1.5; ///< Stairs must reach this,
constexpr double stairs_margin = 2.5; ///< and stand so far out from the person's own walking,
constexpr double sure_stairs = 1.5;   ///< unless they reach this.
constexpr double doubt_weight = 14;   ///< For other rhythms, of a confidence under a half.
constexpr double flight_ms2 = 4;      ///< With a smaller vertical SD, the feet hardly leave the ground.

using Window = Eigen::Array<float, window, 1>;
using Windows = Eigen::Array<float, window, 3>;
using FeatureRows = Eigen::Matrix<float, Eigen::Dynamic, feature_count>;

const Window& taper()
{
    static const Window shape = [] {
        const Window sine = (Window::LinSpaced(0.5F, window - 0.5F) * (std::numbers::pi_v<float> / window)).sin();
        return Window(sine / sine.sum());
    }();
    return shape;
}

float sizeOf(const Window& squares)
{
    return std::sqrt((squares * taper()).sum() + 1e-6F);
}

/// One window of a filtered signal, along gravity and across it.
struct Split {
    Split(const Triaxial& signal, std::size_t first, const Eigen::Array3f& up, const Eigen::Array3f& mean)
    {
        for (int axis = 0; axis < 3; ++axis) {
            level.col(axis) = Window::Map(&signal[axis][first]) - mean[axis];
        }
        vertical = level.col(0) * up[0] + level.col(1) * up[1] + level.col(2) * up[2];
        for (int axis = 0; axis < 3; ++axis) {
            level.col(axis) -= up[axis] * vertical;
        }
        vertical_size = sizeOf(vertical.square());
        level_size = sizeOf(level.col(0).square() + level.col(1).square() + level.col(2).square());
    }

    [[nodiscard]] float skew() const
    {
        return (vertical.cube() * taper()).sum() / (vertical_size * vertical_size * vertical_size);
    }
    /// How much of the level movement goes with the other's vertical one.
    [[nodiscard]] float along(const Split& other) const
    {
        const Window tapered = other.vertical * taper();
        return (level.matrix().transpose() * tapered.matrix()).norm() / other.vertical_size / vertical_size + 0.1F;
    }

    Window vertical;
    Windows level;
    float vertical_size = 0;
    float level_size = 0;
};

FeatureRows featuresOf(const Triaxial& frames)
{
    FeatureRows rows(frames[0].size() < window ? 0 : (frames[0].size() - window) / rate_hz + 1, feature_count);
    Triaxial fine;
    Triaxial slow;
    Triaxial steps;
    Triaxial fine_changes;
    Triaxial step_changes;
    for (std::size_t axis = 0; axis < 3 && rows.rows() > 0; ++axis) {
        fine[axis] = gaussianSmooth(frames[axis], 0.03, rate_hz);
        slow[axis] = gaussianSmooth(frames[axis], 0.3, rate_hz);
        steps[axis] = gaussianSmooth(frames[axis], 0.1, rate_hz);
        std::ranges::transform(steps[axis], slow[axis], steps[axis].begin(), std::minus());
        fine_changes[axis] = derivative(fine[axis], 1);
        step_changes[axis] = derivative(steps[axis], 1);
    }
    for (Eigen::Index row = 0; row < rows.rows(); ++row) {
        const std::size_t first = row * rate_hz;
        const auto mean = [&](std::size_t axis) { return (Window::Map(&fine[axis][first]) * taper()).sum(); };
        const Eigen::Array3f gravity(mean(0), mean(1), mean(2));
        const Eigen::Array3f up = gravity.matrix().normalized();
        const Split all(fine, first, up, gravity);
        const Split change(fine_changes, first, up, Eigen::Array3f::Zero());
        const Split step(steps, first, up, Eigen::Array3f::Zero());
        const Split step_change(step_changes, first, up, Eigen::Array3f::Zero());
        const float size = all.vertical_size;
        const Eigen::Array<float, 1, 12> ratios{size,
                                                sizeOf(all.vertical.square().square()) / size / size,
                                                change.vertical_size / size,
                                                step.vertical_size / size,
                                                step_change.vertical_size / step.vertical_size,
                                                step.along(step),
                                                step.along(step_change),
                                                all.level_size / size,
                                                change.level_size / all.level_size,
                                                step.level_size / step.vertical_size,
                                                step_change.level_size / step.level_size,
                                                Split(slow, first, up, gravity).level_size / step.level_size};
        rows.row(row) << all.skew(), change.skew(), step.skew(), ratios.log().matrix();
    }
    return rows;
}

std::array<Samples, 3> logitsOf(const FeatureRows& rows)
{
    const float* next = weights;
    const auto take = [&next](Eigen::Index height, Eigen::Index width) {
        return Eigen::MatrixXf::Map(std::exchange(next, next + height * width), height, width);
    };
    FeatureRows lasting = rows;
    for (auto column : lasting.colwise()) {
        std::ranges::copy(gaussianSmooth({column.data(), static_cast<std::size_t>(rows.rows())}, lasting_s, 1),
                          column.data());
    }
    Eigen::MatrixXf hidden = lasting.lazyProduct(take(feature_count, units));
    hidden.rowwise() += take(1, units).row(0);
    Eigen::MatrixXf logits(rows.rows(), 3);
    logits.col(2) = hidden.cwiseMax(0).lazyProduct(take(units, 1));
    logits.col(2).array() += take(1, 1)(0);
    logits.leftCols(2) = rows.lazyProduct(take(feature_count, 2));
    logits.leftCols(2).rowwise() += take(1, 2).row(0);
    const auto column = [&](int kind) { return Samples(logits.col(kind).begin(), logits.col(kind).end()); };
    return {column(0), column(1), column(2)};
}

Triaxial framesOf(const Segment& segment, double source_hz)
{
    Triaxial frames;
    std::ranges::transform(segment.acc_ms2, frames.begin(),
                           [=](const Samples& axis) { return frameMeans(axis, source_hz / rate_hz); });
    return frames;
}

/// An unbroken stretch of the recording, second by second.
struct Seconds {
    double start_s = 0; ///< The middle of the first window.
    std::array<Samples, 3> logits;
    Samples vertical_ms2;
    Samples moving_ms2;
    Samples strikes;
    Samples doubts; ///< How far the confidence of those is under a half, in all.

    [[nodiscard]] bool isBrisk(std::size_t at) const { return vertical_ms2[at] > 1; }
};

Seconds secondsOf(const SampleSource& trunk, Interval span)
{
    Seconds seconds{.start_s = span.from_s + middle_s};
    const auto whole_s = static_cast<std::size_t>(span.duration());
    // A piece's windows reach into the next, so that the two join without a seam.
    for (std::size_t first_s = 0; first_s < whole_s; first_s += static_cast<std::size_t>(piece_s)) {
        const double from_s = span.from_s + static_cast<double>(first_s);
        for (const Segment& segment :
             trunk.read({from_s, std::min(from_s + piece_s + 2 * middle_s - 0.5, span.to_s)})) {
            const FeatureRows rows = featuresOf(framesOf(segment, trunk.rate()));
            for (auto [all, part] : std::views::zip(seconds.logits, logitsOf(rows))) {
                all.append_range(part);
            }
            for (const auto row : rows.rowwise()) {
                seconds.vertical_ms2.push_back(std::exp(row[vertical_feature]));
                seconds.moving_ms2.push_back(seconds.vertical_ms2.back() *
                                             std::hypot(1.0F, std::exp(row[level_feature])));
            }
        }
    }
    return seconds;
}

void addStrikes(const Events& events, Seconds& seconds)
{
    const std::size_t size = seconds.vertical_ms2.size();
    seconds.strikes.resize(size);
    seconds.doubts.resize(size);
    for (auto event = std::ranges::lower_bound(events, seconds.start_s - middle_s, {}, &Event::time_s);
         size > 0 && event != events.end() && event->time_s < seconds.start_s + size + middle_s; ++event) {
        if (event->kind == EventKind::HeelStrike) {
            const auto at =
                static_cast<std::size_t>(std::clamp(event->time_s - seconds.start_s + 0.5, 0.0, size - 1.0));
            seconds.strikes[at] += 1;
            seconds.doubts[at] += 0.5F - event->confidence.value_or(0.5F);
        }
    }
}

/// What the person's own level walking gives. In a long recording, stairs are the rare exception.
double usualStairsLogit(const std::vector<Seconds>& all)
{
    constexpr std::size_t much_walking_s = 900;
    std::vector<double> logits;
    for (const Seconds& seconds : all) {
        for (std::size_t at = 1; at + 1 < seconds.strikes.size(); ++at) {
            if (seconds.isBrisk(at) && seconds.strikes[at - 1] + seconds.strikes[at] + seconds.strikes[at + 1] >= 3) {
                logits.push_back(seconds.logits[0][at]);
            }
        }
    }
    return logits.empty() ? 0 : quantileOf(logits, logits.size() > much_walking_s ? 0.7 : 0.2);
}

/// Adds a phase for each stretch of at least `fewest` seconds in which `lasts` holds, if `counts` holds of it.
template <typename Lasts, typename Counts>
void addPhases(const Seconds& seconds, PhaseKind kind, std::size_t fewest, Lasts lasts, Counts counts,
               std::vector<Phase>& phases)
{
    const std::size_t size = seconds.strikes.size();
    for (std::size_t first = 0, last = 0; first < size; first = last + 1) {
        for (last = first; last < size && lasts(last);) {
            ++last;
        }
        const auto mean = [=](const Samples& values) {
            return meanOf(SampleView(values).subspan(first, last - first));
        };
        if (last - first >= fewest && counts(mean)) {
            phases.push_back({.span = {seconds.start_s + first - (first == 0 ? middle_s : 0.5),
                                       seconds.start_s + last - 1 + (last == size ? middle_s + 1 : 0.5)},
                              .kind = kind});
        }
    }
}

void addActivities(const Seconds& seconds, double stairs_from, std::vector<Phase>& phases)
{
    const Samples stairs = gaussianSmooth(seconds.logits[0], 1, 1);
    const Samples running = gaussianSmooth(seconds.logits[1], 1, 1);
    const Samples strikes = gaussianSmooth(seconds.strikes, lasting_s, 1);
    const Samples doubts = gaussianSmooth(seconds.doubts, lasting_s, 1);
    Samples other = seconds.logits[2];
    for (std::size_t at = 0; at < other.size(); ++at) {
        other[at] += seconds.isBrisk(at) ? 0 : static_cast<float>(doubt_weight * doubts[at] / (strikes[at] + 0.1));
    }
    const auto runs = [&](std::size_t at) { return seconds.vertical_ms2[at] > flight_ms2 / 2 && running[at] > -2; };
    addPhases(
        seconds, PhaseKind::Running, 3, runs,
        [&](auto mean) { return mean(running) > -0.5 && mean(seconds.vertical_ms2) > flight_ms2; }, phases);
    addPhases(
        seconds, PhaseKind::Stairs, 4,
        [&](std::size_t at) { return seconds.isBrisk(at) && stairs[at] > stairs_from - 1 && running[at] < 0; },
        [&](auto mean) { return mean(stairs) > stairs_from && mean(seconds.strikes) > 0.5; }, phases);
    addPhases(
        seconds, PhaseKind::OtherActivity, 30,
        [&](std::size_t at) {
            return other[at] > (doubts[at] > 0 ? -3 : -1) && seconds.moving_ms2[at] > 0.15 && !runs(at);
        },
        [&](auto mean) { return mean(other) > 1 && mean(seconds.doubts) >= 0 && mean(seconds.moving_ms2) > 0.3; },
        phases);
}

/// Where the upward acceleration rises through 1 g, on its way from flight to a full load.
Events landingsIn(const Segment& segment, double source_hz)
{
    constexpr double unloaded_ms2 = 0.75 * gravity_ms2;
    constexpr double load_ms2 = 1.25 * gravity_ms2;
    constexpr double shortest_s = 0.22;
    const Triaxial frames = framesOf(segment, source_hz);
    const Eigen::Vector3d up = Eigen::Vector3d(meanOf(frames[0]), meanOf(frames[1]), meanOf(frames[2])).normalized();
    Samples upward(frames[0].size());
    for (std::size_t at = 0; at < upward.size(); ++at) {
        upward[at] = static_cast<float>(up.dot(Eigen::Vector3d(frames[0][at], frames[1][at], frames[2][at])));
    }
    upward = gaussianSmooth(upward, 0.03, rate_hz);
    Events landings;
    bool flown = false;
    double rose_s = 0;
    for (std::size_t at = 1; at < upward.size(); ++at) {
        flown = flown || upward[at - 1] < unloaded_ms2;
        if (upward[at - 1] < gravity_ms2 && upward[at] >= gravity_ms2) {
            rose_s = segment.start_s + (at - (upward[at] - gravity_ms2) / (upward[at] - upward[at - 1])) / rate_hz;
        }
        if (upward[at] > load_ms2 && std::exchange(flown, false) &&
            (landings.empty() || rose_s - landings.back().time_s > shortest_s)) {
            landings.push_back({.time_s = rose_s, .kind = EventKind::HeelStrike});
        }
    }
    return landings;
}

} // namespace

std::array<Samples, 3> activityLogits(const Triaxial& frames)
{
    return logitsOf(featuresOf(frames));
}

std::vector<Phase> findActivities(const SampleSource& trunk, const Events& events, const std::vector<Interval>& spans)
{
    const std::vector<Interval> parts = recordedParts(trunk, spans);
    std::vector<Seconds> all(parts.size());
    parallelFor(parts.size(), parts.size() < 16 ? 1 : 0, [&](std::size_t index) {
        all[index] = secondsOf(trunk, parts[index]);
        addStrikes(events, all[index]);
    });
    const double stairs_from = std::clamp(usualStairsLogit(all) + stairs_margin, least_stairs, sure_stairs);
    std::vector<Phase> phases;
    for (const auto& [seconds, part] : std::views::zip(all, parts)) {
        const std::ptrdiff_t before = std::ssize(phases);
        addActivities(seconds, stairs_from, phases);
        for (Phase& phase : phases | std::views::drop(before)) {
            phase.span = overlapOf(phase.span, part);
        }
    }
    return phases;
}

void countLandings(const SampleSource& trunk, Interval run, Annotation& annotation)
{
    std::erase_if(annotation.events, [run](const Event& event) { return run.contains(event.time_s); });
    for (const Interval& piece : piecesOf(run, piece_s)) {
        for (const Segment& segment : trunk.read(overlapOf(piece.widened(1), run))) {
            Events landings = landingsIn(segment, trunk.rate());
            std::erase_if(landings, [piece](const Event& event) { return !piece.contains(event.time_s); });
            annotation.events.insert_range(
                std::ranges::lower_bound(annotation.events, piece.from_s, {}, &Event::time_s), landings);
        }
    }
    Walk joined{.span = run};
    std::erase_if(annotation.walks, [&](const Walk& walk) {
        joined.span = walk.span.overlaps(run) ? hullOf(joined.span, walk.span) : joined.span;
        return walk.span.overlaps(run);
    });
    annotation.walks.insert(
        std::ranges::find_if(annotation.walks, [&](const Walk& walk) { return walk.span.from_s > joined.span.from_s; }),
        joined);
}

} // namespace gaitdesk
