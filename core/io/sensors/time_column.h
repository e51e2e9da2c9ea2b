#pragma once

#include "core/io/sensors/table_head.h"
#include "core/io/text/clock_time.h"

namespace gaitdesk {

/// How a column gives each row's time.
struct TimeColumn {
    int column = 0;
    bool clock = false;            ///< Dates and clock times, not numbers.
    double scale_s = 1;            ///< One of its units.
    bool guessed = false;          ///< Neither its name nor its values say what that unit is.
    double wrap = 0;               ///< It starts again from 0 here, unless this is 0.
    double origin = 0;             ///< Its first value.
    std::optional<double> epoch_s; ///< The wall clock at `origin`, if the numbers count from a known day.
    double step_s = 0;             ///< The mean step in the first rows, long ones aside.
    double rising = 0;             ///< The share of those rows whose time is later than the one before.
};

/// Nothing if the column does not rise, or only counts the rows. Without a `scale_s`, the unit is the one that gives
/// a rate that sensors have: seconds, ms, µs, ns, or the days of Excel and MATLAB.
std::optional<TimeColumn> timeColumnAt(const TableHead& head, int column, std::optional<double> scale_s = {});

struct TimeChoice {
    std::optional<TimeColumn> time;
    bool disputed = false; ///< Another column is as good a clock, and gives another rate.
};

/// The finest of the columns that are named as times. Where sensors have a clock each, the one that stands before the
/// acceleration, which starts at `acc_column`.
TimeChoice namedTimeColumn(const TableHead& head, int acc_column);

} // namespace gaitdesk
