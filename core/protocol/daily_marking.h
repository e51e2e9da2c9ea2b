#pragma once

#include "core/model/detection.h"
#include "core/model/recording.h"
#include "core/signal/epochs.h"

namespace gaitdesk {

/// Adds the stairs, the running and the other rhythms of a walk or of daily life. A walk's wait in the review queue
/// and are warned of, since the tester expected level walking. `epochs` are the recording's, if it is long.
void markActivities(const SampleSource& trunk, const std::vector<Epoch>& epochs, bool daily, Detection& detection);

/// Adds when the sensor was not worn, for the review, and in daily life when the person lay.
void markWear(const Source& source, const std::vector<Epoch>& epochs, bool daily, Detection& detection);

/// The warning of `markActivities`.
QString activitiesWarning();

} // namespace gaitdesk
