#pragma once

#include "core/measure/step.h"
#include "core/model/recording.h"
#include <map>

namespace gaitdesk {

/// From midnight to midnight by the wall clock, so 23 or 25 hours where summer time begins or ends.
struct Day {
    int number = 0; ///< From 1.
    QDate date;     ///< Invalid if the recording has no clock; days are then 24 hours from its start.
    Interval span;  ///< On the recording's clock.
    double worn_h = 0;
    double waking_worn_h = 0; ///< Between 7:00 and 22:00. Without a clock, of all 24 hours.
    bool valid = false;       ///< Mobilise-D's rule: that is more than 12.
    /// By the keys of `dayKeys`. A bout belongs to the day on which it begins. A day without wear has none.
    std::map<QString, double> outcomes;
    std::array<int, 24> steps_by_hour{};
    std::vector<Interval> unworn_h; ///< Times of day, in hours. It includes what was not recorded.
};

/// Mobilise-D reports a week from so many valid days on.
inline constexpr int days_for_week = 3;

/// Those of `boutOutcomes`, then "turns", "rises", "upright_h" and "lying_h".
QStringList dayKeys();
/// The measure that is such an outcome's mean over the valid days.
inline QString weekKey(const QString& day_key)
{
    return "daily_" + day_key;
}

/// Every day that the recording touches, with or without walking. Without `with_phases`, none were looked for, so
/// turns, rises and postures are not known. Empty if the times span over ten years, which no recording does.
std::vector<Day> daysOf(const Recording& recording, const Annotation& annotation, const std::vector<Step>& steps,
                        bool with_phases);

} // namespace gaitdesk
