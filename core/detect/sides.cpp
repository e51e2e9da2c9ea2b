#include "core/detect/sides.h"

#include "core/signal/samples.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk {
namespace {

/// Single support, in steps after a strike. Earlier the pelvis is jolted both ways, differently in each person.
constexpr double support_from = 0.3;
constexpr double support_to = 0.75;
constexpr double flat_ms2 = 0.02;
/// In units of one strike's usual evidence.
constexpr double same_side_cost = 3;

double meanSway(const BodySignal& walk, double strike_s, double step_s)
{
    const Interval support{strike_s + support_from * step_s, strike_s + support_to * step_s};
    const IndexRange range = samplesIn(support, walk.start_s, walk.size(), walk.rate_hz);
    return meanOf(SampleView(walk.ml).subspan(range.first, range.size()));
}

/// Positive for a left strike, and about 1 in size. Empty if there is no sway.
std::vector<double> evidenceOf(const std::vector<double>& strikes_s, const BodySignal& walk, double step_s)
{
    std::vector<double> evidence;
    std::vector<double> sizes;
    for (std::size_t i = 0; i < strikes_s.size(); ++i) {
        const auto usual = [step_s](double time_s) { return time_s < 1.5 * step_s ? time_s : step_s; };
        const double before_s = i > 0 ? usual(strikes_s[i] - strikes_s[i - 1]) : step_s;
        const double after_s = i + 1 < strikes_s.size() ? usual(strikes_s[i + 1] - strikes_s[i]) : step_s;
        evidence.push_back(meanSway(walk, strikes_s[i], after_s) - meanSway(walk, strikes_s[i] - before_s, before_s));
        sizes.push_back(std::abs(evidence.back()));
    }
    const double size = quantileOf(sizes, 0.5);
    if (!(size > flat_ms2)) {
        return {};
    }
    for (double& value : evidence) {
        value = std::clamp(value / size, -1.5, 1.5);
    }
    return evidence;
}

/// The sides that agree best with the evidence, less a cost for each repeat of a side (Viterbi's algorithm).
std::vector<Side> likeliestSides(const std::vector<double>& strikes_s, const std::vector<double>& evidence,
                                 double step_s)
{
    std::array<double, 2> score{}; // Of the best sequence that ends on the left, and on the right.
    std::vector<std::array<bool, 2>> repeats(evidence.size());
    for (std::size_t i = 0; i < evidence.size(); ++i) {
        const double steps = i > 0 ? (strikes_s[i] - strikes_s[i - 1]) / step_s : 0;
        const double cost = same_side_cost * (steps > 0.7 && steps < 1.5 ? 1 : 0.1);
        const std::array before = score;
        for (const int side : {0, 1}) {
            repeats[i][side] = before[side] - cost > before[1 - side];
            score[side] = std::max(before[side] - cost, before[1 - side]) + (side == 0 ? evidence[i] : -evidence[i]);
        }
    }
    std::vector<Side> sides(evidence.size());
    int side = score[0] > score[1] ? 0 : 1;
    for (std::size_t i = sides.size(); i-- > 0;) {
        sides[i] = side == 0 ? Side::Left : Side::Right;
        side = repeats[i][side] ? side : 1 - side;
    }
    return sides;
}

void applySides(Events& events, const std::function<Side(std::size_t)>& side_of_strike)
{
    std::size_t strikes = 0;
    for (Event& event : events) {
        if (event.kind == EventKind::HeelStrike) {
            event.side = side_of_strike(strikes++);
        } else {
            event.side = strikes > 0 ? opposite(side_of_strike(strikes - 1)) : Side::Unknown;
        }
    }
}

} // namespace

void sidesFromSway(Events& events, const BodySignal& walk, double step_s)
{
    std::vector<double> strikes_s;
    for (const Event& event : events) {
        if (event.kind == EventKind::HeelStrike) {
            strikes_s.push_back(event.time_s);
        }
    }
    const std::vector<Side> sides = likeliestSides(strikes_s, evidenceOf(strikes_s, walk, step_s), step_s);
    applySides(events, [&](std::size_t strike) { return sides.empty() ? Side::Unknown : sides[strike]; });
}

void alternateSides(Events& events, Side first)
{
    applySides(events, [first](std::size_t strike) { return strike % 2 == 0 ? first : opposite(first); });
}

} // namespace gaitdesk
