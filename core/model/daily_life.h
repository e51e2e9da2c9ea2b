#pragma once

#include "core/model/detection.h"
#include "core/model/recording.h"
#include "core/signal/spans.h"

namespace gaitdesk {

inline constexpr const char* daily_key = "daily";

/// A recording this long is of daily life, unless a test is chosen for it.
inline bool lastsHours(const Recording& recording)
{
    return totalDuration(recording.trunkRuns()) >= 2 * 3600;
}

/// Whether its events were found as those of daily life, or before there were tests.
inline bool isOfDailyLife(const Provenance& provenance, const Recording& recording)
{
    return provenance.test.isEmpty() ? lastsHours(recording) : provenance.test == daily_key;
}

} // namespace gaitdesk
