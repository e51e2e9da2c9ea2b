#include "core/compare/pattern_fit.h"

#include "core/compare/evidence.h"
#include "core/compare/matching.h"
#include "core/signal/samples.h"

#include <algorithm>

namespace gaitdesk {
namespace {

using Strikes = std::span<const Event>;

constexpr double reach_steps = 0.4;        // How far from its partner a strike may lie, in step times.
constexpr double same_place_s = 0.12;      // Candidates closer than this are one.
constexpr std::size_t probe_strikes = 30;  // A long pass is looked for by pieces of this many strikes,
constexpr std::size_t most_probes = 12;    // of which this many are tried.
constexpr std::size_t direct_search = 3e5; // Up to this product of strikes, every anchor is tried on the whole.
constexpr std::size_t most_candidates = 1500;
constexpr double end_missed = 0.15;
constexpr double most_drift = 0.03; // Nominal sample rates can be off by a percent or two.

/// Tempers the evidence of timing, since a detector's errors in successive steps are not independent.
/// Toe-offs count for less still: they are found in the same signal, and less surely.
constexpr double strike_weight = 0.8;
constexpr double toe_off_weight = 0.4;

/// The sensor's events that answer a pass's, at one place.
struct Partners {
    std::vector<Residual> residuals;
    std::size_t sided = 0;
    std::size_t same_side = 0;
    std::size_t extra = 0; ///< Sensor events between the partners that answer nothing.
};

Partners partnersOf(Strikes reference, const Events& sensor, ClockMap clock, double reach_s)
{
    Partners partners;
    partners.residuals.reserve(reference.size());
    auto free = sensor.begin();
    for (std::size_t i = 0; i < reference.size(); ++i) {
        const Event& event = reference[i];
        const double time_s = clock(event.time_s);
        // As a rule it is one of the next few, of a fortnight's many.
        const auto near = free + std::min<std::ptrdiff_t>(4, sensor.end() - free);
        const bool soon = near != sensor.end() && near->time_s >= time_s;
        auto nearest = std::ranges::lower_bound(free, soon ? near : sensor.end(), time_s, {}, &Event::time_s);
        if (nearest != free && (nearest == sensor.end() || time_s - nearest[-1].time_s < nearest->time_s - time_s)) {
            --nearest;
        }
        if (nearest == sensor.end() || std::abs(nearest->time_s - time_s) > reach_s) {
            continue;
        }
        // Where the reference pauses or has lost an event, it says nothing about the sensor's.
        if (!partners.residuals.empty() && event.time_s - reference[i - 1].time_s < 1.5 * reach_s / reach_steps) {
            partners.extra += std::min<std::size_t>(nearest - free, 1);
        }
        const bool left = event.side == Side::Unknown ? i % 2 == 0 : event.side == Side::Left;
        partners.residuals.push_back({event.time_s, nearest->time_s - time_s, left});
        if (event.side != Side::Unknown && nearest->side != Side::Unknown) {
            ++partners.sided;
            partners.same_side += event.side == nearest->side ? 1 : 0;
        }
        free = nearest + 1;
    }
    return partners;
}

/// The clock that best fits these residuals from `clock`. It has drift only where that is beyond doubt: on a short
/// pass, a detector's delay changing with speed would look the same. A probe's may have any.
ClockMap refitted(ClockMap clock, std::vector<Residual> residuals, bool probe)
{
    const double centre_s = tameOutliers(residuals);
    const auto n = static_cast<double>(residuals.size());
    const double span_s = residuals.back().time_s - residuals.front().time_s;
    double middle_s = 0;
    for (const Residual& residual : residuals) {
        middle_s += residual.time_s / n;
    }
    double drift = 0;
    if (n >= 20 && (probe || span_s >= 45)) {
        double tt = 0;
        double te = 0;
        double ee = 0;
        for (const Residual& residual : residuals) {
            tt += std::pow(residual.time_s - middle_s, 2);
            te += (residual.time_s - middle_s) * (residual.error_s - centre_s);
            ee += std::pow(residual.error_s - centre_s, 2);
        }
        const double standard_error = std::sqrt(std::max(0.0, ee - te * te / tt) / (n - 2) / tt);
        drift = std::clamp(clock.drift + te / tt, -most_drift, most_drift);
        if (!probe && std::abs(drift) < std::max(4 * standard_error, (span_s < 180 ? 0.04 : 0.01) / span_s)) {
            drift = 0;
        }
    }
    return {clock(middle_s) + centre_s - middle_s * (1 + drift), drift};
}

/// In days of walking, most places can be ruled out by their step times alone, which drift hardly changes.
void keepLikeliest(std::vector<ClockMap>& seeds, Strikes reference, const Events& sensor, double reach_s)
{
    constexpr std::size_t most_seeds = 10'000;
    constexpr double worst_s = 0.05; // Also what a strike without a partner costs.
    if (seeds.size() <= most_seeds) {
        return;
    }
    std::vector<std::pair<double, ClockMap>> ranked;
    ranked.reserve(seeds.size());
    for (const ClockMap& clock : seeds) {
        double fit_s = 0;
        const std::vector<Residual> residuals = partnersOf(reference, sensor, clock, reach_s).residuals;
        for (std::size_t i = 1; i < residuals.size(); ++i) {
            fit_s += std::max(0.0, worst_s - std::abs(residuals[i].error_s - residuals[i - 1].error_s));
        }
        ranked.emplace_back(fit_s, clock);
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& seed) { return seed.first; });
    seeds.resize(most_seeds);
    std::ranges::transform(std::span(ranked).first(most_seeds), seeds.begin(),
                           [](const auto& seed) { return seed.second; });
}

/// The sizes of step(i) − step(i − 2), to which asymmetry adds nothing. Timing noise of SD σ gives them an SD of 2σ.
void addIrregularities(const Events& strikes, std::vector<double>& sizes)
{
    for (std::size_t i = 3; i < strikes.size(); ++i) {
        const double now_s = strikes[i].time_s - strikes[i - 1].time_s;
        const double before_s = strikes[i - 2].time_s - strikes[i - 3].time_s;
        if (std::max(now_s, before_s) < max_step_s) {
            sizes.push_back(std::abs(now_s - before_s));
        }
    }
}

} // namespace

