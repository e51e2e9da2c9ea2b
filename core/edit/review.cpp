#include "core/edit/review.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/edit/review_norms.h"
#include "core/model/obstacles.h"

#include "core/signal/spans.h"
#include <algorithm>
#include <cmath>

namespace gaitdesk {
namespace {

constexpr float least_confidence = 0.5F;
/// As shares of a step. A departure past these is listed however uneven the gait.
constexpr double most_step_tolerance = 0.3;
constexpr double most_toe_off_tolerance = 0.14;
/// A fix is plain if it leaves steps within this share of the usual.
constexpr double plain_fit = 0.25;

/// A heel strike, with the step that ends at it.
struct Strike {
    const Event* event = nullptr;
    std::span<const Event> toe_offs; ///< During the step.
    double step_s = 0;
    bool joined = false;    ///< The step exists, and no gap or exclusion touches it.
    bool explained = false; ///< An item already accounts for anything odd about the step.
    std::optional<double> usual_s;
    std::optional<ReviewItem> item;

    [[nodiscard]] bool open() const { return joined && !explained && step_s <= max_step_s; }
    [[nodiscard]] double departure() const { return usual_s ? step_s / *usual_s - 1 : 0; }
};

Event newEvent(const Event& beside, EventKind kind, Side side, double time_s)
{
    return {.time_s = time_s, .kind = kind, .side = side, .pass = beside.pass};
}

ReviewFix sideFix(const Event& event, Side side)
{
    return {side == Side::Left ? Text::tr("Change its side to left") : Text::tr("Change its side to right"),
            {event.id},
            {newEvent(event, event.kind, side, event.time_s)}};
}

/// Judges one walk in three rounds: which strikes there are, when they come, and then the toe-offs. Each round skips
/// the steps that an earlier one has explained, since one error disturbs several things at once.
class WalkReview {
public:
    explicit WalkReview(const Obstacles& obstacles) : obstacles_(obstacles) {}

    void run(std::span<const Event> events, std::vector<ReviewItem>& queue)
    {
        gather(events);
        for (std::size_t i = 1; i < strikes_.size(); ++i) {
            checkSequence(i);
        }
        checkTiming();
        checkToeOffs();
        for (std::size_t i = 0; i < strikes_.size(); ++i) {
            checkConfidence(i);
            if (std::optional<ReviewItem>& item = strikes_[i].item; item && !strikes_[i].event->accepted) {
                queue.push_back(std::move(*item));
            }
        }
    }

private:
    [[nodiscard]] double time(std::size_t i) const { return strikes_[i].event->time_s; }
    [[nodiscard]] Side side(std::size_t i) const { return strikes_[i].event->side; }
    [[nodiscard]] bool joined(std::size_t i) const { return i < strikes_.size() && strikes_[i].joined; }
    [[nodiscard]] bool repeats(std::size_t i) const
    {
        return joined(i) && side(i) != Side::Unknown && side(i) == side(i - 1);
    }
    /// The toe-off's delay after the strike that begins step `i`.
    [[nodiscard]] double delay(std::size_t i, const Event& toe_off) const { return toe_off.time_s - time(i - 1); }

    void gather(std::span<const Event> events)
    {
        strikes_.clear();
        steps_.clear();
        delays_.clear();
        for (const Event& event : events) {
            if (event.kind != EventKind::HeelStrike) {
                continue;
            }
            const std::size_t i = strikes_.size();
            Strike& strike = strikes_.emplace_back();
            strike.event = &event;
            if (i > 0) {
                strike.toe_offs = {strikes_[i - 1].event + 1, &event};
                strike.step_s = event.time_s - time(i - 1);
                strike.joined = obstacles_.clear({time(i - 1), event.time_s});
            }
            if (strike.open() && !repeats(i) && strike.step_s > 0) {
                steps_.add(i, event.side, strike.step_s);
                if (strike.toe_offs.size() == 1) {
                    delays_.add(i, event.side, delay(i, strike.toe_offs[0]));
                }
            }
        }
        for (std::size_t i = 1; i < strikes_.size(); ++i) {
            strikes_[i].usual_s = steps_.at(i, side(i));
        }
    }

