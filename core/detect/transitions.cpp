#include "core/detect/transitions.h"

#include "core/signal/peaks.h"
#include "core/signal/spans.h"
#include "core/signal/trunk_motion.h"

#include "core/base/parallel.h"
#include <algorithm>
#include <numeric>
#include <ranges>

namespace gaitdesk {
namespace {

constexpr double piece_s = 120;
constexpr double margin_s = 10;
constexpr double least_peak_m_s = 0.08;
constexpr double edge_share = 0.1; ///< Of the peak speed, and of the bow.
constexpr double longest_s = 5;
constexpr double least_lean_deg = 12;
constexpr double lying_deg = 75;
constexpr double resting_ms2 = 0.45;
constexpr double settling_ms2 = 1.0;

/// One swell of upward or downward speed.
struct Swell {
    Transition transition;
    double peak_m_s = 0;
    double bow_deg = 0;  ///< How much of the lean is taken back. None is when straightening up from a bend.
    double rest_ms2 = 0; ///< The least agitation on the seated side.

    [[nodiscard]] bool isClear() const
    {
        const double height_m = transition.height_m;
        return transition.lean_deg > least_lean_deg && height_m > 0.1 &&
               ((peak_m_s > 0.16 && (bow_deg > 2 || height_m > 0.22)) || (bow_deg > 8 && height_m > 0.15));
    }
    /// In quick repeats the trunk never rests, and its bows blur.
    [[nodiscard]] bool isBrisk() const
    {
        return transition.span.duration() < 3 && (bow_deg > 8 || (peak_m_s > 0.25 && transition.height_m > 0.12));
    }
};

/// The frame at which the trunk begins to bow for a rise whose upward movement spans these frames.
std::ptrdiff_t startOfBow(const TrunkMotion& motion, std::ptrdiff_t first, std::ptrdiff_t last)
{
    const std::ptrdiff_t seated = motion.frameAt(motion.time(first) - 1.5);
    const double deepest_deg = motion.furthestDeg(seated, last);
    std::ptrdiff_t frame = seated;
    while (motion.tiltDeg(seated, frame) < deepest_deg) {
        ++frame;
    }
    while (frame > seated && motion.tiltDeg(seated, frame) > edge_share * deepest_deg) {
        --frame;
    }
    return std::min(frame, (first + last) / 2);
}

std::optional<Swell> swellAt(const TrunkMotion& motion, SampleView speed, std::ptrdiff_t top, bool rises)
{
    std::ptrdiff_t first = top;
    std::ptrdiff_t last = top;
    while (first > 0 && speed[first] > edge_share * speed[top]) {
        --first;
    }
    while (last + 1 < motion.size() && speed[last] > edge_share * speed[top]) {
        ++last;
    }
    const SampleView swell = speed.subspan(first, last - first + 1);
    const Interval span{motion.time(first), motion.time(last)};
    const double outward = rises ? -1 : 1; // Toward the seat.
    const double seat_s = rises ? span.from_s : span.to_s;
    const std::ptrdiff_t seated = motion.frameAt(seat_s + 0.7 * outward);
    const std::ptrdiff_t upright = motion.frameAt((rises ? span.to_s : span.from_s) - 0.5 * outward);
    const double net_deg = motion.tiltDeg(seated, upright);
    if (std::ranges::max(swell) > speed[top] || span.duration() > longest_s || net_deg > lying_deg) {
        return std::nullopt;
    }
    const auto [near, far] =
        std::minmax({motion.frameAt(seat_s + 0.2 * outward), motion.frameAt(seat_s + 3 * outward)});
    const bool cut_short =
        seat_s + 1.2 * outward < motion.start_s || seat_s + 1.2 * outward > motion.time(motion.size());
    const double rest_ms2 =
        cut_short ? 0 : std::ranges::min(SampleView(motion.agitation_ms2).subspan(near, far - near + 1));
    const double lean_deg = std::max(motion.furthestDeg(seated, upright), motion.furthestDeg(upright, seated));
    return Swell{.transition = {.span = {motion.time(rises ? startOfBow(motion, first, last) : first), span.to_s},
                                .rises = rises,
                                .height_m = std::accumulate(swell.begin(), swell.end(), 0.0) / TrunkMotion::rate_hz,
                                .lean_deg = lean_deg,
                                .seated = rest_ms2 < settling_ms2},
                 .peak_m_s = speed[top],
                 .bow_deg = lean_deg - net_deg,
                 .rest_ms2 = rest_ms2};
}

void addSwells(const TrunkMotion& motion, Interval piece, std::vector<Swell>& swells)
{
    for (const bool rises : {true, false}) {
        const Samples speed = rises ? motion.upward_m_s : negated(motion.upward_m_s);
        for (const Peak& peak : findPeaks(speed, {.min_height = least_peak_m_s})) {
            const auto top = static_cast<std::ptrdiff_t>(peak.index);
            const auto swell = piece.contains(motion.time(top)) ? swellAt(motion, speed, top, rises) : std::nullopt;
            if (swell && swell->transition.height_m > 0.07 &&
                (swell->transition.lean_deg > least_lean_deg || swell->isBrisk())) {
                swells.push_back(*swell);
            }
        }
    }
}

} // namespace

std::vector<Transition> findTransitions(const SampleSource& trunk, const std::vector<Interval>& spans)
{
    const std::vector<Interval> runs = trunk.runs();
    const std::vector<Interval> pieces = piecesOfEach(recordedParts(trunk, spans), piece_s);
    std::vector<std::vector<Swell>> by_piece(pieces.size());
    parallelFor(pieces.size(), pieces.size() < 16 ? 1 : 0, [&](std::size_t index) {
        const Interval piece = pieces[index];
        for (const Segment& segment : trunk.read(overlapOf(piece.widened(margin_s), runAt(runs, piece.middle())))) {
            addSwells(trunkMotionOf(segment, trunk.rate()), piece, by_piece[index]);
        }
    });
    auto swells = by_piece | std::views::join | std::ranges::to<std::vector>();
    std::ranges::sort(swells, {}, [](const Swell& swell) { return swell.transition.span.to_s; });
    const auto bounces = [&swells](std::size_t sit) {
        return sit < swells.size() - 1 && !swells[sit].transition.rises && swells[sit + 1].transition.rises &&
               swells[sit].isBrisk() && swells[sit + 1].isBrisk() && swells[sit].isClear() &&
               swells[sit + 1].isClear() &&
               swells[sit + 1].transition.span.from_s - swells[sit].transition.span.to_s < 2;
    };
    std::vector<Transition> transitions;
    for (std::size_t i = 0; i < swells.size(); ++i) {
        Transition& found = transitions.emplace_back(swells[i].transition);
        found.sure =
            swells[i].isClear() && (swells[i].rest_ms2 < resting_ms2 || bounces(i) || (i > 0 && bounces(i - 1)));
        if (i > 0 && found.span.from_s < transitions[i - 1].span.to_s &&
            transitions[i - 1].span.to_s < found.span.to_s) {
            found.span.from_s = transitions[i - 1].span.to_s;
        }
    }
    return transitions;
}

} // namespace gaitdesk
