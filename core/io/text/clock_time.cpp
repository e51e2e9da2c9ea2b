#include "core/io/text/clock_time.h"

#include "core/io/text/number.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <vector>

namespace gaitdesk {
namespace {

constexpr double day_s = 86400;

bool isLetter(char byte)
{
    return (byte | 32) >= 'a' && (byte | 32) <= 'z';
}

struct Digits {
    double value = 0;
    double power = 1; ///< Ten to the number of digits.
};

Digits takeDigits(std::string_view& text)
{
    Digits digits;
    for (; !text.empty() && isDigit(text.front()) && digits.power < 1e18; text.remove_prefix(1)) {
        digits = {10 * digits.value + (text.front() - '0'), 10 * digits.power};
    }
    return digits;
}

/// Takes one of `marks` if a digit follows it.
bool takeMark(std::string_view& text, std::string_view marks)
{
    const bool found = text.size() > 1 && marks.contains(text[0]) && isDigit(text[1]);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

int monthNamed(std::string_view word)
{
    static constexpr std::array<std::string_view, 12> names{"jan", "feb", "mar", "apr", "may", "jun",
                                                            "jul", "aug", "sep", "oct", "nov", "dec"};
    const auto found = std::ranges::find_if(names, [word](std::string_view name) {
        return std::ranges::equal(word.substr(0, 3), name, [](char a, char b) { return (a | 32) == b; });
    });
    return found == names.end() ? 0 : static_cast<int>(found - names.begin()) + 1;
}

/// With the day first and with the month first; twice the same where the order is plain.
std::array<std::optional<double>, 2> readingsOf(std::string_view text)
{
    std::vector<int> numbers;
    int named_month = 0;
    while (!text.empty() && numbers.size() < 4) {
        if (isDigit(text.front())) {
            numbers.push_back(static_cast<int>(std::min(takeDigits(text).value, 1e9)));
            continue;
        }
        const auto letters = static_cast<std::size_t>(std::ranges::find_if_not(text, isLetter) - text.begin());
        named_month = std::max(named_month, monthNamed(text.substr(0, letters)));
        text.remove_prefix(std::max<std::size_t>(letters, 1));
    }
    const auto year = [](int number) { return number < 100 ? 2000 + number : number; };
    std::optional<double> plain;
    if (numbers.size() == 1) {
        plain = midnightOf(numbers[0] / 10000, numbers[0] / 100 % 100, numbers[0] % 100);
    } else if (numbers.size() == 2 && named_month > 0) {
        plain = numbers[0] > 31 ? midnightOf(numbers[0], named_month, numbers[1])
                                : midnightOf(year(numbers[1]), named_month, numbers[0]);
    } else if (numbers.size() == 3 && numbers[0] > 31) {
        plain = midnightOf(numbers[0], numbers[1], numbers[2]);
    } else if (numbers.size() == 3) {
        return {midnightOf(year(numbers[2]), numbers[1], numbers[0]),
                midnightOf(year(numbers[2]), numbers[0], numbers[1])};
    }
    return {plain, plain};
}

struct TimeOfDay {
    double seconds = 0;
    double zone_s = 0;
    double cycle_s = day_s; ///< After which it starts again from 0.
};

/// What may follow the time: AM or PM, and a zone.
bool takeSuffix(std::string_view text, TimeOfDay& time)
{
    text = trimmed(text);
    if (text.size() >= 2 && (text[1] | 32) == 'm' && ((text[0] | 32) == 'a' || (text[0] | 32) == 'p')) {
        time.seconds = std::fmod(time.seconds, day_s / 2) + ((text[0] | 32) == 'p' ? day_s / 2 : 0);
        text = trimmed(text.substr(2));
    }
    text = trimmed(text.substr(std::ranges::find_if_not(text, isLetter) - text.begin()));
    const double sign = text.starts_with('-') ? -1 : 1;
    if (takeMark(text, "+-")) {
        const Digits hours = takeDigits(text);
        const double minutes = takeMark(text, ":") ? 60 * hours.value + takeDigits(text).value
                               : hours.power > 100 ? 60 * std::floor(hours.value / 100) + std::fmod(hours.value, 100)
                                                   : 60 * hours.value;
        time.zone_s = sign * 60 * minutes;
    }
    // Java and Python add the zone's name: "[Europe/London]", "Europe/London".
    text = trimmed(text);
    return text.empty() || (text.starts_with('[') && text.ends_with(']')) ||
           (!isDigit(text.front()) && isLetter(text.back()));
}

std::optional<TimeOfDay> timeOfDay(std::string_view text)
{
    const double first = takeDigits(text).value;
    if (!takeMark(text, ":")) {
        return std::nullopt;
    }
    const double second = takeDigits(text).value;
    TimeOfDay time{.seconds = 3600 * first + 60 * second};
    const bool has_seconds = takeMark(text, ":");
    const double third = has_seconds ? takeDigits(text).value : 0;
    time.seconds += third;
    const bool counts_milliseconds = text.starts_with(':');
    if (takeMark(text, ".,:")) {
        if (!has_seconds) { // 04:06.7 is minutes and seconds.
            time = {.seconds = 60 * first + second, .cycle_s = 3600};
        }
        const Digits fraction = takeDigits(text);
        time.seconds += fraction.value / (counts_milliseconds ? std::max(fraction.power, 1000.0) : fraction.power);
    }
    return second < 60 && third <= 60 && takeSuffix(text, time) ? std::optional(time) : std::nullopt;
}

} // namespace

std::optional<double> midnightOf(int year, int month, int day)
{
    if (year < 1900 || year > 2200 || month < 1 || month > 12 || day < 1 || day > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    return date.ok()
               ? std::optional(day_s * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()))
               : std::nullopt;
}

std::optional<double> parseDate(std::string_view text, DateOrder order)
{
    const auto [day_first, month_first] = readingsOf(text);
    if (!day_first || !month_first || day_first == month_first) {
        return day_first ? day_first : month_first;
    }
    if (order == DateOrder::Unknown && !text.contains('.')) {
        return std::nullopt;
    }
    return order == DateOrder::MonthFirst ? month_first : day_first;
}

bool ClockReader::changeDate(std::string_view date)
{
    const std::array<std::optional<double>, 2> readings = readingsOf(date);
    if (!readings[0] && !readings[1]) {
        return false;
    }
    // Whichever order makes the step smaller is the right one: recordings last days, not months.
    std::optional<double> step_s;
    for (std::size_t order = 0; order < 2; ++order) {
        const double candidate_s = readings[order].value_or(NAN) - readings_[order].value_or(NAN);
        if (!std::isnan(candidate_s) && (!step_s || std::abs(candidate_s) < std::abs(*step_s))) {
            step_s = candidate_s;
        }
    }
    if (!last_of_day_s_) {
        epoch_s_ = parseDate(date, order_);
    }
    day_start_s_ += step_s.value_or(0);
    date_ = date;
    readings_ = readings;
    return true;
}

std::optional<double> ClockReader::seconds(std::string_view text)
{
    text = trimmed(text);
    std::size_t start = text.find(':');
    if (start == std::string_view::npos || start == 0 || !isDigit(text[start - 1])) {
        return std::nullopt;
    }
    while (start > 0 && isDigit(text[start - 1])) {
        --start;
    }
    const std::string_view date = text.substr(0, start);
    const std::optional<TimeOfDay> time = timeOfDay(text.substr(start));
    if (!time || (!date.empty() && date != date_ && !changeDate(date))) {
        return std::nullopt;
    }
    if (date.empty() && last_of_day_s_ && time->seconds < *last_of_day_s_ - time->cycle_s / 2) {
        day_start_s_ += time->cycle_s;
    }
    last_of_day_s_ = time->seconds;
    first_zone_s_ = first_zone_s_.value_or(time->zone_s);
    zone_shift_s_ = time->zone_s - *first_zone_s_;
    return day_start_s_ + time->seconds - zone_shift_s_;
}

std::optional<double> parseDateTime(std::string_view text, DateOrder order)
{
    ClockReader reader(order);
    const std::optional<double> seconds = reader.seconds(text);
    const std::optional<double> epoch_s = reader.epoch();
    return seconds && epoch_s ? std::optional(*epoch_s + *seconds) : std::nullopt;
}

} // namespace gaitdesk