    /// Reports an item at strike `i`, which accounts for the steps `from` to `to`.
    void report(std::size_t i, Doubt doubt, const QString& reason, std::optional<ReviewFix> fix, std::size_t from,
                std::size_t to)
    {
        for (std::size_t k = from; k <= to && k < strikes_.size(); ++k) {
            strikes_[k].explained = true;
        }
        if (!strikes_[i].item) {
            const Event& event = *strikes_[i].event;
            const Interval span{time(i > 0 ? i - 1 : 0), time(std::min(i + 1, strikes_.size() - 1))};
            strikes_[i].item = {event.id, event.time_s, event.side, event.pass, span, doubt, reason, std::move(fix)};
        }
    }

    void reportToeOff(std::size_t i, Doubt doubt, const QString& reason, std::optional<ReviewFix> fix = {})
    {
        if (!strikes_[i].item) {
            report(i, doubt, reason, std::move(fix), i, i);
            strikes_[i].item->toe_off = strikes_[i].toe_offs.front().id;
        }
    }

    /// Whether a step of this length would be usual at strike `i` for this foot.
    [[nodiscard]] bool fits(std::size_t i, Side of, double step_s) const
    {
        const std::optional<double> usual_s = steps_.at(i, of);
        return !usual_s || std::abs(step_s / *usual_s - 1) <= plain_fit;
    }

    [[nodiscard]] std::optional<ReviewFix> missedStrikeFix(std::size_t i) const
    {
        const Strike& strike = strikes_[i];
        const Side missed = opposite(side(i));
        const std::optional<double> first_s = steps_.at(i, missed);
        if (!first_s || !strike.usual_s ||
            std::abs(strike.step_s / (*first_s + *strike.usual_s) - 1) > plain_fit * 0.8) {
            return std::nullopt;
        }
        const double time_s = time(i - 1) + strike.step_s * *first_s / (*first_s + *strike.usual_s);
        ReviewFix fix{Text::tr("Add the missed heel strike"),
                      {},
                      {newEvent(*strike.event, EventKind::HeelStrike, missed, time_s)}};
        const auto addToeOff = [&](Side foot, Interval step) {
            const std::optional<double> delay_s = delays_.at(i, foot);
            if (delay_s && *delay_s < step.duration() && std::ranges::none_of(strike.toe_offs, [&](const Event& event) {
                    return step.contains(event.time_s);
                })) {
                fix.add.push_back(newEvent(*strike.event, EventKind::ToeOff, foot, step.from_s + *delay_s));
            }
        };
        addToeOff(missed, {time(i - 1), time_s});
        addToeOff(side(i), {time_s, time(i)});
        sortEvents(fix.add);
        return fix;
    }

    /// Of the strikes i − 1 and i, the one to remove, if that leaves usual steps on both sides.
    [[nodiscard]] std::optional<std::size_t> doubledStrike(std::size_t i) const
    {
        const auto misfit = [&](std::size_t kept) {
            double worst = -1;
            if (const auto usual_s = steps_.at(i - 1, side(kept)); usual_s && joined(i - 1)) {
                worst = std::abs((time(kept) - time(i - 2)) / *usual_s - 1);
            }
            if (const auto usual_s = joined(i + 1) ? strikes_[i + 1].usual_s : std::nullopt) {
                worst = std::max(worst, std::abs((time(i + 1) - time(kept)) / *usual_s - 1));
            }
            return worst < 0 ? 1 : worst;
        };
        const double without_later = misfit(i - 1);
        const double without_earlier = misfit(i);
        if (std::min(without_later, without_earlier) > plain_fit || strikes_[i].departure() > -plain_fit / 2) {
            return std::nullopt;
        }
        return without_later <= without_earlier ? i : i - 1;
    }

    /// Whether changing the side of strike `i` would make the feet alternate at their usual pace.
    [[nodiscard]] bool isOddOneOut(std::size_t i) const
    {
        const bool alone = repeats(i + 1) ? !repeats(i + 2) && fits(i + 1, side(i), strikes_[i + 1].step_s)
                                          : !joined(i + 1) && joined(i - 1);
        return alone && repeats(i) && !repeats(i - 1) && fits(i, opposite(side(i)), strikes_[i].step_s);
    }

