#include "core/io/sensors/buffer_builder.h"

#include "core/base/text.h"
#include "core/io/sensors/handedness.h"
#include "core/io/sensors/levels.h"
#include "core/io/sensors/scales.h"

#include "core/io/sensors/even_samples.h"
#include "core/io/sensors/summer_time.h"
#include <algorithm>

namespace gaitdesk {
namespace {

constexpr double rate_tolerance = 0.03; // Real "100 Hz" devices run up to 2 % off.
constexpr double lowest_useful_rate_hz = 20;

QString shown(double value)
{
    return QString::number(value, 'g', std::abs(value) < 1e4 ? 4 : 8);
}

} // namespace

QString rateRemedy()
{
    return Text::tr("State the sampling rate (on the command line, --rate HZ).");
}

BufferBuilder::BufferBuilder(const OpenFile& input) : path_(input.path), options_(input.options)
{
    if (options_.rate_hz && !isPossibleRate(*options_.rate_hz)) {
        throw error(Problem::BadArgument, Text::tr("The sampling rate (--rate) must be from %1 to %2 Hz.")
                                              .arg(shown(lowest_rate_hz), shown(highest_rate_hz)));
    }
    if (options_.units_per_g && !isPossibleScale(*options_.units_per_g)) {
        throw error(Problem::BadArgument, Text::tr("The value of 1 g (--scale) must be from %1 to %2.")
                                              .arg(shown(fewest_units_per_g), shown(most_units_per_g)));
    }
}

Error BufferBuilder::error(Problem problem, const QString& cause, const QString& remedy) const
{
    return Error({.file = path_, .problem = problem, .cause = cause, .remedy = remedy});
}

void BufferBuilder::checkLimit(double samples) const
{
    if (samples > static_cast<double>(most_samples)) {
        throw error(
            Problem::PastLimit,
            Text::tr("The recording has more than the limit of %1 million samples.").arg(most_samples / 1'000'000),
            Text::tr("Export it in shorter parts."));
    }
}

void BufferBuilder::add(double time_s, const Triple& acc, const Triple& gyro)
{
    if (!accepts(time_s, acc)) {
        return;
    }
    store(time_s, acc);
    const bool sound = isSound(gyro);
    without_gyro_ += sound ? 0 : 1;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        channels_[3 + axis].push_back(sound ? gyro[axis] : channels_[3 + axis].last());
    }
}

double BufferBuilder::timeStoredSamples(const std::function<double(std::size_t)>& time_of)
{
    const Channels stored = std::exchange(channels_, {});
    const auto values = cursorsOn(stored);
    double first_s = 0;
    for (std::size_t at = 0; at < stored[0].size(); ++at) {
        const double time_s = time_of(at);
        first_s = size() == 0 ? time_s : first_s;
        const Triple acc{values[0][at], values[1][at], values[2][at]};
        if (stored[3].empty()) {
            add(time_s, acc);
        } else {
            add(time_s, acc, {values[3][at], values[4][at], values[5][at]});
        }
    }
    return first_s;
}

void BufferBuilder::leaveOut(double time_s, const Triple& acc)
{
    if (!isSound(acc) || !(std::abs(time_s) < latest_s)) {
        ++without_value_;
    } else if (last_s_ - time_s <= longest_bridged_s) {
        ++out_of_order_;
    } else {
        throw error(Problem::TimeGoesBack,
                    Text::tr("Time goes back by %1 s after sample %2.").arg(shown(last_s_ - time_s)).arg(size()),
                    Text::tr("If two recordings were joined, export them separately."));
    }
}

double BufferBuilder::steadied(double time_s)
{
    const double step_s = time_s + clock_shift_s_ - last_s_;
    if (last_s_ > -latest_s && (step_s < -longest_bridged_s || step_s > longest_recording_s / 2)) {
        constexpr double gap_s = 3;
        clock_shift_s_ = last_s_ + gap_s - time_s;
        ++clock_changes_;
    }
    return time_s + clock_shift_s_;
}

double BufferBuilder::settleRate(const SensorFacts& facts, ClockPace& pace)
{
    std::optional<double> declared_hz = facts.rate_hz && isPossibleRate(*facts.rate_hz) ? facts.rate_hz : std::nullopt;
    const auto disagrees = [&](double rate_hz) {
        return pace.rate_hz > 0 && std::abs(rate_hz / pace.rate_hz - 1) > rate_tolerance;
    };
    if (pace.rate_hz > 0 && !isPossibleRate(pace.rate_hz)) {
        throw error(
            Problem::WrongContent,
            Text::tr("The samples are %1 s apart, so this is not raw acceleration.").arg(shown(1 / pace.rate_hz)),
            Text::tr("Export the raw samples. If it is the times that are wrong, state the rate (--rate HZ)."));
    }
    if (const std::optional<double> stated_hz = options_.rate_hz) {
        if (disagrees(*stated_hz)) {
            warn(Text::tr("The stated rate of %1 Hz is used, though the file's own clock gives %2 Hz.")
                     .arg(shown(*stated_hz), shown(pace.rate_hz)));
        }
        const double factor = pace.rate_hz > 0 ? pace.rate_hz / *stated_hz : 1;
        clock_.stretch(factor);
        pace.gap_s *= factor;
        pace.tolerance_s *= factor;
        return *stated_hz;
    }
    if (declared_hz && disagrees(*declared_hz)) {
        warn(Text::tr("The file declares %1 Hz, but its times give %2 Hz, which is used. If that is wrong, state the "
                      "rate (--rate).")
                 .arg(shown(*declared_hz), shown(pace.rate_hz)));
        declared_hz.reset();
    }
    const double rate_hz = chooseRate(clock_, pace, declared_hz);
    if (rate_hz == 0) {
        throw error(Problem::NeedsRate, Text::tr("All samples have the same time."), rateRemedy());
    }
    return rate_hz;
}

