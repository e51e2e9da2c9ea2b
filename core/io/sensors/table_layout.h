#pragma once

#include "core/io/sensors/buffer_builder.h"
#include "core/io/sensors/parts.h"
#include "core/io/sensors/phone_metadata.h"
#include "core/io/sensors/time_column.h"

namespace gaitdesk {

/// Where a table keeps its samples, and what they mean.
struct TableLayout {
    QString format = "sensor_table";
    std::optional<std::array<int, 3>> acc;
    std::optional<std::array<int, 3>> gyro;
    std::optional<std::array<int, 3>> gravity; ///< To be added to `acc`, which lacks it.
    std::optional<int> temperature;            ///< In °C.
    bool body_axes = false;
    std::optional<TimeColumn> time;   ///< Without one, the rows are evenly spaced at the rate.
    std::optional<int> disputed_time; ///< The time column, if another gives another rate.
    std::optional<int> counter;       ///< Numbers the samples, skipping lost ones. Serves where there is no time.
    DateOrder date_order = DateOrder::Unknown;
    bool zeros_are_missing = false;
    bool ends_early = false; ///< The table goes on below the samples, for columns of a higher rate.
    std::vector<ClockStop> stops;
    SensorFacts facts;
    PartChoice part;
    QStringList warnings;
};

/// What the names of the columns say, and a rate in the lines above them.
TableLayout layoutByNames(const OpenFile& input, const TableHead& head);

/// Applies the user's columns and rate, then checks that nothing is left open. Throws Error, naming the flag.
void settleLayout(const OpenFile& input, const TableHead& head, TableLayout& layout);

} // namespace gaitdesk