    void checkSequence(std::size_t i)
    {
        const Strike& strike = strikes_[i];
        const bool unknown = side(i) == Side::Unknown;
        if (!strike.joined || strike.explained) {
            return;
        }
        if (unknown && joined(i + 1) && side(i - 1) != Side::Unknown && side(i - 1) == side(i + 1) &&
            fits(i, opposite(side(i - 1)), strike.step_s)) {
            report(i, Doubt::UnknownSide, Text::tr("This heel strike has no side."),
                   sideFix(*strike.event, opposite(side(i - 1))), i, i + 1);
            return;
        }
        if (!repeats(i) && !(unknown && std::abs(strike.departure()) >= 0.5)) {
            return;
        }
        const Doubt doubt = unknown ? Doubt::OutlyingStepTime : Doubt::SameSideTwice;
        if (isOddOneOut(i)) {
            reportRepeatedSide(i);
            return;
        }
        if (std::optional<ReviewFix> fix = missedStrikeFix(i)) {
            report(i, doubt, Text::tr("This step is as long as a stride: a heel strike seems to be missing."),
                   std::move(fix), i, i);
        } else if (const std::optional<std::size_t> extra = doubledStrike(i)) {
            report(*extra, doubt, Text::tr("There is one heel strike too many here."),
                   ReviewFix{Text::tr("Remove the extra heel strike"), {strikes_[*extra].event->id}}, *extra,
                   *extra + 1);
        } else if (repeats(i) && strike.step_s <= max_step_s) {
            reportRepeatedSide(i);
        }
    }

    void reportRepeatedSide(std::size_t i)
    {
        const QString reason = side(i) == Side::Left ? Text::tr("Two left heel strikes follow each other.")
                                                     : Text::tr("Two right heel strikes follow each other.");
        const Side other = opposite(side(i));
        if (isOddOneOut(i)) {
            report(i, Doubt::SameSideTwice, reason, sideFix(*strikes_[i].event, other), i, i + 1);
        } else if (!joined(i - 1) && joined(i + 1) && !repeats(i + 1) && fits(i, side(i), strikes_[i].step_s)) {
            report(i - 1, Doubt::SameSideTwice, reason, sideFix(*strikes_[i - 1].event, other), i, i);
        } else {
            report(i, Doubt::SameSideTwice, reason, std::nullopt, i, i);
        }
    }

    void checkTiming()
    {
        std::vector<double> departures;
        for (const Strike& strike : strikes_) {
            if (strike.open() && strike.usual_s) {
                departures.push_back(strike.departure());
            }
        }
        const double tolerance = toleranceFor(std::move(departures), steps_.mean(), most_step_tolerance);
        const auto departure = [&](std::size_t i) {
            return joined(i) && strikes_[i].open() ? strikes_[i].departure() : 0;
        };
        // A misplaced strike lengthens one step and shortens the next. Half their difference shows it with less noise
        // than either does alone.
        const auto seesaw = [&](std::size_t i) {
            return departure(i) * departure(i + 1) < 0 ? std::abs(departure(i) - departure(i + 1)) / 2 : 0;
        };
        const double seesaw_tolerance = std::max(leastTolerance(steps_.mean()), tolerance / std::sqrt(2));
        for (std::size_t i = 1; i < strikes_.size(); ++i) {
            if (seesaw(i) > seesaw_tolerance && seesaw(i) >= seesaw(i + 1)) {
                report(i, Doubt::OutlyingStepTime,
                       departure(i) > 0
                           ? Text::tr("This heel strike comes late: its step is long and the next is short.")
                           : Text::tr("This heel strike comes early: its step is short and the next is long."),
                       std::nullopt, i, i + 1);
            }
        }
        for (std::size_t i = 1; i < strikes_.size(); ++i) {
            if (std::abs(departure(i)) > tolerance) {
                report(i, Doubt::OutlyingStepTime,
                       Text::tr("This step takes %1 s, where this foot's steps around it take %2 s.")
                           .arg(strikes_[i].step_s, 0, 'f', 2)
                           .arg(strikes_[i].usual_s.value_or(0), 0, 'f', 2),
                       std::nullopt, i, i);
            }
        }
    }

