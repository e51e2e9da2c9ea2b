#pragma once

#include "core/detect/network/networks.h"

namespace gaitdesk::network {

/// The step network's logits, averaged with those for the mirrored signal, so that neither foot is favoured.
std::vector<StepOutput> evidenceOf(const Networks& networks, Features features);

/// How clearly the heel strikes stand out, from 0 to about 0.8: the heat's mean, weighted by itself.
double sharpnessOf(std::span<const StepOutput> outputs);

} // namespace gaitdesk::network
