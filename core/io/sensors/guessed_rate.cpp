#include "core/io/sensors/guessed_rate.h"

#include "core/base/text.h"
#include "core/signal/fourier.h"

#include <Eigen/Core>

#include <algorithm>

namespace gaitdesk {
namespace {

/// Whether the acceleration typically changes by more than this share of gravity from row to row.
bool jumps(const TableHead& head, const std::array<int, 3>& acc, double share)
{
    std::vector<double> sizes;
    std::vector<double> changes;
    Eigen::Vector3d sum = Eigen::Vector3d::Zero();
    Eigen::Vector3d previous = Eigen::Vector3d::Zero();
    for (const QStringList& row : head.rows) {
        const auto value = [&](int axis) { return head.number(row, acc[axis]).value_or(NAN); };
        if (const Eigen::Vector3d sample(value(0), value(1), value(2)); std::isfinite(sample.norm())) {
            sizes.push_back(sample.norm());
            changes.push_back((sample - std::exchange(previous, sample)).norm());
            sum += sample;
        }
    }
    const double gravity = sum.norm() / static_cast<double>(sizes.size());
    return sizes.size() >= 10 && gravity > 0.6 * medianOf(sizes) && medianOf(changes) > share * gravity;
}

/// The size of the acceleration in the stretch where it varies most, of a few spread over the recording.
Samples liveliestStretch(const SampleSource& samples)
{
    constexpr double length = 4096;
    const Interval run = std::ranges::max(samples.runs(), {}, &Interval::duration);
    const double size = std::round(run.duration() * samples.rate()) + 1;
    Samples liveliest;
    for (std::size_t first = 0; first == 0 || first + length <= size;
         first += static_cast<std::size_t>(std::max(length, size / 50))) {
        const Interval span{run.from_s + first / samples.rate(),
                            run.from_s + (std::min(first + length, size) - 1) / samples.rate()};
        const Triaxial acc = std::move(samples.read(span).at(0).acc_ms2);
        Samples stretch;
        for (std::size_t at = 0; at < acc[0].size(); ++at) {
            stretch.push_back(std::hypot(acc[0][at], acc[1][at], acc[2][at]));
        }
        if (sdOf(stretch) > sdOf(liveliest)) {
            liveliest = std::move(stretch);
        }
    }
    return liveliest;
}

/// How many samples a step takes: the first clear peak of the autocorrelation. Nothing unless the movement is strong
/// and repeats itself.
std::optional<double> samplesInStep(const SampleSource& samples)
{
    constexpr double walking_sd_ms2 = 0.5;
    constexpr float regular = 0.4F;
    const Samples stretch = liveliestStretch(samples);
    if (sdOf(stretch) < walking_sd_ms2) {
        return std::nullopt;
    }
    const Samples likeness = autocorrelation(stretch, stretch.size() / 5);
    const auto unlike = std::ranges::find_if(likeness, [](float value) { return value < 0; });
    const auto from = std::find_if(unlike, likeness.end(), [](float value) { return value > regular; });
    const auto until = std::find_if(from, likeness.end(), [](float value) { return value < regular; });
    return until == likeness.end() ? std::nullopt
                                   : std::optional<double>(std::max_element(from, until) - likeness.begin());
}

} // namespace

void settleTimeUnit(const TableHead& head, std::optional<double> stated_hz, TableLayout& layout)
{
    if (!layout.time || !layout.acc || !layout.time->guessed || layout.time->scale_s == 1 ||
        layout.time->rising < 0.9) {
        return;
    }
    TimeColumn& time = *layout.time;
    double factor = 1;
    if (const std::optional<double> known_hz = stated_hz ? stated_hz : layout.facts.rate_hz) {
        factor = std::abs(*known_hz * time.step_s - 1) > 0.2 ? 1 / (*known_hz * time.step_s) : 1;
    } else if (time.scale_s == 1e-3 && time.step_s < 0.0051 && jumps(head, *layout.acc, 0.08)) {
        factor = 1000;
    }
    time.scale_s *= factor;
    time.step_s *= factor;
}

void checkGuessedRate(const OpenFile& input, const TableHead& head, const TableLayout& layout,
                      const SampleSource& samples, QStringList& warnings)
{
    const double rate_hz = samples.rate();
    if (!layout.time || !layout.time->guessed || input.options.rate_hz || layout.facts.rate_hz ||
        (layout.time->scale_s == 1 && rate_hz >= 20 && rate_hz <= 1050)) {
        return;
    }
    const QString name = head.names.value(layout.time->column, QString::number(layout.time->column + 1));
    const QString rate = QString::number(rate_hz, 'g', 5);
    const double cadence = 60 * rate_hz / samplesInStep(samples).value_or(NAN);
    if (cadence < 24 && rate_hz < 40 && layout.time->scale_s != 1) {
        throw Error({.file = input.path,
                     .problem = Problem::NeedsRate,
                     .cause = Text::tr("Column “%1” has no unit. The likeliest gives %2 Hz, but then the walk would "
                                       "have only %3 steps a minute.")
                                  .arg(name, rate, QString::number(cadence, 'f', 0)),
                     .remedy = rateRemedy()});
    }
    warnings << (std::isnan(cadence)
                     ? Text::tr("Column “%1” has no unit, and the likeliest gives %2 Hz. If that is wrong, state the "
                                "rate (--rate).")
                           .arg(name, rate)
                     : Text::tr(
                           "Column “%1” has no unit. The likeliest gives %2 Hz, and with it a rhythm of about %3 a "
                           "minute. If that is wrong, state the rate (--rate).")
                           .arg(name, rate, QString::number(cadence, 'f', 0)));
}

} // namespace gaitdesk