/// Returns its unit.
double BufferBuilder::settleGyro(const SensorFacts& facts, double rate_hz, double scale_ms2)
{
    if (channels_[3].size() != size() || 2 * without_gyro_ > size()) {
        if (!channels_[3].empty()) {
            warn(Text::tr("The gyroscope is missing from part of the recording, so it is not used."));
        }
        std::fill(channels_.begin() + 3, channels_.end(), LongSeries());
        return 1;
    }
    const std::optional<double> factor =
        facts.gyro_scale_deg_s ? facts.gyro_scale_deg_s : guessGyroScale(channels_, rate_hz, scale_ms2, warnings_);
    if (!factor) {
        std::fill(channels_.begin() + 3, channels_.end(), LongSeries());
        return 1;
    }
    if (100 * without_gyro_ > size()) {
        warn(Text::tr("Samples with no gyroscope value: %1. The value before each was kept.").arg(without_gyro_));
    }
    return *factor;
}

void BufferBuilder::addTemperatures(Source& source, double origin_s, double stretch, double duration_s) const
{
    if (temperatures_c_.empty() || clock_changes_ > 0) {
        return;
    }
    source.temperatures_c.assign(static_cast<std::size_t>(duration_s / 60), NAN);
    for (const auto& [time_s, degrees_c] : temperatures_c_) {
        if (const double minute = (time_s * stretch - origin_s) / 60;
            minute >= 0 && minute < source.temperatures_c.size()) {
            source.temperatures_c[static_cast<std::size_t>(minute)] = degrees_c;
        }
    }
}

void BufferBuilder::settleLostRows(Levels& levels, const RowFacts& facts)
{
    const std::size_t rows = size();
    const LostRows lost = dropLostRows(channels_, clock_, levels, facts);
    if (lost.zeros > 0) {
        warn(Text::tr("Samples taken as lost because they are all zeros: %1 of %2. Short losses are filled in from "
                      "their neighbours, and longer ones are gaps.")
                 .arg(lost.zeros)
                 .arg(rows));
    }
    if (lost.held > 0) {
        warn(Text::tr("Samples taken as lost because they repeat the one before during movement: %1 of %2. Short "
                      "losses are filled in from their neighbours, and longer ones are gaps.")
                 .arg(lost.held)
                 .arg(rows));
    }
}

void BufferBuilder::checkRuns(const std::vector<Run>& runs, double start_s, double rate_hz)
{
    if (runs.size() > most_gaps || runs.back().last.time_s - runs.front().first.time_s > longest_recording_s) {
        throw error(Problem::PastLimit,
                    Text::tr("The times pass the limit of %1 days or of %2 gaps.")
                        .arg(longest_recording_s / 86400)
                        .arg(most_gaps),
                    Text::tr("Check the times in the file, or export it in shorter parts."));
    }
    double samples = 0;
    double gaps_s = 0;
    for (std::size_t at = 0; at < runs.size(); ++at) {
        samples += static_cast<double>(runs[at].sizeAt(rate_hz));
        gaps_s += at > 0 ? runs[at].first.time_s - runs[at - 1].last.time_s - 1 / rate_hz : 0;
    }
    checkLimit(samples);
    if (runs.size() > 1) {
        const QString first_s = QString::number(runs[0].last.time_s - start_s, 'f', 2);
        const QString length_s = QString::number(gaps_s, 'f', 2);
        warn(runs.size() == 2 ? Text::tr("The recording has a gap of %1 s at %2 s. No step is counted in or across it.")
                                    .arg(length_s, first_s)
                              : Text::tr("The recording has %1 gaps, %2 s in all, the first at %3 s. No step is "
                                         "counted in or across them.")
                                    .arg(QString::number(runs.size() - 1), length_s, first_s));
    }
    if (rate_hz < lowest_useful_rate_hz) {
        warn(Text::tr("The rate of %1 Hz is too low to time steps. Record at 50 Hz or more.").arg(shown(rate_hz)));
    }
}

