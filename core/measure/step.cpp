#include "core/measure/step.h"

#include "core/base/large_vector.h"
#include "core/base/text.h"
#include "core/model/obstacles.h"
#include "core/model/pauses.h"

#include <algorithm>
#include <map>
#include <span>

namespace gaitdesk {
namespace {

/// Two toe-offs that lie at least a shortest step (Del Din 2016) apart are not one toe-off marked twice.
constexpr double min_step_s = 0.25;

bool sameKnownSide(Side first, Side second)
{
    return first != Side::Unknown && first == second;
}

/// Translated once, since a week of walking has tens of thousands of steps that are left out.
struct Reasons {
    QString first = Text::tr("First of the walk");
    QString pause = Text::tr("After a pause");
    QString gap = Text::tr("Gap in the data");
    QString same_side = Text::tr("Same side twice");
    QString same_time = Text::tr("Two strikes at once");
    QString missed = Text::tr("Missed heel strike");
    QString trimmed = Text::tr("Outside the pass");
    std::map<ExclusionKind, QString> exclusions;

    const QString& of(ExclusionKind kind)
    {
        QString& name = exclusions[kind];
        if (name.isEmpty()) {
            name = displayName(kind);
        }
        return name;
    }
};

/// A heel strike with the toe-offs between it and the next.
struct Strike {
    const Event* event = nullptr;
    std::span<const Event> toe_offs;
    bool ends_chain = true;        ///< A pause, a gap or the end of the walk follows.
    std::optional<double> other_s; ///< When the other foot left the ground.
    std::optional<double> own_s;   ///< When this foot did so before the next strike: in running, or as a walk ends.
    bool doubtful = false;         ///< More than one toe-off claims the same place.
};

/// Builds the rows, one walk after another.
class StepMaker {
public:
    StepMaker(const Annotation& annotation, const std::vector<Interval>& runs, const StepRules& rules)
        : obstacles_(rules.first_release ? annotation.exclusions : leftOut(annotation), runs), rules_(rules)
    {
        reserveLarge(steps_, std::ranges::count(annotation.events, EventKind::HeelStrike, &Event::kind));
        for (const Phase& phase : annotation.phases) {
            if (phase.kind >= PhaseKind::Stairs) {
                activities_[phase.span.from_s] = displayName(phase.kind);
            }
        }
    }

    void addWalk(std::span<const Event> events, int walk)
    {
        gatherStrikes(events);
        const std::size_t first = steps_.size();
        for (std::size_t i = 0; i < strikes_.size(); ++i) {
            addStep(i, walk);
        }
        const std::span<Step> rows = std::span(steps_).subspan(first);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            assignToeOffs(rows, i);
        }
        for (std::size_t i = 0; i < rows.size(); ++i) {
            addPhases(rows, i);
        }
        for (std::size_t i = 0; i + 2 < rows.size(); ++i) {
            const auto stride_s = rows[i][StepQuantity::StrideTime];
            const auto stance_s = rows[i][StepQuantity::StanceTime];
            const auto next_stance_s = rows[i + 2][StepQuantity::StanceTime];
            if (stride_s && stance_s && next_stance_s) {
                rows[i].toe_off_stride_s = *stride_s - *stance_s + *next_stance_s;
            }
        }
    }

    std::vector<Step> take() { return std::move(steps_); }

private:
    void gatherStrikes(std::span<const Event> events)
    {
        strikes_.clear();
        times_s_.clear();
        for (const Event& event : events) {
            if (event.kind == EventKind::HeelStrike) {
                strikes_.push_back({.event = &event});
                times_s_.push_back(event.time_s);
            } else if (!strikes_.empty()) {
                strikes_.back().toe_offs = {strikes_.back().event + 1, &event + 1};
            }
        }
    }

    [[nodiscard]] Side sideOf(std::size_t i) const
    {
        if (rules_.first_foot == Side::Unknown) {
            return strikes_[i].event->side;
        }
        return i % 2 == 0 ? rules_.first_foot : opposite(rules_.first_foot);
    }

