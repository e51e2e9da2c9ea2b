#pragma once

#include "core/model/annotation.h"
#include "core/signal/sample_source.h"
#include "core/signal/samples.h"

namespace gaitdesk {

/// The logits of stairs, running and other rhythms, for each four seconds that begin on a whole one. `frames` are at
/// 25 Hz. The models are in docs/model-card.md, and tools/phases trains them.
std::array<Samples, 3> activityLogits(const Triaxial& frames);

/// The stairs, the running and the other rhythmic movement within `spans`, in no order. `events` are the detector's:
/// it is unsure of what it takes for steps on a bicycle, and sure of a shuffle's.
std::vector<Phase> findActivities(const SampleSource& trunk, const Events& events, const std::vector<Interval>& spans);

/// The detector knows only walking, and misses steps in a run. This puts a heel strike without a side at each landing
/// in place of its events there, all in one walk. They serve for counting. What is new has no id.
void countLandings(const SampleSource& trunk, Interval run, Annotation& annotation);

} // namespace gaitdesk
