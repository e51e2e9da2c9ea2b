#pragma once

#include "core/detect/network/convolution.h"

#include <array>
#include <cstdint>
#include <vector>

namespace gaitdesk::network {

inline constexpr double frame_hz = 50;
inline constexpr int pool = 4; ///< Frames to one coarse frame.

/// V, ML and AP, levelled and of even loudness, and half the logarithm of that loudness.
using Feature = std::array<float, 4>;
/// One for each frame, and a multiple of `pool` in all.
using Features = std::vector<Feature>;

/// Logits for one frame. The cycle is left heel strike, right toe-off, right heel strike, left toe-off.
struct StepOutput {
    std::array<float, 4> event;
    float turning;
    std::array<float, 4> phase; ///< Phase k lasts from event k to the next.
    float rest;                 ///< In one softmax with the phases.
};

/// For one coarse frame of a sensor that may face any way.
struct ScoutOutput {
    float walking;   ///< A logit.
    float elsewhere; ///< The logit of a sensor that is not firm on the lower back.
    float forward_ml;
    float forward_ap; ///< With `forward_ml`, a vector that is shorter the less sure it is.
};

/// The two trained networks, layer for layer as in resources/detector/networks.py. Safe to run on any thread.
class Networks {
public:
    /// From weights as the training script writes them. Throws std::invalid_argument if there are too few or many.
    Networks(std::span<const std::int16_t> step_weights, std::span<const std::int16_t> scout_weights,
             Instructions instructions = fastestInstructions());
    Networks(const Networks&) = delete;
    Networks& operator=(const Networks&) = delete;

    [[nodiscard]] std::vector<StepOutput> steps(const Features& features) const;
    [[nodiscard]] std::vector<ScoutOutput> scout(const Features& features) const;

private:
    std::vector<float> storage_;
    std::vector<Layer> step_layers_;
    std::vector<Layer> scout_layers_;
    Instructions instructions_;
};

std::span<const std::int16_t> shippedStepWeights();
std::span<const std::int16_t> shippedScoutWeights();
const Networks& shippedNetworks();

} // namespace gaitdesk::network
