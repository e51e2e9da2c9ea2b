#include "core/gait/step_length.h"

#include "core/base/locale_text.h"
#include "core/base/text.h"
#include "core/gait/estimates.h"
#include "core/gait/measures.h"
#include "core/gait/pendulum.h"
#include "core/gait/summary.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk {
namespace {

/// Once steps are calibrated to a timed distance, the pendulum's length all but cancels out.
constexpr double any_pendulum_m = 0.9;

struct PendulumSteps {
    std::vector<std::optional<double>> lengths_m; ///< For each row.
    Moments length_m;
    Moments velocity_m_s;
    Moments time_s;
};

PendulumSteps pendulumSteps(const std::vector<Step>& steps, const TrunkMeasures& trunk, double pendulum_m)
{
    PendulumSteps found;
    found.lengths_m.resize(trunk.rises_m.size());
    for (std::size_t i = 0; i < trunk.rises_m.size(); ++i) {
        const std::optional<float>& rise_m = trunk.rises_m[i];
        const std::optional<double>& time_s = steps[i][Quantity::StepTime];
        const std::optional<double> length_m = rise_m ? pendulumStepLength(*rise_m, pendulum_m) : std::nullopt;
        if (length_m && time_s) {
            found.lengths_m[i] = length_m;
            found.length_m.add(*length_m);
            found.velocity_m_s.add(*length_m / *time_s);
            found.time_s.add(*time_s);
        }
    }
    return found;
}

/// `length` takes a row's index and its step time.
template <typename Length>
void setLengths(std::vector<Step>& steps, const Length& length)
{
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (const std::optional<double> time_s = steps[i][Quantity::StepTime]) {
            const std::optional<double> length_m = length(i, *time_s);
            steps[i][Quantity::StepLength] = length_m;
            steps[i][Quantity::StepVelocity] = length_m ? std::optional(*length_m / *time_s) : std::nullopt;
        }
    }
}

/// Moe-Nilssen 2004, section 2.4: l = v n / f, with a resolution of v / f.
void addTimed(Results& results, const TrunkMeasures& trunk, std::optional<double> speed_m_s, bool by_stopwatch)
{
    Result& speed = results["step_velocity_timed_m_s"] = {.value = Absent{Text::tr("No timed distance was given.")}};
    Result& length = results["step_length_timed_m"] = speed;
    Result& resolution = results["step_length_timed_resolution_m"] = speed;
    if (!speed_m_s) {
        return;
    }
    speed.value = *speed_m_s;
    if (const Result& cadence = resultOf(trunk.results, "autocorrelation_cadence_steps_min"); cadence.value) {
        speed.steps = cadence.steps;
        length = {*speed_m_s * 60 / *cadence.value, speed.steps};
        resolution = {*speed_m_s / trunk.rate_hz, speed.steps};
        flagFewSteps("step_length_timed_m", length);
    } else {
        length.value = resolution.value = Absent{Text::tr("It needs the step period of the autocorrelation.")};
    }
    if (!by_stopwatch) {
        const QString caution = Text::tr("No time was given for the distance, so it is that of the walks as marked.");
        speed.warn(caution);
        length.warn(caution);
    }
}

void addPendulum(Results& results, const PendulumSteps& pendulum, const QString& why_not, double factor)
{
    for (const bool corrected : {false, true}) {
        const auto add = [&](const QString& pattern, const Moments& values) {
            const QString key = pattern.arg(corrected ? "corrected" : "pendulum");
            results[key] = why_not.isEmpty() ? scaled(meanOf(values), corrected ? factor : 1) : Result{Absent{why_not}};
            flagFewSteps(key, results[key]);
        };
        add("step_length_%1_m", pendulum.length_m);
        add("step_velocity_%1_m_s", pendulum.velocity_m_s);
    }
}

std::optional<double> overallSpeed(const std::vector<Step>& steps)
{
    double distance_m = 0;
    double duration_s = 0;
    for (const Step& step : steps) {
        if (const std::optional<double>& length_m = step[Quantity::StepLength]) {
            distance_m += *length_m;
            duration_s += step[Quantity::StepTime].value_or(0);
        }
    }
    return duration_s > 0 ? std::optional(distance_m / duration_s) : std::nullopt;
}