    /// Whether the toe-offs after strike `i` belong to more than one step.
    [[nodiscard]] bool toeOffsShowMissedStrike(std::size_t i) const
    {
        const std::span<const Event> toe_offs = strikes_[i].toe_offs;
        // Between strikes of opposite sides, strikes can only be missing in pairs.
        const std::size_t missed = sideOf(i) == Side::Unknown || sideOf(i + 1) == Side::Unknown ? 1 : 2;
        std::size_t apart = 0;
        for (std::size_t k = 1; k < toe_offs.size(); ++k) {
            apart += toe_offs[k].time_s - toe_offs[k - 1].time_s >= min_step_s ? 1 : 0;
        }
        return apart >= missed;
    }

    /// Whether the rules leave out the step that ends at strike `i`.
    [[nodiscard]] bool trimmed(std::size_t i) const
    {
        const int number = static_cast<int>(i) - 1 - rules_.skip_first;
        return number < 0 || i + rules_.skip_last >= strikes_.size() ||
               (rules_.pass_steps > 0 && number % (rules_.pass_steps + rules_.steps_between) >= rules_.pass_steps);
    }

    [[nodiscard]] bool beginsCountedPass(std::size_t i) const
    {
        const int number = static_cast<int>(i) - 1 - rules_.skip_first;
        return rules_.pass_steps > 0 && number > 0 && number % (rules_.pass_steps + rules_.steps_between) == 0;
    }

    void addStep(std::size_t i, int walk)
    {
        Step& step = steps_.emplace_back();
        step.strike = strikes_[i].event->id;
        step.time_s = strikes_[i].event->time_s;
        step.side = sideOf(i);
        step.odd = i % 2 == 1;
        step.walk = walk;
        const Interval span{i > 0 ? strikes_[i - 1].event->time_s : step.time_s, step.time_s};
        if (i == 0 || (rules_.first_release ? span.duration() > max_step_s : isPause(times_s_, i)) ||
            obstacles_.gapIn(span)) {
            step.left_out = i == 0 ? reasons_.first : obstacles_.gapIn(span) ? reasons_.gap : reasons_.pause;
            ++pass_;
            ++chain_;
        } else {
            strikes_[i - 1].ends_chain = false;
            judge(step, i, span);
        }
        step.pass = pass_;
        step.chain = chain_;
    }

    /// Gives the step its time, or the reason that it has none.
    void judge(Step& step, std::size_t i, Interval span)
    {
        if (sameKnownSide(step.side, sideOf(i - 1))) {
            step.left_out = reasons_.same_side;
        } else if (span.duration() <= (rules_.first_release ? 0 : shortest_step_s)) {
            step.left_out = reasons_.same_time;
        } else if (toeOffsShowMissedStrike(i - 1)) {
            step.left_out = reasons_.missed;
        }
        chain_ += step.left_out.isEmpty() ? 0 : 1;
        pass_ += beginsCountedPass(i) ? 1 : 0;
        if (const Exclusion* exclusion = obstacles_.exclusionIn(span)) {
            const auto activity = activities_.find(exclusion->span.from_s);
            step.left_out = activity != activities_.end() ? activity->second : reasons_.of(exclusion->kind);
            pass_ += exclusion->kind == ExclusionKind::Turn && exclusion != last_turn_ ? 1 : 0;
            last_turn_ = exclusion->kind == ExclusionKind::Turn ? exclusion : last_turn_;
        } else if (trimmed(i)) {
            step.left_out = reasons_.trimmed;
        } else if (step.left_out.isEmpty()) {
            step[StepQuantity::StepTime] = span.duration();
        }
    }

    /// How long after the last strike of a chain a toe-off may come, before the wait is standing and not stance.
    [[nodiscard]] double patience(std::span<const Step> rows, std::size_t i) const
    {
        double limit_s = max_step_s;
        if (i >= 2 && rows[i - 2].chain == rows[i].chain) {
            limit_s = rows[i].time_s - rows[i - 2].time_s;
        }
        return i + 1 < rows.size() ? std::min(limit_s, (rows[i + 1].time_s - rows[i].time_s) / 2) : limit_s;
    }

