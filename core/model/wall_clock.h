#pragma once

#include "core/model/recording.h"

namespace gaitdesk {

/// How much later than by `Source::started` the wall clock reads at this time of the recording.
inline double shiftAt(const std::vector<ClockChange>& changes, double time_s)
{
    double shift_s = 0;
    for (const ClockChange& change : changes) {
        shift_s += change.time_s <= std::max(time_s, 0.0) ? change.shift_s : 0;
    }
    return shift_s;
}

/// Written as if it were UTC. Invalid if the recording has no clock.
inline QDateTime wallClockAt(const Source& source, double time_s)
{
    return source.started.addMSecs(qRound64(1000 * (time_s + shiftAt(source.clock_changes, time_s))));
}

} // namespace gaitdesk
