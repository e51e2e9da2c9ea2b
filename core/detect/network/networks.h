#pragma once

#include "core/detect/network/quick_convolution.h"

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
    std::array<float, 4> event; ///< Heat maps, on the premise that this is walking.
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

/// One network's weights, as the training script writes them.
using Weights = std::span<const std::int16_t>;

/// The trained networks, layer for layer as in tools/detector/networks.py: a scout, and a committee of step
/// networks that were trained apart. Safe to run on any thread.
class Networks {
public:
    /// Throws std::invalid_argument if a network has too few or too many weights.
    Networks(const std::vector<Weights>& committee, Weights scout, Instructions instructions = fastestInstructions());
    Networks(const Networks&) = delete;
    Networks& operator=(const Networks&) = delete;

    [[nodiscard]] std::size_t members() const { return committee_.size(); }
    [[nodiscard]] std::vector<StepOutput> steps(const Features& features, std::size_t member = 0) const;
    [[nodiscard]] std::vector<ScoutOutput> scout(const Features& features) const;
    /// For long recordings: the first member and the scout in whole numbers, where the processor is quicker so.
    [[nodiscard]] std::vector<StepOutput> quickSteps(const Features& features) const;
    [[nodiscard]] std::vector<ScoutOutput> quickScout(const Features& features) const;

private:
    std::vector<float> storage_;
    std::vector<std::vector<Layer>> committee_;
    std::vector<Layer> scout_layers_;
    std::vector<QuickLayer> quick_steps_;
    std::vector<QuickLayer> quick_scout_;
    Instructions instructions_;
};

/// The first member was trained on everyone, and each of the others without a quarter of the people.
std::vector<Weights> shippedCommittee();
Weights shippedScout();
const Networks& shippedNetworks();

} // namespace gaitdesk::network