    void checkToeOffs()
    {
        // Many sources give no toe-offs at all, which is no error of any one step.
        const bool expected = 2 * delays_.size() >= steps_.size() && delays_.size() > 0;
        std::vector<double> offsets(strikes_.size());
        std::vector<double> known;
        for (std::size_t i = 1; i < strikes_.size(); ++i) {
            const Strike& strike = strikes_[i];
            const auto usual_s = strike.open() && strike.toe_offs.size() == 1 ? delays_.at(i, side(i)) : std::nullopt;
            if (usual_s && strike.usual_s) {
                known.push_back(offsets[i] = (delay(i, strike.toe_offs[0]) - *usual_s) / *strike.usual_s);
            }
        }
        const double tolerance = toleranceFor(std::move(known), steps_.mean(), most_toe_off_tolerance);
        for (std::size_t i = 1; i < strikes_.size(); ++i) {
            const std::span<const Event> toe_offs = strikes_[i].toe_offs;
            if (!strikes_[i].open()) {
                continue;
            }
            if (toe_offs.empty() && expected) {
                reportMissingToeOff(i);
            } else if (toe_offs.size() > 1) {
                reportExtraToeOff(i);
            } else if (!toe_offs.empty() && side(i) != Side::Unknown && toe_offs[0].side == opposite(side(i))) {
                reportToeOff(
                    i, Doubt::OutOfOrder, Text::tr("The toe-off in this step belongs to the foot that is standing."),
                    std::abs(offsets[i]) <= tolerance ? std::optional(sideFix(toe_offs[0], side(i))) : std::nullopt);
            } else if (std::abs(offsets[i]) > tolerance) {
                reportToeOff(i, Doubt::OutlyingToeOff,
                             offsets[i] > 0 ? Text::tr("The toe-off in this step comes later than usual.")
                                            : Text::tr("The toe-off in this step comes earlier than usual."));
            }
        }
    }

    void reportMissingToeOff(std::size_t i)
    {
        if (joined(i + 1) && strikes_[i + 1].toe_offs.size() == 2) {
            report(i, Doubt::OutOfOrder, Text::tr("This heel strike comes before the same foot's toe-off."),
                   std::nullopt, i, i + 1);
            return;
        }
        std::optional<ReviewFix> fix;
        if (const auto delay_s = delays_.at(i, side(i)); delay_s && *delay_s < strikes_[i].step_s) {
            fix = {Text::tr("Add the missed toe-off"),
                   {},
                   {newEvent(*strikes_[i].event, EventKind::ToeOff, side(i), time(i - 1) + *delay_s)}};
        }
        report(i, Doubt::MissingToeOff, Text::tr("This step has no toe-off."), std::move(fix), i, i);
    }

    void reportExtraToeOff(std::size_t i)
    {
        const std::span<const Event> toe_offs = strikes_[i].toe_offs;
        if (joined(i + 1) && strikes_[i + 1].toe_offs.empty()) {
            report(i, Doubt::OutOfOrder, Text::tr("The other foot's toe-off comes before this heel strike."),
                   std::nullopt, i, i + 1);
            return;
        }
        std::optional<ReviewFix> fix;
        if (const auto usual_s = delays_.at(i, side(i));
            usual_s && toe_offs.size() == 2 && toe_offs[0].side == toe_offs[1].side) {
            const bool first_fits =
                std::abs(delay(i, toe_offs[0]) - *usual_s) <= std::abs(delay(i, toe_offs[1]) - *usual_s);
            fix = {Text::tr("Remove the extra toe-off"), {toe_offs[first_fits ? 1 : 0].id}};
        }
        report(i, Doubt::OutOfOrder, Text::tr("This step has more than one toe-off."), std::move(fix), i, i);
    }

    void checkConfidence(std::size_t i)
    {
        const Strike& strike = strikes_[i];
        const auto unsure = [](const Event& event) {
            return event.confidence.value_or(1) < least_confidence && !event.edited && !event.accepted;
        };
        if (unsure(*strike.event) && (strike.joined || joined(i + 1))) {
            report(i, Doubt::LowConfidence, Text::tr("The detector is unsure of this heel strike."), std::nullopt, i,
                   i);
        } else if (strike.joined && std::ranges::any_of(strike.toe_offs, unsure)) {
            reportToeOff(i, Doubt::LowConfidence, Text::tr("The detector is unsure of this step's toe-off."));
        }
    }

