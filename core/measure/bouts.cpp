#include "core/measure/bouts.h"

#include "core/measure/estimates.h"
#include "core/signal/samples.h"

namespace gaitdesk {

namespace {

constexpr double longest_break_s = 3;
constexpr std::size_t fewest_strikes = 6;

Bout boutOf(std::span<const Step> rows)
{
    const auto mean = [rows](StepQuantity quantity, StepQuantity where) {
        Moments values;
        for (const Step& row : rows) {
            if (row[quantity] && row[where]) {
                values.add(*row[quantity]);
            }
        }
        return values.count() > 0 ? std::optional(values.mean()) : std::nullopt;
    };
    using enum StepQuantity;
    const std::optional<double> length_m = mean(StepLength, StepTime);
    return {.span = {rows.front().time_s, rows.back().time_s},
            .steps = static_cast<int>(rows.size()),
            .speed_m_s = mean(StepTime, StepLength).transform([&](double time_s) { return *length_m / time_s; }),
            .stride_length_m = mean(StrideLength, StrideLength),
            .cadence_steps_min = mean(StepTime, StepTime).transform([](double time_s) { return 60 / time_s; }),
            .stride_time_s = mean(StrideTime, StrideTime)};
}

std::optional<double> valueOf(const Bout& bout, BoutOutcome::Of of)
{
    switch (of) {
        using enum BoutOutcome::Of;
    case Steps: return bout.steps;
    case Minutes: return bout.span.duration() / 60;
    case Bouts: return 1;
    case Duration: return bout.span.duration();
    case Speed: return bout.speed_m_s;
    case StrideLength: return bout.stride_length_m;
    case Cadence: return bout.cadence_steps_min;
    case StrideTime: break;
    }
    return bout.stride_time_s;
}

} // namespace

std::vector<Bout> boutsOf(const std::vector<Step>& steps)
{
    std::vector<Bout> bouts;
    for (std::size_t first = 0, end = 1; end <= steps.size(); ++end) {
        // The slowest walkers' steps are longer than a break, and have a time all the same.
        if (end == steps.size() ||
            (steps[end].time_s - steps[end - 1].time_s > longest_break_s && !steps[end][StepQuantity::StepTime])) {
            if (end - first >= fewest_strikes) {
                bouts.push_back(boutOf(std::span(steps).subspan(first, end - first)));
            }
            first = end;
        }
    }
    return bouts;
}

std::optional<double> BoutOutcome::valueFor(std::span<const Bout> bouts) const
{
    std::vector<double> values;
    Moments moments;
    for (const Bout& bout : bouts) {
        if (const auto value = valueOf(bout, of);
            value && bout.span.duration() > over_s && bout.span.duration() <= up_to_s) {
            values.push_back(*value);
            moments.add(*value);
        }
    }
    if (values.size() < (as == As::Variation ? 2 : 1)) {
        return as == As::Sum ? std::optional(0.0) : std::nullopt;
    }
    switch (as) {
    case As::Sum: return std::ranges::fold_left(values, 0.0, std::plus());
    case As::Mean: return moments.mean();
    case As::Median: return medianOf(values);
    case As::Percentile90: return quantileOf(values, 0.9);
    case As::Variation: break;
    }
    return 100 * std::sqrt(moments.variance()) / moments.mean();
}

std::span<const BoutOutcome> boutOutcomes()
{
    using enum BoutOutcome::Of;
    using enum BoutOutcome::As;
    static constexpr BoutOutcome all[] = {
        {"steps", Steps, Sum},
        {"walking_min", Minutes, Sum},
        {"bouts", Bouts, Sum},
        {"bouts_10", Bouts, Sum, 10},
        {"bouts_30", Bouts, Sum, 30},
        {"bouts_60", Bouts, Sum, 60},
        {"bout_median_s", Duration, Median},
        {"bout_p90_s", Duration, Percentile90},
        {"speed_10_30_m_s", Speed, Mean, 10, 30},
        {"speed_30_m_s", Speed, Mean, 30},
        {"speed_10_p90_m_s", Speed, Percentile90, 10},
        {"speed_30_p90_m_s", Speed, Percentile90, 30},
        {"stride_length_10_30_m", StrideLength, Mean, 10, 30},
        {"stride_length_30_m", StrideLength, Mean, 30},
        {"cadence_steps_min", Cadence, Mean},
        {"cadence_30_steps_min", Cadence, Mean, 30},
        {"cadence_30_p90_steps_min", Cadence, Percentile90, 30},
        {"stride_time_s", StrideTime, Mean},
        {"stride_time_30_s", StrideTime, Mean, 30},
        {"bout_cv_pct", Duration, Variation},
        {"speed_30_cv_pct", Speed, Variation, 30},
        {"stride_length_30_cv_pct", StrideLength, Variation, 30},
        {"cadence_cv_pct", Cadence, Variation},
        {"stride_time_cv_pct", StrideTime, Variation},
    };
    return all;
}

} // namespace gaitdesk
