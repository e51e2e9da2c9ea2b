#pragma once

#include <cstddef>
#include <span>

namespace gaitdesk::network {

/// A dilated convolution over frames that lie one after another in memory, each with its channels together.
struct Layer {
    int inputs = 0;
    int outputs = 0; ///< A multiple of 16.
    int taps = 1;    ///< Odd, and centred on the frame.
    int dilation = 1;
    std::span<const float> weights; ///< By tap, input and output.
    std::span<const float> biases;
};

struct LayerPass {
    const float* input = nullptr; ///< Readable for as far as the taps reach past either end.
    std::ptrdiff_t frames = 0;
    float* sum = nullptr;       ///< Takes the result.
    bool residual = false;      ///< The result is added to what `sum` holds.
    float* rectified = nullptr; ///< Takes max(sum, 0), unless null. It must not be `input`.
};

/// In rising order of speed. The program is built for any x86-64, and asks the processor when it runs.
enum class Instructions { Portable, Avx2, Avx512 };

Instructions fastestInstructions();

/// AVX2 and AVX-512 give the same bits. The portable code rounds differently, by about one part in a million.
void convolve(const Layer& layer, const LayerPass& pass, Instructions instructions);

} // namespace gaitdesk::network