Footsteps::Footsteps(std::span<const Event> events)
{
    for (const Event& event : events) {
        (event.kind == EventKind::HeelStrike ? strikes : toe_offs).push_back(event);
    }
    std::ranges::stable_sort(strikes, {}, &Event::time_s);
    std::ranges::stable_sort(toe_offs, {}, &Event::time_s);
}

struct PatternFitter::Pattern {
    Strikes strikes;
    Strikes toe_offs;
    double step_s = 0;
    bool probe = false;   ///< A piece of a long pass.
    double elsewhere = 0; ///< The evidence that its step times are those of some other walk.

    [[nodiscard]] double middle() const { return strikes[strikes.size() / 2].time_s; }
    [[nodiscard]] double reach() const { return reach_steps * step_s; }
};

PatternFitter::PatternFitter(const SensorSide& sensor, const std::vector<Footsteps>& passes)
    : sensor_(sensor.annotation.events), runs_(sensor.runs()), step_s_(typicalStep(sensor_.strikes).value_or(0.55))
{
    // If the sensor's steps are less regular than the reference's, the excess is noise. A stretch that fits better than
    // that allows is lucky rather than right.
    std::vector<double> ours;
    std::vector<double> theirs;
    addIrregularities(sensor_.strikes, ours);
    for (const Footsteps& pass : passes) {
        addIrregularities(pass.strikes, theirs);
    }
    if (!ours.empty() && !theirs.empty()) {
        const double excess = std::pow(medianOf(ours), 2) - std::pow(medianOf(theirs), 2);
        least_noise_s_ = std::min(0.025, 1.4826 * std::sqrt(std::max(0.0, excess)) / 2);
    }
}

std::vector<Candidate> PatternFitter::candidates(const Footsteps& pass) const
{
    if (pass.strikes.empty() || sensor_.strikes.empty()) {
        return {};
    }
    Pattern pattern{pass.strikes, pass.toe_offs, typicalStep(pass.strikes).value_or(step_s_)};
    for (std::size_t i = 1; i < pass.strikes.size(); ++i) {
        const double step_s = pass.strikes[i].time_s - pass.strikes[i - 1].time_s;
        pattern.elsewhere += std::max(0.0, otherWalkEvidence(step_s, step_s_));
    }
    const bool direct =
        pass.strikes.size() <= 2 * probe_strikes || pass.strikes.size() * sensor_.strikes.size() <= direct_search;
    std::vector<ClockMap> seeds = direct ? anchored(pattern) : std::vector<ClockMap>();
    if (pass.strikes.size() > 2 * probe_strikes) {
        std::ranges::copy(probed(pattern), std::back_inserter(seeds));
    }
    return search(pattern, std::move(seeds));
}

/// Each of three strikes of the pass on every strike of the sensor, since the sensor may have missed any one.
std::vector<ClockMap> PatternFitter::anchored(const Pattern& pattern) const
{
    std::vector<ClockMap> seeds;
    for (const std::size_t quarter : {1, 2, 3}) {
        const double anchor_s = pattern.strikes[pattern.strikes.size() * quarter / 4].time_s;
        for (const Event& strike : sensor_.strikes) {
            seeds.push_back({strike.time_s - anchor_s});
        }
    }
    return seeds;
}