    /// By side where both sides are known, and else by order.
    void assignToeOffs(std::span<const Step> rows, std::size_t i)
    {
        Strike& strike = strikes_[i];
        const double limit_s = strike.ends_chain      ? patience(rows, i)
                               : rules_.first_release ? max_step_s
                                                      : slowest_step_s;
        const Side side = rules_.first_foot == Side::Unknown ? rows[i].side : Side::Unknown;
        for (const Event& toe_off : strike.toe_offs) {
            if (toe_off.time_s - rows[i].time_s > limit_s) {
                break;
            }
            const bool by_order = side == Side::Unknown || toe_off.side == Side::Unknown;
            const bool own = by_order ? strike.ends_chain && strike.other_s : toe_off.side == side;
            std::optional<double>& place = own ? strike.own_s : strike.other_s;
            strike.doubtful = strike.doubtful || place.has_value();
            place = toe_off.time_s;
        }
    }

    /// The toe-off that ends the stance which begins at strike `i`.
    [[nodiscard]] std::optional<double> stanceEnd(std::span<const Step> rows, std::size_t i) const
    {
        const Strike& strike = strikes_[i];
        if (strike.ends_chain) {
            const bool kept = rules_.skip_last == 0 && (i == 0 ? rules_.skip_first == 0 : !trimmed(i));
            return kept && !strike.doubtful ? strike.own_s : std::nullopt;
        }
        const Strike& next = strikes_[i + 1];
        if (!rows[i + 1][StepQuantity::StepTime] || next.doubtful ||
            (strike.own_s && (next.other_s || strike.doubtful))) {
            return std::nullopt;
        }
        if (strike.own_s) {
            return strike.own_s;
        }
        // Before a missed strike, a toe-off of unknown side could belong to either foot.
        const bool missed_next = !next.ends_chain && rows[i + 2].chain != rows[i + 1].chain;
        return missed_next && next.toe_offs.size() == 1 && next.toe_offs[0].side == Side::Unknown ? std::nullopt
                                                                                                  : next.other_s;
    }

    void addPhases(std::span<Step> rows, std::size_t i) const
    {
        Step& row = rows[i];
        const bool steps_on = i + 1 < rows.size() && rows[i + 1][StepQuantity::StepTime];
        std::optional<double> stride_s;
        if (steps_on && i + 2 < rows.size() && rows[i + 2][StepQuantity::StepTime] &&
            rows[i + 2].pass == rows[i + 1].pass && !sameKnownSide(row.side, opposite(rows[i + 2].side))) {
            stride_s = rows[i + 2].time_s - row.time_s;
        }
        std::optional<double> stance_s;
        if (const auto end_s = stanceEnd(rows, i); end_s && (stride_s || obstacles_.clear({row.time_s, *end_s}))) {
            stance_s = *end_s - row.time_s;
        }
        row[StepQuantity::StrideTime] = stride_s;
        row[StepQuantity::StanceTime] = stance_s;
        if (stride_s && stance_s) {
            row[StepQuantity::SwingTime] = *stride_s - *stance_s;
        }
        const Strike& strike = strikes_[i];
        if (steps_on && strike.other_s && !strike.own_s && !strike.doubtful) {
            const double single_s = rows[i + 1].time_s - *strike.other_s;
            row.initial_double_support_s = *strike.other_s - row.time_s;
            row[StepQuantity::SingleSupport] = single_s;
            if (stance_s) {
                row[StepQuantity::DoubleSupport] = *stance_s - single_s;
            }
        }
    }

    Obstacles obstacles_;
    StepRules rules_;
    Reasons reasons_;
    std::map<double, QString> activities_; ///< Their names, by when they begin.
    std::vector<double> times_s_;          ///< Of the walk's strikes.
    std::vector<Strike> strikes_;          ///< Of the walk in hand.
    std::vector<Step> steps_;
    const Exclusion* last_turn_ = nullptr;
    int pass_ = -1;
    int chain_ = -1;
};

} // namespace

std::vector<Step> stepsOf(const Annotation& annotation, const std::vector<Interval>& runs, const StepRules& rules)
{
    StepMaker maker(annotation, runs, rules);
    int walk = 0;
    const Annotation stepped{.events = steppedEvents(annotation), .walks = annotation.walks};
    for (const std::span<const Event> events : eventsByWalk(stepped)) {
        maker.addWalk(events, walk++);
    }
    return maker.take();
}

} // namespace gaitdesk
