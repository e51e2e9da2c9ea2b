#include "core/io/sensors/time_column.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gaitdesk {
namespace {

constexpr double day_s = 86400;

bool isRecentEpoch(double seconds)
{
    return seconds > 6e8 && seconds < 4e9; // 1989 to 2096.
}

/// `tick` is the usual step between different values, `step` the mean step from row to row.
std::optional<double> inferredScale(double first, double tick, double step)
{
    for (const double scale_s : {1.0, 1e-3, 1e-6, 1e-9}) {
        if (isRecentEpoch(first * scale_s) && step * scale_s > 2e-5 && step * scale_s < 2) {
            return scale_s;
        }
    }
    if (tick == 1 && step > 0.9) {
        return std::nullopt;
    }
    // Each unit is given the rates from 2 Hz to 2 kHz, and seconds the faster ones too.
    return step < 2e-5 ? day_s : step <= 0.5 ? 1 : step <= 500 ? 1e-3 : step <= 5e5 ? 1e-6 : 1e-9;
}

std::optional<double> epochOf(double first, double scale_s)
{
    constexpr std::array<double, 3> days_at_1970{719529, 25569, 0}; // MATLAB, Excel, Unix.
    for (const double days : days_at_1970) {
        if (const double seconds = first * scale_s - days * day_s;
            isRecentEpoch(seconds) && (days == 0 || scale_s == day_s)) {
            return seconds;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<TimeColumn> timeColumnAt(const TableHead& head, int column, std::optional<double> scale_s)
{
    std::vector<double> numbers;
    std::vector<double> clock_times;
    ClockReader clock;
    for (const QStringList& row : head.rows) {
        if (const std::optional<double> number = head.number(row, column)) {
            numbers.push_back(*number);
        } else if (const std::optional<double> seconds = clock.seconds(row.value(column).toStdString())) {
            clock_times.push_back(*seconds);
        }
    }
    TimeColumn time{.column = column, .clock = clock_times.size() > numbers.size()};
    const std::vector<double>& values = time.clock ? clock_times : numbers;
    std::vector<double> steps;
    double level = 0;
    for (std::size_t at = 1; at < values.size(); ++at) {
        level += values[at] == values[at - 1] ? 1 : 0;
        if (values[at] > values[at - 1]) {
            steps.push_back(values[at] - values[at - 1]);
        }
    }
    const auto rises = static_cast<double>(steps.size());
    const double falls = static_cast<double>(values.size()) - 1 - rises - level;
    if (steps.empty() || (falls > 1 && falls > rises / 4)) {
        return std::nullopt;
    }
    std::ranges::sort(steps);
    const double tick = steps[(steps.size() - 1) / 2];
    std::erase_if(steps, [tick](double step) { return step > 5 * tick; });
    const double step = std::accumulate(steps.begin(), steps.end(), 0.0) / (static_cast<double>(steps.size()) + level);
    scale_s = time.clock ? 1 : scale_s ? scale_s : inferredScale(values.front(), tick, step);
    if (!scale_s || !std::isfinite(step)) {
        return std::nullopt;
    }
    time.scale_s = *scale_s;
    time.step_s = step * *scale_s;
    time.rising = rises / (rises + level + falls);
    if (!time.clock) {
        time.origin = values.front();
        time.epoch_s = epochOf(values.front(), *scale_s);
    }
    return time;
}

std::optional<TimeColumn> namedTimeColumn(const TableHead& head)
{
    std::optional<TimeColumn> best;
    for (int column = 0, tried = 0; column < std::ssize(head.columns) && tried < 10; ++column) {
        if (head.columns[column].kind == ColumnKind::Time) {
            ++tried;
            const std::optional<TimeColumn> time = timeColumnAt(head, column, head.columns[column].scale);
            best = time && (!best || time->rising > best->rising + 0.05) ? time : best;
        }
    }
    return best;
}

} // namespace gaitdesk
