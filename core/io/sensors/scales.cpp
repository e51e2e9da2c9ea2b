#include "core/io/sensors/scales.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/text/units.h"
#include "core/signal/samples.h"

#include <algorithm>
#include <cmath>

namespace gaitdesk {
namespace {

bool within(double value, double low, double high)
{
    return low <= value && value <= high;
}

/// Walking without gravity can have a median of 1 m/s², but it does not keep one direction as 1 g does.
bool hasGravity(const Magnitudes& size, const SensorFacts& facts)
{
    return size.steady > 0.6 * size.median && !facts.gravity_removed;
}

/// How many of the file's units make 1 g, where gravity measures far more than 9.8 of them.
std::optional<double> unitsPerG(const Magnitudes& size, const SensorFacts& facts)
{
    // Positions and a compass have an x, a y and a z too, but hardly in whole numbers.
    if (size.steady < 20 || size.steady < 0.85 * size.median || size.unsteadiness > 1.25 || size.offset ||
        !(facts.surely_acceleration || size.whole)) {
        return std::nullopt;
    }
    // Counts come in powers of two. The others are 0.01 g, 0.1 mg and mm/s².
    const auto miss = [&size](double units) { return std::abs(size.steady / units - 1); };
    const double nearest =
        std::ranges::min({std::exp2(std::round(std::log2(size.steady))), 100.0, 1e4, 1000 * gravity_ms2}, {}, miss);
    if (miss(nearest) < 0.06) {
        return nearest;
    }
    return facts.surely_acceleration ? std::optional(size.steady) : std::nullopt;
}

/// A label that makes gravity a hundred times too large or too small is wrong, if gravity shows g or m/s².
double withLabelChecked(double scale_ms2, const Magnitudes& size, const SensorFacts& facts, QStringList& warnings)
{
    const bool in_g = within(size.steady, 0.93, 1.07);
    if (facts.unit_is_certain || scale_ms2 > 0.011 || !hasGravity(size, facts) || size.unsteadiness > 1.25 ||
        !(in_g || within(size.steady / gravity_ms2, 0.93, 1.07))) {
        return scale_ms2;
    }
    warnings << Text::tr(
                    "The file's unit cannot be right. Gravity measures %1, so the values are taken to be in %2. If "
                    "that is wrong, state the unit (--units).")
                    .arg(QString::number(size.steady, 'g', 4), in_g ? "g" : "m/s²");
    return in_g ? gravity_ms2 : 1;
}

std::optional<double> guessScale(const Magnitudes& size, const SensorFacts& facts, QStringList& warnings)
{
    const auto gravity_within = [&](double low, double high) {
        // Columns that may be anything must also keep their size, as gravity does.
        return hasGravity(size, facts) && within(size.steady, low, high) &&
               (facts.surely_acceleration || !(size.unsteadiness > 1.6));
    };
    if (gravity_within(0.7, 1.5)) {
        return gravity_ms2;
    }
    if (gravity_within(7, 15)) {
        return 1;
    }
    if (const std::optional<double> counts = facts.counts_per_g;
        counts && gravity_within(0.8 * *counts, 1.2 * *counts)) {
        warnings << Text::tr("The values are taken to be raw counts, %1 to 1 g.").arg(*counts);
        return gravity_ms2 / *counts;
    }
    if (facts.surely_acceleration && gravity_within(940, 1060)) {
        warnings << Text::tr("No unit is stated. Gravity measures %1, so the values are taken to be in mg.")
                        .arg(size.steady, 0, 'g', 4);
        return gravity_ms2 / 1000;
    }
    if (const std::optional<double> units = facts.gravity_removed ? std::nullopt : unitsPerG(size, facts)) {
        warnings << Text::tr(
                        "No unit is stated. Gravity measures %1, so %2 is taken to be 1 g. If that is wrong, state "
                        "the scale (--scale).")
                        .arg(QString::number(size.steady, 'g', 5), QString::number(*units, 'g', 5));
        return gravity_ms2 / *units;
    }
    if (size.steady < 0.7 && (facts.usual_scale_ms2 || facts.surely_acceleration)) {
        // A trunk that walks reaches 1.5 m/s² and more, but not 1.2 g.
        const double scale_ms2 = facts.usual_scale_ms2.value_or(size.high > 1.2 ? 1 : gravity_ms2);
        warnings << Text::tr(
                        "No unit is stated and there is no gravity to tell it by, so %1 is assumed. If that is wrong, "
                        "state the unit (--units).")
                        .arg(scale_ms2 == 1 ? "m/s²" : "g");
        return scale_ms2;
    }
    return std::nullopt;
}

/// The gyroscope's mean size in each second in which the acceleration shows movement.
std::vector<double> turningWhileMoving(const Channels& channels, double rate_hz, double scale_ms2)
{
    constexpr std::size_t most_windows = 5000;
    constexpr double moving_sd_ms2 = 0.3;
    const std::size_t size = channels[0].size();
    const std::size_t window = std::min(size, static_cast<std::size_t>(std::max(rate_hz, 10.0)));
    const auto values = cursorsOn(channels);
    std::vector<double> turning;
    Samples acc(window);
    Samples gyro(window);
    for (std::size_t first = 0; first + window <= size; first += std::max(window, size / most_windows)) {
        for (std::size_t at = first; at < first + window; ++at) {
            acc[at - first] = std::hypot(values[0][at], values[1][at], values[2][at]);
            gyro[at - first] = std::hypot(values[3][at], values[4][at], values[5][at]);
        }
        if (sdOf(acc) * scale_ms2 > moving_sd_ms2) {
            turning.push_back(meanOf(gyro));
        }
    }
    return turning;
}

} // namespace

QString noGravityWarning()
{
    return Text::tr("The signal has no gravity in it, so the vertical axis and the sensor's tilt cannot be found from "
                    "it. If you can, export the raw acceleration.");
}

double settleScale(const Magnitudes& size, const SensorFacts& facts, const ReadOptions& stated, const QString& path,
                   QStringList& warnings)
{
    std::optional<double> scale_ms2 = facts.scale_ms2;
    if (stated.units_per_g && !facts.unit_is_certain) {
        scale_ms2 = gravity_ms2 / *stated.units_per_g;
    } else if (stated.units && !facts.unit_is_certain) {
        scale_ms2 = *stated.units == Units::G ? gravity_ms2 : 1;
    } else {
        scale_ms2 = scale_ms2 ? withLabelChecked(*scale_ms2, size, facts, warnings) : guessScale(size, facts, warnings);
    }
    if (!scale_ms2) {
        throw Error(
            {.file = path,
             .problem = Problem::NeedsUnits,
             .cause =
                 Text::tr("No unit is stated, and the values, at about %1, do not show gravity as 1 g or 9.8 m/s². "
                          "They may be raw counts, or not acceleration.")
                     .arg(size.median, 0, 'g', 5),
             .remedy = Text::tr(
                 "State the unit or the value of 1 g (on the command line, --units g, --units ms2 or --scale N).")});
    }

    // A wrong range doubles or halves gravity, and g taken for m/s² leaves a tenth of it.
    const double steady_g = size.steady * *scale_ms2 / gravity_ms2;
    const bool too_little = hasGravity(size, facts) && (within(steady_g, 0.08, 0.125) || within(steady_g, 0.4, 0.6));
    if (steady_g > 1.8 || too_little) {
        warnings << Text::tr("Gravity measures %1 g, so the unit is probably wrong. State it (--units).")
                        .arg(steady_g, 0, 'g', 4);
    } else if ((size.median * *scale_ms2 < gravity_ms2 / 2 || facts.gravity_removed) && !facts.gravity_follows) {
        warnings << noGravityWarning();
    }
    return *scale_ms2;
}

std::optional<double> guessGyroScale(const Channels& channels, double rate_hz, double scale_ms2, QStringList& warnings)
{
    // The widest ranges in use are 4000 deg/s and, more often, 2000 deg/s, which is 35 rad/s.
    constexpr double most_deg_s = 4500;
    constexpr double most_rad_s = 40;
    // Nobody walks while turning by less than this in deg/s, and not even a foot reaches it in rad/s.
    constexpr double dividing_rate = 5;
    float peak = 0;
    for (std::size_t axis = 3; axis < 6; ++axis) {
        const ChannelLevels levels = channels[axis].levels();
        peak = std::max({peak, levels.highest, -levels.lowest});
    }
    if (peak > most_deg_s) {
        warnings << Text::tr("The gyroscope has no unit, and its values are too large for deg/s, so it is not used.");
        return std::nullopt;
    }
    if (within(peak, 0.05, most_rad_s) &&
        quantileOf(turningWhileMoving(channels, rate_hz, scale_ms2), 0.9) < dividing_rate) {
        warnings << Text::tr(
            "The gyroscope has no unit. Its values are too small for deg/s, so they are taken to be in rad/s.");
        return radian_deg;
    }
    return 1;
}

} // namespace gaitdesk
