#pragma once

#include <optional>

namespace gaitdesk {

/// What a file says about its samples. The user's options override it, and the samples decide what is left open.
struct SensorFacts {
    std::optional<double> rate_hz;
    std::optional<double> scale_ms2; ///< One of the file's units of acceleration.
    bool unit_is_certain = false;    ///< The values are counts, for which no unit of the user's can hold.
                                     /// The scale to take where there is none and no gravity to tell it by.
    std::optional<double> usual_scale_ms2;
    std::optional<double> counts_per_g; ///< Set if the values may be the device's raw counts.
    bool surely_acceleration = true;    ///< False for columns that are called only x, y and z.
    bool gravity_removed = false;
    bool gravity_follows = false;               ///< It is added from another file, so its absence needs no warning.
    std::optional<double> gyro_scale_deg_s = 1; ///< Nothing if the unit is not stated.
    std::optional<double> epoch_s;              ///< The wall clock at time 0, in seconds since 1970.
    bool in_utc = false;                        ///< That is no wall clock, but UTC.
    bool keep_clock = false;                    ///< Do not count time from the first sample.
    bool sleep_is_repeated = false;             ///< A second or more of one row is the device's idle sleep.
    bool reversed = false;                      ///< All three axes of acceleration have the opposite sign.
};

} // namespace gaitdesk