void BufferBuilder::warnOfLosses(const RepeatedTimes& repeated, const ClockPace& pace, std::size_t stored)
{
    if (clock_changes_ > 0) {
        warn(Text::tr("The device's clock was set during the recording. What follows is placed after a short gap, so "
                      "its times of day are not known."));
    }
    if (without_value_ > 0) {
        warn(Text::tr("Samples left out because a value is missing: %1.").arg(without_value_));
    }
    if (out_of_order_ > 0) {
        warn(Text::tr("Samples left out because their times are out of order: %1.").arg(out_of_order_));
    }
    if (repeated.spread) {
        warn(Text::tr("The times are coarser than the samples, so the rows were taken to be evenly spaced. If you know "
                      "the rate, state it (--rate)."));
    }
    const std::size_t dropped = repeated.spread ? 0 : repeated.count;
    if (100 * (dropped + pace.lost) > stored) {
        if (dropped > 0) {
            warn(Text::tr("Samples left out because they repeat a time: %1 of %2.").arg(dropped).arg(stored));
        }
        if (pace.lost > 0) {
            warn(Text::tr("Samples lost and filled in from their neighbours: %1 of %2.")
                     .arg(pace.lost)
                     .arg(size() + pace.lost));
        }
    }
}

Recording BufferBuilder::finish(const SensorFacts& facts)
{
    if (size() == 0) {
        throw error(Problem::WrongContent,
                    without_value_ > 0 ? Text::tr("Every sample lacks its time or one of its three axes.")
                                       : Text::tr("The file holds no samples."),
                    Text::tr("Download or export the recording again."));
    }
    Recording recording;
    recording.source.samples = size();
    Levels levels = levelsOf(channels_);
    const std::array means{levels[0].mean, levels[1].mean, levels[2].mean};
    const std::size_t gyro_size = channels_[3].size();
    for (std::size_t axis = 3; axis < 6 && gyro_size > 0 && gyro_size < size(); ++axis) {
        channels_[axis] = channels_[0]; // Any values will do, as they are not used.
        without_gyro_ = size();
    }

    clock_.flush();
    const RepeatedTimes repeated = resolveRepeatedTimes(clock_, channels_);
    if (size() != recording.source.samples) {
        levels = levelsOf(channels_);
    }
    ClockPace pace = measurePace(clock_);
    const double found_hz = pace.rate_hz;
    const double rate_hz = settleRate(facts, pace);
    warnOfLosses(repeated, pace, recording.source.samples);
    const Magnitudes magnitudes = magnitudesOf(channels_, rate_hz);
    const double scale_ms2 = settleScale(magnitudes, facts, options_, path_, warnings_);

    const double start_s = clock_.start(); // Lost rows at the start move no time.
    settleLostRows(levels, {.rate_hz = rate_hz,
                            .scale_ms2 = scale_ms2,
                            .has_gravity = magnitudes.steady * scale_ms2 > gravity_ms2 / 2,
                            .sleep_is_repeated = facts.sleep_is_repeated});
    const std::vector<Run> runs = runsOf(clock_, pace, rate_hz);
    checkRuns(runs, start_s, rate_hz);

    const double signed_ms2 = facts.reversed ? -scale_ms2 : scale_ms2;
    std::size_t clipped = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        recording.source.mean_ms2[axis] = means[axis] * signed_ms2;
        clipped += clippedSamples(channels_[axis], levels[axis], scale_ms2);
    }
    if (clipped > 0) {
        warn(Text::tr(
                 "The signal is clipped: %1 values sit at the end of the sensor's range. Record with a wider range.")
                 .arg(clipped));
    }
    const UnitSizes units{signed_ms2, settleGyro(facts, rate_hz, scale_ms2)};

    const double origin_s = facts.keep_clock ? 0 : start_s;
    const auto samples = evenSamples(std::move(channels_), units, clock_, runs, rate_hz, origin_s);
    if (turnsAgainstGravity(*samples)) {
        warn(Text::tr("Left and right may be mirrored: the gyroscope turns the opposite way to the accelerometer, as "
                      "when an axis has been reversed. Check a step whose side you know, and swap all sides if it is "
                      "wrong."));
    }
    const double stretch = options_.rate_hz && found_hz > 0 ? found_hz / rate_hz : 1;
    if (const double started_s = facts.epoch_s.value_or(-latest_s) + origin_s / stretch;
        started_s >= 0 && started_s <= 1e10) {
        recording.source.started = QDateTime::fromMSecsSinceEpoch(std::llround(1000 * started_s), Qt::UTC);
    }
    recording.sensors[Site::LowerBack] = samples;
    recording.source.warnings = warnings_;
    const double duration_s = runs.back().last.time_s - start_s;
    addTemperatures(recording.source, origin_s, stretch, duration_s);
    for (const ClockChange& change : wall_clock_changes_) {
        recording.source.clock_changes.push_back({change.time_s * stretch - origin_s, change.shift_s});
    }
    followLocalTime(recording.source, duration_s, facts.in_utc);
    return recording;
}

} // namespace gaitdesk
