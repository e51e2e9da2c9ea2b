#include "core/detect/network/networks.h"

namespace gaitdesk::network {
namespace {

constexpr std::int16_t everyone[] = {
#include "resources/detector/weights/everyone/step_weights.inc"
};
constexpr std::int16_t without_0[] = {
#include "resources/detector/weights/without_0/step_weights.inc"
};
constexpr std::int16_t without_1[] = {
#include "resources/detector/weights/without_1/step_weights.inc"
};
constexpr std::int16_t without_2[] = {
#include "resources/detector/weights/without_2/step_weights.inc"
};
constexpr std::int16_t without_3[] = {
#include "resources/detector/weights/without_3/step_weights.inc"
};
constexpr std::int16_t scout[] = {
#include "resources/detector/weights/everyone/scout_weights.inc"
};

} // namespace

std::vector<Weights> shippedCommittee()
{
    return {everyone, without_0, without_1, without_2, without_3};
}

Weights shippedScout()
{
    return scout;
}

const Networks& shippedNetworks()
{
    static const Networks networks(shippedCommittee(), shippedScout());
    return networks;
}

} // namespace gaitdesk::network
