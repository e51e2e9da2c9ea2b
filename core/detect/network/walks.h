#pragma once

#include "core/detect/network/decoder.h"
#include "core/detect/network/wearing.h"

namespace gaitdesk::network {

/// Runs the step network over the sightings in pieces, and returns each unbroken sequence of events, in order.
/// `given` are spans in which the person is known to walk.
std::vector<Marks> findSequences(const Job& job, const Wearings& wearings, const std::vector<Interval>& given,
                                 const Progress& progress);

/// Whether a sequence is walking: enough heel strikes, and clear enough. A short one has to be clearer.
bool isWalk(const Marks& sequence, int min_steps);

std::vector<double> strikeTimes(const Marks& marks);

} // namespace gaitdesk::network
