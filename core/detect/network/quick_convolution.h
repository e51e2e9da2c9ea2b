#pragma once

#include "core/detect/network/convolution.h"
#include <cstdint>
#include <vector>

namespace gaitdesk::network {

/// A layer in 16-bit whole numbers, which AVX2 works three times as fast as floats. The weights lose nothing. Each
/// layer's result is rounded to `1 / quick_unit`, which moves nine events in ten by under a millisecond.
struct QuickLayer {
    /// Its weights and biases must be whole multiples of 1/2048.
    explicit QuickLayer(const Layer& layer);

    Layer shape;
    bool in_pairs = false;
    std::vector<std::int16_t> weights; ///< In the order of their use.
    std::vector<std::int32_t> biases;
};

inline constexpr float quick_unit = 256;
/// So many frames past either end must be there to read, and past the last to write.
inline constexpr std::ptrdiff_t quick_margin = 128;

struct QuickPass {
    const std::int16_t* input = nullptr;
    bool rectify = true; ///< Negative inputs are taken as 0.
    std::ptrdiff_t frames = 0;
    const std::int16_t* residual = nullptr; ///< Is added to the result, unless null.
    std::int16_t* output = nullptr;         ///< It must not be `input`.
};

/// Only where `fastestInstructions` are not the portable ones.
void convolve(const QuickLayer& layer, const QuickPass& pass);

} // namespace gaitdesk::network
