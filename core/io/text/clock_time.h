#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace gaitdesk {

/// Seconds from 1970 to the start of a day, by the calendar alone: no zone and no summer time. Nothing if there is no
/// such day.
std::optional<double> midnightOf(int year, int month, int day);

enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// The start of a day written as 2024-03-14, 14.03.2024, 3/14/2024 or 14 Mar 2024. Nothing if it could be two days.
std::optional<double> parseDate(std::string_view text, DateOrder order = DateOrder::Unknown);

/// Reads a column of clock times, with or without dates, as seconds from the midnight before the first.
/// Understands 10:00:00.020, 10:00:00,020, 10:00:00:020, 1:00:00 PM, 00:06.7, and a zone such as Z or +01:00,
/// with or without its name.
class ClockReader {
public:
    explicit ClockReader(DateOrder order = DateOrder::Unknown) : order_(order) {}

    /// Nothing if the text is no clock time.
    std::optional<double> seconds(std::string_view text);
    /// That midnight in seconds since 1970, if the first date is clear.
    [[nodiscard]] std::optional<double> epoch() const { return epoch_s_; }
    /// How far the zone of the last time is ahead of the first's.
    [[nodiscard]] double zoneShift() const { return zone_shift_s_; }

private:
    bool changeDate(std::string_view date);

    DateOrder order_;
    std::string date_;
    std::array<std::optional<double>, 2> readings_; ///< Of date_, with the day first and with the month first.
    std::optional<double> epoch_s_;
    std::optional<double> first_zone_s_;
    std::optional<double> last_of_day_s_;
    double day_start_s_ = 0;
    double zone_shift_s_ = 0;
};

/// One date and time in seconds since 1970, zone ignored.
std::optional<double> parseDateTime(std::string_view text, DateOrder order = DateOrder::Unknown);

} // namespace gaitdesk
