#include "core/detect/network/decoder.h"

#include "core/detect/network/survey.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk::network {
namespace {

// Scores are natural logarithms. The weights were chosen on distorted walks of people left out of training.
constexpr double frame_weight = 0.25; ///< Neighbouring frames say much the same, so each counts for little.
constexpr float least_odds = 0.01F;   ///< No frame is ever surer than this allows.
constexpr float side_doubt = 0.3F;    ///< Alternation outweighs a few steps that look like the other foot's.
constexpr double start_cost = 15;
constexpr double rhythm_weight = 6;
constexpr double rhythm_spread = 0.25; ///< A log ratio of durations, beyond which the charge grows only slowly.
constexpr float least_logit = -8;
constexpr double short_rest_s = 8;
constexpr float short_rest_doubt = 4; ///< Taken from the logit of rest.

constexpr double least_pause_s = 0.7;
constexpr std::array<double, 2> shortest_s{0.015, 0.12}; ///< Of double and of single support.
constexpr double longest_s = 1.8;
constexpr std::ptrdiff_t neighbours = 7; ///< Strides on either side that set the rhythm.

struct Candidate {
    Mark mark;
    std::size_t frame = 0;
    double gain = 0;
    double usual_s = 0; ///< The length of the phase that this event starts, nearby; 0 if unknown.
};

/// For each frame and phase, the score of being in that phase, not at rest, in all frames before it.
using Running = std::vector<std::array<double, 4>>;

Running runningScores(std::span<const StepOutput> outputs)
{
    Running running(outputs.size() + 1);
    for (std::size_t frame = 0; frame < outputs.size(); ++frame) {
        const StepOutput& output = outputs[frame];
        const float top = std::max(std::ranges::max(output.phase), output.rest);
        std::array<float, 4> odds{};
        std::ranges::transform(output.phase, odds.begin(), [top](float logit) { return std::exp(logit - top); });
        const float rest = std::exp(output.rest - top);
        const float floor = least_odds * (odds[0] + odds[1] + odds[2] + odds[3] + rest);
        for (std::size_t phase = 0; phase < 4; ++phase) {
            const float own = (1 - side_doubt) * odds[phase] + side_doubt * odds[(phase + 2) % 4];
            running[frame + 1][phase] = running[frame][phase] + frame_weight * std::log((own + floor) / (rest + floor));
        }
    }
    return running;
}

/// The heat maps take walking for granted, so a mark's confidence has to allow for rest.
Mark allowingForRest(Mark mark, const StepOutput& output)
{
    float odds = 0;
    for (const float phase : output.phase) {
        odds += std::exp(std::min(phase - output.rest, 20.0F));
    }
    mark.confidence *= odds / (1 + odds);
    mark.presence *= odds / (1 + odds);
    return mark;
}

std::vector<Candidate> candidatesOf(std::span<const StepOutput> outputs, double start_s)
{
    std::vector<Candidate> candidates;
    for (std::size_t frame = 1; frame + 1 < outputs.size(); ++frame) {
        for (int kind = 0; kind < 4; ++kind) {
            const float before = outputs[frame - 1].event[kind];
            const float top = outputs[frame].event[kind];
            const float after = outputs[frame + 1].event[kind];
            if (!(top > least_logit && top > before && top >= after)) {
                continue;
            }
            const double offset = (before - after) / (before - 2 * top + after) / 2;
            const float heat = probability(top);
            const float other_foot = probability(outputs[frame].event[(kind + 2) % 4]);
            candidates.push_back({.mark = {.time_s = start_s + (frame + offset) / frame_hz,
                                           .kind = kind,
                                           .confidence = heat,
                                           .presence = std::min(heat + other_foot, 1.0F),
                                           .turning = probability(outputs[frame].turning)},
                                  .frame = frame,
                                  .gain = std::log(heat + side_doubt * other_foot)});
        }
    }
    std::ranges::stable_sort(candidates, {}, [](const Candidate& candidate) { return candidate.mark.time_s; });
    return candidates;
}

double rhythmCost(const Candidate& from, const Candidate& to)
{
    if (from.usual_s == 0) {
        return 0;
    }
    constexpr double slack_s = 0.1; // A short double support may halve or double without meaning much.
    const double ratio = (to.mark.time_s - from.mark.time_s + slack_s) / (from.usual_s + slack_s);
    const double surprise = std::log(ratio) / rhythm_spread;
    return rhythm_weight * std::log(1 + surprise * surprise);
}

Marks bestPath(const std::vector<Candidate>& candidates, const Running& running, std::span<const StepOutput> outputs)
{
    struct Path {
        double score = 0;
        std::ptrdiff_t previous = -1;
        bool follows = false;
    };
    std::vector<Path> paths(candidates.size()); // The best that ends with each candidate.
    Path rested;                                // The best that has ended a pause ago.
    std::array<std::vector<std::ptrdiff_t>, 4> of_kind;
    std::ptrdiff_t ended = 0;
    const auto end_paths_before = [&](double time_s) {
        for (; ended < std::ssize(candidates) && candidates[ended].mark.time_s < time_s; ++ended) {
            rested = paths[ended].score > rested.score ? Path{paths[ended].score, ended} : rested;
        }
    };
    for (std::ptrdiff_t at = 0; at < std::ssize(candidates); ++at) {
        const Candidate& to = candidates[at];
        end_paths_before(to.mark.time_s - least_pause_s);
        Path best{rested.score - start_cost, rested.previous};
        const int phase = (to.mark.kind + 3) % 4;
        for (auto i = of_kind[phase].rbegin(); i != of_kind[phase].rend(); ++i) {
            const Candidate& from = candidates[*i];
            const double length_s = to.mark.time_s - from.mark.time_s;
            if (length_s > longest_s) {
                break;
            }
            double score = paths[*i].score + running[to.frame][phase] - running[from.frame][phase];
            if (length_s >= shortest_s[phase % 2] && score > best.score) {
                score -= rhythmCost(from, to);
                best = score > best.score ? Path{score, *i, true} : best;
            }
        }
        of_kind[to.mark.kind].push_back(at);
        best.score += to.gain;
        paths[at] = best;
    }
    end_paths_before(HUGE_VAL);

    Marks marks;
    for (std::ptrdiff_t at = rested.previous; at >= 0; at = paths[at].previous) {
        marks.push_back(allowingForRest(candidates[at].mark, outputs[candidates[at].frame]));
        marks.back().follows = paths[at].follows;
    }
    std::ranges::reverse(marks);
    return marks;
}

/// Tells each candidate how long its phase usually lasts around that time.
void learnRhythm(std::vector<Candidate>& candidates, const Marks& marks, int kind)
{
    std::vector<double> starts_s;
    std::vector<double> lengths_s;
    for (std::size_t i = 0; i + 1 < marks.size(); ++i) {
        if (marks[i].kind == kind && marks[i + 1].follows) {
            starts_s.push_back(marks[i].time_s);
            lengths_s.push_back(marks[i + 1].time_s - marks[i].time_s);
        }
    }
    if (starts_s.size() < 3) {
        return;
    }
    std::vector<double> medians_s;
    for (std::ptrdiff_t i = 0; i < std::ssize(lengths_s); ++i) {
        std::vector<double> near(lengths_s.begin() + std::max(i, neighbours) - neighbours,
                                 lengths_s.begin() + std::min(i + neighbours + 1, std::ssize(lengths_s)));
        std::ranges::nth_element(near, near.begin() + std::ssize(near) / 2);
        medians_s.push_back(near[near.size() / 2]);
    }
    std::size_t nearest = 0;
    for (Candidate& candidate : candidates) {
        while (nearest + 1 < starts_s.size() && starts_s[nearest] + starts_s[nearest + 1] < 2 * candidate.mark.time_s) {
            ++nearest;
        }
        if (candidate.mark.kind == kind) {
            candidate.usual_s = medians_s[nearest];
        }
    }
}

/// Returns whether there was any short rest to doubt.
bool doubtShortRests(std::span<StepOutput> outputs, double start_s, const Marks& marks)
{
    bool any = false;
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const Interval rest{marks[i - 1].time_s, marks[i].time_s};
        if (!marks[i].follows && rest.duration() < short_rest_s) {
            const IndexRange range = samplesIn(rest.widened(0.5), start_s, outputs.size(), frame_hz);
            for (StepOutput& output : outputs.subspan(range.first, range.size())) {
                output.rest -= short_rest_doubt;
            }
            any = true;
        }
    }
    return any;
}

} // namespace

Marks decode(std::vector<StepOutput> outputs, double start_s)
{
    Running running = runningScores(outputs);
    std::vector<Candidate> candidates = candidatesOf(outputs, start_s);
    const Marks first = bestPath(candidates, running, outputs);
    for (int kind = 0; kind < 4; ++kind) {
        learnRhythm(candidates, first, kind);
    }
    if (doubtShortRests(outputs, start_s, first)) {
        running = runningScores(outputs);
    }
    return bestPath(candidates, running, outputs);
}

} // namespace gaitdesk::network
