#include "core/detect/network/refinement.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gaitdesk::network {
namespace {

constexpr double spacing_s = 0.01;
constexpr int before = 8; ///< Points of a landing before its strike.
constexpr int points = 24;
constexpr int reach = 8; ///< The furthest move, in points.
constexpr std::size_t least_strikes = 4;
constexpr double move_cost = 30;       ///< Correlation given up for each s² of a move.
constexpr double poor_match = 0.5;     ///< A correlation at which the network's time is kept,
constexpr double good_match = 0.9;     ///< and one at which the match is followed fully.
constexpr double mismatch_cost = 0.25; ///< The share of its confidence that a poor match loses.
constexpr float emphasis = 0.7F;       ///< How much of each point is taken from the next.
constexpr int rounds = 2;

using Landing = std::array<float, 3 * points>;
using Surroundings = std::array<std::array<float, points + 2 * reach>, 3>;

/// The signal around a time, with the slow sway weakened against the shock of landing.
Surroundings surroundingsOf(const Excerpt& excerpt, double time_s)
{
    Surroundings around{};
    const double first_s = time_s - (before + reach + 0.5) * spacing_s;
    Vector3 previous = excerpt.at(first_s);
    for (std::size_t point = 0; point < around[0].size(); ++point) {
        const Vector3 next = excerpt.at(first_s + static_cast<double>(point + 1) * spacing_s);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            around[axis][point] = next[axis] - emphasis * previous[axis];
        }
        previous = next;
    }
    return around;
}

float productOf(const Landing& a, const Landing& b)
{
    std::array<float, 4> sums{};
    for (std::size_t at = 0; at < a.size(); at += sums.size()) {
        for (std::size_t lane = 0; lane < sums.size(); ++lane) {
            sums[lane] += a[at + lane] * b[at + lane];
        }
    }
    return sums[0] + sums[1] + sums[2] + sums[3];
}

void normalise(Landing& landing)
{
    const float gain = 1 / std::sqrt(productOf(landing, landing) + 1e-12F);
    for (float& value : landing) {
        value *= gain;
    }
}

/// The landing `lag` points later: without its mean, faded at both ends, and of unit length.
Landing landingAt(const Surroundings& around, int lag)
{
    static const auto fade = [] {
        std::array<float, points> weights{};
        for (int point = 0; point < points; ++point) {
            weights[point] = static_cast<float>(std::sin(std::numbers::pi * (point + 0.5) / points));
        }
        return weights;
    }();
    Landing landing{};
    for (int axis = 0; axis < 3; ++axis) {
        const float* values = &around[axis][reach + lag];
        std::array<float, 4> sums{};
        for (int point = 0; point < points; point += 4) {
            for (int lane = 0; lane < 4; ++lane) {
                sums[lane] += values[point + lane] * fade[point + lane] * fade[point + lane];
            }
        }
        const float mean = (sums[0] + sums[1] + sums[2] + sums[3]) * 2 / points;
        for (int point = 0; point < points; ++point) {
            landing[axis * points + point] = (values[point] - mean) * fade[point];
        }
    }
    normalise(landing);
    return landing;
}

struct Match {
    double move_s = 0; ///< From the network's time.
    double correlation = 0;
    int lag = 0; ///< The nearest whole point.
};

Match bestMatch(const Surroundings& around, const Landing& usual)
{
    std::array<double, 2 * reach + 1> correlations{};
    for (int lag = -reach; lag <= reach; ++lag) {
        correlations[lag + reach] = productOf(landingAt(around, lag), usual);
    }
    Match best{.correlation = 0};
    double best_score = 0;
    for (int lag = 1 - reach; lag < reach; ++lag) {
        const double earlier = correlations[lag + reach - 1];
        const double top = correlations[lag + reach];
        const double later = correlations[lag + reach + 1];
        if (top > earlier && top >= later) {
            const double offset = (earlier - later) / (earlier - 2 * top + later) / 2;
            const Match match{(lag + offset) * spacing_s, top - (earlier - later) * offset / 4, lag};
            const double score = match.correlation - move_cost * match.move_s * match.move_s;
            if (score > best_score) {
                best = match;
                best_score = score;
            }
        }
    }
    return best;
}

/// Matches each landing with the mean of the others, as they lay after the round before.
void matchAll(const std::vector<Surroundings>& surroundings, std::vector<Match>& matches)
{
    std::vector<Landing> landings;
    Landing total{};
    for (std::size_t i = 0; i < matches.size(); ++i) {
        landings.push_back(landingAt(surroundings[i], matches[i].lag));
        std::ranges::transform(total, landings.back(), total.begin(), std::plus());
    }
    for (std::size_t i = 0; i < matches.size(); ++i) {
        Landing others{};
        std::ranges::transform(total, landings[i], others.begin(), std::minus());
        normalise(others);
        matches[i] = bestMatch(surroundings[i], others);
    }
}

void refineFoot(Marks& marks, const Excerpt& excerpt, int kind)
{
    std::vector<std::size_t> strikes;
    std::vector<Surroundings> surroundings;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (marks[i].kind == kind) {
            strikes.push_back(i);
            surroundings.push_back(surroundingsOf(excerpt, marks[i].time_s));
        }
    }
    if (strikes.size() < least_strikes) {
        return;
    }
    std::vector<Match> matches(strikes.size());
    for (int round = 0; round < rounds; ++round) {
        matchAll(surroundings, matches);
    }

    const auto trust = [](const Match& match) {
        return std::clamp((match.correlation - poor_match) / (good_match - poor_match), 0.0, 1.0);
    };
    double moved_s = 0;
    double trusted = 1e-9;
    for (const Match& match : matches) {
        moved_s += trust(match) * match.move_s;
        trusted += trust(match);
    }
    for (std::size_t n = 0; n < strikes.size(); ++n) {
        const std::size_t i = strikes[n];
        constexpr double apart_s = 0.005; // The events keep their order.
        double time_s = marks[i].time_s + trust(matches[n]) * (matches[n].move_s - moved_s / trusted);
        time_s = i + 1 < marks.size() ? std::min(time_s, marks[i + 1].time_s - apart_s) : time_s;
        marks[i].time_s = std::max(time_s, i > 0 ? marks[i - 1].time_s + apart_s : excerpt.start());
        marks[i].confidence *= static_cast<float>(1 - mismatch_cost * (1 - trust(matches[n])));
    }
}

} // namespace

void refineStrikes(Marks& marks, const Excerpt& excerpt)
{
    refineFoot(marks, excerpt, 0);
    refineFoot(marks, excerpt, 2);
}

} // namespace gaitdesk::network
