#pragma once

#include "core/detect/network/networks.h"

namespace gaitdesk::network {

/// The mean logits of the whole committee, for the signal and for its mirror image, so that neither foot is
/// favoured. Where the members disagree, the peaks are low.
std::vector<StepOutput> evidenceOf(const Networks& networks, Features features);

/// How clearly the heel strikes stand out, from 0 to about 0.8: the heat's mean, weighted by itself.
double sharpnessOf(std::span<const StepOutput> outputs);

} // namespace gaitdesk::network
