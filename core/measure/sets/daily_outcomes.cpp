#include "core/base/text.h"

#include "core/measure/bouts.h"
#include "core/measure/clinical_tests.h"
#include "core/measure/days.h"
#include "core/measure/estimates.h"
#include "core/model/daily_life.h"
#include <ranges>

namespace gaitdesk {

namespace {

using Of = BoutOutcome::Of;
using As = BoutOutcome::As;

QString nameOf(const BoutOutcome& outcome)
{
    QString name = std::array{Text::tr("Steps a day"), Text::tr("Walking a day"), Text::tr("Bouts a day"),
                              Text::tr("Bout length"), Text::tr("Speed"),         Text::tr("Stride length"),
                              Text::tr("Cadence"),     Text::tr("Stride time")}[std::to_underlying(outcome.of)];
    if (outcome.over_s > 0) {
        name = std::isfinite(outcome.up_to_s) ? Text::tr("%1, bouts of 10 to 30 s").arg(name)
                                              : Text::tr("%1, bouts over %2 s").arg(name).arg(outcome.over_s);
    } else if (outcome.of >= Of::Speed) {
        name = Text::tr("%1, all bouts").arg(name);
    }
    return outcome.as == As::Percentile90 ? Text::tr("%1 (90th percentile)").arg(name)
           : outcome.as == As::Variation  ? Text::tr("%1 (variation)").arg(name)
                                          : name;
}

void addMeasures(MeasureTable& table)
{
    TestMeasures days{{table, Text::tr("Daily life"), "Mobilise-D"}, {daily_key}, true};
    for (const BoutOutcome& outcome : boutOutcomes()) {
        const std::array units{QString(),     Text::tr("min"),       QString(),    Text::tr("s"), Text::tr("m/s"),
                               Text::tr("m"), Text::tr("steps/min"), Text::tr("s")};
        constexpr std::array decimals{0, 0, 0, 0, 2, 2, 0, 2};
        const std::array explanations{
            Text::tr("A day's total, averaged over the valid days."),
            Text::tr("The mean of a day's bouts, averaged over the valid days."),
            Text::tr("The median of a day's bouts, averaged over the valid days."),
            Text::tr("What a tenth of a day's bouts exceed, averaged over the valid days."),
            Text::tr("The SD of a day's bouts over their mean, averaged over the valid days.")};
        const bool share = outcome.as == As::Variation;
        days.add(weekKey(outcome.key), nameOf(outcome), share ? "%" : units[std::to_underlying(outcome.of)],
                 share ? 0 : decimals[std::to_underlying(outcome.of)], explanations[std::to_underlying(outcome.as)]);
    }
    const QString total = Text::tr("A day's total, averaged over the valid days.");
    days.add(weekKey("turns"), Text::tr("Turns a day"), {}, 0, total);
    days.from_steps = false;
    days.group.source = "gaitdesk";
    days.add(weekKey("rises"), Text::tr("Rises a day"), {}, 0, total);
    days.add(weekKey("upright_h"), Text::tr("Sitting, standing or walking a day"), Text::tr("h"), 1, total);
    days.add(weekKey("lying_h"), Text::tr("Lying a day"), Text::tr("h"), 1, total);
    days.group.source = "Mobilise-D";
    days.add("valid_days", Text::tr("Valid days"), {}, 0,
             Text::tr("Days with over 12 hours of wear between 7:00 and 22:00. A week needs three."));
}

QString unlessDaily(const Measuring& trial)
{
    return isOfDailyLife(trial.provenance, trial.recording) ? lacksTrunk(trial) : unlessTest(trial, {daily_key});
}

/// The mean of the valid days, or without any of all days.
Result weekOf(const std::vector<Day>& days, const QString& key, bool is_total)
{
    const auto valid_days = std::ranges::count(days, true, &Day::valid);
    const QString none_valid = Text::tr("No day is valid: that takes over 12 hours of wear between 7:00 and 22:00.");
    Moments values;
    for (const Day& day : days) {
        if ((day.valid || valid_days == 0) && day.outcomes.contains(key)) {
            values.add(day.outcomes.at(key));
        }
    }
    if (is_total && valid_days == 0) {
        return {.value = Absent{none_valid}};
    }
    if (values.count() == 0) {
        return {.value = Absent{is_total ? Text::tr("No phases were looked for, or there is no walk to go by.")
                                         : Text::tr("There are too few bouts of this length.")}};
    }
    Result week = meanOf(values);
    week.steps = 0;
    if (valid_days < days_for_week) {
        week.warn(valid_days == 0 ? none_valid : Text::tr("A week needs three valid days, and this has fewer."));
    }
    return week;
}

/// The error of the method, and whatever else is to be said of the recording's speed, hold for the week's too.
void qualifyLike(const Result& whole, Result& week)
{
    if (!whole.value) {
        week = {.value = whole.value};
        return;
    }
    std::ranges::for_each(sentencesOf(whole.caution), [&week](const QString& sentence) { week.warn(sentence); });
    if (week.value && whole.with_method_error && whole.interval_95) {
        const double half = std::hypot(week.interval_95 ? (*week.interval_95)[1] - *week.value : 0,
                                       (*whole.interval_95)[1] - *whole.value);
        week.interval_95 = {*week.value - half, *week.value + half};
        week.with_method_error = true;
    }
    week.origin = week.value ? whole.origin : QString();
}

void summarise(Measuring& trial)
{
    const bool with_phases = !trial.provenance.test.isEmpty();
    const std::vector<Day> days = daysOf(trial.recording, trial.annotation, trial.analysis.steps, with_phases);
    Results& results = trial.analysis.results;
    const std::span<const BoutOutcome> outcomes = boutOutcomes();
    for (const auto& [index, key] : std::views::enumerate(dayKeys())) {
        const BoutOutcome outcome = index < std::ssize(outcomes) ? outcomes[index] : BoutOutcome();
        Result& week = results[weekKey(key)] = weekOf(days, key, outcome.as == As::Sum);
        if ((outcome.of == Of::Speed || outcome.of == Of::StrideLength) && outcome.as != As::Variation) {
            qualifyLike(results[outcome.of == Of::Speed ? speed_key : "stride_length_mean_m"], week);
        }
        if (!with_phases) {
            week.warn(Text::tr("Wear, stairs and cycling were not looked for. Find the steps again to get them."));
        }
    }
    std::ranges::for_each(sentencesOf(results["turns"].caution),
                          [&](const QString& sentence) { results[weekKey("turns")].warn(sentence); });
    results["valid_days"] = {.value = static_cast<double>(std::ranges::count(days, true, &Day::valid))};
}

} // namespace

MeasureSet dailyOutcomesSet()
{
    return {.measures = addMeasures, .unsuited = unlessDaily, .summarise = summarise};
}

} // namespace gaitdesk
