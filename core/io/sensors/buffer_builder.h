#pragma once

#include "core/base/error.h"
#include "core/io/format.h"
#include "core/io/sensors/lost_rows.h"
#include "core/io/sensors/sensor_facts.h"
#include "core/io/sensors/sensor_limits.h"
#include "core/io/sensors/timing.h"

#include <cmath>

namespace gaitdesk {

/// One sample of x, y and z.
using Triple = std::array<float, 3>;

/// A value beyond a float's range is as good as missing.
inline float narrowed(double value)
{
    return std::abs(value) < 1e30 ? static_cast<float>(value) : NAN;
}

inline Triple sampleAt(const double* values)
{
    return {narrowed(values[0]), narrowed(values[1]), narrowed(values[2])};
}

/// Turns a sensor's samples, as they are stored, into evenly spaced ones, with their statistics and warnings.
class BufferBuilder {
public:
    explicit BufferBuilder(const OpenFile& input);

    /// A sample that is not finite is left out, as is one a little earlier than the last. Throws Error if it is much
    /// earlier.
    void add(double time_s, const Triple& acc)
    {
        if (accepts(time_s, acc)) {
            store(time_s, acc);
        }
    }
    /// Where the gyroscope's value is not finite, the one before it is kept.
    void add(double time_s, const Triple& acc, const Triple& gyro);

    /// For formats whose times are known only later: append to the channels, then give each sample its time.
    Channels& channels() { return channels_; }
    SampleClock& clock() { return clock_; }
    /// Gives the samples in the channels their times, and leaves out those that `add` would. Returns the first's time.
    double timeStoredSamples(const std::function<double(std::size_t)>& time_of);

    /// A device's time, moved on if its clock was set back or far ahead, so that what follows comes after a gap.
    double steadied(double time_s);
    /// Tells `steadied` how far times given to `clock` reach.
    void reached(double time_s) { last_s_ = time_s; }

    [[nodiscard]] std::size_t size() const { return channels_[0].size(); }
    [[nodiscard]] double lastTime() const { return last_s_; }
    /// Throws Error if the recording would have too many samples.
    void checkLimit(double samples) const;

    void addTemperature(double time_s, double degrees_c)
    {
        if ((temperatures_c_.empty() || time_s >= temperatures_c_.back().first + 30) && std::abs(degrees_c) < 100) {
            temperatures_c_.emplace_back(time_s, degrees_c);
        }
    }
    /// The file's times of day change for summer time, or back, after the last sample.
    void changeWallClock(double shift_s) { wall_clock_changes_.push_back({last_s_, shift_s}); }

    void warn(const QString& warning) { warnings_ << warning; }

    /// Throws Error if there are no samples, or if their rate or unit can't be told.
    Recording finish(const SensorFacts& facts);

private:
    static bool isSound(const Triple& sample)
    {
        return std::abs(sample[0]) + std::abs(sample[1]) + std::abs(sample[2]) < 1e12F;
    }
    bool accepts(double time_s, const Triple& acc)
    {
        if (time_s >= last_s_ && time_s < latest_s && isSound(acc)) [[likely]] {
            return true;
        }
        leaveOut(time_s, acc);
        return false;
    }
    void store(double time_s, const Triple& acc)
    {
        if (size() == most_samples) [[unlikely]] {
            checkLimit(most_samples + 1);
        }
        clock_.append(last_s_ = time_s);
        channels_[0].push_back(acc[0]);
        channels_[1].push_back(acc[1]);
        channels_[2].push_back(acc[2]);
    }
    void leaveOut(double time_s, const Triple& acc);
    [[nodiscard]] Error error(Problem problem, const QString& cause, const QString& remedy = {}) const;

    double settleRate(const SensorFacts& facts, ClockPace& pace);
    double settleGyro(const SensorFacts& facts, double rate_hz, double scale_ms2);
    void addTemperatures(Source& source, double origin_s, double stretch, double duration_s) const;
    void settleLostRows(Levels& levels, const RowFacts& facts);
    void checkRuns(const std::vector<Run>& runs, double start_s, double rate_hz);
    void warnOfLosses(const RepeatedTimes& repeated, const ClockPace& pace, std::size_t stored);

    static constexpr double latest_s = 1e12;

    QString path_;
    ReadOptions options_;
    Channels channels_;
    SampleClock clock_;
    double last_s_ = -latest_s;
    double clock_shift_s_ = 0;
    std::size_t clock_changes_ = 0;
    std::size_t without_value_ = 0;
    std::size_t without_gyro_ = 0;
    std::size_t out_of_order_ = 0;
    std::vector<std::pair<double, float>> temperatures_c_; ///< With their times.
    std::vector<ClockChange> wall_clock_changes_;
    QStringList warnings_;
};

/// The remedy for Problem::NeedsRate, which names the flag.
QString rateRemedy();
} // namespace gaitdesk
