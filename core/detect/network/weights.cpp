#include "core/detect/network/networks.h"

namespace gaitdesk::network {

std::span<const std::int16_t> shippedStepWeights()
{
    static constexpr std::int16_t weights[] = {
#include "resources/detector/step_weights.inc"
    };
    return weights;
}

std::span<const std::int16_t> shippedScoutWeights()
{
    static constexpr std::int16_t weights[] = {
#include "resources/detector/scout_weights.inc"
    };
    return weights;
}

const Networks& shippedNetworks()
{
    static const Networks networks(shippedStepWeights(), shippedScoutWeights());
    return networks;
}

} // namespace gaitdesk::network
