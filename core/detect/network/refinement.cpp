#include "core/detect/network/refinement.h"

#include "core/signal/samples.h"

#include "core/signal/lanes.h"
#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk::network {
namespace {

constexpr int before = 8; ///< Points of a landing before its strike.
constexpr int points = 24;
constexpr int reach = 8; ///< The furthest move, in points.
constexpr std::size_t least_strikes = 4;
constexpr int rounds = 2;

/// How closely a landing is looked at.
struct Scale {
    double spacing_s = 0;
    float emphasis = 0;   ///< How much of each point is taken from the next, which weakens the slow sway.
    double move_cost = 0; ///< Correlation given up for each s² of a move.
};

constexpr Scale whole_landing{0.02, 0, 2};
constexpr Scale shock{0.01, 0.7F, 30};

constexpr double least_slip_s = 0.03;
constexpr double least_gain = 0.04;    ///< What a move must add to the correlation to undo a slip,
constexpr double slip_match = 0.6;     ///< and what it must reach.
constexpr double poor_match = 0.5;     ///< A correlation at which the network's time is kept,
constexpr double good_match = 0.9;     ///< and one at which the match is followed fully.
constexpr double mismatch_cost = 0.25; ///< The share of its confidence that a poor match loses.

using Landing = std::array<float, 3 * points>;
using Surroundings = std::array<std::array<float, points + 2 * reach>, 3>;

Surroundings surroundingsOf(const Excerpt& excerpt, double time_s, const Scale& scale)
{
    Surroundings around{};
    std::array<Vector3, points + 2 * reach + 1> values{};
    excerpt.readFrom(time_s - (before + reach + 0.5) * scale.spacing_s, scale.spacing_s, values);
    for (std::size_t point = 0; point < around[0].size(); ++point) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            around[axis][point] = values[point + 1][axis] - scale.emphasis * values[point][axis];
        }
    }
    return around;
}

float productOf(const Landing& a, const Landing& b)
{
    Floats8 sums{};
#pragma GCC unroll 3
    for (std::size_t at = 0; at < a.size(); at += points) {
        sums += lanesAt(&a[at]) * lanesAt(&b[at]) + lanesAt(&a[at + 8]) * lanesAt(&b[at + 8]) +
                lanesAt(&a[at + 16]) * lanesAt(&b[at + 16]);
    }
    return totalOf(sums);
}

void normalise(Landing& landing)
{
    const float gain = 1 / std::sqrt(productOf(landing, landing) + 1e-12F);
    for (float& value : landing) {
        value *= gain;
    }
}

/// The landing `lag` points later: without its mean, faded at both ends, and of unit length.
void takeLanding(const Surroundings& around, int lag, Landing& landing)
{
    static const auto fade = [] {
        std::array<float, points> weights{};
        for (int point = 0; point < points; ++point) {
            weights[point] = static_cast<float>(std::sin(std::numbers::pi * (point + 0.5) / points));
        }
        return weights;
    }();
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; ++axis) {
        const float* values = &around[axis][reach + lag];
        Floats8 sums{};
#pragma GCC unroll 3
        for (int point = 0; point < points; point += 8) {
            sums += lanesAt(values + point) * lanesAt(&fade[point]) * lanesAt(&fade[point]);
        }
        const float mean = totalOf(sums) * (2.0F / points);
#pragma GCC unroll 3
        for (int point = 0; point < points; point += 8) {
            lanesAt(&landing[axis * points + point]) = (lanesAt(values + point) - mean) * lanesAt(&fade[point]);
        }
    }
    normalise(landing);
}

struct Match {
    double move_s = 0; ///< From the network's time.
    double correlation = 0;
    int lag = 0;        ///< The nearest whole point.
    double unmoved = 0; ///< The correlation without a move.
};

/// One strike's landing at every lag from −reach to reach.
using Lagged = std::array<Landing, 2 * reach + 1>;