/// The papers average the steps' speeds. In a limp the quick steps then weigh too much, and a stopwatch disagrees.
void warnOfUnevenSteps(Results& results, std::optional<double> overall_m_s)
{
    constexpr double noticeable = 0.03;
    Result& mean = results[measureOf(Quantity::StepVelocity, Statistic::Mean).key];
    if (mean.value && overall_m_s && std::abs(*mean.value - *overall_m_s) > noticeable * *overall_m_s) {
        mean.warn(Text::tr("This is the mean over uneven steps; distance over time is %1 m/s.")
                      .arg(numberText(*overall_m_s, 2)));
    }
}

/// Empty if the pendulum gives lengths.
QString whyNoPendulum(const TrunkMeasures& trunk, const PendulumSteps& pendulum, const AnalysisSettings& settings)
{
    if (trunk.rises_m.empty()) {
        return Text::tr(
            "It needs steps with a lower-back signal, the feet's positions, a belt speed or a timed distance.");
    }
    if (!settings.pendulum_m) {
        return Text::tr("No height was given.");
    }
    return pendulum.length_m.count() > 0 ? QString()
                                         : Text::tr("In no step does the trunk rise and fall as in walking.");
}

} // namespace

Lengths measureLengths(std::vector<Step>& steps, const TrunkMeasures& trunk, const AnalysisSettings& settings,
                       bool plain, double walks_s)
{
    std::optional<double> timed_m_s;
    if (const double time_s = settings.timed_duration_s.value_or(walks_s); settings.timed_distance_m && time_s > 0) {
        timed_m_s = *settings.timed_distance_m / time_s;
    }
    const PendulumSteps pendulum = pendulumSteps(steps, trunk, settings.pendulum_m.value_or(any_pendulum_m));
    Lengths lengths{.reason = whyNoPendulum(trunk, pendulum, settings)};
    addPendulum(lengths.others, pendulum, lengths.reason, settings.correction_factor);
    addTimed(lengths.others, trunk, timed_m_s, settings.timed_duration_s.has_value());

    const auto atEvenSpeed = [&](double speed_m_s) {
        setLengths(steps, [=](std::size_t, double time_s) { return speed_m_s * time_s; });
        lengths.source = LengthSource::EvenSpeed;
    };
    const auto byPendulum = [&](double factor) {
        setLengths(steps, [&](std::size_t row, double) {
            const std::optional<double>& length_m = pendulum.lengths_m[row];
            return length_m ? std::optional(*length_m * factor) : std::nullopt;
        });
        lengths.source = LengthSource::Pendulum;
    };
    const bool has_pendulum = lengths.reason.isEmpty();
    if (settings.belt_speed_m_s) {
        atEvenSpeed(*settings.belt_speed_m_s);
    } else if (plain && has_pendulum) {
        byPendulum(1);
    } else if (std::ranges::any_of(steps, [](const Step& step) { return step[Quantity::StepLength].has_value(); })) {
        lengths.source = LengthSource::Feet;
    } else if (timed_m_s && pendulum.length_m.count() > 0) {
        byPendulum(*timed_m_s * pendulum.time_s.mean() / pendulum.length_m.mean());
    } else if (timed_m_s) {
        atEvenSpeed(*timed_m_s);
    } else if (has_pendulum) {
        byPendulum(settings.correction_factor);
    }
    lengths.overall_m_s = overallSpeed(steps);
    return lengths;
}

void qualifyLengths(Results& results, const Lengths& lengths)
{
    warnOfUnevenSteps(results, lengths.overall_m_s);
    for (const Measure& measure : measures()) {
        const bool speed = measure.quantity == Quantity::StepVelocity;
        if (!speed && measure.quantity != Quantity::StepLength) {
            continue;
        }
        Result& result = results[measure.key];
        const bool mean = measure.statistic == Statistic::Mean;
        if (lengths.source == LengthSource::None) {
            result.value = Absent{lengths.reason};
        } else if (lengths.source == LengthSource::EvenSpeed && speed) {
            result.interval_95.reset();
            if (!mean) {
                result = {.value = Absent{Text::tr("One speed was given for all steps.")}};
            }
        } else if (lengths.source == LengthSource::EvenSpeed && !mean) {
            result.warn(Text::tr("One speed was given for all steps, so this only mirrors step time."));
        } else if (lengths.source == LengthSource::Pendulum && measure.statistic != Statistic::Left &&
                   measure.statistic != Statistic::Right && !mean) {
            result.warn(Text::tr("A sensor estimates single step lengths only roughly."));
        }
    }
}

} // namespace gaitdesk
