#include "core/detect/network/decoder.h"

#include "core/detect/network/survey.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <ranges>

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

/// Over a range of frames, since doubting a rest changes only its own.
void scoreFrames(std::span<const StepOutput> outputs, IndexRange range, Eigen::Array4Xf& scores)
{
    using Lanes = Eigen::Array4f;
    constexpr float sure = 30; // A logit, far past where `least_odds` takes over.
    // In passes, so that no frame waits for the one before.
    auto part = scores.middleCols(static_cast<Eigen::Index>(range.first), static_cast<Eigen::Index>(range.size()));
    for (Eigen::Index frame = 0; frame < part.cols(); ++frame) {
        const StepOutput& output = outputs[range.first + frame];
        const Lanes logits = Lanes::Map(output.phase.data());
        part.col(frame) = (logits - std::max(output.rest, logits.maxCoeff() - sure)).max(-sure);
    }
    auto values = Eigen::ArrayXf::Map(part.data(), part.size());
    values = values.exp();
    for (Eigen::Index frame = 0; frame < part.cols(); ++frame) {
        const Lanes odds = part.col(frame); // Against rest.
        const float floor = least_odds * (odds.sum() + 1);
        const Lanes own = (1 - side_doubt) * odds + side_doubt * Lanes(odds[2], odds[3], odds[0], odds[1]);
        part.col(frame) = (own + floor) / (1 + floor);
    }
    values = values.log();
}

Running runningScores(const Eigen::Array4Xf& scores)
{
    Running running(scores.cols() + 1);
    Eigen::Array4d sum = Eigen::Array4d::Zero();
    for (Eigen::Index frame = 0; frame < scores.cols(); ++frame) {
        sum += frame_weight * scores.col(frame).cast<double>();
        Eigen::Array4d::Map(running[frame + 1].data()) = sum;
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
        // Most frames have no peak.
        const auto logits = [&](std::size_t at) { return Eigen::Array4f::Map(outputs[at].event.data()); };
        if ((logits(frame) - logits(frame - 1).max(logits(frame + 1)).max(least_logit)).maxCoeff() < 0) {
            continue;
        }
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
    // They are in order but for those of one frame.
    for (auto next = candidates.begin(); next != candidates.end(); ++next) {
        for (auto at = next; at != candidates.begin() && at[-1].mark.time_s > at->mark.time_s; --at) {
            std::iter_swap(at, at - 1);
        }
    }
    return candidates;
}

/// A cost above `limit` may be given too low, though never below that.
double rhythmCost(const Candidate& from, const Candidate& to, double limit)
{
    if (from.usual_s == 0) {
        return 0;
    }
    constexpr double slack_s = 0.1; // A short double support may halve or double without meaning much.
    const double length_s = to.mark.time_s - from.mark.time_s + slack_s;
    const double usual_s = from.usual_s + slack_s;
    // |ln r| ≥ 2 |r − 1| / (r + 1), and so ln(1 + s²) ≥ 2 s² / (2 + s²): most paths lose without a logarithm.
    const double apart = 2 / rhythm_spread * (length_s - usual_s);
    if (2 * rhythm_weight * apart * apart >=
        limit * (2 * (length_s + usual_s) * (length_s + usual_s) + apart * apart)) {
        return limit + 1;
    }
    const float surprise = std::log(static_cast<float>(length_s / usual_s)) / static_cast<float>(rhythm_spread);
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
    /// A candidate as the start of its phase.
    struct Start {
        double time_s = 0;
        double lead = 0; ///< Its path's score, less the running score of the phase.
        std::ptrdiff_t candidate = 0;
    };
    std::array<std::vector<Start>, 4> of_kind;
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
        const double reached = running[to.frame][phase];
        for (const Start& from : std::views::reverse(of_kind[phase])) {
            const double length_s = to.mark.time_s - from.time_s;
            if (length_s > longest_s) {
                break;
            }
            if (double score = from.lead + reached; score > best.score && length_s >= shortest_s[phase % 2]) {
                score -= rhythmCost(candidates[from.candidate], to, score - best.score);
                best = score > best.score ? Path{score, from.candidate, true} : best;
            }
        }
        best.score += to.gain;
        paths[at] = best;
        of_kind[to.mark.kind].push_back({to.mark.time_s, best.score - running[to.frame][to.mark.kind], at});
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
bool doubtShortRests(std::span<StepOutput> outputs, double start_s, const Marks& marks, Eigen::Array4Xf& scores)
{
    bool any = false;
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const Interval rest{marks[i - 1].time_s, marks[i].time_s};
        if (!marks[i].follows && rest.duration() < short_rest_s) {
            const IndexRange range = samplesIn(rest.widened(0.5), start_s, outputs.size(), frame_hz);
            for (StepOutput& output : outputs.subspan(range.first, range.size())) {
                output.rest -= short_rest_doubt;
            }
            scoreFrames(outputs, range, scores);
            any = true;
        }
    }
    return any;
}

} // namespace

Marks decode(std::vector<StepOutput> outputs, double start_s)
{
    Eigen::Array4Xf scores(4, outputs.size());
    scoreFrames(outputs, {0, outputs.size()}, scores);
    Running running = runningScores(scores);
    std::vector<Candidate> candidates = candidatesOf(outputs, start_s);
    const Marks first = bestPath(candidates, running, outputs);
    for (int kind = 0; kind < 4; ++kind) {
        learnRhythm(candidates, first, kind);
    }
    if (doubtShortRests(outputs, start_s, first, scores)) {
        running = runningScores(scores);
    }
    return bestPath(candidates, running, outputs);
}

} // namespace gaitdesk::network
