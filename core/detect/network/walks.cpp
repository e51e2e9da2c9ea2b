#include "core/detect/network/walks.h"

#include "core/base/parallel.h"
#include "core/detect/network/evidence.h"
#include "core/detect/network/features.h"
#include "core/detect/network/lenses.h"
#include "core/detect/network/refinement.h"
#include "core/detect/network/repetition.h"
#include "core/model/annotation.h"
#include "core/model/pauses.h"
#include "core/signal/samples.h"
#include "core/signal/spans.h"

#include <algorithm>
#include <atomic>
#include <cmath>

namespace gaitdesk::network {
namespace {

constexpr double longest_piece_s = 150;
constexpr double committee_limit_s = 900;
constexpr double overlooked_s = 2; ///< A first or last step may lie this far outside a sighting.
constexpr float least_outer_presence = 0.2F;
constexpr int most_weight_shifts = 3;
constexpr double least_rise_share = 0.2; ///< Of the same foot's usual rise, for a first step,
constexpr double clear_rise_ms2 = 0.5;   ///< if that is at least this,
constexpr float sure_strike = 0.7F;      ///< and the network is not sure of the step.
constexpr float rest_doubt = 1.5F;       ///< Taken from the logit of rest everywhere,
constexpr float sure_doubt = 4;          ///< and this too where the signal repeats, or the user marked a walk.
constexpr float chance_repetition = 0.25F;
constexpr float clear_repetition = 0.45F;
constexpr double least_presence = 0.1;      ///< Only what a strike has above this speaks for a walk,
constexpr double least_lone_presence = 0.3; ///< or above this without a rhythm,
constexpr double least_surplus = 0.8;       ///< and a walk needs this much in all.
constexpr double least_slow_confidence = 0.3;

struct Piece {
    Interval span;
    const Wearing* wearing = nullptr;
    std::vector<Lens> lenses{Lens{}};
    Lens favoured; ///< By the scout. A long recording is tried through no other but the plain one.
    Marks marks;   ///< Also those in the context around the span.
};

std::vector<Piece> plan(const Job& job, const Wearings& wearings)
{
    std::vector<Piece> pieces;
    for (const Wearing& wearing : wearings.all) {
        std::vector<Interval> spans;
        for (const Sighting& sighting : wearing.sightings) {
            const Interval run = runAt(job.runs, sighting.span.middle());
            spans.push_back(overlapOf(sighting.span.widened(overlooked_s * sighting.lens.speed), run));
        }
        for (const Interval& span : piecesOfEach(joined(job, spans, Job::context_s), longest_piece_s)) {
            Piece& piece = pieces.emplace_back(Piece{span, &wearing});
            for (const Sighting& sighting : wearing.sightings) {
                if (sighting.span.overlaps(span) && sighting.lenses.size() >= piece.lenses.size()) {
                    piece.lenses = sighting.lenses;
                    piece.favoured = sighting.lens == Lens{} ? piece.favoured : sighting.lens;
                }
            }
        }
    }
    std::ranges::stable_sort(pieces, {}, [](const Piece& piece) { return piece.span.from_s; });
    return pieces;
}

/// 0 for repetition that chance explains, 1 for a clear rhythm.
float rhythmOf(float repetition)
{
    return std::clamp((repetition - chance_repetition) / (clear_repetition - chance_repetition), 0.0F, 1.0F);
}

/// The network takes a gait that it has never seen for rest too readily, and a missed step costs more than a walk
/// too many, which isWalk can still turn down.
void doubtRest(std::span<StepOutput> outputs, std::span<const float> repetition)
{
    for (std::size_t frame = 0; frame < outputs.size(); ++frame) {
        outputs[frame].rest -= rest_doubt + sure_doubt * rhythmOf(repetition[frame / pool]);
    }
}

/// From the mean of V in the fall before an event to its mean after it.
float riseInto(const Features& features, double frame)
{
    const auto mean = [&](double from_s, double to_s) {
        const IndexRange range = samplesIn({from_s, to_s}, -frame / frame_hz, features.size(), frame_hz);
        float sum = 0;
        for (const Feature& feature : std::span(features).subspan(range.first, range.size())) {
            sum += feature[0] * std::exp(2 * feature[3]);
        }
        return sum / std::max<float>(range.size(), 1);
    };
    return mean(0, 0.18) - mean(-0.26, -0.08);
}

Marks marksThrough(const Job& job, const Piece& piece, Lens lens, const std::vector<Interval>& given, bool thorough)
{
    const Excerpt excerpt = job.excerpt(piece.span, Job::context_s - overlooked_s, lens);
    const Features features =
        turned(featuresOf(excerpt.frames(), piece.wearing->working_axes), piece.wearing->mounting.heading_deg);
    std::vector<float> repetition = repetitionOf(features);
    for (const Interval& walk : given) {
        const IndexRange range =
            samplesIn(walk, excerpt.start() * lens.speed, repetition.size(), frame_hz / pool / lens.speed);
        std::ranges::fill(std::span(repetition).subspan(range.first, range.size()), 1);
    }
    std::vector<StepOutput> outputs = thorough ? evidenceOf(job.networks, features) : job.networks.quickSteps(features);
    doubtRest(outputs, repetition);
    Marks marks = decode(std::move(outputs), excerpt.start());
    refineStrikes(marks, excerpt);
    for (Mark& mark : marks) {
        const double frame = (mark.time_s - excerpt.start()) * frame_hz;
        mark.rise_ms2 = mark.isStrike() ? riseInto(features, frame) : 0;
        mark.rhythm = rhythmOf(repetition[std::min(static_cast<std::size_t>(frame / pool), repetition.size() - 1)]);
        mark.time_s *= lens.speed;
    }
    return marks;
}

/// Adds a piece's events. Two pieces that meet both see the events at the seam, at slightly different times.
void stitch(Marks& all, const Piece& piece, Interval run)
{
    constexpr double seam_s = 0.15;
    bool at_seam = true;
    for (Mark mark : piece.marks) {
        if (mark.time_s < piece.span.from_s - seam_s || mark.time_s > std::min(piece.span.to_s, run.to_s)) {
            continue;
        }
        if (at_seam && !all.empty()) {
            const Mark& last = all.back();
            const bool next = mark.kind == (last.kind + 1) % 4;
            if (last.time_s >= run.from_s && mark.time_s <= last.time_s + (next ? 0 : seam_s)) {
                continue;
            }
            mark.follows = mark.follows && next && last.time_s >= run.from_s;
        }
        at_seam = false;
        all.push_back(mark);
    }
}

double confidenceIn(const Marks& marks)
{
    double total = 0;
    for (const Mark& mark : marks) {
        total += mark.isStrike() ? mark.confidence : 0;
    }
    return total;
}

/// Ends a sequence at each pause. Faint strikes far apart are more likely rises from a chair than a slow walk.
void splitAtPauses(const Marks& chain, std::vector<Marks>& sequences)
{
    const std::vector<double> strikes_s = strikeTimes(chain);
    const bool clear = confidenceIn(chain) >= least_slow_confidence * static_cast<double>(strikes_s.size());
    const auto pauses = [&](std::size_t i) {
        return clear ? isPause(strikes_s, i) : strikes_s[i] - strikes_s[i - 1] > max_step_s;
    };
    std::size_t strike = 0;
    sequences.emplace_back();
    for (const Mark& mark : chain) {
        if (mark.isStrike() && strike > 0 && pauses(strike)) {
            const Mark toe_off = sequences.back().back(); // After a pause, it starts the next walk.
            sequences.back().pop_back();
            sequences.push_back({toe_off});
        }
        strike += mark.isStrike() ? 1 : 0;
        sequences.back().push_back(mark);
    }
}

std::vector<Marks> split(const Marks& marks)
{
    std::vector<Marks> sequences;
    for (auto first = marks.begin(); first != marks.end();) {
        const auto last = std::adjacent_find(first, marks.end(), [](const Mark& mark, const Mark& next) {
            return !next.follows || next.time_s - mark.time_s > slowest_step_s;
        });
        const auto end = last == marks.end() ? last : last + 1;
        splitAtPauses({first, end}, sequences);
        first = end;
    }
    return sequences;
}

/// A wrong reading can have more heel strikes than the right one, but they are faint.
double worthOf(const Marks& sequence)
{
    return isWalk(sequence, 4)
               ? confidenceIn(sequence) - least_presence * static_cast<double>(strikeTimes(sequence).size())
               : 0;
}

bool isSlow(const Marks& sequence)
{
    const std::vector<double> strikes_s = strikeTimes(sequence);
    std::vector<double> strides_s;
    for (std::size_t i = 2; i < strikes_s.size(); ++i) {
        strides_s.push_back(strikes_s[i] - strikes_s[i - 2]);
    }
    return !strides_s.empty() && medianOf(strides_s) >= slow_stride_s;
}

/// Each walk as seen through the lens that shows it best.
Marks marksIn(const Job& job, const Piece& piece, const std::vector<Interval>& given, bool thorough)
{
    if (piece.lenses.size() == 1) {
        return marksThrough(job, piece, {}, given, thorough);
    }
    std::vector<Marks> best = split(marksThrough(job, piece, {}, given, thorough));
    for (const Lens& lens : std::span(piece.lenses).subspan(1)) {
        if (!thorough && lens != piece.favoured) {
            continue;
        }
        std::vector<Marks> seen = split(marksThrough(job, piece, lens, given, thorough));
        std::erase_if(seen, [&](const Marks& sequence) { return lens.speed != 1 && !isSlow(sequence); });
        best = bestOf(
            best, seen,
            [](const Marks& sequence) {
                return Interval{sequence.front().time_s, sequence.back().time_s};
            },
            worthOf);
    }
    Marks marks;
    for (Marks& sequence : best) {
        sequence.front().follows = false;
        marks.insert(marks.end(), sequence.begin(), sequence.end());
    }
    return marks;
}

/// The weight shift that starts a walk jolts the trunk too, but unlike a step it ends no fall.
void dropWeightShifts(Marks& sequence)
{
    std::array<std::vector<double>, 2> rises_ms2;
    for (const Mark& mark : sequence) {
        if (mark.isStrike()) {
            rises_ms2[mark.kind / 2].push_back(mark.rise_ms2);
        }
    }
    const std::array usual_ms2{quantileOf(rises_ms2[0], 0.75), quantileOf(rises_ms2[1], 0.75)};
    auto first = sequence.begin();
    for (auto mark = first; mark != sequence.end() && mark - sequence.begin() < 2 * most_weight_shifts; ++mark) {
        if (mark->isStrike()) {
            const double usual = usual_ms2[mark->kind / 2];
            if (usual < clear_rise_ms2 || mark->rise_ms2 > least_rise_share * usual || mark->confidence > sure_strike) {
                break;
            }
            first = mark + 1;
        }
    }
    sequence.erase(sequence.begin(), first);
}

/// Swaying before the first step and after the last can pass for faint events.
void trim(Marks& sequence)
{
    const auto clear = [](const Mark& mark) { return mark.presence >= least_outer_presence; };
    const auto clear_strike = [&](const Mark& mark) { return mark.isStrike() && clear(mark); };
    auto end = std::find_if(sequence.rbegin(), sequence.rend(), clear_strike).base();
    if (end != sequence.end() && end->presence >= 2 * least_outer_presence) {
        ++end;
    }
    sequence.erase(end, sequence.end());
    sequence.erase(sequence.begin(), std::ranges::find_if(sequence, clear));
}

} // namespace

std::vector<Marks> findSequences(const Job& job, const Wearings& wearings, const std::vector<Interval>& given,
                                 const Progress& progress)
{
    std::vector<Piece> pieces = plan(job, wearings);
    double total_s = 0;
    for (const Piece& piece : pieces) {
        total_s += piece.span.duration();
    }
    std::atomic<std::size_t> done = 0;
    parallelFor(pieces.size(), job.threads, [&](std::size_t index) {
        pieces[index].marks = marksIn(job, pieces[index], given, total_s <= committee_limit_s);
        progress.report(static_cast<double>(++done) / static_cast<double>(pieces.size()));
    });
    Marks all;
    for (const Piece& piece : pieces) {
        stitch(all, piece, runAt(job.runs, piece.span.middle()));
    }
    std::vector<Marks> sequences = split(all);
    std::ranges::for_each(sequences, dropWeightShifts);
    std::ranges::for_each(sequences, trim);
    std::erase_if(sequences, [](const Marks& sequence) { return sequence.empty(); });
    return sequences;
}

bool isWalk(const Marks& sequence, int min_steps)
{
    int strikes = 0;
    double surplus = 0;
    for (const Mark& mark : sequence) {
        if (mark.isStrike()) {
            ++strikes;
            surplus += mark.presence - std::lerp(least_lone_presence, least_presence, mark.rhythm);
        }
    }
    return strikes >= min_steps && surplus >= least_surplus;
}

std::vector<double> strikeTimes(const Marks& marks)
{
    std::vector<double> times_s;
    for (const Mark& mark : marks) {
        if (mark.isStrike()) {
            times_s.push_back(mark.time_s);
        }
    }
    return times_s;
}

} // namespace gaitdesk::network