/// Where pieces of a long pass fit, the lines through two such places, and the places that align its ends.
std::vector<ClockMap> PatternFitter::probed(const Pattern& pattern) const
{
    std::vector<ClockMap> seeds;
    std::vector<std::pair<double, double>> best; // Reference time, sensor time.
    const std::size_t probes = std::min(most_probes, pattern.strikes.size() / probe_strikes);
    for (std::size_t p = 0; p < probes; ++p) {
        const std::size_t first = p * (pattern.strikes.size() - probe_strikes) / (probes - 1);
        const Pattern piece{pattern.strikes.subspan(first, probe_strikes), {}, pattern.step_s, true};
        const std::vector<Candidate> found = search(piece, anchored(piece));
        for (std::size_t i = 0; i < std::min<std::size_t>(found.size(), 5); ++i) {
            seeds.push_back({found[i].clock(piece.middle()) - piece.middle()});
        }
        if (found.empty()) {
            continue;
        }
        const double here_s = found.front().clock(piece.middle());
        for (const auto& [reference_s, sensor_s] : best) {
            const double drift = (here_s - sensor_s) / (piece.middle() - reference_s) - 1;
            if (std::abs(drift) <= most_drift) {
                seeds.push_back({sensor_s - reference_s * (1 + drift), drift});
            }
        }
        best.emplace_back(piece.middle(), here_s);
    }
    const Events& strikes = sensor_.strikes;
    for (std::size_t i = 0; i < std::min<std::size_t>(strikes.size(), 5); ++i) {
        seeds.push_back({strikes[i].time_s - pattern.strikes.front().time_s});
        seeds.push_back({strikes[strikes.size() - 1 - i].time_s - pattern.strikes.back().time_s});
    }
    return seeds;
}

std::vector<Candidate> PatternFitter::search(const Pattern& pattern, std::vector<ClockMap> seeds) const
{
    const double middle_s = pattern.middle();
    const auto place = [middle_s](const ClockMap& clock) { return clock(middle_s); };
    const auto distinct = [&](std::vector<ClockMap>& clocks, double apart_s) {
        std::ranges::sort(clocks, {}, place);
        const auto same = [&](const ClockMap& a, const ClockMap& b) {
            return std::abs(a.drift - b.drift) < (pattern.probe ? 1e-3 : 1e-7) &&
                   std::abs(place(a) - place(b)) < apart_s;
        };
        clocks.erase(std::unique(clocks.begin(), clocks.end(), same), clocks.end());
    };
    for (int round = 0; round < 3; ++round) {
        distinct(seeds, round == 0 ? 0.05 : 0.005);
        keepLikeliest(seeds, pattern.strikes, sensor_.strikes, pattern.reach());
        for (ClockMap& clock : seeds) {
            Partners partners = partnersOf(pattern.strikes, sensor_.strikes, clock, pattern.reach());
            if (!partners.residuals.empty()) {
                clock = refitted(clock, std::move(partners.residuals), pattern.probe);
            }
        }
    }
    std::vector<Candidate> all;
    all.reserve(seeds.size());
    for (const ClockMap& clock : seeds) {
        all.push_back(weigh(pattern, clock));
    }
    std::ranges::stable_sort(all, std::greater(), &Candidate::evidence);
    std::vector<Candidate> kept;
    for (const Candidate& candidate : all) {
        const auto near = [&](const Candidate& other) {
            return std::abs(place(other.clock) - place(candidate.clock)) < std::max(same_place_s, pattern.reach());
        };
        if (kept.size() < most_candidates && std::isfinite(candidate.evidence) && std::ranges::none_of(kept, near)) {
            kept.push_back(candidate);
        }
    }
    return kept;
}

Candidate PatternFitter::weigh(const Pattern& pattern, ClockMap clock) const
{
    const Partners strikes = partnersOf(pattern.strikes, sensor_.strikes, clock, pattern.reach());
    const std::size_t matched = strikes.residuals.size();
    if (matched == 0) {
        return {clock, -HUGE_VAL};
    }
    // A reference may have run while the sensor did not. That is no miss, but neither is it usual.
    const auto recorded = static_cast<std::size_t>(std::ranges::count_if(
        pattern.strikes, [&](const Event& strike) { return inRuns(runs_, clock(strike.time_s)); }));
    const std::size_t missed = std::max(recorded, matched) - matched;
    const auto outside = static_cast<double>(pattern.strikes.size() - matched - missed);

    // Detectors miss the first and last step of a walk far more often than any other.
    const std::size_t ends =
        std::min<std::size_t>(missed, int{strikes.residuals.front().time_s > pattern.strikes.front().time_s} +
                                          int{strikes.residuals.back().time_s < pattern.strikes.back().time_s});
    const Timing timing = timingEvidence(strikes.residuals, pattern.step_s, least_noise_s_);
    const double share = static_cast<double>(matched + missed) / static_cast<double>(pattern.strikes.size());
    double evidence = strike_weight * (timing.evidence - share * pattern.elsewhere) +
                      faultEvidence(matched, missed - ends + strikes.extra) +
                      static_cast<double>(ends) * std::log(end_missed) +
                      sideEvidence(strikes.sided, strikes.same_side) - 2 * std::log1p(outside) -
                      std::log(static_cast<double>(sensor_.strikes.size()));
    if (const Partners toe_offs = partnersOf(pattern.toe_offs, sensor_.toe_offs, clock, pattern.reach());
        !toe_offs.residuals.empty()) {
        evidence += toe_off_weight * timingEvidence(toe_offs.residuals, pattern.step_s, least_noise_s_).evidence;
    }
    return {clock, evidence, 2 * matched < 3 * missed || timing.spread_s > 0.15 * pattern.step_s};
}

} // namespace gaitdesk