    const Obstacles& obstacles_;
    std::vector<Strike> strikes_;
    LocalNorm steps_;
    LocalNorm delays_; ///< Of the toe-off after a step's beginning.
};

QString whyDoubtful(PhaseKind kind)
{
    switch (kind) {
    case PhaseKind::Freeze:
        return Text::tr("This looks like freezing. Check that it is, and where it starts and ends.");
    case PhaseKind::NotWorn: return Text::tr("The sensor lay still here. Check that it was not worn.");
    case PhaseKind::Stairs:
    case PhaseKind::Running:
    case PhaseKind::OtherActivity:
        return Text::tr(
            "This does not look like level walking, so it is left out of the measures. Check that it is not.");
    default: return Text::tr("This rise or sitting down is faint. Check that it is one, and where it starts and ends.");
    }
}

void addDoubtfulPhases(const Annotation& annotation, std::vector<ReviewItem>& queue)
{
    const std::size_t steps = queue.size();
    for (const Phase& phase : annotation.phases) {
        if (phase.doubtful) {
            queue.push_back({.time_s = phase.span.middle(),
                             .span = phase.span,
                             .doubt = Doubt::UnsurePhase,
                             .reason = whyDoubtful(phase.kind),
                             .fix = ReviewFix{Text::tr("Remove the phase")},
                             .phase = phase.id});
        }
    }
    if (queue.size() > steps) {
        std::ranges::stable_sort(queue, {}, &ReviewItem::time_s);
    }
}

} // namespace

std::vector<ReviewItem> reviewQueue(const Annotation& annotation, const std::vector<Interval>& runs)
{
    const InEnglish english;
    const Obstacles obstacles(leftOut(annotation), runs);
    WalkReview review(obstacles);
    std::vector<ReviewItem> queue;
    for (const std::span<const Event> events : eventsByWalk(annotation)) {
        review.run(events, queue);
    }
    addDoubtfulPhases(annotation, queue);
    return queue;
}

std::vector<ReviewItem> sampledQueue(const Annotation& annotation, const std::vector<Interval>& runs)
{
    constexpr int parts = 10;
    constexpr std::ptrdiff_t fewest_events = 30;
    const InEnglish english;
    std::vector<ReviewItem> queue;
    const Obstacles obstacles(leftOut(annotation), runs);
    const std::vector<std::span<const Event>> walks = eventsByWalk(annotation);
    // By time alone, so that correcting one walk does not bring up another.
    const Interval whole = runs.empty() ? Interval() : hullOf(runs.front(), runs.back());
    for (const Interval& part : piecesOfEach({whole}, whole.duration() / parts + 1)) {
        const Event* chosen = nullptr;
        for (const std::span<const Event> events : walks) {
            const auto middle = events.subspan(events.size() / 2);
            const auto strike = std::ranges::find(events, EventKind::HeelStrike, &Event::kind);
            if (std::ssize(events) >= fewest_events && strike != events.end() && part.contains(strike->time_s) &&
                obstacles.clear(Interval{middle.front().time_s, middle.front().time_s}.widened(0.01)) &&
                (chosen == nullptr ||
                 std::abs(strike->time_s - part.middle()) < std::abs(chosen->time_s - part.middle()))) {
                chosen = &*strike;
            }
        }
        if (chosen != nullptr && !chosen->accepted) {
            queue.push_back({chosen->id,
                             chosen->time_s,
                             chosen->side,
                             chosen->pass,
                             {chosen->time_s, chosen->time_s + 10},
                             Doubt::SampledBout,
                             Text::tr("This walk stands for its part of the recording. Check that it is level walking, "
                                      "and that its steps were found.")});
        }
    }
    addDoubtfulPhases(annotation, queue);
    return queue;
}

QString displayName(Doubt doubt)
{
    switch (doubt) {
    case Doubt::SameSideTwice: return Text::tr("Same side twice");
    case Doubt::UnknownSide: return Text::tr("No side");
    case Doubt::OutlyingStepTime: return Text::tr("Outlying step time");
    case Doubt::MissingToeOff: return Text::tr("Missing toe-off");
    case Doubt::OutOfOrder: return Text::tr("Events out of order");
    case Doubt::OutlyingToeOff: return Text::tr("Outlying toe-off");
    case Doubt::UnsurePhase: return Text::tr("Phase to check");
    case Doubt::SampledBout: return Text::tr("Walk to check");
    case Doubt::LowConfidence: break;
    }
    return Text::tr("Low confidence");
}

} // namespace gaitdesk