Match bestMatch(const Lagged& lagged, const Landing& usual, const Scale& scale)
{
    std::array<double, 2 * reach + 1> correlations{};
    for (int lag = -reach; lag <= reach; ++lag) {
        correlations[lag + reach] = productOf(lagged[lag + reach], usual);
    }
    Match best{.correlation = 0};
    double best_score = 0;
    for (int lag = 1 - reach; lag < reach; ++lag) {
        const double earlier = correlations[lag + reach - 1];
        const double top = correlations[lag + reach];
        const double later = correlations[lag + reach + 1];
        if (top > earlier && top >= later) {
            const double offset = (earlier - later) / (earlier - 2 * top + later) / 2;
            const Match match{(lag + offset) * scale.spacing_s, top - (earlier - later) * offset / 4, lag};
            const double score = match.correlation - scale.move_cost * match.move_s * match.move_s;
            if (score > best_score) {
                best = match;
                best_score = score;
            }
        }
    }
    best.unmoved = correlations[reach];
    return best;
}

/// Matches each strike's landing with the mean of the others, as they lay after the round before.
GAITDESK_WIDE std::vector<Match> matchesOf(const std::vector<Mark*>& strikes, const Excerpt& excerpt,
                                           const Scale& scale)
{
    const auto lagged = std::make_unique_for_overwrite<Lagged[]>(strikes.size());
    for (std::size_t i = 0; i < strikes.size(); ++i) {
        const Surroundings around = surroundingsOf(excerpt, strikes[i]->time_s, scale);
        for (int lag = -reach; lag <= reach; ++lag) {
            takeLanding(around, lag, lagged[i][lag + reach]);
        }
    }
    std::vector<Match> matches(strikes.size());
    std::vector<Landing> landings(strikes.size());
    for (int round = 0; round < rounds; ++round) {
        Landing total{};
        for (std::size_t i = 0; i < strikes.size(); ++i) {
            landings[i] = lagged[i][matches[i].lag + reach];
            std::ranges::transform(total, landings[i], total.begin(), std::plus());
        }
        for (std::size_t i = 0; i < strikes.size(); ++i) {
            Landing others{};
            std::ranges::transform(total, landings[i], others.begin(), std::minus());
            normalise(others);
            matches[i] = bestMatch(lagged[i], others, scale);
        }
    }
    return matches;
}

void undoSlips(const std::vector<Mark*>& strikes, const Excerpt& excerpt)
{
    const std::vector<Match> matches = matchesOf(strikes, excerpt, whole_landing);
    std::vector<double> moves_s(matches.size());
    std::ranges::transform(matches, moves_s.begin(), &Match::move_s);
    const double usual_s = medianOf(moves_s);
    for (std::size_t i = 0; i < strikes.size(); ++i) {
        const Match& match = matches[i];
        if (std::abs(match.move_s - usual_s) > least_slip_s &&
            match.correlation > std::max(slip_match, match.unmoved + least_gain)) {
            strikes[i]->time_s += match.move_s - usual_s;
        }
    }
}

void alignShocks(const std::vector<Mark*>& strikes, const Excerpt& excerpt)
{
    const std::vector<Match> matches = matchesOf(strikes, excerpt, shock);
    const auto trust = [](const Match& match) {
        return std::clamp((match.correlation - poor_match) / (good_match - poor_match), 0.0, 1.0);
    };
    double moved_s = 0;
    double trusted = 1e-9;
    for (const Match& match : matches) {
        moved_s += trust(match) * match.move_s;
        trusted += trust(match);
    }
    for (std::size_t i = 0; i < strikes.size(); ++i) {
        strikes[i]->time_s += trust(matches[i]) * (matches[i].move_s - moved_s / trusted);
        strikes[i]->confidence *= static_cast<float>(1 - mismatch_cost * (1 - trust(matches[i])));
    }
}

/// A strike that has moved past a neighbour goes back to just short of it.
void keepOrder(Marks& marks, double start_s)
{
    constexpr double apart_s = 0.005;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (marks[i].isStrike() && i + 1 < marks.size()) {
            marks[i].time_s = std::min(marks[i].time_s, marks[i + 1].time_s - apart_s);
        }
        marks[i].time_s = std::max(marks[i].time_s, i > 0 ? marks[i - 1].time_s + apart_s : start_s);
    }
}

} // namespace

void refineStrikes(Marks& marks, const Excerpt& excerpt)
{
    for (const int kind : {0, 2}) {
        std::vector<Mark*> strikes;
        for (Mark& mark : marks) {
            if (mark.kind == kind) {
                strikes.push_back(&mark);
            }
        }
        if (strikes.size() >= least_strikes) {
            undoSlips(strikes, excerpt);
            alignShocks(strikes, excerpt);
        }
    }
    keepOrder(marks, excerpt.start());
}

} // namespace gaitdesk::network
