#pragma once

#include "core/edit/edit.h"
#include "core/edit/review.h"
#include "core/model/daily_life.h"
#include "core/model/trial.h"

namespace gaitdesk {

/// The review queue of a trial's events as they now stand.
inline std::vector<ReviewItem> doubtsOf(const Trial& trial)
{
    const auto queue = isOfDailyLife(trial.detection.provenance, trial.recording) ? sampledQueue : reviewQueue;
    return queue(trial.annotation, trial.recording.trunkRuns());
}

/// How many changes stand between its detection and its events.
inline int manualEdits(const Trial& trial)
{
    return changeCount(difference(trial.detection.annotation, trial.annotation));
}

} // namespace gaitdesk
