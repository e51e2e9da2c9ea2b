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

/// The columns named as times that rise in about as many rows as any does.
std::vector<TimeColumn> finestClocks(const TableHead& head)
{
    constexpr int most_tried = 40;
    std::vector<TimeColumn> clocks;
    double finest = 0;
    for (int column = 0, tried = 0; column < std::ssize(head.columns) && tried < most_tried; ++column) {
        if (head.columns[column].kind != ColumnKind::Time) {
            continue;
        }
        ++tried;
        if (const std::optional<TimeColumn> time = timeColumnAt(head, column, head.columns[column].scale)) {
            clocks.push_back(*time);
            finest = std::max(finest, time->rising);
        }
    }
    std::erase_if(clocks, [finest](const TimeColumn& time) { return time.rising < finest - 0.05; });
    return clocks;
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
    const bool unit_known = time.clock || scale_s;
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
    time.guessed = !unit_known && !time.epoch_s;
    return time;
}

TimeChoice namedTimeColumn(const TableHead& head, int acc_column)
{
    std::vector<TimeColumn> clocks = finestClocks(head);
    if (clocks.empty()) {
        return {};
    }
    const auto agree = [&clocks] {
        return std::ranges::all_of(
            clocks, [&](const TimeColumn& time) { return std::abs(time.step_s / clocks.front().step_s - 1) < 0.03; });
    };
    if (agree()) {
        return {.time = clocks.front()};
    }
    // Each sensor's columns start with its clocks: keep the last such group before the acceleration.
    auto first = clocks.begin();
    for (auto clock = clocks.begin() + 1; clock != clocks.end() && clock->column < acc_column; ++clock) {
        first = clock->column > clock[-1].column + 1 ? clock : first;
    }
    // Raw ticks often stand beside the same clock in a stated unit.
    if (first->guessed && first + 1 != clocks.end() && first[1].column == first->column + 1 && !first[1].guessed) {
        first = clocks.erase(first);
    }
    return {.time = *first, .disputed = !agree()};
}

} // namespace gaitdesk
