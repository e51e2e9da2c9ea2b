#include "core/measure/days.h"

#include "core/measure/bouts.h"
#include "core/model/wall_clock.h"
#include "core/signal/spans.h"
#include <algorithm>
#include <cmath>

namespace gaitdesk {

namespace {

constexpr double hour_s = 3600;
constexpr double day_s = 24 * hour_s;
constexpr double most_days = 3660;

/// Reads in seconds from the midnight before the recording's time 0.
class WallClock {
public:
    explicit WallClock(const Source& source)
        : offset_s_(source.started.isValid() ? source.started.toUTC().time().msecsSinceStartOfDay() / 1000.0 : 0),
          changes_(source.started.isValid() ? source.clock_changes : std::vector<ClockChange>())
    {
    }

    [[nodiscard]] double readingAt(double time_s) const { return offset_s_ + time_s + shiftAt(changes_, time_s); }

    /// When it first reads this or more.
    [[nodiscard]] double timeOf(double reading_s) const
    {
        double time_s = reading_s - offset_s_;
        for (const ClockChange& change : changes_) {
            if (change.time_s <= 0) {
                time_s -= change.shift_s;
            } else if (change.time_s <= time_s) {
                time_s = std::max(change.time_s, time_s - change.shift_s);
            }
        }
        return time_s;
    }

private:
    double offset_s_;
    std::vector<ClockChange> changes_;
};

/// What the first spans cover and the second do not. Each list is in order, without overlaps.
std::vector<Interval> without(const std::vector<Interval>& spans, const std::vector<Interval>& holes)
{
    std::vector<Interval> rest;
    for (Interval span : spans) {
        for (auto hole = std::ranges::upper_bound(holes, span.from_s, {}, &Interval::to_s);
             hole != holes.end() && hole->from_s < span.to_s; ++hole) {
            rest.push_back({std::exchange(span.from_s, hole->to_s), hole->from_s});
        }
        rest.push_back(span);
    }
    std::erase_if(rest, [](Interval span) { return span.duration() <= 0; });
    return rest;
}

double hoursIn(const std::vector<Interval>& spans, Interval within)
{
    return (within.duration() - totalDuration(without({within}, spans))) / hour_s;
}

/// What the phases add to a day.
class DayPhases {
public:
    DayPhases(const Annotation& annotation, const std::vector<Interval>& worn, const std::vector<Bout>& bouts)
        : turns_(spansOf(annotation, PhaseKind::Turn)), rises_(spansOf(annotation, PhaseKind::SitToStand)),
          upright_(without(worn, bridged(spansOf(annotation, PhaseKind::Lying), 0))), knows_upright_(!bouts.empty())
    {
        std::erase_if(turns_, [&](Interval turn) {
            const auto bout =
                std::ranges::upper_bound(bouts, turn.from_s, {}, [](const Bout& of) { return of.span.to_s; });
            return bout == bouts.end() || !bout->span.overlaps(turn);
        });
    }

    void addTo(Day& day) const
    {
        const auto begins = [&day](Interval span) {
            return day.span.from_s <= span.from_s && span.from_s < day.span.to_s;
        };
        day.outcomes["turns"] = static_cast<double>(std::ranges::count_if(turns_, begins));
        day.outcomes["rises"] = static_cast<double>(std::ranges::count_if(rises_, begins));
        if (knows_upright_) {
            day.outcomes["upright_h"] = hoursIn(upright_, day.span);
            day.outcomes["lying_h"] = std::max(day.worn_h - day.outcomes["upright_h"], 0.0);
        }
    }

private:
    std::vector<Interval> turns_;
    std::vector<Interval> rises_;
    std::vector<Interval> upright_;
    bool knows_upright_;
};

} // namespace

QStringList dayKeys()
{
    QStringList keys;
    std::ranges::transform(boutOutcomes(), std::back_inserter(keys), &BoutOutcome::key);
    return keys + QStringList{"turns", "rises", "upright_h", "lying_h"};
}

std::vector<Day> daysOf(const Recording& recording, const Annotation& annotation, const std::vector<Step>& steps,
                        bool with_phases)
{
    const std::vector<Interval> runs = recording.trunkRuns();
    if (runs.empty() || !(runs.back().to_s - runs.front().from_s <= most_days * day_s)) {
        return {};
    }
    const std::vector<Interval> worn = without(runs, bridged(spansOf(annotation, PhaseKind::NotWorn), 0));
    const std::vector<Bout> bouts = boutsOf(steps);
    const DayPhases phases(annotation, worn, bouts);
    const WallClock clock(recording.source);
    const QDate first_date = recording.source.started.toUTC().date();
    const auto start = [](const Bout& bout) { return bout.span.from_s; };
    std::vector<Day> days;
    for (qint64 index = std::llround(std::floor(clock.readingAt(runs.front().from_s) / day_s));
         clock.timeOf(index * day_s) < runs.back().to_s; ++index) {
        const auto at = [&](double hour) { return clock.timeOf(index * day_s + hour * hour_s); };
        const auto hourOf = [&](double time_s) { return (clock.readingAt(time_s) - index * day_s) / hour_s; };
        Day day{
            .number = static_cast<int>(days.size()) + 1, .date = first_date.addDays(index), .span = {at(0), at(24)}};
        day.worn_h = hoursIn(worn, day.span);
        day.waking_worn_h = day.date.isValid() ? hoursIn(worn, {at(7), at(22)}) : day.worn_h;
        day.valid = day.waking_worn_h > 12;
        for (const Interval& off : without({day.span}, worn)) {
            day.unworn_h.push_back({hourOf(off.from_s), std::min(hourOf(off.to_s - 1e-3), 24.0)});
        }
        const std::span own(std::ranges::lower_bound(bouts, day.span.from_s, {}, start),
                            std::ranges::lower_bound(bouts, day.span.to_s, {}, start));
        for (const Bout& bout : own) {
            const auto first = std::ranges::lower_bound(steps, bout.span.from_s, {}, &Step::time_s);
            for (const Step& step : std::span(first, bout.steps)) {
                ++day.steps_by_hour[static_cast<std::size_t>(std::clamp(hourOf(step.time_s), 0.0, 23.0))];
            }
        }
        for (const BoutOutcome& outcome : boutOutcomes()) {
            if (const std::optional<double> value = outcome.valueFor(own); value && day.worn_h > 0) {
                day.outcomes[outcome.key] = *value;
            }
        }
        if (with_phases && day.worn_h > 0) {
            phases.addTo(day);
        }
        days.push_back(std::move(day));
    }
    return days;
}

} // namespace gaitdesk
