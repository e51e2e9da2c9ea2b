#pragma once

#include "core/detect/network/decoder.h"
#include "core/detect/network/wearing.h"

namespace gaitdesk::network {

/// Runs the step network over the sightings in pieces, and returns each unbroken sequence of events, in order.
/// `given` are spans in which the person is known to walk.
///
/// Up to a quarter of an hour of movement, which covers any test in a lab, is judged by the whole committee. More
/// than that is left to its first member, at a tenth of the cost.
std::vector<Marks> findSequences(const Job& job, const Wearings& wearings, const std::vector<Interval>& given,
                                 const Progress& progress);

/// Whether a sequence is walking: enough heel strikes, and clear enough. A short one has to be clearer, and so
/// has one without a rhythm.
bool isWalk(const Marks& sequence, int min_steps);

std::vector<double> strikeTimes(const Marks& marks);

} // namespace gaitdesk::network
